// Which members of each sorted group a tuple can possibly take.
import { gap, type Line } from "../../../base/scores.js";
import { firstWhere } from "./line.js";

/** Tuple i takes one of the places from[i]…to[i] in a sorted group. Both bounds ascend strictly. */
export interface Window {
  readonly members: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

export const widthAt = ({ from, to }: Window, tuple: number): number => to[tuple] - from[tuple] + 1;

/** Tuple i has i tuples below it and the others above it, and each of those needs a member. */
export function fullWindow(members: Int32Array, tuples: number): Window {
  const surplus = members.length - tuples;
  const from = Int32Array.from({ length: tuples }, (_, tuple) => tuple);
  return { members, from, to: from.map((place) => place + surplus) };
}

/**
 * For costs that never rise when a member moves towards the tuple's member of the smallest group, its anchor. No tuple
 * then needs to reach past where it would stand if all took the nearest free member on one side.
 */
export function narrowWindow(line: Line, members: Int32Array, anchors: Int32Array): Window {
  const window = fullWindow(members, anchors.length);
  if (members.length === anchors.length) return window;
  const { from, to } = window;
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
  return window;
}
