// The pricing problem of column generation: find the tuples whose reduced cost, their cost less the duals of their
// members, is below a limit.
//
// Depth-first branch and bound. A tuple is found from its leader, the member with the highest dual. A branch ends when
// its remaining members could not bring it under the limit even if they lay at no distance from each other, so no tuple
// is missed. At worst that takes n^k steps, and a budget bounds them.
import { indices } from "../../../base/counting.js";
import { Heap } from "../../../base/heap.js";
import { isCompatible } from "../model/constraints.js";
import { groupOfEachPoint, type PackingProblem } from "../space/problem.js";
import { weight } from "../space/space.js";

export interface Pricer {
  readonly k: number;
  readonly count: number;
  /** Of every two points; Infinity if they may not share a tuple. */
  readonly weights: readonly Float64Array[];
  /** By the triangle inequality, a tuple costs at least so many times the weight of any pair in it. */
  readonly spread: number;
  /** Steps of search that may still be taken. */
  budget: number;
}

export interface Column {
  readonly members: readonly number[];
  readonly reduced: number;
}

export function pricerFor({ space, k, groups, calipers }: PackingProblem, budget: number): Pricer {
  // Without groups, each point is one of its own.
  const groupOf = groups ? groupOfEachPoint(space.count, groups) : indices(space.count);
  const weights = Array.from(groupOf, (group, one) =>
    new Float64Array(space.count).map((_, other) =>
      groupOf[other] !== group && isCompatible(calipers, one, other) ? weight(space, one, other) : Infinity,
    ),
  );
  return { k, count: space.count, weights, spread: space.cost === "abs" ? k - 1 : k / 2, budget };
}

/** The points that may still join a partial tuple, each with what it would add. */
interface Level {
  readonly points: Int32Array;
  readonly additions: Float64Array;
  size: number;
}

interface Search {
  readonly pricer: Pricer;
  readonly levels: readonly Level[];
  readonly members: number[];
  /** Is given each tuple under the limit, and returns the limit from then on. */
  readonly found: (column: Column) => number;
  limit: number;
}

function leastOf({ additions, size }: Level): number {
  let least = Infinity;
  for (let place = 0; place < size; place++) least = Math.min(least, additions[place]);
  return least;
}

function extend(search: Search, depth: number, reduced: number): void {
  const { pricer, levels, members } = search;
  const { points, additions, size } = levels[depth];
  const missing = pricer.k - depth - 1;
  const ofRest = missing === 0 ? 0 : missing * leastOf(levels[depth]);
  pricer.budget -= size;
  for (let place = 0; place < size - missing && pricer.budget > 0; place++) {
    const total = reduced + additions[place];
    if (total + ofRest >= search.limit) continue;
    members[depth] = points[place];
    if (missing === 0) {
      search.limit = search.found({ members: [...members], reduced: total });
      continue;
    }
    const weights = pricer.weights[points[place]];
    const next = levels[depth + 1];
    const room = search.limit - total - (ofRest * (missing - 1)) / missing;
    next.size = 0;
    for (let later = place + 1; later < size; later++) {
      const addition = additions[later] + weights[points[later]];
      if (addition >= room) continue;
      next.points[next.size] = points[later];
      next.additions[next.size] = addition;
      next.size += 1;
    }
    pricer.budget -= size - place;
    if (next.size >= missing) extend(search, depth + 1, total);
  }
}

/** Calls `start` before each leader's tuples, for the limit on them. False if the budget ran out. */
function searchAll(pricer: Pricer, duals: Float64Array, start: () => number, found: Search["found"]): boolean {
  const { k, count, weights, spread } = pricer;
  const order = indices(count).sort((one, other) => duals[other] - duals[one]);
  const levels = Array.from({ length: k }, () => ({
    points: new Int32Array(count),
    additions: new Float64Array(count),
    size: 0,
  }));
  const first = levels[1];
  order.forEach((leader, rank) => {
    const limit = start();
    const room = limit + (k - 1) * duals[leader];
    first.size = 0;
    for (let later = rank + 1; later < count; later++) {
      const point = order[later];
      if (spread * weights[leader][point] * (1 - 1e-12) >= room + duals[point]) continue;
      first.points[first.size] = point;
      first.additions[first.size] = weights[leader][point] - duals[point];
      first.size += 1;
    }
    pricer.budget -= count - rank;
    if (first.size >= k - 1) extend({ pricer, levels, members: [leader], found, limit }, 1, -duals[leader]);
  });
  return pricer.budget > 0;
}

/** For each leader, its best few tuples below 0, the best first. Undefined if the budget ran out. */
export function negativeColumns(pricer: Pricer, duals: Float64Array, each: number): Column[][] | undefined {
  const lists: Column[][] = [];
  function start(): number {
    lists.push([]);
    return 0;
  }
  function found(column: Column): number {
    const list = lists[lists.length - 1];
    list.push(column);
    list.sort((one, other) => one.reduced - other.reduced).splice(each);
    return list.length < each ? 0 : list[each - 1].reduced;
  }
  return searchAll(pricer, duals, start, found) ? lists.filter((list) => list.length > 0) : undefined;
}

/** The best `most` tuples below a limit. No tuple that is left out is below `reach`. */
export function bestColumns(
  pricer: Pricer,
  duals: Float64Array,
  limit: number,
  most: number,
): { columns: Column[]; reach: number } {
  const columns: Column[] = [];
  const dearestFirst = new Heap();
  let reach = limit;
  function found(column: Column): number {
    let place = columns.length;
    if (place > most) place = dearestFirst.pop();
    columns[place] = column;
    dearestFirst.push(-column.reduced, place);
    if (columns.length > most) reach = -dearestFirst.leastKey();
    return reach;
  }
  const isWhole = searchAll(pricer, duals, () => reach, found);
  return { columns, reach: isWhole ? reach : -Infinity };
}
