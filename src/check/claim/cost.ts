// The definition of a polynomial cost. All that a certificate of version 1 establishes starts from here.
import { range } from "../foundation/lists.js";
import {
  degree,
  difference,
  type Polynomial,
  polynomialKey,
  product,
  substitute,
  sum,
  variablesOf,
  whole,
} from "../foundation/polynomial.js";
import { absolute, overOneDenominator } from "../foundation/rational.js";
import { malformedUnless, tooLargeUnless } from "../foundation/rejection.js";
import { readPolynomial } from "../reading/grammar.js";

export interface Cost {
  /** Two costs have the same key exactly when their polynomials are equal. */
  readonly key: string;
  /** A `pair` polynomial is in the distance d, and is summed over all pairs. A `tuple` polynomial is in x1…xk. */
  readonly over: "pair" | "tuple";
  readonly polynomial: Polynomial;
}

const MAX_DEGREE = 12;
const TOO_MANY_DIGITS = 10n ** 200n;

export const NAMED_COSTS = new Map([
  ["abs", "d"],
  ["squared", "d^2"],
]);

export const isDistance = (name: string): boolean => name === "d";
export const isPoint = (name: string): boolean => /^x[1-9]\d{0,4}$/.test(name);

/** 3, for x3 or g3. */
export const indexOf = (name: string): number => Number(name.slice(1));

export function requireModest(polynomial: Polynomial): void {
  tooLargeUnless(degree(polynomial) <= MAX_DEGREE, `a cost has degree at most ${MAX_DEGREE}`);
  const coefficients = polynomial.terms.map((term) => term.coefficient);
  const { denominator } = overOneDenominator(coefficients);
  const numbers = [denominator, ...coefficients.map((coefficient) => absolute(coefficient.numerator))];
  const areShort = numbers.every((number) => number < TOO_MANY_DIGITS);
  tooLargeUnless(areShort, "the numbers of a cost have at most 200 digits");
}

export function readCost(text: string): Cost {
  const polynomial = readPolynomial(NAMED_COSTS.get(text) ?? text, (name) => isDistance(name) || isPoint(name));
  const names = variablesOf(polynomial);
  malformedUnless(names.every(isDistance) || names.every(isPoint), "a cost is in d or in x1…xk, not in both");
  requireModest(polynomial);
  return { key: polynomialKey(polynomial), over: names.every(isDistance) ? "pair" : "tuple", polynomial };
}

const ABS_KEY = readCost("abs").key;
const SQUARED_KEY = readCost("squared").key;

export const isAbs = (cost: Cost): boolean => cost.key === ABS_KEY;
export const isSquared = (cost: Cost): boolean => cost.key === SQUARED_KEY;

/** Neighbours in a tuple that are one and the same point. */
interface Run {
  readonly point: Polynomial;
  length: number;
}

function runsOf(tuple: readonly Polynomial[]): Run[] {
  const runs: Run[] = [];
  for (const point of tuple) {
    const last = runs.at(-1);
    if (last?.point === point) last.length += 1;
    else runs.push({ point, length: 1 });
  }
  return runs;
}

/**
 * The sum of φ(x_j − x_i) over all i < j. A run of m equal points holds m(m − 1)/2 pairs at distance 0, and two runs of
 * m and n points make m·n pairs at one distance. Counting them so only saves time.
 */
function sumOverPairs(phi: Polynomial, tuple: readonly Polynomial[]): Polynomial {
  const costOfPairs = (count: number, distance: Polynomial): Polynomial =>
    product([whole(count), substitute(phi, () => distance)]);
  const runs = runsOf(tuple);
  const parts = [];
  for (const [place, low] of runs.entries()) {
    parts.push(costOfPairs((low.length * (low.length - 1)) / 2, whole(0)));
    for (const high of runs.slice(place + 1)) {
      parts.push(costOfPairs(low.length * high.length, difference(high.point, low.point)));
    }
  }
  return sum(parts);
}

/** The cost of a sorted tuple, whose members are numbers or polynomials. */
export function costOfTuple(cost: Cost, tuple: readonly Polynomial[]): Polynomial {
  if (cost.over === "pair") return sumOverPairs(cost.polynomial, tuple);
  return substitute(cost.polynomial, (name) => tuple[indexOf(name) - 1]);
}

/** The numbers from 1 to 2k that are not among the k in `first`. */
export function secondTuple(first: readonly number[]): number[] {
  const taken = new Set(first);
  return range(1, 2 * first.length).filter((index) => !taken.has(index));
}

/** What both tuples cost together, when those of the sorted `points` numbered in `first`, from 1, form one of them. */
export function costOfSplit(cost: Cost, points: readonly Polynomial[], first: readonly number[]): Polynomial {
  const pointsAt = (indices: readonly number[]): Polynomial[] => indices.map((index) => points[index - 1]);
  return sum([costOfTuple(cost, pointsAt(first)), costOfTuple(cost, pointsAt(secondTuple(first)))]);
}

/** A split's difference: its cost less that of the sorted split. The claim is that no difference is negative. */
export function differenceOfSplit(cost: Cost, points: readonly Polynomial[], first: readonly number[]): Polynomial {
  const sortedFirst = range(1, first.length);
  return difference(costOfSplit(cost, points, first), costOfSplit(cost, points, sortedFirst));
}
