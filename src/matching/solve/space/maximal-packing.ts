// Add tuples until the unmatched points hold no further one within the calipers: a maximal packing.
//
// Points may share a tuple exactly when they fit in a box whose sides are the calipers' widths. The box is slid along
// one caliper after another, among the neighbours of one point at a time, so no tuple is missed. With c calipers, a
// point with m free neighbours takes up to m^c windows.
import { gap } from "../../../base/scores.js";
import { type Caliper, isWithin } from "../model/constraints.js";
import { leftOut } from "../model/matching.js";
import { CaliperTree } from "./caliper-tree.js";
import { groupOfEachPoint, type PackingProblem } from "./problem.js";

type Points = readonly number[];

/** Makes a tuple from points that may all share one, if they are enough. */
type Picker = (points: Points) => number[] | undefined;

function pickerFor({ k, groups, space }: PackingProblem): Picker {
  if (!groups) return (points) => (points.length >= k ? points.slice(0, k) : undefined);
  const groupOf = groupOfEachPoint(space.count, groups);
  return (points) => {
    const tuple = new Array<number>(k).fill(-1);
    for (const point of points) tuple[groupOf[point]] = point;
    return tuple.includes(-1) ? undefined : tuple;
  };
}

function tupleInBox(points: Points, calipers: readonly Caliper[], pickFrom: Picker): number[] | undefined {
  const candidate = pickFrom(points);
  if (!candidate || calipers.length === 0) return candidate;
  const [caliper, ...others] = calipers;
  const sorted = points.toSorted((one, other) => gap(caliper.line, other, one));
  let end = 0;
  for (let start = 0; end < sorted.length; start++) {
    const before = end;
    while (end < sorted.length && isWithin(caliper, sorted[start], sorted[end])) end += 1;
    const tuple = end > before ? tupleInBox(sorted.slice(start, end), others, pickFrom) : undefined;
    if (tuple) return tuple;
  }
  return undefined;
}

/** These tuples and further ones, until there are `wanted` or the unmatched points hold no more. */
export function maximalPacking(problem: PackingProblem, start: readonly number[][], wanted: number): number[][] {
  const { space, groups, calipers } = problem;
  const tuples = [...start];
  const free = new Set(leftOut(space.count, start));
  const pools = groups?.map((members) => members.filter((member) => free.has(member))) ?? [[...free]];
  pools.sort((one, other) => one.length - other.length);
  const trees = pools.map((pool) => new CaliperTree(pool, calipers));
  const pickFrom = pickerFor(problem);

  function freeNeighbours(anchor: number): number[] {
    const neighbours: number[] = [];
    for (const [number, pool] of pools.entries()) {
      const before = neighbours.length;
      trees[number].search(anchor, Infinity, (place) => {
        if (free.has(pool[place])) neighbours.push(pool[place]);
        return Infinity;
      });
      if (neighbours.length === before) return [];
    }
    return neighbours;
  }

  for (const anchor of pools[0]) {
    while (free.has(anchor) && tuples.length < wanted) {
      const tuple = tupleInBox(freeNeighbours(anchor), calipers, pickFrom);
      if (!tuple) break;
      tuples.push(tuple);
      for (const member of tuple) free.delete(member);
    }
  }
  return tuples;
}
