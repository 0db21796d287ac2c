// Several groups on a line under a caliper, and the lowest places that their tuples can take.
//
// Each member has an interval: from its place in the sequence of all subjects to the last place within its caliper.
// Members may share a tuple exactly when their intervals meet. The tuples take the members of each group in order, so a
// matching is a list of places in each group. Of two such matchings, the lower places make one too, and so do the higher.
import type { Line } from "../../../base/scores.js";
import type { MatchCost } from "../model/matching.js";
import { negatedLine } from "./line.js";

/** Each list ascends. `members` index the line. */
export interface SortedGroup {
  readonly members: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

export interface SortedGroups {
  readonly line: Line;
  readonly groups: readonly SortedGroup[];
  readonly cost: MatchCost;
}

/** For each group, the place in it that each tuple takes. */
export type Places = readonly Int32Array[];

/** The places of up to `most` tuples, each as low as it can be and no lower than its `floors`. None can be more. */
export function lowestPlaces({ groups }: SortedGroups, most: number, floors?: Places): Places {
  const room = Math.min(most, ...groups.map(({ members }) => members.length));
  const places = groups.map(() => new Int32Array(room));
  const next = new Int32Array(groups.length);
  let count = 0;
  while (count < room) {
    let latestStart = -Infinity;
    for (const [group, { starts }] of groups.entries()) {
      next[group] = Math.max(next[group], floors?.[group][count] ?? 0);
      latestStart = Math.max(latestStart, starts.at(next[group]) ?? Infinity);
    }
    if (latestStart === Infinity) break;
    const behind = groups.findIndex(({ ends }, group) => ends[next[group]] < latestStart);
    if (behind >= 0) {
      next[behind] += 1;
      continue;
    }
    for (let group = 0; group < groups.length; group++) {
      places[group][count] = next[group];
      next[group] += 1;
    }
    count += 1;
  }
  return places.map((ofGroup) => ofGroup.subarray(0, count));
}

/** The same groups with the line turned round. */
export function mirrored({ line, groups, cost }: SortedGroups): SortedGroups {
  const negated = (places: Int32Array): Int32Array => places.map((place) => -place).reverse();
  return {
    line: negatedLine(line),
    groups: groups.map(({ members, starts, ends }) => ({
      members: members.toReversed(),
      starts: negated(ends),
      ends: negated(starts),
    })),
    cost,
  };
}

export const mirroredPlaces = ({ groups }: SortedGroups, places: Places): Places =>
  places.map((ofGroup, group) => ofGroup.map((place) => groups[group].members.length - 1 - place).reverse());

/** Each two neighbours as one member, with both their intervals. Every other tuple of a matching is then one here. */
export function halved(problem: SortedGroups): SortedGroups {
  const everyOther = (list: Int32Array, offset: number): Int32Array =>
    new Int32Array(Math.ceil(list.length / 2)).map((_, place) => list[Math.min(2 * place + offset, list.length - 1)]);
  const groups = problem.groups.map(({ members, starts, ends }) => ({
    members: everyOther(members, 0),
    starts: everyOther(starts, 0),
    ends: everyOther(ends, 1),
  }));
  return { ...problem, groups };
}
