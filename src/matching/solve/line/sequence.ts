// Subjects in order of stratum and score, each with the last one that may share its tuple.
import type { Random } from "../../../base/random.js";
import { type Line, pick } from "../../../base/scores.js";
import { isWithin, type Constraints } from "../model/constraints.js";
import { oriented, sortedOrder } from "./line.js";

export interface Sequence {
  /** The subject at each place. */
  readonly members: Int32Array;
  /** The score at each place, ascending within a stratum. A seed may have turned the line round. */
  readonly line: Line;
  /** For each place, the last one that is within its caliper and stratum. */
  readonly reach: Int32Array;
}

function reachBy(count: number, reaches: (place: number, later: number) => boolean): Int32Array {
  const reach = new Int32Array(count);
  let last = 0;
  for (let place = 0; place < count; place++) {
    last = Math.max(last, place);
    while (last + 1 < count && reaches(place, last + 1)) last += 1;
    reach[place] = last;
  }
  return reach;
}

export function sequenceOf(line: Line, { caliper, strata }: Constraints, random?: Random): Sequence {
  const facing = oriented(line, random);
  const members = sortedOrder(facing, random);
  if (strata) members.sort((one, other) => strata[one] - strata[other]);
  const reach = reachBy(members.length, (place, later) => {
    if (strata && strata[members[place]] !== strata[members[later]]) return false;
    return !caliper || isWithin(caliper, members[place], members[later]);
  });
  return { members, line: pick(facing, members), reach };
}

/** `places` ascend, and may repeat. */
export function subsequence({ members, line, reach }: Sequence, places: readonly number[]): Sequence {
  return {
    members: Int32Array.from(places, (place) => members[place]),
    line: pick(line, places),
    reach: reachBy(places.length, (place, later) => places[later] <= reach[places[place]]),
  };
}

/** Two groups within a sequence. Focal member f may have the partners from `from[f]` up to but without `to[f]`. */
export interface Sides {
  /** Places in the sequence. */
  readonly focal: readonly number[];
  readonly partners: readonly number[];
  readonly from: Int32Array;
  readonly to: Int32Array;
}

export function sidesOf({ reach }: Sequence, focal: readonly number[], partners: readonly number[]): Sides {
  const from = new Int32Array(focal.length);
  const to = new Int32Array(focal.length);
  let first = 0;
  let end = 0;
  focal.forEach((place, member) => {
    while (first < partners.length && reach[partners[first]] < place) first += 1;
    while (end < partners.length && partners[end] <= reach[place]) end += 1;
    from[member] = first;
    to[member] = end;
  });
  return { focal, partners, from, to };
}
