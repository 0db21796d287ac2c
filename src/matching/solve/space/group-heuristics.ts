// One member from each group in space: the multidimensional assignment problem.
//
// The paper's chain matches one group to each of the others. Simulated annealing and reassignment of one group at a
// time improve on it. The cheapest matchings between each two groups add up to a lower bound (Theorem 2.3).
//
// The time is mostly that of an assignment problem for each two groups, and of the annealing.
import { indices } from "../../../base/counting.js";
import { InputError } from "../../../base/errors.js";
import type { Random } from "../../../base/random.js";
import { accurateSum } from "../../../base/sums.js";
import { grouped } from "../../../base/wording.js";
import { sortedOrder } from "../line/line.js";
import type { Matching, Work } from "../model/matching.js";
import { assign, fitsAssignment } from "./dense-assignment.js";
import { leastWeights, nearest } from "./nearest-neighbours.js";
import { alongFittedLine } from "./principal-axis.js";
import { groupOfEachPoint } from "./problem.js";
import { anneal } from "./simulated-annealing.js";
import { cheapestOf, matchingOf, type Space, totalCost, weight } from "./space.js";
import { neighboursFor } from "./tuple-heuristics.js";

export const GROUP_METHODS = ["best", "chain"] as const;
export type GroupMethod = (typeof GROUP_METHODS)[number];

type Group = readonly number[];

const GREEDY_ROUNDS = 12;
const GREEDY_CHOICES = 8;
const MAX_REASSIGNMENTS = 4;

/** A partner among `others` for each of `anchors`: nearest first, in rounds, and the rest along a fitted line. */
function greedyPartners(space: Space, anchors: Group, others: Group): number[] {
  const partnerOf = new Map<number, number>();
  const taken = new Set<number>();
  const stillFree = (): Group[] => [anchors.filter((a) => !partnerOf.has(a)), others.filter((b) => !taken.has(b))];
  for (let round = 0; round < GREEDY_ROUNDS && partnerOf.size < anchors.length; round++) {
    const [sources, targets] = stillFree();
    const { each, lists } = nearest(space, sources, targets, Math.min(GREEDY_CHOICES, targets.length));
    const sourceOf = (edge: number): number => sources[Math.floor(edge / each)];
    const weights = Float64Array.from(lists, (target, edge) => weight(space, sourceOf(edge), target));
    for (const edge of indices(lists.length).sort((e, f) => weights[e] - weights[f])) {
      if (partnerOf.has(sourceOf(edge)) || taken.has(lists[edge])) continue;
      partnerOf.set(sourceOf(edge), lists[edge]);
      taken.add(lists[edge]);
    }
  }
  const [sources, targets] = stillFree();
  if (sources.length > 0) {
    const remoteness = nearest(space, targets, sources, 1).floors;
    const closest = indices(targets.length).sort((s, t) => remoteness[s] - remoteness[t]);
    const points = [...sources, ...closest.subarray(0, sources.length).map((t) => targets[t])];
    const order = sortedOrder(alongFittedLine(space, points));
    const from = order.filter((p) => p < sources.length);
    const to = order.filter((p) => p >= sources.length);
    from.forEach((p, i) => partnerOf.set(points[p], points[to[i]]));
  }
  return anchors.map((anchor) => partnerOf.get(anchor) ?? -1);
}

/** The cheapest `count` edges between two groups that share no end, and a floor on their weight. */
interface Bipartite {
  /** For each member of the first group, when all of them are matched. */
  readonly partners?: readonly number[];
  readonly floor: number;
}

function bipartite(space: Space, small: Group, large: Group, count: number): Bipartite {
  // Members of the smaller group that need no partner take one of the free extra columns.
  const columns = large.length + small.length - count;
  const everyone = small.length === count;
  if (fitsAssignment(small.length, columns)) {
    const cost = (row: number, column: number): number =>
      column < large.length ? weight(space, small[row], large[column]) : 0;
    const chosen = assign(small.length, columns, cost);
    const floor = accurateSum(chosen.entries(), ([row, column]) => cost(row, column));
    return { partners: everyone ? Array.from(chosen, (column) => large[column]) : undefined, floor };
  }
  const nearestOnly = (from: Group, to: Group): number =>
    accurateSum(
      leastWeights(nearest(space, from, to, 1), 1)
        .sort()
        .subarray(0, count),
      (least) => least,
    );
  const floor = Math.max(nearestOnly(small, large), nearestOnly(large, small));
  return { partners: everyone ? greedyPartners(space, small, large) : undefined, floor };
}

/** Gives each tuple the best member of each group in turn, the others held fixed, while that gains. */
function reassign(space: Space, groups: readonly Group[], start: number[][]): number[][] {
  let tuples = start;
  let before = Infinity;
  for (let round = 0; round < MAX_REASSIGNMENTS && totalCost(space, tuples) < before; round++) {
    before = totalCost(space, tuples);
    for (const [g, group] of groups.entries()) {
      const fixed = tuples.map((tuple) => tuple.toSpliced(g, 1));
      const chosen = assign(tuples.length, group.length, (t, member) =>
        fixed[t].reduce((sum, other) => sum + weight(space, other, group[member]), 0),
      );
      tuples = tuples.map((tuple, t) => tuple.with(g, group[chosen[t]]));
    }
  }
  return tuples;
}

/** Each member of the smallest group gets a tuple, which lists its members in the order of `groups`. */
export function groupsInSpace(
  space: Space,
  groups: readonly Group[],
  method: GroupMethod,
  random: Random,
  work: Work,
): Matching {
  const count = Math.min(...groups.map((group) => group.length));
  const exact = groups.every((group) => fitsAssignment(count, group.length));
  if (method === "chain" && !exact) {
    const sizes = groups.map((group) => grouped(group.length)).join(", ");
    throw new InputError(`groups of ${sizes} are too large for the exact assignments that chaining rests on`);
  }

  // Theorem 2.3: the tuples hold a matching between each two groups, so the cheapest of those bound their cost.
  let bound = 0;
  const partners = groups.map((group) => groups.map(() => group));
  for (let h = 1; h < groups.length; h++) {
    for (let g = 0; g < h; g++) {
      const [s, l] = groups[g].length <= groups[h].length ? [g, h] : [h, g];
      work.progress("matching two groups at a time", h / groups.length);
      const found = bipartite(space, groups[s], groups[l], count);
      bound += found.floor;
      if (!found.partners) continue;
      partners[s][l] = found.partners;
      const back = new Map(found.partners.map((partner, i) => [partner, groups[s][i]]));
      partners[l][s] = groups[l].map((member) => back.get(member) ?? -1);
    }
  }
  // The conclusion's chain hangs every group on a middle one. Any of the smallest can be that, so the best is kept.
  const hubs = partners.filter((_, g) => groups[g].length === count);
  const chained = cheapestOf(
    space,
    hubs.map((columns) => Array.from(indices(count), (t) => columns.map((column) => column[t]))),
  );
  if (groups.length === 2 && exact) return matchingOf(space, chained, "assignment", "exact");
  if (method === "chain") return matchingOf(space, chained, "chain", bound);

  const groupOf = groupOfEachPoint(space.count, groups);
  const annealed = anneal(space, chained, neighboursFor(space, 2 * groups.length), random, work, { groupOf });
  const candidates = exact ? [annealed, chained].map((tuples) => reassign(space, groups, tuples)) : [annealed];
  return matchingOf(space, cheapestOf(space, candidates), "annealing", bound);
}
