// The domain of a tuple in a sorted group: the run of that group's members that the tuple can possibly take.
import { gap, type Line } from "../../../base/scores.js";
import { firstWhere } from "./line.js";

/** Tuple i takes one of the places from[i]…to[i] in a sorted group. Both bounds ascend strictly. */
export interface Domain {
  readonly members: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

export const widthAt = ({ from, to }: Domain, tuple: number): number => to[tuple] - from[tuple] + 1;

/** Tuple i has i tuples below it and the others above it, and each of those needs a member. */
export function fullDomain(members: Int32Array, tuples: number): Domain {
  const surplus = members.length - tuples;
  const from = Int32Array.from({ length: tuples }, (_, tuple) => tuple);
  return { members, from, to: from.map((place) => place + surplus) };
}

/**
 * For costs that never rise when a member moves towards the tuple's member of the smallest group, its anchor. No tuple
 * then needs to reach past where it would stand if all took the nearest free member on one side.
 */
export function narrowDomain(line: Line, members: Int32Array, anchors: Int32Array): Domain {
  const domain = fullDomain(members, anchors.length);
  if (members.length === anchors.length) return domain;
  const { from, to } = domain;
  const firstAbove = anchors.map((anchor) =>
    firstWhere(members.length, (place) => gap(line, anchor, members[place]) >= 0),
  );

  let lastTaken = -1;
  for (let tuple = 0; tuple < anchors.length; tuple++) {
    const nearestFree = Math.max(lastTaken + 1, firstAbove[tuple]);
    to[tuple] = Math.min(to[tuple], nearestFree);
    lastTaken = to[tuple];
  }

  let firstTaken = members.length;
  for (let tuple = anchors.length - 1; tuple >= 0; tuple--) {
    const nearestFree = Math.min(firstTaken, firstAbove[tuple]) - 1;
    from[tuple] = Math.max(from[tuple], nearestFree);
    firstTaken = from[tuple];
  }
  return domain;
}
