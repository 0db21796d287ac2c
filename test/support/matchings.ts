// Matching by brute force. Points are arrays of coordinates.
import { expect } from "vitest";
import { pairs, subsets, sum } from "./oracles";

const distance = (p, q) => Math.hypot(...p.map((value, axis) => value - q[axis]));
export const costOf = (points, tuples, cost = "abs") =>
  sum(tuples.flatMap(pairs).map(([i, j]) => distance(points[i], points[j]) ** (cost === "abs" ? 1 : 2)));

export function bestTuples(points, k, cost, free = [...points.keys()]) {
  if (free.length < k) return 0;
  const [first, ...rest] = free;
  const options = subsets(rest, k - 1).map(
    (mates) =>
      costOf(points, [[first, ...mates]], cost) +
      bestTuples(
        points,
        k,
        cost,
        rest.filter((i) => !mates.includes(i)),
      ),
  );
  return Math.min(...options, free.length % k > 0 ? bestTuples(points, k, cost, rest) : Infinity);
}

export function bestAcrossGroups(points, labels, cost) {
  const groups = [...new Set(labels)].map((label) => [...labels.keys()].filter((i) => labels[i] === label));
  const solve = ([anchors, ...others]) => {
    if (anchors.length === 0) return 0;
    const tuples = others.reduce(
      (partial, group) => partial.flatMap((t) => group.map((i) => [...t, i])),
      [[anchors[0]]],
    );
    const rest = (tuple) => [anchors, ...others].map((group) => group.filter((i) => !tuple.includes(i)));
    return Math.min(...tuples.map((tuple) => costOf(points, [tuple], cost) + solve(rest(tuple))));
  };
  return solve(groups.sort((a, b) => a.length - b.length));
}

/** Everyone is accounted for once, the cost is that of the tuples, and neither bound nor `optimal` overclaims. */
export function expectSound(matching, points, cost, least) {
  const { tuples, unmatched } = matching;
  expect([...tuples.flat(), ...unmatched].sort((a, b) => a - b)).toEqual([...points.keys()]);
  expect(matching.cost).toBeCloseTo(costOf(points, tuples, cost), 6);
  expect(matching.lowerBound).toBeLessThanOrEqual((least ?? matching.cost) + 1e-7);
  if (matching.optimal && least !== undefined) expect(matching.cost).toBeCloseTo(least, 6);
}

export function expectOneFromEach({ tuples }, labels) {
  const names = [...new Set(labels)];
  expect(tuples).toHaveLength(Math.min(...names.map((name) => labels.filter((label) => label === name).length)));
  for (const tuple of tuples) expect(tuple.map((i) => labels[i])).toEqual(names);
}

/** The points as the solvers take them. */
export const spaceOf = (points, cost) => ({
  count: points.length,
  dimension: points[0].length,
  coordinates: Float64Array.from(points.flat()),
  cost,
});
