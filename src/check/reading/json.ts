// JSON, without the freedoms by which a file could show a person one thing and a program another.
import { excerpt, malformedUnless, Rejection, tooLargeUnless } from "../foundation/rejection.js";

const MAX_DEPTH = 12;

/** In valid JSON without \" each match is one of: a text, with its colon if it names a field; a bracket; a number. */
const TOKEN = /"(?<text>[^"]*)"(?<colon>\s*:)?|(?<bracket>[[\]{}])|(?<number>[-\d][-+.\deE]*)/g;
const PLAIN_NUMBER = /^(0|[1-9]\d{0,14})$/;

/** "\u0064" is "d", and \" hides the end of a text. Only \/ is harmless, and some programs write every / so. */
function rejectEscapes(text: string): void {
  malformedUnless(!/\\(?!\/)/.test(text), "a character is escaped with a backslash, which no certificate needs");
}

/**
 * Of two fields with one name a program reads the last, and a person the first. A program also reads
 * 2.99999999999999999 and 30e-1 as 3. Returns how many brackets are left open.
 */
function rejectDoubleMeanings(text: string): number {
  const namesInOpenBrackets: Set<string>[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const token: Partial<Record<string, string>> = match.groups ?? {};
    if (token.bracket === "{" || token.bracket === "[") {
      namesInOpenBrackets.push(new Set());
      tooLargeUnless(namesInOpenBrackets.length <= MAX_DEPTH, "the file is nested too deeply");
    } else if (token.bracket !== undefined) {
      namesInOpenBrackets.pop();
    } else if (token.number !== undefined) {
      malformedUnless(PLAIN_NUMBER.test(token.number), `${excerpt(token.number)} is not a plain whole number`);
    } else if (token.text !== undefined && token.colon !== undefined) {
      const names = namesInOpenBrackets.at(-1) ?? new Set();
      malformedUnless(!names.has(token.text), `the field ${excerpt(token.text)} is repeated`);
      names.add(token.text);
    }
  }
  return namesInOpenBrackets.length;
}

export function readJson(text: string): unknown {
  malformedUnless(text.trim() !== "", "the file is empty");
  rejectEscapes(text);
  // A file that is cut off inside a text would have the rest of that text read as numbers.
  const quotationMarks = text.split('"').length - 1;
  const complete = quotationMarks % 2 === 0 ? text : text.slice(0, text.lastIndexOf('"'));
  const openBrackets = rejectDoubleMeanings(complete);
  try {
    return JSON.parse(text);
  } catch {
    throw new Rejection("malformed", openBrackets > 0 ? "the file is truncated" : "the file is not valid JSON");
  }
}
