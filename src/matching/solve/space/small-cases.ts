// Exact methods for small cases in space, which the heuristics build on: assignments, and very few points.
import { munkres } from "munkres";
import { indices, nextCombination } from "../../../base/counting.js";
import { type Space, tupleCost } from "./space.js";

/** Rows times columns of an assignment's matrix, and rows squared times columns, which bounds its time. */
const MAX_CELLS = 2e7;
const MAX_ASSIGNMENT_WORK = 8e9;
export const MAX_SUBSET_POINTS = 14;

export const fitsAssignment = (rows: number, columns: number): boolean =>
  rows * columns <= MAX_CELLS && rows * rows * columns <= MAX_ASSIGNMENT_WORK;

/**
 * The column for each row, at least total cost. There are at least as many columns as rows.
 * The heuristics start from how this library breaks ties, so another solver could make their results dearer.
 */
export function assign(rows: number, columns: number, cost: (row: number, column: number) => number): Int32Array {
  const matrix = Array.from({ length: rows }, (_, row) =>
    new Float64Array(columns).map((_, column) => cost(row, column)),
  );
  const chosen = new Int32Array(rows);
  for (const [row, column] of munkres(matrix)) chosen[row] = column;
  return chosen;
}

/** The cheapest ⌊N/k⌋ tuples, by a dynamic program over the subsets of a few points. */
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
