// Expressions as a certificate of version 2 writes them. This grammar is as narrow as that of polynomials, which it extends:
//
//   sum     = an optional "-", a product, and any more products, each after " + " or " - "
//   product = factors joined by "*"
//   factor  = a number,  or a base and perhaps "^" and an exponent
//   base    = a name,  "(" sum ")",  or abs, sqrt, exp, log, min or max and "(", sums joined by ", ", and ")"
//   exponent = a whole number from 2 up,  "(-1)",  or "(" a fraction ")"
import { type Expression, leaf, partsOf } from "../foundation/expression.js";
import { repeated } from "../foundation/lists.js";
import { constant, isZeroPolynomial, product, sum, variable, whole } from "../foundation/polynomial.js";
import { fraction } from "../foundation/rational.js";
import { excerpt, malformedUnless, tooLargeUnless } from "../foundation/rejection.js";
import { readRational, type Vocabulary } from "./grammar.js";

const TOKEN = /[1-9]\d*(\/[1-9]\d*)?|0|[a-z]+\d*| [-+] |, |./g;
const NUMBER = /^\d/;
const WHOLE_EXPONENT = /^([2-9]|1[0-2])$/;
const FRACTION = /^\d{1,200}\/\d{1,200}$/;
const MAX_DEPTH = 80;
const MAX_PARTS = 1_000;

/** The tokens of a text, and how many have been read. */
interface Reader {
  readonly text: string;
  readonly tokens: readonly string[];
  readonly isKnown: Vocabulary;
  next: number;
  depth: number;
}

/** Takes the next token if it is this one. */
function accept(reader: Reader, token: string): boolean {
  if (reader.tokens[reader.next] !== token) return false;
  reader.next += 1;
  return true;
}

function take(reader: Reader, pattern: RegExp): string {
  const token = reader.tokens[reader.next] ?? "";
  malformedUnless(pattern.test(token), `cannot read the expression ${excerpt(reader.text)}`);
  reader.next += 1;
  return token;
}

function modest(expression: Expression): Expression {
  tooLargeUnless(partsOf(expression).length <= MAX_PARTS, "an expression has too many parts");
  return expression;
}

/** Polynomials that stand side by side at the end of a sum are one polynomial. */
export function sumOf(left: Expression, right: Expression): Expression {
  if (right.kind !== "polynomial") return modest({ kind: "sum", left, right });
  if (left.kind === "polynomial") return leaf(sum([left.polynomial, right.polynomial]));
  if (left.kind === "sum" && left.right.kind === "polynomial") return sumOf(left.left, sumOf(left.right, right));
  return isZeroPolynomial(right.polynomial) ? left : { kind: "sum", left, right };
}

/** So are those at the start of a product. No text can ask for a vast expansion, since one must be a single term. */
function productOf(left: Expression, right: Expression): Expression {
  if (left.kind !== "polynomial" || right.kind !== "polynomial") return modest({ kind: "product", left, right });
  const fewestTerms = Math.min(left.polynomial.terms.length, right.polynomial.terms.length);
  malformedUnless(fewestTerms <= 1, "a product of polynomials is not multiplied out");
  return leaf(product([left.polynomial, right.polynomial]));
}

/** What stands between a bracket and the one that closes it. */
function readBracketed(reader: Reader): Expression[] {
  take(reader, /^\($/);
  reader.depth += 1;
  tooLargeUnless(reader.depth <= MAX_DEPTH, "an expression is nested too deeply");
  const sums = [readSum(reader)];
  while (accept(reader, ", ")) sums.push(readSum(reader));
  reader.depth -= 1;
  take(reader, /^\)$/);
  return sums;
}

function readSingle(reader: Reader): Expression {
  const sums = readBracketed(reader);
  malformedUnless(sums.length === 1, "only min and max take several arguments");
  return sums[0];
}

function readBase(reader: Reader): Expression {
  if (reader.tokens[reader.next] === "(") return readSingle(reader);
  const name = take(reader, /^[a-z]/);
  if (name === "min" || name === "max") {
    return readBracketed(reader).reduce((left, right) => modest({ kind: name, left, right }));
  }
  if (name === "abs" || name === "exp" || name === "log") return { kind: name, inner: readSingle(reader) };
  if (name === "sqrt") return { kind: "power", inner: readSingle(reader), exponent: fraction(1n, 2n) };
  malformedUnless(reader.isKnown(name), `unknown name ${excerpt(name)}`);
  return leaf(variable(name));
}

/** A whole power is so many factors. */
function readFactors(reader: Reader): Expression[] {
  if (NUMBER.test(reader.tokens[reader.next] ?? "")) return [leaf(constant(readRational(take(reader, NUMBER))))];
  const base = readBase(reader);
  if (!accept(reader, "^")) return [base];
  if (!accept(reader, "(")) return repeated(base, Number(take(reader, WHOLE_EXPONENT)));
  const isInverse = accept(reader, "-");
  const exponent = readRational(take(reader, isInverse ? /^1$/ : FRACTION));
  take(reader, /^\)$/);
  return [isInverse ? { kind: "inverse", inner: base } : { kind: "power", inner: base, exponent }];
}

function readProduct(reader: Reader, isNegated: boolean): Expression {
  const factors = isNegated ? [leaf(whole(-1))] : [];
  factors.push(...readFactors(reader));
  while (accept(reader, "*")) factors.push(...readFactors(reader));
  return factors.reduce(productOf);
}

function readSum(reader: Reader): Expression {
  const products = [readProduct(reader, accept(reader, "-"))];
  while (true) {
    if (accept(reader, " + ")) products.push(readProduct(reader, false));
    else if (accept(reader, " - ")) products.push(readProduct(reader, true));
    else break;
  }
  // All polynomials are added at once, and come last.
  const polynomials = products.flatMap((part) => (part.kind === "polynomial" ? [part.polynomial] : []));
  const others = products.filter((part) => part.kind !== "polynomial");
  return [...others, leaf(sum(polynomials))].reduce(sumOf);
}

export function readExpression(text: string, isKnown: Vocabulary): Expression {
  const reader = { text, tokens: text.match(TOKEN) ?? [], isKnown, next: 0, depth: 0 };
  const expression = readSum(reader);
  malformedUnless(reader.next === reader.tokens.length, `cannot read the expression ${excerpt(text)}`);
  return expression;
}
