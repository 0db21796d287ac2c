// The dynamic programme that chooses members from groups of unequal size.
//
// A state of tuple i is a place in each group's window. Its value is the least cost of the tuples up to i, if tuple i
// takes no member beyond those places. Either tuple i takes exactly those members, and tuple i − 1 none beyond the
// places just before them, or some group's place can step back at no loss. States are numbered with the first group's
// place counting fastest, so those that differ only in it make a run.
import { type Line } from "../../../base/scores.js";
import type { MatchCost, Work } from "../result/matching.js";
import { pairWeight } from "./line.js";
import { type Packed, packedZeros, readPacked, writePacked } from "./packed.js";
import { widthAt, type Window } from "./windows.js";

/** Bounds states times groups: about a minute, and 400 MB of back-pointers. */
export const MAX_WORK = 4e9;
const MAX_STATES_OF_A_TUPLE = 2e7;

/** The back-pointer of a state whose members join the tuple. Any other is g + 1, for a step back in group g. */
const JOINS = 0;

interface Programme {
  readonly line: Line;
  readonly cost: MatchCost;
  /** Widest first. The last has no surplus. */
  readonly windows: readonly Window[];
  /** For each tuple, where its states begin among those of all; then their number. */
  readonly offsets: Float64Array;
  readonly backPointers: Packed;
}

/** The tuple whose states are being filled in. */
interface Stage {
  readonly tuple: number;
  readonly values: Float64Array;
  readonly previousValues: Float64Array;
  /** How far apart two states are that differ by one place in a group. */
  readonly strides: Int32Array;
}

/** A run of states. The entries for the first group change along it, and the others stay. */
interface Run {
  readonly places: Int32Array;
  readonly members: Int32Array;
  /** The stride of each group whose place can step back, and 0 for the others. */
  readonly backSteps: Int32Array;
}

function offsetsOf(windows: readonly Window[], tuples: number): { offsets: Float64Array; widest: number } {
  const offsets = new Float64Array(tuples + 1);
  let widest = 1;
  for (let tuple = 0; tuple < tuples; tuple++) {
    const states = windows.reduce((product, window) => product * widthAt(window, tuple), 1);
    offsets[tuple + 1] = offsets[tuple] + states;
    widest = Math.max(widest, states);
  }
  return { offsets, widest };
}

/** States times groups; Infinity if one tuple has too many states. */
export function workOf(windows: readonly Window[]): number {
  const tuples = windows[0].from.length;
  const { offsets, widest } = offsetsOf(windows, tuples);
  return widest > MAX_STATES_OF_A_TUPLE ? Infinity : offsets[tuples] * windows.length;
}

function writeStrides(windows: readonly Window[], tuple: number, strides: Int32Array): void {
  strides[0] = 1;
  for (let group = 1; group < windows.length; group++) {
    strides[group] = strides[group - 1] * widthAt(windows[group - 1], tuple);
  }
}

const weightOf = ({ line, cost }: Programme, one: number, other: number): number => pairWeight(line, one, other, cost);

/** Looks up the members that stay along a run, and returns what the pairs among them cost. */
function prepareRun(programme: Programme, { tuple, strides }: Stage, { places, members, backSteps }: Run): number {
  let cost = 0;
  for (let group = 1; group < places.length; group++) {
    const window = programme.windows[group];
    members[group] = window.members[places[group]];
    backSteps[group] = places[group] > window.from[tuple] ? strides[group] : 0;
    for (let other = 1; other < group; other++) cost += weightOf(programme, members[other], members[group]);
  }
  return cost;
}

/** The run of the previous tuple at the places just before this run's: its state is this number plus its first place. */
function previousRun({ windows }: Programme, previous: number, places: Int32Array): number {
  let state = -windows[0].from[previous];
  let stride = widthAt(windows[0], previous);
  for (let group = 1; group < windows.length; group++) {
    const { from, to } = windows[group];
    state += stride * (Math.min(places[group] - 1, to[previous]) - from[previous]);
    stride *= widthAt(windows[group], previous);
  }
  return state;
}

function fillRun(programme: Programme, stage: Stage, run: Run, firstState: number): void {
  const { windows, offsets, backPointers } = programme;
  const { tuple, values, previousValues } = stage;
  const { members, backSteps } = run;
  const { members: candidates, from, to } = windows[0];
  const groups = windows.length;
  const fixedCost = prepareRun(programme, stage, run);

  const hasPrevious = tuple > 0;
  const previousStart = hasPrevious ? previousRun(programme, tuple - 1, run.places) : 0;
  const previousTo = hasPrevious ? to[tuple - 1] : 0;
  // Values are kept relative to the previous tuple's least, its last, so that a far outlier cannot drown later costs.
  const previousLeast = hasPrevious ? previousValues[offsets[tuple] - offsets[tuple - 1] - 1] : 0;

  const firstPlace = from[tuple];
  const lastPlace = to[tuple];
  for (let place = firstPlace; place <= lastPlace; place++) {
    const state = firstState + place - firstPlace;
    let value = fixedCost;
    if (hasPrevious) value += previousValues[previousStart + Math.min(place - 1, previousTo)] - previousLeast;
    for (let group = 1; group < groups; group++) value += weightOf(programme, members[group], candidates[place]);

    let pointer = JOINS;
    backSteps[0] = place > firstPlace ? 1 : 0;
    for (let group = 0; group < groups - 1; group++) {
      if (backSteps[group] === 0 || values[state - backSteps[group]] > value) continue;
      value = values[state - backSteps[group]];
      pointer = group + 1;
    }
    values[state] = value;
    if (pointer !== JOINS) writePacked(backPointers, offsets[tuple] + state, pointer);
  }
}

/** Counts on to the next run, as an odometer does. */
function advance(windows: readonly Window[], tuple: number, places: Int32Array): void {
  for (let group = 1; group < windows.length; group++) {
    places[group] += 1;
    if (places[group] <= windows[group].to[tuple]) return;
    places[group] = windows[group].from[tuple];
  }
}

function fillAll(programme: Programme, tuples: number, widest: number, progress?: Work["progress"]): void {
  const { windows, offsets } = programme;
  const perGroup = (): Int32Array => new Int32Array(windows.length);
  const run = { places: perGroup(), members: perGroup(), backSteps: perGroup() };
  const strides = perGroup();
  const buffers = [new Float64Array(widest), new Float64Array(widest)];
  for (let tuple = 0; tuple < tuples; tuple++) {
    const stage = { tuple, values: buffers[tuple % 2], previousValues: buffers[(tuple + 1) % 2], strides };
    writeStrides(windows, tuple, strides);
    for (let group = 0; group < windows.length; group++) run.places[group] = windows[group].from[tuple];
    const states = offsets[tuple + 1] - offsets[tuple];
    if (states > 100 || tuple % 100 === 0) progress?.("choosing members", offsets[tuple] / offsets[tuples]);
    for (let state = 0; state < states; state += strides[1]) {
      fillRun(programme, stage, run, state);
      advance(windows, tuple, run.places);
    }
  }
}

/** Follows the back-pointers from the last state of the last tuple. */
function traceBack({ windows, offsets, backPointers }: Programme, tuples: number): Int32Array[] {
  const taken = windows.map(() => new Int32Array(tuples));
  const places = Int32Array.from(windows, ({ members }) => members.length);
  const strides = new Int32Array(windows.length);
  for (let tuple = tuples - 1; tuple >= 0; tuple--) {
    writeStrides(windows, tuple, strides);
    let state = offsets[tuple];
    for (const [group, { from, to }] of windows.entries()) {
      places[group] = Math.min(places[group] - 1, to[tuple]);
      state += strides[group] * (places[group] - from[tuple]);
    }
    while (readPacked(backPointers, state) !== JOINS) {
      const group = readPacked(backPointers, state) - 1;
      places[group] -= 1;
      state -= strides[group];
    }
    for (let group = 0; group < windows.length; group++) taken[group][tuple] = places[group];
  }
  return taken;
}

/** For each window, the place that each tuple takes in it. The windows come widest first; the last has no surplus. */
export function bestPlaces(
  line: Line,
  windows: readonly Window[],
  tuples: number,
  cost: MatchCost,
  progress?: Work["progress"],
): Int32Array[] {
  const { offsets, widest } = offsetsOf(windows, tuples);
  const groupsWithSurplus = windows.filter(({ members }) => members.length > tuples).length;
  const backPointers = packedZeros(offsets[tuples], groupsWithSurplus);
  const programme = { line, cost, windows, offsets, backPointers };
  fillAll(programme, tuples, widest, progress);
  return traceBack(programme, tuples);
}
