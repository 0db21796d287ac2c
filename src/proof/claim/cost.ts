// Costs: the distance within one sorted k-tuple, as its definition gives it.
import { pairsOf, range } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { factorsOf, monomial } from "../algebra/monomial.js";
import { formatPolynomial } from "../algebra/notation.js";
import { type Fraction, total, ZERO } from "../algebra/numbers.js";
import * as P from "../algebra/polynomial.js";
import { expandSyntax } from "./expansion.js";
import { sortedSplit, type Split } from "./splits.js";
import { parseSyntax, type Syntax } from "./syntax.js";
import { costError, DISTANCE, scan } from "./tokens.js";

const MAX_LENGTH = 20_000;

export interface Cost {
  /** As the user typed it. */
  readonly text: string;
  /** The same for every spelling of one cost: `abs`, `squared` or the expanded polynomial. */
  readonly canonical: string;
  /** A `pair` polynomial is in d and summed over all pairs; a `tuple` polynomial is in x1…xk. */
  readonly over: "pair" | "tuple";
  readonly polynomial: P.Polynomial;
  /** The highest i of an x_i in the text, even one that cancels. */
  readonly leastK: number;
  /** The structure of the text, unless that is just a name. */
  readonly syntax?: Syntax;
}

const NAMED = new Map([
  ["abs", P.variable(DISTANCE)],
  ["squared", P.power(P.variable(DISTANCE), 2)],
]);

function costOf(text: string, polynomial: P.Polynomial, leastK: number): Cost {
  const over = P.variablesOf(polynomial).some((v) => v !== DISTANCE) ? "tuple" : "pair";
  const name = [...NAMED].find(([, named]) => P.equal(named, polynomial))?.[0];
  const canonical = name ?? formatPolynomial(polynomial, over === "pair" ? "d" : "x");
  return { text, canonical, over, polynomial, leastK };
}

export function parseCost(typed = "abs"): Cost {
  if (typeof typed !== "string") throw new InputError("the cost must be a string");
  const text = typed.trim();
  if (text === "") throw new InputError("the cost is empty; give abs, squared, or a polynomial in x1…xk or in d");
  if (text.length > MAX_LENGTH) throw new InputError(`the cost is longer than ${grouped(MAX_LENGTH)} characters`);
  const named = NAMED.get(text.toLowerCase());
  if (named) return costOf(text.toLowerCase(), named, 0);

  const tokens = scan(text);
  const variables = tokens.filter((token) => token.kind === "variable");
  const stranger = variables.find(({ index }) => (index === DISTANCE) !== (variables[0].index === DISTANCE));
  if (stranger) throw costError(text, stranger.at, "a cost is in x1…xk or in d, not in both");
  const leastK = variables.reduce((most, { index }) => Math.max(most, index), 0);
  const syntax = parseSyntax(text, tokens);
  return { ...costOf(text, expandSyntax(text, syntax), leastK), syntax };
}

/** Refuses a cost that has no meaning at this k. */
export function requireFits(cost: Cost, k: number | "all"): void {
  if (k === "all") {
    if (cost.over === "pair") return;
    throw new InputError("a claim for every k needs abs, squared or a cost in d; a cost in x1…xk belongs to one k");
  }
  if (cost.leastK > k) throw new InputError(`the cost names x${cost.leastK}, but at k = ${k} a tuple ends at x${k}`);
}

export const isLinear = (cost: Cost): boolean => P.degree(cost.polynomial) <= 1;
export const isSquared = (cost: Cost): boolean => cost.canonical === "squared";

/** The w_i of a linear cost Σ w_i·x_i. For a pair cost they follow from Theorem 1.1. */
export function linearWeights({ over, polynomial }: Cost, k: number): Fraction[] {
  return range(1, k).map((i) =>
    over === "pair" ? P.coefficientOf(polynomial, DISTANCE).mul(2 * i - k - 1) : P.coefficientOf(polynomial, i),
  );
}

/** The cost of a sorted tuple whose members are polynomials. */
export function expandCost({ over, polynomial }: Cost, tuple: readonly P.Polynomial[]): P.Polynomial {
  if (over === "tuple") return P.substitute(polynomial, (i) => tuple[i - 1]);
  return P.sum(pairsOf(tuple).map(([low, high]) => P.substitute(polynomial, () => P.subtract(high, low))));
}

/** The cost of a sorted tuple of numbers. */
function evaluateCost({ over, polynomial }: Cost, tuple: readonly Fraction[]): Fraction {
  if (over === "tuple") return P.evaluate(polynomial, (i) => tuple[i - 1]);
  // Equal members are taken together: a counterexample at k = 10,000 has only two distinct values.
  const runs: { value: Fraction; count: number }[] = [];
  for (const value of tuple) {
    const last = runs.at(-1);
    if (last?.value.equals(value)) last.count++;
    else runs.push({ value, count: 1 });
  }
  const at = (distance: Fraction, pairs: number): Fraction => P.evaluate(polynomial, () => distance).mul(pairs);
  return total([
    ...runs.map(({ count }) => at(ZERO, (count * (count - 1)) / 2)),
    ...pairsOf(runs).map(([low, high]) => at(high.value.sub(low.value), low.count * high.count)),
  ]);
}

/** What both tuples of a split cost together, at the sorted `values`. */
export function splitCost(cost: Cost, { first, second }: Split, values: readonly Fraction[]): Fraction {
  const members = (indices: readonly number[]): Fraction[] => indices.map((i) => values[i - 1]);
  return evaluateCost(cost, members(first)).add(evaluateCost(cost, members(second)));
}

/** Returns the function that gives a split's cost minus the sorted split's, as a polynomial in x_1…x_2k. */
export function differences(cost: Cost, k: number): (split: Split) => P.Polynomial {
  const general = expandCost(cost, range(1, k).map(P.variable));
  const renamed = (tuple: readonly number[]): P.Term[] =>
    [...general].map(([m, c]) => [monomial(factorsOf(m).map((i) => tuple[i - 1])), c]);
  const both = ({ first, second }: Split): P.Polynomial => P.fromTerms([...renamed(first), ...renamed(second)]);
  const sorted = both(sortedSplit(k));
  return (split) => P.subtract(both(split), sorted);
}
