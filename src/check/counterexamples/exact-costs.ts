// A counterexample: sorted values at which one split costs less than the sorted split, by the cost's definition.
import { type Cost, costOfSplit, secondTuple } from "../claim/cost.js";
import { areSameLists, range } from "../foundation/lists.js";
import { constant, constantTerm, type Polynomial } from "../foundation/polynomial.js";
import { isLess, rationalText } from "../foundation/rational.js";
import { tooLargeUnless, wrongUnless } from "../foundation/rejection.js";
import type { Certificate } from "../reading/format.js";
import { readRational } from "../reading/grammar.js";

const MAX_TUPLE_SIZE = 10_000;
const MAX_DIFFERENT_VALUES = 64;

type Given = Pick<Certificate<"counterexample">["counterexample"], "values" | "first" | "second">;

/**
 * There are 2k values, each number from 1 to 2k is in exactly one tuple, both tuples ascend, and the first holds 1.
 * Returns that k. A counterexample of any size refutes the claim for every k.
 */
export function requireSplitOf(k: number | "all", { values, first, second }: Given): number {
  const size = k === "all" ? first.length : k;
  tooLargeUnless(size <= MAX_TUPLE_SIZE, `a tuple has at most ${MAX_TUPLE_SIZE} members`);
  wrongUnless(first.length === size && values.length === 2 * size, "it needs 2k values, k of them first");
  const isSplit = areSameLists(second, secondTuple(first)) && areSameLists(first, secondTuple(second));
  wrongUnless(isSplit && second.length === size && first[0] === 1, "the two tuples are not a split");
  return size;
}

/** The values as constant polynomials, which must ascend. Equal values are one and the same polynomial. */
export function readSortedPoints(values: readonly string[]): Polynomial[] {
  const problem = `a counterexample has at most ${MAX_DIFFERENT_VALUES} different values`;
  tooLargeUnless(new Set(values).size <= MAX_DIFFERENT_VALUES, problem);
  const points = [constant(readRational(values[0]))];
  for (const place of range(1, values.length - 1)) {
    const previous = points[place - 1];
    if (values[place] === values[place - 1]) {
      points.push(previous);
    } else {
      const value = readRational(values[place]);
      wrongUnless(isLess(constantTerm(previous), value), "the values are not sorted");
      points.push(constant(value));
    }
  }
  return points;
}

export function verifyCounterexample(cost: Cost, { k, counterexample }: Certificate<"counterexample">): "refuted" {
  const { values, first } = counterexample;
  const size = requireSplitOf(k, counterexample);
  const points = readSortedPoints(values);
  const sortedCost = constantTerm(costOfSplit(cost, points, range(1, size)));
  const splitCost = constantTerm(costOfSplit(cost, points, first));
  wrongUnless(rationalText(sortedCost) === counterexample.sortedCost, "the cost of the sorted split is untrue");
  wrongUnless(rationalText(splitCost) === counterexample.splitCost, "the cost of the split is untrue");
  wrongUnless(isLess(splitCost, sortedCost), "the split does not cost less than the sorted one");
  return "refuted";
}
