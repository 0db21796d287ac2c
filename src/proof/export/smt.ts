// The claim as an SMT-LIB 2 script. It is written from the cost's definition: nothing that the provers derive is in it.
import { pairsOf, range } from "../../base/counting.js";
import { InputError, wholeNumber } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { factorsOf } from "../algebra/monomial.js";
import { type Fraction, isNegative, ONE } from "../algebra/numbers.js";
import * as P from "../algebra/polynomial.js";
import { type Cost, isLinear, parseCost, requireFits } from "../claim/cost.js";
import { sortedSplit, type Split, splitCount, splitsIn } from "../claim/splits.js";

const MAX_SMT_K = 12;

export interface ExportOptions {
  readonly k: number;
  readonly cost?: string;
}

/** SMT-LIB's operators take at least two arguments. */
const apply = (operator: string, operands: readonly string[], neutral: string): string =>
  operands.length > 1 ? `(${operator} ${operands.join(" ")})` : (operands[0] ?? neutral);

function numeral(q: Fraction): string {
  const size = q.d === 1n ? `${q.n}.0` : `(/ ${q.n}.0 ${q.d}.0)`;
  return isNegative(q) ? `(- ${size})` : size;
}

function term(p: P.Polynomial, name: (v: number) => string): string {
  const product = ([m, c]: P.Term): string =>
    apply("*", [...(c.equals(ONE) ? [] : [numeral(c)]), ...factorsOf(m).map(name)], "1.0");
  return apply("+", P.termsOf(p).map(product), "0.0");
}

function* script(cost: Cost, k: number): Generator<string> {
  const members = range(1, k).map((i) => `y${i}`);
  const both = ({ first, second }: Split): string =>
    `(+ ${[first, second].map((tuple) => `(cost ${tuple.map((i) => `x${i}`).join(" ")})`).join(" ")})`;

  yield `; Is there a split of ${2 * k} sorted reals into two ${k}-tuples that costs less than the sorted split?\n`;
  yield `; The cost is ${cost.canonical}. "unsat" means that the claim holds, "sat" that it is false.\n`;
  yield `(set-logic ${isLinear(cost) ? "QF_LRA" : "QF_NRA"})\n`;
  yield "; Any sorted reals: the lowest, and a non-negative gap up to each next one.\n(declare-const x1 Real)\n";
  for (const t of range(1, 2 * k - 1)) {
    yield `(declare-const g${t} Real) (assert (>= g${t} 0.0)) (define-fun x${t + 1} () Real (+ x${t} g${t}))\n`;
  }
  let body = term(cost.polynomial, (i) => `y${i}`);
  if (cost.over === "pair") {
    yield `(define-fun pair ((d Real)) Real ${term(cost.polynomial, () => "d")})\n`;
    body = apply(
      "+",
      pairsOf(members).map(([low, high]) => `(pair (- ${high} ${low}))`),
      "0.0",
    );
  }
  yield `(define-fun cost (${members.map((y) => `(${y} Real)`).join(" ")}) Real\n  ${body})\n`;
  yield `(define-fun sorted () Real ${both(sortedSplit(k))})\n`;
  yield "(assert (or false\n";
  for (const [, split] of splitsIn(k, { start: 0n, end: splitCount(k) })) yield `  (< ${both(split)} sorted)\n`;
  yield "))\n(check-sat)\n";
}

/** A script to which a solver answers `unsat` if the claim holds and `sat` if it does not. */
export function exportSmt({ k, cost: text }: ExportOptions): Iterable<string> {
  const cost = parseCost(text);
  requireFits(cost, wholeNumber("k", k, 1));
  if (k > MAX_SMT_K) {
    const size = grouped(splitCount(MAX_SMT_K));
    throw new InputError(`a script names every split, so it stops at k = ${MAX_SMT_K}, which has ${size}`);
  }
  return { [Symbol.iterator]: () => script(cost, k) };
}
