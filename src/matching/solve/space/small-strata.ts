// The cheapest t tuples among a few points, for every t at once.
//
// Dynamic programming over subsets: a set of points is covered by the tuple that holds its first point and a cover of
// the rest. It is exact, and takes 2^n steps for each allowed tuple.
import { nextCombination, range } from "../../../base/counting.js";
import { isCompatible } from "../result/limits.js";
import { tupleCost } from "./space.js";
import type { Task } from "./caliper-sweep.js";

export const MAX_SMALL_STRATUM = 16;

function allowedTuples({ space, k, groups, calipers }: Task): number[][] {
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
export function cheapestOfEachNumber(task: Task): number[][][] {
  const candidates = (task.space.count < task.k ? [] : allowedTuples(task)).map((members) => ({
    members,
    mask: members.reduce((mask, member) => mask | (1 << member), 0),
    cost: tupleCost(task.space, members),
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
