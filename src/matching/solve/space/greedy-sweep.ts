// Make many tuples of three or more within the calipers.
//
// A greedy sweep along the first caliper. Under one caliper it makes as many tuples as can be, since any matching can
// be changed, without losing a tuple, so that the lowest point has its lowest possible companions. Under several it is
// a heuristic. After a sort, each point takes at most k²·MAX_CANDIDATES steps.
import { indices } from "../../../base/counting.js";
import { pick } from "../../../base/scores.js";
import { sortedOrder } from "../line/line.js";
import { isWithin } from "../model/constraints.js";
import { fitsWith, type PackingProblem, weightTo } from "./problem.js";

/** Each point looks at no more than so many free points of each group. */
const MAX_CANDIDATES = 500;

type Group = readonly number[];

/** The points that are still free, in order along the first caliper. Each knows the next. */
interface Queue {
  first: number;
  readonly next: Int32Array;
}

const END = -1;

function queueOf({ space, calipers }: PackingProblem, points: Group): Queue {
  const order = sortedOrder(pick(calipers[0].line, points)).map((place) => points[place]);
  const next = new Int32Array(space.count);
  order.forEach((point, place) => {
    next[point] = order.at(place + 1) ?? END;
  });
  return { first: order.at(0) ?? END, next };
}

/** The first free point that fits with the members, or the cheapest; END if there is none. */
function companionIn(problem: PackingProblem, queue: Queue, members: Group, takesCheapest: boolean): number {
  let best = END;
  let least = Infinity;
  let point = queue.first;
  for (
    let seen = 0;
    seen < MAX_CANDIDATES && point !== END && isWithin(problem.calipers[0], members[0], point);
    seen++
  ) {
    if (!members.includes(point) && fitsWith(problem, point, members) && weightTo(problem, point, members) < least) {
      if (!takesCheapest) return point;
      best = point;
      least = weightTo(problem, point, members);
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
export function greedySweep(problem: PackingProblem, takesCheapest: boolean): number[][] {
  const { k, groups, space, calipers } = problem;
  const ofAll = groups ? undefined : queueOf(problem, [...indices(space.count)]);
  const queues = ofAll ? Array<Queue>(k).fill(ofAll) : (groups ?? []).map((group) => queueOf(problem, group));
  const tuples = [];
  for (const anchor of sortedOrder(calipers[0].line)) {
    const own = queues.findIndex(({ first }) => first === anchor);
    if (own < 0) continue;
    remove(queues[own], anchor);
    const others = queues.toSpliced(own, 1);
    const members = [anchor];
    for (const queue of others) {
      const companion = companionIn(problem, queue, members, takesCheapest);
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
