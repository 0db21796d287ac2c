// Balance arms of unequal size: those with repeated names, leftovers or an earlier batch. Only each name's mean matters then.
//
// Local search over swaps within a tuple, so no optimum is claimed. A pass tries k² swaps in each tuple.
import { pairsOf, swap } from "../../base/counting.js";
import { dot } from "../statistics/matrices.js";
import { meanOf } from "../statistics/moments.js";
import type { Study } from "./study.js";
import { scored } from "./subjects.js";

const MAX_PASSES = 20;

/** Returns a function that gives a row's scores about the mean of these rows, by default all that may have an arm. */
export function centredScores(
  { subjects, scaling }: Study,
  rows = [...subjects.usable, ...scored(subjects, subjects.kept.keys())],
): (row: number) => number[] {
  const offset = scaling(rows);
  const means = subjects.scores.map((_, axis) => meanOf(rows.map((row) => offset(rows[0], row, axis))));
  return (row) => means.map((mean, axis) => offset(rows[0], row, axis) - mean);
}

/** The rows that keep an arm and have every score, each with its place in the list of arms. */
export function keptWithScores({ subjects }: Study, rows: Iterable<number> = subjects.kept.keys()): [number, number][] {
  return scored(subjects, rows).map((row) => [row, subjects.kept.get(row) ?? 0]);
}

interface Arm {
  size: number;
  /** Of its members' centred scores. */
  readonly totals: number[];
}

/** Swaps members within tuples, in place, while that lowers the sum of each arm's squared total over its size. */
export function evenOutArms(
  study: Study,
  tuples: readonly number[][],
  names: readonly string[],
  leftovers: ReadonlyMap<number, number>,
): void {
  const centred = centredScores(study);
  const distinct = names.map((): Arm => ({ size: 0, totals: study.subjects.scores.map(() => 0) }));
  const arms = names.map((name) => distinct[names.indexOf(name)]);
  function add({ totals }: Arm, scores: readonly number[], sign: number): void {
    for (let axis = 0; axis < totals.length; axis++) totals[axis] += sign * scores[axis];
  }
  function enrol(row: number, place: number): void {
    add(arms[place], centred(row), 1);
    arms[place].size += 1;
  }
  for (const tuple of tuples) tuple.forEach(enrol);
  for (const [row, place] of [...leftovers, ...keptWithScores(study)]) enrol(row, place);

  function trySwap(tuple: number[], place: number, otherPlace: number): boolean {
    const one = arms[place];
    const other = arms[otherPlace];
    const leaving = centred(tuple[place]);
    const shift = centred(tuple[otherPlace]).map((score, axis) => score - leaving[axis]);
    const own = dot(shift, shift) * (1 / one.size + 1 / other.size);
    const change = own + 2 * (dot(shift, one.totals) / one.size - dot(shift, other.totals) / other.size);
    // The margin keeps rounding from swapping back and forth.
    if (change >= -1e-9 * own) return false;
    add(one, shift, 1);
    add(other, shift, -1);
    swap(tuple, place, otherPlace);
    return true;
  }

  const swaps = pairsOf([...names.keys()]).filter(([place, other]) => names[place] !== names[other]);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const made = tuples.flatMap((tuple) => swaps.filter(([place, other]) => trySwap(tuple, place, other)));
    if (made.length === 0) return;
  }
}
