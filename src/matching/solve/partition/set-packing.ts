// Tuples of three or more in space, under calipers or a number of tuples: as many as can be found, then the cheapest.
//
// The number is a maximum set packing. A greedy sweep finds it under one caliper, and an integer program under several,
// as far as the effort reaches. Block coordinate descent and set partitioning then lower the cost and bound it. The
// packing is maximal in any case: the unmatched points hold no further tuple that is wanted.
import type { Matching, Work } from "../model/matching.js";
import { byBlockDescent } from "../space/block-descent.js";
import { greedySweep } from "../space/greedy-sweep.js";
import { maximalPacking } from "../space/maximal-packing.js";
import { neighbourBound } from "../space/neighbour-bound.js";
import { cheapestTuples, inOrderOfGroups, type PackingProblem } from "../space/problem.js";
import { matchingOf, totalCost } from "../space/space.js";
import { neighboursFor } from "../space/tuple-heuristics.js";
import { improveBySetPartitioning, mostBySetPacking } from "./set-partitioning.js";

/** Some tuples, and a number that no matching of the design exceeds. */
export interface Packing {
  readonly tuples: number[][];
  readonly most: number;
}

export function refinedBySetPartitioning(problem: PackingProblem, found: Matching, work: Work): Matching {
  const improvement = found.optimal ? undefined : improveBySetPartitioning(problem, found.tuples, work);
  if (!improvement) return found;
  const { tuples, bound } = improvement;
  const method = tuples === found.tuples && bound !== "exact" ? found.method : "set partitioning";
  return matchingOf(
    problem.space,
    inOrderOfGroups(problem, tuples),
    method,
    bound === "exact" ? bound : Math.max(bound, found.lowerBound),
  );
}

/** As many tuples as can be found within the calipers, of which there is at least one, up to `wanted`. */
export function largestPacking(problem: PackingProblem, wanted: number, work: Work): Packing {
  const { space, calipers } = problem;
  const [byFirst, byCheapest] = [false, true].map((takesCheapest) =>
    cheapestTuples(space, greedySweep(problem, takesCheapest), wanted),
  );
  const isCheapestBetter =
    byCheapest.length > byFirst.length ||
    (byCheapest.length === byFirst.length && totalCost(space, byCheapest) < totalCost(space, byFirst));
  const start = isCheapestBetter ? byCheapest : byFirst;
  if (start.length === wanted || calipers.length === 1) return { tuples: start, most: start.length };

  const choice = mostBySetPacking(problem, start, work) ?? { tuples: start, isBest: false };
  const tuples = cheapestTuples(space, inOrderOfGroups(problem, choice.tuples), wanted);
  if (choice.isBest) return { tuples, most: tuples.length };
  const underEach = calipers.map((caliper) => greedySweep({ ...problem, calipers: [caliper] }, false).length);
  const most = Math.min(wanted, ...underEach);
  const full = maximalPacking(problem, tuples, most);
  return { tuples: full, most: full.length === 0 ? 0 : most };
}

/** Marks a matching that may have fewer tuples than could be made. */
export const withMostTuples = (found: Matching, most: number): Matching =>
  most > found.tuples.length ? { ...found, optimal: false, mostTuples: most } : found;

export function cheapestPacking(problem: PackingProblem, { tuples: start, most }: Packing, work: Work): Matching {
  const { space, k } = problem;
  const neighbours = neighboursFor(space, k);
  let tuples = start;
  for (;;) {
    const bound = neighbourBound(k, neighbours, tuples.length);
    const found = refinedBySetPartitioning(
      problem,
      matchingOf(space, byBlockDescent(problem, tuples, work), "exchanges", bound),
      work,
    );
    // The exchanges leave other points unmatched, and those may hold a tuple.
    tuples = found.tuples.length < most ? maximalPacking(problem, found.tuples, most) : found.tuples;
    if (tuples.length === found.tuples.length) return withMostTuples(found, most);
  }
}
