// Two groups on a line under a caliper, a ratio or a number of tuples.
//
// Pairs go to augmenting-paths.ts, and a ratio to variable-ratio.ts. A ratio with a number of tuples goes to
// subset-ratio.ts. All three are exact. Past their limits of size the result has a lower bound.
import { placesIn } from "../../../base/counting.js";
import type { Random } from "../../../base/random.js";
import type { Line } from "../../../base/scores.js";
import type { Constraints } from "../model/constraints.js";
import { leftOut, type MatchCost, type Matching } from "../model/matching.js";
import { costOfPartners, matchPartners } from "../reductions/ratio-matching.js";
import { pairWeight } from "./line.js";
import { cheapestPairs, TooManySquares } from "./augmenting-paths.js";
import { tuplesByRatio } from "./variable-ratio.js";
import { sequenceOf, sidesOf } from "./sequence.js";
import { bestSubsetByRatio } from "./subset-ratio.js";

type Groups = readonly (readonly number[])[];

const ascending = (places: readonly number[]): number[] => [...Int32Array.from(places).sort()];

function solve(line: Line, groups: Groups, constraints: Constraints, cost: MatchCost, random?: Random): Matching {
  const sequence = sequenceOf(line, constraints, random);
  const placeOf = placesIn(sequence.members);
  const [focal, partners] = groups.map((members) => ascending(members.map((member) => placeOf[member])));
  const methods = {
    weight: (one: number, other: number) => pairWeight(sequence.line, one, other, cost),
    pairs: (chosen: readonly number[], most: number) => cheapestPairs(sequence, chosen, partners, cost, most),
    byRatio: (chosen: readonly number[], ratio: number) =>
      tuplesByRatio(sequence, sidesOf(sequence, ascending(chosen), partners), ratio, cost),
    bestSubset: (ratio: number, count: number) =>
      bestSubsetByRatio(sequence, sidesOf(sequence, focal, partners), ratio, count, cost),
  };
  const found = matchPartners(methods, focal, constraints);
  const total = costOfPartners(methods, found.tuples);
  const tuples = found.tuples.map((tuple) => tuple.map((place) => sequence.members[place]));
  const optimal = found.bound === undefined;
  const lowerBound = Math.min(total, found.bound ?? total);
  return {
    tuples,
    unmatched: leftOut(line.high.length, tuples),
    cost: total,
    optimal,
    lowerBound,
    method: optimal ? "sorting" : "ranking",
  };
}

/** The first group is the focal one. Where `squared` is out of reach, the best matching under `abs` stands in for it. */
export function partnersOnLine(
  line: Line,
  groups: Groups,
  constraints: Constraints,
  cost: MatchCost,
  random?: Random,
): Matching {
  try {
    return solve(line, groups, constraints, cost, random);
  } catch (error) {
    if (!(error instanceof TooManySquares)) throw error;
  }
  const found = solve(line, groups, constraints, "abs", random);
  const total = costOfPartners({ weight: (one, other) => pairWeight(line, one, other, cost) }, found.tuples);
  const pairs = found.tuples.reduce((count, tuple) => count + tuple.length - 1, 0);
  // By Cauchy and Schwarz, so many distances with that sum have squares that add up to at least this.
  const lowerBound = Math.min(total, found.lowerBound ** 2 / pairs);
  return { ...found, cost: total, optimal: false, lowerBound, method: "sorting by absolute distance" };
}
