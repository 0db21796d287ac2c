// Tuples of three or more in space, under calipers or a number of tuples: as many as can be found, then the cheapest.
//
// The number is a maximum set packing. A greedy sweep finds it under one caliper, and an integer program under several,
// as far as the effort reaches. Block coordinate descent from several starts, and set partitioning, then lower the cost and
// bound it. The packing is maximal in any case: the unmatched points hold no further tuple that is wanted.
import { betterOf, type Matching, SAME_COST, type Work } from "../model/matching.js";
import { byBlockDescent } from "../space/block-descent.js";
import { greedySweep } from "../space/greedy-sweep.js";
import { maximalPacking } from "../space/maximal-packing.js";
import { neighbourBound } from "../space/neighbour-bound.js";
import { pairwiseBound } from "../space/pairwise-bound.js";
import { cheapestTuples, inOrderOfGroups, type PackingProblem } from "../space/problem.js";
import { byRestarts } from "../space/restarts.js";
import { matchingOf, totalCost } from "../space/space.js";
import { neighboursFor } from "../space/tuple-heuristics.js";
import { improveBySetPartitioning, mostBySetPacking, reachOf } from "./set-partitioning.js";

/** Some tuples, and a number that no matching of the design exceeds. */
export interface Packing {
  readonly tuples: number[][];
  readonly most: number;
}

/** A gap of this share of the bound is worth a search, at any size that has a linear program. */
const WIDEST_GAP = 0.02;

export function refinedBySetPartitioning(
  problem: PackingProblem,
  found: Matching,
  work: Work,
  widestGap?: number,
): Matching {
  const improvement = found.optimal ? undefined : improveBySetPartitioning(problem, found.tuples, work, widestGap);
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

/** Exchanges members, refines the result, and goes on while the points that are then unmatched hold a further tuple. */
function descended(
  problem: PackingProblem,
  { tuples: start, most }: Packing,
  work: Work,
  refined: (found: Matching) => Matching,
): Matching {
  const { space, k } = problem;
  const neighbours = neighboursFor(space, k);
  let tuples = start;
  for (;;) {
    const bound = neighbourBound(k, neighbours, tuples.length);
    const found = refined(matchingOf(space, byBlockDescent(problem, tuples, work), "exchanges", bound));
    tuples = found.tuples.length < most ? maximalPacking(problem, found.tuples, most) : found.tuples;
    if (tuples.length === found.tuples.length) return withMostTuples(found, most);
  }
}

export interface Hints {
  /** A matching under fewer calipers, with so many tuples if that is cheap to get. */
  readonly relaxed?: (tuples: number) => Matching | undefined;
  /** Only the tuples of the first descent are wanted. */
  readonly isFirstTry?: boolean;
}

export function cheapestPacking(problem: PackingProblem, packing: Packing, work: Work, hints: Hints = {}): Matching {
  const { space, k } = problem;
  const isSearched = reachOf(k, space.count, work.effort) === "search";
  const first = descended(problem, packing, work, (found) =>
    isSearched ? refinedBySetPartitioning(problem, found, work) : found,
  );
  if (first.optimal || first.tuples.length === 0 || hints.isFirstTry) return first;

  const own = hints.relaxed?.(first.tuples.length);
  const tuples = byRestarts(problem, first.tuples, own?.tuples ?? [], packing.most, work);
  const isNew = tuples.length > first.tuples.length || totalCost(space, tuples) < first.cost * (1 - SAME_COST);
  const second = descended(problem, { ...packing, tuples }, work, (found) => {
    const count = found.tuples.length;
    const ofOwn = own?.tuples.length === count ? own.lowerBound : 0;
    const bound = Math.max(found.lowerBound, ofOwn, pairwiseBound(problem, count, work));
    const bounded = matchingOf(space, found.tuples, found.method, bound);
    return isSearched && !isNew ? bounded : refinedBySetPartitioning(problem, bounded, work, WIDEST_GAP);
  });
  return betterOf(first, second);
}
