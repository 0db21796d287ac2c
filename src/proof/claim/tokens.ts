// Cuts a cost, as people type it, into tokens. Whatever is no part of a polynomial is refused here, by name.
import { InputError } from "../../base/errors.js";
import { Fraction } from "../algebra/numbers.js";

/** `at` is the position in the typed text, from 0. */
export type Token = { readonly at: number } & (
  | { readonly kind: "number"; readonly value: Fraction }
  | { readonly kind: "variable"; readonly index: number }
  | { readonly kind: "symbol"; readonly symbol: string }
);

/** The variable that stands for a pair's distance `d`. The points x1, x2, … are variables 1, 2, …. */
export const DISTANCE = 0;

export const MAX_DIGITS = 200;
const MAX_INDEX = 10_000;
const QUOTED_CHARACTERS = 24;

/** An error that quotes the cost around position `at`. */
export function costError(text: string, at: number, problem: string): InputError {
  const [from, to] = [Math.max(0, at - QUOTED_CHARACTERS), at + QUOTED_CHARACTERS];
  const excerpt = (from > 0 ? "…" : "") + text.slice(from, to) + (to < text.length ? "…" : "");
  const place = at >= text.length ? "at its end" : `at character ${at + 1}`;
  return new InputError(`cost ${JSON.stringify(excerpt)}, ${place}: ${problem}`);
}

const SPELLINGS: readonly (readonly [string, RegExp])[] = [
  ["^", /\*\*|\^/y],
  ["*", /[*·×⋅∙∗]/y],
  ["-", /[-−–‐‑]/y],
  ["+", /\+/y],
  ["/", /[/÷∕]/y],
  ["(", /[({[]/y],
  [")", /[)}\]]/y],
];
const NUMBER = /(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?/iy;
const POINT = /x(?:_?(\d+|[₀-₉]+)|_\{(\d+)\}|\[(\d+)\])/iy;
const PAIR_DISTANCE = /d(?![\p{L}\d_])/iuy;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹]+/y;
const NAME = /\\?[\p{L}_][\p{L}\d_]*(\s*\()?/uy;

const REFUSED: Readonly<Record<string, string>> = {
  "=": "an assignment or equation is not a polynomial",
  "|": "an absolute value is not a polynomial; d and x2 - x1 are never negative",
  "!": "a factorial is not a polynomial",
  "%": "a remainder or percentage is not a polynomial",
  "√": "a root is not a polynomial",
  "<": "a comparison is not a polynomial",
  ">": "a comparison is not a polynomial",
  "?": "a condition is not a polynomial",
  ",": "a comma is not allowed; write decimals with a point",
};

/** The tokens as typed, with no product filled in. */
function* scan(text: string): Generator<Token> {
  let next = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = next;
    const found = pattern.exec(text);
    if (found) next = pattern.lastIndex;
    return found;
  };
  while (take(/\s*/y) && next < text.length) {
    const at = next;
    const number = (whole: string, decimals = "", exponent = "0"): Token => {
      const shift = Number(exponent) - decimals.length;
      if (whole.length + decimals.length + Math.abs(Number(exponent)) > MAX_DIGITS) {
        throw costError(text, at, `a number may have at most ${MAX_DIGITS} digits`);
      }
      return { at, kind: "number", value: new Fraction(10n).pow(shift).mul(BigInt(whole + decimals)) };
    };
    const spelling = SPELLINGS.find(([, pattern]) => take(pattern));
    let found;
    if (spelling) yield { at, kind: "symbol", symbol: spelling[0] };
    else if ((found = take(NUMBER))) yield number(found[1], found[2], found[3]);
    else if (take(PAIR_DISTANCE)) yield { at, kind: "variable", index: DISTANCE };
    else if ((found = take(SUPERSCRIPT))) {
      yield { at, kind: "symbol", symbol: "^" };
      yield number(found[0].normalize("NFKC"));
    } else if ((found = take(POINT))) {
      const index = Number((found[1] ?? found[2] ?? found[3]).normalize("NFKC"));
      if (index < 1 || index > MAX_INDEX) throw costError(text, at, `the points run from x1 to at most x${MAX_INDEX}`);
      yield { at, kind: "variable", index };
    } else if ((found = take(NAME))) {
      const name = found[0].replace(/\s*\($/, "").slice(0, QUOTED_CHARACTERS);
      const unknown = `unknown name ${name}; a cost is abs, squared, or a polynomial in x1…xk or in d`;
      throw costError(text, at, found[1] ? `the function ${name} is not a polynomial` : unknown);
    } else {
      const [character] = text.slice(at, at + 2);
      throw costError(text, at, REFUSED[character] ?? `${JSON.stringify(character)} is no part of a polynomial`);
    }
  }
}

export const isSymbol = (token: Token | undefined, symbol: string): boolean =>
  token?.kind === "symbol" && token.symbol === symbol;

/** The tokens of `text`, with a `*` wherever a product is implied, as in `2x1` and `x1(x2 + 1)`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  // For each open bracket: whether the factor being read follows a "/" that is not inside a plain fraction like 1/2.
  const dividing = [false];
  for (const token of scan(text)) {
    const previous = tokens.at(-1);
    const afterValue = previous !== undefined && (previous.kind !== "symbol" || previous.symbol === ")");
    if (afterValue && (token.kind !== "symbol" || token.symbol === "(")) {
      if (token.kind === "number") throw costError(text, token.at, "an operator is missing before this number");
      if (dividing.at(-1)) throw costError(text, token.at, "it is unclear what is divided; write * or use brackets");
      tokens.push({ at: token.at, kind: "symbol", symbol: "*" });
    }
    if (isSymbol(token, "(")) dividing.push(false);
    else if (isSymbol(token, ")")) dividing.pop();
    else if (afterValue && token.kind === "symbol" && token.symbol !== "^") {
      const plainFraction = previous.kind === "number" && !isSymbol(tokens.at(-2), "^");
      dividing[dividing.length - 1] = token.symbol === "/" && !plainFraction;
    }
    if (dividing.length === 0) throw costError(text, token.at, "this bracket closes nothing");
    tokens.push(token);
  }
  return tokens;
}
