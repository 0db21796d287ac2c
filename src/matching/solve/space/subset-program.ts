// The cheapest tuples among a few points.
//
// Dynamic programming over subsets: a set of points is covered by the tuple that holds its first point and a cover of
// the rest. Every cover is met, so it is exact. It takes at most 2^n steps for each allowed tuple.
import { indices, nextCombination, range } from "../../../base/counting.js";
import { isCompatible } from "../model/constraints.js";
import type { PackingProblem } from "./problem.js";
import { type Space, tupleCost } from "./space.js";

/** The most points for `cheapestOfEachNumber`, and for `tuplesBySubsets`. */
export const MAX_SMALL_STRATUM = 16;
export const MAX_SUBSET_POINTS = 14;

function allowedTuples({ space, k, groups, calipers }: PackingProblem): number[][] {
  const areApart = (one: number, other: number): boolean =>
    !groups?.some((members) => members.includes(one) && members.includes(other));
  const points = range(0, space.count - 1);
  const mayMeet = points.map((one) =>
    points.map((other) => areApart(one, other) && isCompatible(calipers, one, other)),
  );
  const tuples = [];
  const tuple = range(0, k - 1);
  do {
    const isAllowed = tuple.every((one, place) => tuple.every((other, at) => at >= place || mayMeet[one][other]));
    if (isAllowed) tuples.push([...tuple]);
  } while (nextCombination(tuple, space.count - 1));
  return tuples;
}

interface Cover {
  readonly cost: number;
  readonly tuples: number[][];
}

/** Entry t has t tuples, up to the most that there can be. */
export function cheapestOfEachNumber(problem: PackingProblem): number[][][] {
  const candidates = (problem.space.count < problem.k ? [] : allowedTuples(problem)).map((members) => ({
    members,
    mask: members.reduce((mask, member) => mask | (1 << member), 0),
    cost: tupleCost(problem.space, members),
  }));
  const cheapest = [];
  let covers = new Map<number, Cover>([[0, { cost: 0, tuples: [] }]]);
  while (covers.size > 0) {
    cheapest.push([...covers.values()].reduce((best, cover) => (cover.cost < best.cost ? cover : best)).tuples);
    const larger = new Map<number, Cover>();
    for (const [covered, { cost, tuples }] of covers) {
      const first = tuples.at(0)?.[0] ?? Infinity;
      for (const { members, mask, cost: own } of candidates) {
        if (members[0] >= first) break;
        if ((covered & mask) !== 0 || cost + own >= (larger.get(covered | mask)?.cost ?? Infinity)) continue;
        larger.set(covered | mask, { cost: cost + own, tuples: [members, ...tuples] });
      }
    }
    covers = larger;
  }
  return cheapest;
}

/** The cheapest ⌊N/k⌋ tuples, without groups or calipers. It breaks ties otherwise, and the heuristics build on how. */
export function tuplesBySubsets(space: Space, k: number): number[][] {
  type Best = { readonly cost: number; readonly tuples: number[][] };
  const known = new Map<number, Best>();
  const solve = (points: readonly number[]): Best => {
    if (points.length < k) return { cost: 0, tuples: [] };
    const key = points.reduce((mask, point) => mask | (1 << point), 0);
    const solved = known.get(key);
    if (solved) return solved;
    // The first point stays out, if any may, or else joins k − 1 of the others.
    let best = points.length % k > 0 ? solve(points.slice(1)) : { cost: Infinity, tuples: [] };
    const companions = [...indices(k)].slice(1);
    do {
      const tuple = [points[0], ...companions.map((place) => points[place])];
      const own = tupleCost(space, tuple);
      if (own >= best.cost) continue;
      const rest = solve(points.filter((point) => !tuple.includes(point)));
      if (own + rest.cost < best.cost) best = { cost: own + rest.cost, tuples: [tuple, ...rest.tuples] };
    } while (nextCombination(companions, points.length - 1));
    known.set(key, best);
    return best;
  };
  return solve([...indices(space.count)]).tuples;
}
