// The dynamic program that chooses members from groups of unequal size.
//
// A state of tuple i is a place in each group's domain. Its value is the least cost of the tuples up to i, if tuple i
// takes no member beyond those places. Either tuple i takes exactly those members, and tuple i − 1 none beyond the
// places just before them, or some group's place can step back at no loss. States are numbered with the first group's
// place counting fastest, so those that differ only in it make a run.
//
// Chosen members match in sorted order, so it is exact within the domains. Its time is the number of states times the
// number of groups.
import { type Line } from "../../../base/scores.js";
import type { MatchCost, Work } from "../model/matching.js";
import { pairWeight } from "./line.js";
import { type Packed, packedZeros, readPacked, writePacked } from "./packed.js";
import { widthAt, type Domain } from "./domains.js";

/** Bounds states times groups: about a minute, and 400 MB of back-pointers. */
export const MAX_WORK = 4e9;
const MAX_STATES_OF_A_TUPLE = 2e7;

/** The back-pointer of a state whose members join the tuple. Any other is g + 1, for a step back in group g. */
const JOINS = 0;

interface Program {
  readonly line: Line;
  readonly cost: MatchCost;
  /** Widest first. The last has no surplus. */
  readonly domains: readonly Domain[];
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

function offsetsOf(domains: readonly Domain[], tuples: number): { offsets: Float64Array; widest: number } {
  const offsets = new Float64Array(tuples + 1);
  let widest = 1;
  for (let tuple = 0; tuple < tuples; tuple++) {
    const states = domains.reduce((product, domain) => product * widthAt(domain, tuple), 1);
    offsets[tuple + 1] = offsets[tuple] + states;
    widest = Math.max(widest, states);
  }
  return { offsets, widest };
}

/** States times groups; Infinity if one tuple has too many states. */
export function workOf(domains: readonly Domain[]): number {
  const tuples = domains[0].from.length;
  const { offsets, widest } = offsetsOf(domains, tuples);
  return widest > MAX_STATES_OF_A_TUPLE ? Infinity : offsets[tuples] * domains.length;
}

function writeStrides(domains: readonly Domain[], tuple: number, strides: Int32Array): void {
  strides[0] = 1;
  for (let group = 1; group < domains.length; group++) {
    strides[group] = strides[group - 1] * widthAt(domains[group - 1], tuple);
  }
}

const weightOf = ({ line, cost }: Program, one: number, other: number): number => pairWeight(line, one, other, cost);

/** Looks up the members that stay along a run, and returns what the pairs among them cost. */
function prepareRun(program: Program, { tuple, strides }: Stage, { places, members, backSteps }: Run): number {
  let cost = 0;
  for (let group = 1; group < places.length; group++) {
    const domain = program.domains[group];
    members[group] = domain.members[places[group]];
    backSteps[group] = places[group] > domain.from[tuple] ? strides[group] : 0;
    for (let other = 1; other < group; other++) cost += weightOf(program, members[other], members[group]);
  }
  return cost;
}

/** The run of the previous tuple at the places just before this run's: its state is this number plus its first place. */
function previousRun({ domains }: Program, previous: number, places: Int32Array): number {
  let state = -domains[0].from[previous];
  let stride = widthAt(domains[0], previous);
  for (let group = 1; group < domains.length; group++) {
    const { from, to } = domains[group];
    state += stride * (Math.min(places[group] - 1, to[previous]) - from[previous]);
    stride *= widthAt(domains[group], previous);
  }
  return state;
}

function fillRun(program: Program, stage: Stage, run: Run, firstState: number): void {
  const { domains, offsets, backPointers } = program;
  const { tuple, values, previousValues } = stage;
  const { members, backSteps } = run;
  const { members: candidates, from, to } = domains[0];
  const groups = domains.length;
  const fixedCost = prepareRun(program, stage, run);

  const hasPrevious = tuple > 0;
  const previousStart = hasPrevious ? previousRun(program, tuple - 1, run.places) : 0;
  const previousTo = hasPrevious ? to[tuple - 1] : 0;
  // Values are kept relative to the previous tuple's least, its last, so that a far outlier cannot drown later costs.
  const previousLeast = hasPrevious ? previousValues[offsets[tuple] - offsets[tuple - 1] - 1] : 0;

  const firstPlace = from[tuple];
  const lastPlace = to[tuple];
  for (let place = firstPlace; place <= lastPlace; place++) {
    const state = firstState + place - firstPlace;
    let value = fixedCost;
    if (hasPrevious) value += previousValues[previousStart + Math.min(place - 1, previousTo)] - previousLeast;
    for (let group = 1; group < groups; group++) value += weightOf(program, members[group], candidates[place]);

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
function advance(domains: readonly Domain[], tuple: number, places: Int32Array): void {
  for (let group = 1; group < domains.length; group++) {
    places[group] += 1;
    if (places[group] <= domains[group].to[tuple]) return;
    places[group] = domains[group].from[tuple];
  }
}

function fillAll(program: Program, tuples: number, widest: number, progress?: Work["progress"]): void {
  const { domains, offsets } = program;
  const perGroup = (): Int32Array => new Int32Array(domains.length);
  const run = { places: perGroup(), members: perGroup(), backSteps: perGroup() };
  const strides = perGroup();
  const buffers = [new Float64Array(widest), new Float64Array(widest)];
  for (let tuple = 0; tuple < tuples; tuple++) {
    const stage = { tuple, values: buffers[tuple % 2], previousValues: buffers[(tuple + 1) % 2], strides };
    writeStrides(domains, tuple, strides);
    for (let group = 0; group < domains.length; group++) run.places[group] = domains[group].from[tuple];
    const states = offsets[tuple + 1] - offsets[tuple];
    if (states > 100 || tuple % 100 === 0) progress?.("choosing members", offsets[tuple] / offsets[tuples]);
    for (let state = 0; state < states; state += strides[1]) {
      fillRun(program, stage, run, state);
      advance(domains, tuple, run.places);
    }
  }
}

/** Follows the back-pointers from the last state of the last tuple. */
function traceBack({ domains, offsets, backPointers }: Program, tuples: number): Int32Array[] {
  const taken = domains.map(() => new Int32Array(tuples));
  const places = Int32Array.from(domains, ({ members }) => members.length);
  const strides = new Int32Array(domains.length);
  for (let tuple = tuples - 1; tuple >= 0; tuple--) {
    writeStrides(domains, tuple, strides);
    let state = offsets[tuple];
    for (const [group, { from, to }] of domains.entries()) {
      places[group] = Math.min(places[group] - 1, to[tuple]);
      state += strides[group] * (places[group] - from[tuple]);
    }
    while (readPacked(backPointers, state) !== JOINS) {
      const group = readPacked(backPointers, state) - 1;
      places[group] -= 1;
      state -= strides[group];
    }
    for (let group = 0; group < domains.length; group++) taken[group][tuple] = places[group];
  }
  return taken;
}

/** For each domain, the place that each tuple takes in it. The domains come widest first; the last has no surplus. */
export function bestPlaces(
  line: Line,
  domains: readonly Domain[],
  tuples: number,
  cost: MatchCost,
  progress?: Work["progress"],
): Int32Array[] {
  const { offsets, widest } = offsetsOf(domains, tuples);
  const groupsWithSurplus = domains.filter(({ members }) => members.length > tuples).length;
  const backPointers = packedZeros(offsets[tuples], groupsWithSurplus);
  const program = { line, cost, domains, offsets, backPointers };
  fillAll(program, tuples, widest, progress);
  return traceBack(program, tuples);
}
