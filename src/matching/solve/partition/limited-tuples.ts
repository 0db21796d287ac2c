// Tuples of three or more in space, under calipers or a number of tuples: as many as can be found, then the cheapest.
//
// A greedy sweep is exact for the number under one caliper, and set packing decides it under several. Exchanges and set
// partitioning then lower the cost and bound it. The unmatched points never hold a further tuple that is wanted.
import { completed } from "../space/completion.js";
import type { Matching, Work } from "../result/matching.js";
import { matchingOf, totalCost } from "../space/space.js";
import { cheapestFew, improved, swept, type Task } from "../space/caliper-sweep.js";
import { neighbourBound, neighboursFor } from "../space/tuple-heuristics.js";
import { improveBySetPartitioning, mostBySetPacking } from "./set-partitioning.js";
import type { Tuple } from "./integer-program.js";

/** Some tuples, and a number that no matching of the design exceeds. */
export interface Packing {
  readonly tuples: number[][];
  readonly most: number;
}

/** The solver's tuples list their members in any order. */
export function inOrderOfGroups({ groups }: Task, tuples: readonly Tuple[]): number[][] {
  const groupOf = new Map(groups?.flatMap((members, group) => members.map((member) => [member, group] as const)));
  return tuples.map((tuple) => tuple.toSorted((one, other) => (groupOf.get(one) ?? 0) - (groupOf.get(other) ?? 0)));
}

export function refined(task: Task, found: Matching, work: Work): Matching {
  const improvement = found.optimal ? undefined : improveBySetPartitioning(task, found.tuples, work);
  if (!improvement) return found;
  const { tuples, bound } = improvement;
  const method = tuples === found.tuples && bound !== "exact" ? found.method : "set partitioning";
  return matchingOf(
    task.space,
    inOrderOfGroups(task, tuples),
    method,
    bound === "exact" ? bound : Math.max(bound, found.lowerBound),
  );
}

/** The number of tuples that there would be without calipers. */
export const possibleTuples = ({ space, k, groups }: Task): number =>
  groups ? Math.min(...groups.map(({ length }) => length)) : Math.floor(space.count / k);

/** As many tuples as can be found within the calipers, of which there is at least one, up to `wanted`. */
export function largestPacking(task: Task, wanted: number, work: Work): Packing {
  const { space, calipers } = task;
  const [eager, choosy] = [false, true].map((isChoosy) => cheapestFew(space, swept(task, isChoosy), wanted));
  const isChoosyBetter =
    choosy.length > eager.length ||
    (choosy.length === eager.length && totalCost(space, choosy) < totalCost(space, eager));
  const start = isChoosyBetter ? choosy : eager;
  if (start.length === wanted || calipers.length === 1) return { tuples: start, most: start.length };

  const choice = mostBySetPacking(task, start, work) ?? { tuples: start, isBest: false };
  const tuples = cheapestFew(space, inOrderOfGroups(task, choice.tuples), wanted);
  if (choice.isBest) return { tuples, most: tuples.length };
  const underEach = calipers.map((caliper) => swept({ ...task, calipers: [caliper] }, false).length);
  const most = Math.min(wanted, ...underEach);
  const full = completed(task, tuples, most);
  return { tuples: full, most: full.length === 0 ? 0 : most };
}

/** Marks a matching that may have fewer tuples than could be made. */
export const withMostTuples = (found: Matching, most: number): Matching =>
  most > found.tuples.length ? { ...found, optimal: false, mostTuples: most } : found;

export function cheapestPacking(task: Task, { tuples: start, most }: Packing, work: Work): Matching {
  const { space, k } = task;
  const neighbours = neighboursFor(space, k);
  let tuples = start;
  for (;;) {
    const bound = neighbourBound(space, k, neighbours, tuples.length);
    const found = refined(task, matchingOf(space, improved(task, tuples, work), "exchanges", bound), work);
    // The exchanges leave other points unmatched, and those may hold a tuple.
    tuples = found.tuples.length < most ? completed(task, found.tuples, most) : found.tuples;
    if (tuples.length === found.tuples.length) return withMostTuples(found, most);
  }
}
