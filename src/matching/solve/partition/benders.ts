// The cheapest so many tuples of three or more over several strata.
//
// Benders decomposition. Each stratum has, for each number of tuples, a known cost and a lower bound. The allocation that
// is best by the bounds is solved in each stratum, whose duals raise the bounds for its other numbers too. The result is
// exact once that allocation holds nothing new, and otherwise the bounds give one for the whole.
//
// Each of the ROUNDS solves a knapsack problem, and at most one set-partitioning problem in each stratum.
import type { Matching, Work } from "../model/matching.js";
import { allocate } from "../reductions/multiple-choice-knapsack.js";
import { byBlockDescent } from "../space/block-descent.js";
import { maximalPacking } from "../space/maximal-packing.js";
import { neighbourBounds } from "../space/neighbour-bound.js";
import { cheapestTuples, inOrderOfGroups } from "../space/problem.js";
import { matchingOf, type Space, totalCost, tupleCost } from "../space/space.js";
import { inWholeProblem, type StratumProblem } from "../space/stratum-problems.js";
import { cheapestOfEachNumber, MAX_SMALL_STRATUM } from "../space/subset-program.js";
import { neighboursFor } from "../space/tuple-heuristics.js";
import { type Packing, withMostTuples } from "./set-packing.js";
import { improveBySetPartitioning } from "./set-partitioning.js";

const ROUNDS = { quick: 2, normal: 8, thorough: 30 };
/** A gap of this share of the cost is closed. */
const CLOSED = 1e-10;

/** Each list is by the number of tuples. */
interface ValueFunction {
  readonly stratum: StratumProblem;
  readonly most: number;
  /** The best known matching of that number is the first so many of these. */
  readonly sources: number[][][];
  readonly costs: number[];
  readonly bounds: number[];
  readonly solved: Set<number>;
}

/** The cheapest few of a matching's tuples are a matching too. */
function record({ stratum, sources, costs }: ValueFunction, found: readonly number[][]): void {
  const tuples = cheapestTuples(stratum.space, found, Infinity);
  let cost = 0;
  tuples.forEach((tuple, place) => {
    cost += tupleCost(stratum.space, tuple);
    if (cost >= costs[place + 1]) return;
    costs[place + 1] = cost;
    sources[place + 1] = tuples;
  });
}

function valueFunctionOf(stratum: StratumProblem, packingOf: (stratum: StratumProblem) => Packing): ValueFunction {
  const { space, k } = stratum;
  if (space.count <= MAX_SMALL_STRATUM) {
    const sources = cheapestOfEachNumber(stratum);
    const costs = sources.map((tuples) => totalCost(space, tuples));
    return { stratum, most: sources.length - 1, sources, costs, bounds: costs, solved: new Set(sources.keys()) };
  }
  const { tuples, most } = packingOf(stratum);
  const bounds = neighbourBounds(k, neighboursFor(space, k)).slice(0, tuples.length + 1);
  const costs = bounds.map((_, count) => (count === 0 ? 0 : Infinity));
  const values = { stratum, most, sources: [[]], costs, bounds, solved: new Set([0]) };
  record(values, tuples);
  return values;
}

function solveFor(values: ValueFunction, count: number, work: Work): void {
  const { stratum, sources, bounds, costs } = values;
  const start = byBlockDescent(stratum, sources[count].slice(0, count), work);
  const improvement = improveBySetPartitioning(stratum, start, work);
  record(values, inOrderOfGroups(stratum, improvement?.tuples ?? start));
  values.solved.add(count);
  if (improvement?.bound === "exact") bounds[count] = costs[count];
  for (let other = 1; other < bounds.length; other++) {
    // The cheapest few of any matching cost no more than their share of it.
    const byShare = other > 1 ? (bounds[other - 1] * other) / (other - 1) : 0;
    bounds[other] = Math.min(costs[other], Math.max(bounds[other], byShare, improvement?.boundFor?.(other) ?? 0));
  }
}

export function tuplesOverStrata(
  space: Space,
  strata: readonly StratumProblem[],
  wanted: number,
  packingOf: (stratum: StratumProblem) => Packing,
  work: Work,
): Matching {
  const valueFunctions = strata.map((stratum, done) => {
    work.progress("matching each stratum", done / strata.length);
    return valueFunctionOf(stratum, packingOf);
  });
  const found = valueFunctions.reduce((sum, { costs }) => sum + costs.length - 1, 0);
  const most = valueFunctions.reduce((sum, values) => sum + values.most, 0);
  const total = Math.min(wanted, found);
  const bestBy = (list: "costs" | "bounds") =>
    allocate(
      valueFunctions.map((values) => values[list]),
      total,
    );

  const rounds = ROUNDS[work.effort];
  const quietly = { ...work, progress: () => undefined };
  for (let round = 0; round < rounds; round++) {
    const { counts } = bestBy(round === 0 || round === rounds - 1 ? "costs" : "bounds");
    valueFunctions.forEach((values, place) => {
      if (values.solved.has(counts[place])) return;
      work.progress("sharing the tuples among the strata", (round + place / valueFunctions.length) / rounds);
      solveFor(values, counts[place], quietly);
    });
  }

  const { counts } = bestBy("costs");
  let missing = wanted - total;
  const tuples = valueFunctions.flatMap(({ stratum, sources, most: own }, place) => {
    const chosen = sources[counts[place]].slice(0, counts[place]);
    const room = Math.min(own, chosen.length + missing);
    const full = chosen.length < room ? maximalPacking(stratum, chosen, room) : chosen;
    missing -= full.length - chosen.length;
    return inWholeProblem(stratum, inOrderOfGroups(stratum, full));
  });
  const bound = boundOn(valueFunctions, tuples.length);
  const isClosed = totalCost(space, tuples) <= bound * (1 + CLOSED);
  const matching = matchingOf(space, tuples, "decomposition by strata", isClosed ? "exact" : bound);
  return withMostTuples(matching, Math.min(wanted, most));
}

/** Numbers of tuples that were neither found nor ruled out cost no less for each tuple than the largest found. */
function boundOn(valueFunctions: readonly ValueFunction[], total: number): number {
  const extended = valueFunctions.map(({ bounds, most }) => {
    const last = bounds.length - 1;
    return Array.from({ length: most + 1 }, (_, count) => bounds.at(count) ?? (bounds[last] * count) / (last || 1));
  });
  return allocate(extended, total).bound;
}
