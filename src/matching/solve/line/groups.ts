// One member from each group, on a line. Whoever is chosen matches in sorted order (Theorems 2.1, 2.2 and 2.4), so with
// groups of unequal size a dynamic programme over who is chosen is exact. Its state is the place, in each sorted
// group, of the member that joins tuple i.
import { InputError } from "../../../base/errors.js";
import type { Random } from "../../../base/random.js";
import { gap, type Line, pick } from "../../../base/scores.js";
import { grouped } from "../../../base/wording.js";
import type { MatchCost, Matching } from "../result/matching.js";
import { exactMatching, firstWhere, oriented, sortedOrder } from "./line.js";

/** Bounds states times groups: about a minute, and 400 MB for the way back. */
const MAX_WORK = 4e9;
const MAX_STATES_OF_A_TUPLE = 2e7;

/** The places from[i]…to[i] that tuple i may take from one sorted group. Both ascend strictly. */
interface Window {
  readonly members: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/**
 * Where moving any member towards the smallest group's (`anchors`) never raises a tuple's cost, `narrow` is set: no
 * tuple then needs to reach past where it would stand if all took the nearest free member on one side.
 */
function windowOf(line: Line, members: Int32Array, anchors: Int32Array, narrow: boolean): Window {
  const slack = members.length - anchors.length;
  const [from, to] = [anchors.map((_, i) => i), anchors.map((_, i) => i + slack)];
  if (narrow && slack > 0) {
    const above = anchors.map((anchor) =>
      firstWhere(members.length, (place) => gap(line, anchor, members[place]) >= 0),
    );
    for (let i = 0, last = -1; i < to.length; i++) last = to[i] = Math.min(to[i], Math.max(last + 1, above[i]));
    for (let i = from.length - 1, next = members.length; i >= 0; i--) {
      next = from[i] = Math.max(from[i], Math.min(next, above[i]) - 1);
    }
  }
  return { members, from, to };
}

const widthAt = ({ from, to }: Window, i: number): number => to[i] - from[i] + 1;

/** For each tuple, where its states begin among those of all. Refuses a programme that is too large. */
function layOut(windows: readonly Window[], count: number): { offsets: Float64Array; widest: number } {
  const offsets = new Float64Array(count + 1);
  let widest = 1;
  for (let i = 0; i < count; i++) {
    const states = windows.reduce((product, window) => product * widthAt(window, i), 1);
    offsets[i + 1] = offsets[i] + states;
    widest = Math.max(widest, states);
  }
  const limit = Math.floor(MAX_WORK / windows.length);
  if (offsets[count] > limit || widest > MAX_STATES_OF_A_TUPLE) {
    throw new InputError(
      `groups of ${windows.map(({ members }) => grouped(members.length)).join(", ")} are too unequal to match exactly: ` +
        `that takes ${offsets[count].toPrecision(2)} states, and the limit is ${grouped(limit)} in all and ` +
        `${grouped(MAX_STATES_OF_A_TUPLE)} for one tuple; match within strata, or two groups at a time`,
    );
  }
  return { offsets, widest };
}

/** Small numbers packed into bytes; a position may pass 2^31. */
function packedArray(length: number, largest: number) {
  const bits = [1, 2, 4, 8].find((size) => largest < 2 ** size) ?? 8;
  const perByte = 8 / bits;
  const shift = Math.log2(perByte);
  const bytes = new Uint8Array(Math.ceil(length / perByte));
  return {
    set: (at: number, value: number): void => void (bytes[at >>> shift] |= value << ((at & (perByte - 1)) * bits)),
    get: (at: number): number => (bytes[at >>> shift] >> ((at & (perByte - 1)) * bits)) & (2 ** bits - 1),
  };
}

/** The place that each tuple takes in each window. The windows come widest first, and the last has no slack. */
function bestPlaces(line: Line, windows: readonly Window[], count: number, cost: MatchCost): Int32Array[] {
  const { offsets, widest } = layOut(windows, count);
  const k = windows.length;
  // 0: this state's members join the tuple. g + 1: an earlier place in group g does at least as well.
  const choices = packedArray(offsets[count], windows.filter(({ members }) => members.length > count).length);
  const weight = cost === "abs" ? Math.abs : (distance: number): number => distance * distance;
  // best[state]: the least cost of the tuples so far from places up to the state's. `before` has it one tuple back.
  let [best, before] = [new Float64Array(widest), new Float64Array(widest)];
  const [places, strides, chosen, canStepBack] = [0, 1, 2, 3].map(() => new Int32Array(k));
  const { members: innerMembers, from: innerFrom, to: innerTo } = windows[0];

  /** Fills the states of tuple i that differ only in the first group's place, starting at `state`. */
  const fillRun = (i: number, state: number): void => {
    let [fixedCost, earlier] = [0, 0];
    for (let g = 1, stride = i && widthAt(windows[0], i - 1); g < k; g++) {
      const { members, from, to } = windows[g];
      chosen[g] = members[places[g]];
      canStepBack[g] = places[g] > from[i] ? 1 : 0;
      for (let h = 1; h < g; h++) fixedCost += weight(gap(line, chosen[h], chosen[g]));
      if (i === 0) continue;
      earlier += stride * (Math.min(places[g] - 1, to[i - 1]) - from[i - 1]);
      stride *= widthAt(windows[g], i - 1);
    }
    const floor = i && before[offsets[i] - offsets[i - 1] - 1];
    const [first, last, lastBefore] = [innerFrom[i], innerTo[i], i && innerTo[i - 1]];
    const [row, rowBefore, base, at] = [best, before, i && earlier - innerFrom[i - 1], offsets[i]];
    for (let place = first; place <= last; place++, state++) {
      let total = fixedCost + (i && rowBefore[base + Math.min(place - 1, lastBefore)] - floor);
      for (let g = 1; g < k; g++) total += weight(gap(line, chosen[g], innerMembers[place]));
      let choice = 0;
      canStepBack[0] = place > first ? 1 : 0;
      for (let g = 0; g < k - 1; g++) {
        if (canStepBack[g] === 0 || row[state - strides[g]] > total) continue;
        total = row[state - strides[g]];
        choice = g + 1;
      }
      row[state] = total;
      if (choice > 0) choices.set(at + state, choice);
    }
  };
  const setStrides = (i: number): void =>
    windows.forEach((_, g) => (strides[g] = g === 0 ? 1 : strides[g - 1] * widthAt(windows[g - 1], i)));

  for (let i = 0; i < count; i++, [best, before] = [before, best]) {
    setStrides(i);
    windows.forEach(({ from }, g) => (places[g] = from[i]));
    for (let state = 0; state < offsets[i + 1] - offsets[i]; state += strides[1]) {
      fillRun(i, state);
      for (let g = 1; g < k && ++places[g] > windows[g].to[i]; g++) places[g] = windows[g].from[i];
    }
  }

  const taken = windows.map(() => new Int32Array(count));
  windows.forEach(({ members }, g) => (places[g] = members.length));
  for (let i = count - 1; i >= 0; i--) {
    setStrides(i);
    windows.forEach(({ to }, g) => (places[g] = Math.min(places[g] - 1, to[i])));
    let at = windows.reduce((state, { from }, g) => state + strides[g] * (places[g] - from[i]), offsets[i]);
    for (let choice; (choice = choices.get(at)) > 0; at -= strides[choice - 1]) places[choice - 1]--;
    taken.forEach((column, g) => (column[i] = places[g]));
  }
  return taken;
}

/** Each member of the smallest group gets a tuple, which lists its members in the order of `groups`. */
export function groupsOnLine(
  line: Line,
  groups: readonly (readonly number[])[],
  cost: MatchCost,
  random?: Random,
): Matching {
  const facing = oriented(line, random);
  const sorted = groups.map((members) => sortedOrder(pick(facing, members), random).map((i) => members[i]));
  const largestFirst = sorted.toSorted((a, b) => b.length - a.length);
  const anchors = largestFirst[groups.length - 1];
  // A pair costs a rising function of its distance, and a triple's absolute cost is twice its range.
  const narrow = groups.length === 2 || (groups.length === 3 && cost === "abs");
  const windows = largestFirst.map((members) => windowOf(facing, members, anchors, narrow));
  const taken = bestPlaces(facing, windows, anchors.length, cost);
  const places = sorted.map((members) => taken[largestFirst.indexOf(members)]);
  const tuples = Array.from(anchors, (_, i) => sorted.map((members, g) => members[places[g][i]]));
  const inOrder = (tuple: number[]): number[] => tuple.toSorted((i, j) => gap(line, j, i));
  return exactMatching(line, facing === line ? tuples : tuples.reverse(), cost, inOrder);
}
