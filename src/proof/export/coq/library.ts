// The Coq sources in proofs/coq, as text for a file that stands alone.
import { readFileSync } from "node:fs";
import { packageFile } from "../../../base/package.js";

const OWN_IMPORT = /^From Kmatch Require Import (.*)\.\n/m;
const ASSUMPTIONS = /^Print Assumptions .*\n/gm;
const DEFINED_NAME = /^(?:Definition|Fixpoint) (\w+)/gm;
const COMMENT = /\(\*.*?\*\)/gs;

const sourceOf = (name: string): string => readFileSync(packageFile(`proofs/coq/${name}.v`), "utf8");

/** The named files and all that they import, each after its imports. Statement.v is left to `splitStatement`. */
export function librarySource(names: readonly string[]): string {
  const texts = new Map([["Statement", ""]]);
  const include = (name: string): void => {
    if (texts.has(name)) return;
    const source = sourceOf(name);
    for (const imported of OWN_IMPORT.exec(source)?.[1].split(" ") ?? []) include(imported);
    const body = source.replace(OWN_IMPORT, "").replace(ASSUMPTIONS, "").trimEnd();
    // Importing a part of the standard library can open another scope of numbers.
    texts.set(name, `(** * ${name}.v *)\n\n${body.replace(/(^From Coq .*\n)+/m, "$&Open Scope R_scope.\n")}\n\n`);
  };
  names.forEach(include);
  return [...texts.values()].join("");
}

const namesDefinedIn = (paragraph: string): string[] => [...paragraph.matchAll(DEFINED_NAME)].map((found) => found[1]);

const wordsIn = (text: string): string[] => text.replace(COMMENT, "").match(/\w+/g) ?? [];

/** The paragraphs on which a text rests. A definition uses only earlier ones, so one pass from the end finds them all. */
function neededBy(text: string, paragraphs: readonly string[]): string[] {
  const words = new Set(wordsIn(text));
  const needed = [];
  for (const paragraph of paragraphs.toReversed()) {
    if (!namesDefinedIn(paragraph).some((name) => words.has(name))) continue;
    needed.unshift(paragraph);
    for (const word of wordsIn(paragraph)) words.add(word);
  }
  return needed;
}

/** Statement.v in parts: its imports, the further definitions that each of the texts needs, and all the others. */
export function splitStatement(texts: readonly string[]): { imports: string; needed: string[]; others: string } {
  const paragraphs = sourceOf("Statement").trimEnd().split("\n\n");
  const imports = paragraphs.filter((paragraph) => paragraph.startsWith("From Coq")).join("\n\n");
  let left = paragraphs.filter((paragraph) => namesDefinedIn(paragraph).length > 0);
  const needed = [];
  for (const text of texts) {
    const own = neededBy(text, left);
    needed.push(own.join("\n\n"));
    left = left.filter((paragraph) => !own.includes(paragraph));
  }
  return { imports, needed, others: left.join("\n\n") };
}
