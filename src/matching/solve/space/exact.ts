// The cases in space that can be solved exactly: pairs, two groups, and very few points.
import blossom from "edmonds-blossom-fixed";
import { munkres } from "munkres";
import { indices, nextCombination, pairsOf } from "../../../base/counting.js";
import { type Space, tupleCost, weight } from "./space.js";

export const MAX_BLOSSOM_POINTS = 600;
/** Rows times columns of an assignment's matrix, and rows squared times columns, which bounds its time. */
const MAX_CELLS = 2e7;
const MAX_ASSIGNMENT_WORK = 8e9;
export const MAX_SUBSET_POINTS = 14;

/** Whole weights keep the blossom algorithm's tests for equality exact; its dual values stay far below 2^53. */
const RESOLUTION = 2 ** 46;

/** The cheapest pairs, by Edmonds' algorithm. `ceiling` is the cost of any pairing, and no dearer edge can be used. */
export function exactPairs(space: Space, ceiling: number): number[][] {
  // With an odd count, whoever stays out pairs with one extra point, which is equally far from everyone.
  const points = [...indices(space.count + (space.count % 2))];
  const share = (i: number, j: number): number => {
    if (i === j) return Infinity;
    return Math.max(i, j) === space.count ? 1 : weight(space, i, j) / ceiling;
  };
  // Every pairing pays each point's potential once, so taking it off the edges changes no choice. It brings each
  // point's best edge to zero, which makes the algorithm three times as fast.
  const potentials = points.map((i) => Math.min(1, ...points.map((j) => share(i, j))) / 2);
  for (const i of points) potentials[i] = Math.min(1, ...points.map((j) => share(i, j) - potentials[j]));
  const edges = pairsOf(points)
    .filter(([i, j]) => share(i, j) <= 1 + 1e-9)
    .map(([i, j]): [number, number, number] => {
      const reduced = share(i, j) - potentials[i] - potentials[j];
      return [i, j, 2 * Math.round(RESOLUTION * (2 - reduced))];
    });
  return blossom(edges, true).flatMap((partner, i) => (partner > i && partner < space.count ? [[i, partner]] : []));
}

export const fitsAssignment = (rows: number, columns: number): boolean =>
  rows * columns <= MAX_CELLS && rows * rows * columns <= MAX_ASSIGNMENT_WORK;

/** The column for each row, at least total cost. There are at least as many columns as rows. */
export function assign(rows: number, columns: number, cost: (row: number, column: number) => number): Int32Array {
  const matrix = Array.from({ length: rows }, (_, row) =>
    new Float64Array(columns).map((_, column) => cost(row, column)),
  );
  const chosen = new Int32Array(rows);
  for (const [row, column] of munkres(matrix)) chosen[row] = column;
  return chosen;
}

/** The cheapest ⌊N/k⌋ tuples, by a dynamic programme over the subsets of a few points. */
export function exactTuples(space: Space, k: number): number[][] {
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
