// Tuples of three or more under calipers: a greedy sweep, and block coordinate descent on its cost.
//
// Under one caliper the sweep makes as many tuples as can be. The descent solves an assignment problem for one position
// of the tuples at a time, and proves nothing.
import { indices } from "../../../base/counting.js";
import { pick } from "../../../base/scores.js";
import { assignRows } from "../graph/assignment.js";
import { sortedOrder } from "../line/line.js";
import { type Caliper, isCompatible, isWithin } from "../result/limits.js";
import { leftOut, type Work } from "../result/matching.js";
import { alongFittedLine } from "./fit.js";
import { type Space, totalCost, tupleCost, weight } from "./space.js";

/** Each point looks at no more than so many free points of each group. */
const MAX_CANDIDATES = 500;
/** Tuples times candidates in one assignment. Larger ones are cut into parts. */
const MAX_CELLS = 1e6;
const ROUNDS = { quick: 1, normal: 4, thorough: 20 };

type Group = readonly number[];

export interface Task {
  readonly space: Space;
  readonly k: number;
  /** If given, position g of each tuple holds a member of group g. */
  readonly groups?: readonly Group[];
  readonly calipers: readonly Caliper[];
}

const fitsWith = ({ calipers }: Task, point: number, members: Group): boolean =>
  members.every((member) => isCompatible(calipers, point, member));

const weightTo = ({ space }: Task, point: number, members: Group): number =>
  members.reduce((sum, member) => sum + weight(space, point, member), 0);

/** The points that are still free, in order along the first caliper. Each knows the next. */
interface Queue {
  first: number;
  readonly next: Int32Array;
}

const END = -1;

function queueOf({ space, calipers }: Task, points: Group): Queue {
  const order = sortedOrder(pick(calipers[0].line, points)).map((place) => points[place]);
  const next = new Int32Array(space.count);
  order.forEach((point, place) => {
    next[point] = order.at(place + 1) ?? END;
  });
  return { first: order.at(0) ?? END, next };
}

/** The first free point that fits with the members, or the cheapest; END if there is none. */
function companionIn(task: Task, queue: Queue, members: Group, isChoosy: boolean): number {
  let best = END;
  let least = Infinity;
  let point = queue.first;
  for (let seen = 0; seen < MAX_CANDIDATES && point !== END && isWithin(task.calipers[0], members[0], point); seen++) {
    if (!members.includes(point) && fitsWith(task, point, members) && weightTo(task, point, members) < least) {
      if (!isChoosy) return point;
      best = point;
      least = weightTo(task, point, members);
    }
    point = queue.next[point];
  }
  return best;
}

function remove(queue: Queue, point: number): void {
  let before = queue.first;
  if (before === point) queue.first = queue.next[point];
  else {
    while (queue.next[before] !== point) before = queue.next[before];
    queue.next[before] = queue.next[point];
  }
}

/**
 * The lowest free point along the first caliper takes its companions, or stays out. With no other caliper, and the
 * first companions that fit, this makes as many tuples as can be.
 */
export function swept(task: Task, isChoosy: boolean): number[][] {
  const { k, groups, space, calipers } = task;
  const ofAll = groups ? undefined : queueOf(task, [...indices(space.count)]);
  const queues = ofAll ? Array<Queue>(k).fill(ofAll) : (groups ?? []).map((group) => queueOf(task, group));
  const tuples = [];
  for (const anchor of sortedOrder(calipers[0].line)) {
    const own = queues.findIndex(({ first }) => first === anchor);
    if (own < 0) continue;
    remove(queues[own], anchor);
    const others = queues.toSpliced(own, 1);
    const members = [anchor];
    for (const queue of others) {
      const companion = companionIn(task, queue, members, isChoosy);
      if (companion === END) break;
      members.push(companion);
    }
    if (members.length < k) continue;
    const companions = members.slice(1);
    companions.forEach((companion, place) => remove(others[place], companion));
    tuples.push(companions.toSpliced(own, 0, anchor));
  }
  return tuples;
}

/** Gives each of these tuples the best member for one position, from their own and the spare points. */
function reassignPart(task: Task, tuples: readonly number[][], position: number, spare: Group): void {
  const pool = [...tuples.map((tuple) => tuple[position]), ...spare];
  function fill(row: number, costs: Float64Array): void {
    const others = tuples[row].toSpliced(position, 1);
    pool.forEach((point, column) => {
      costs[column] = fitsWith(task, point, others) ? weightTo(task, point, others) : Infinity;
    });
  }
  assignRows({ rows: tuples.length, columns: pool.length, fill, penalty: () => Infinity }).forEach((column, row) => {
    tuples[row][position] = pool[column];
  });
}

function reassign(task: Task, tuples: readonly number[][], position: number, order: Int32Array): void {
  const { space, groups } = task;
  const eligible = groups && new Set(groups[position]);
  const spare = new Set(leftOut(space.count, tuples).filter((point) => eligible?.has(point) ?? true));
  const tupleOf = new Map(tuples.map((tuple) => [tuple[position], tuple]));
  let part: { tuples: number[][]; spare: number[] } = { tuples: [], spare: [] };
  for (const point of order) {
    const tuple = tupleOf.get(point);
    if (tuple) part.tuples.push(tuple);
    if (spare.has(point)) part.spare.push(point);
    if (part.tuples.length * (part.tuples.length + part.spare.length) < MAX_CELLS) continue;
    reassignPart(task, part.tuples, position, part.spare);
    part = { tuples: [], spare: [] };
  }
  reassignPart(task, part.tuples, position, part.spare);
}

export function cheapestFew(space: Space, tuples: readonly number[][], count: number): number[][] {
  const costs = tuples.map((tuple) => tupleCost(space, tuple));
  const order = indices(tuples.length).sort((one, other) => costs[one] - costs[other]);
  return Array.from(order.subarray(0, Math.min(count, order.length)), (place) => tuples[place]);
}

/** As many tuples, within the calipers, at no higher cost. */
export function improved(task: Task, start: readonly Group[], work: Work): number[][] {
  const { space, k, calipers } = task;
  const tuples = start.map((tuple) => [...tuple]);
  const order = sortedOrder(calipers.at(0)?.line ?? alongFittedLine(space, indices(space.count)));
  const rounds = ROUNDS[work.effort];
  let before = Infinity;
  for (let round = 0; round < rounds && totalCost(space, tuples) < before; round++) {
    before = totalCost(space, tuples);
    for (let position = 0; position < k; position++) {
      work.progress("exchanging members", (round + position / k) / rounds);
      reassign(task, tuples, position, order);
    }
  }
  return tuples;
}
