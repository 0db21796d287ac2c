// Points in Euclidean space, with the weight of a pair.
import { accurateSum } from "../../../base/sums.js";
import { leftOut, type MatchCost, type Matching } from "../result/matching.js";

export interface Space {
  readonly count: number;
  readonly dimension: number;
  /** Point after point. */
  readonly coordinates: Float64Array;
  readonly cost: MatchCost;
}

export function squaredDistance({ dimension, coordinates }: Space, i: number, j: number): number {
  let sum = 0;
  for (let axis = 0; axis < dimension; axis++) {
    const difference = coordinates[i * dimension + axis] - coordinates[j * dimension + axis];
    sum += difference * difference;
  }
  return sum;
}

export const weightOfSquared = ({ cost }: Space, squared: number): number =>
  cost === "abs" ? Math.sqrt(squared) : squared;
export const weight = (space: Space, i: number, j: number): number =>
  weightOfSquared(space, squaredDistance(space, i, j));

export function tupleCost(space: Space, tuple: readonly number[]): number {
  let sum = 0;
  for (let a = 1; a < tuple.length; a++) for (let b = 0; b < a; b++) sum += weight(space, tuple[a], tuple[b]);
  return sum;
}

export const totalCost = (space: Space, tuples: readonly (readonly number[])[]): number =>
  accurateSum(tuples, (tuple) => tupleCost(space, tuple));

export function cheapestOf(space: Space, candidates: readonly number[][][]): number[][] {
  const costs = candidates.map((tuples) => totalCost(space, tuples));
  return candidates[costs.indexOf(Math.min(...costs))];
}

/** A space whose point i is the mean of the points in `sets[i]`. */
export function centroids(space: Space, sets: readonly (readonly number[])[]): Space {
  const { dimension } = space;
  const coordinates = new Float64Array(sets.length * dimension);
  sets.forEach((set, i) => {
    for (const member of set) {
      for (let axis = 0; axis < dimension; axis++) {
        coordinates[i * dimension + axis] += space.coordinates[member * dimension + axis] / set.length;
      }
    }
  });
  return { ...space, count: sets.length, coordinates };
}

/** A bound and a cost that are the same sum taken in another order can differ by this share. */
const ROUNDING = 1e-14;

/** The result for `tuples`. It is optimal if the method is exact, or if the cost meets the bound. */
export function matchingOf(space: Space, tuples: number[][], method: string, bound: number | "exact"): Matching {
  const cost = totalCost(space, tuples);
  const optimal = bound === "exact" || cost <= bound * (1 + ROUNDING);
  const lowerBound = optimal ? cost : bound;
  return { tuples, unmatched: leftOut(space.count, tuples), cost, optimal, lowerBound, method };
}
