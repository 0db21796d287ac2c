// Give each member of a tuple an arm, so that the arms' means come close.
//
// This is balanced multiway number partitioning. The paper's greedy heuristic (section 1.3) is followed by local search
// over swaps, so no optimum is claimed. A pass tries k² swaps in each tuple, and in each two of PAIRED_TUPLES.
import { indices, swap } from "../../base/counting.js";

/** Coordinate `axis` of `member`, less that of `origin`. Only differences within a tuple matter to the balance. */
export type Offset = (origin: number, member: number, axis: number) => number;

export const MAX_ARMS = 100;
const MAX_PASSES = 20;
/** Swaps in two tuples at once are tried among this many, spread evenly from the widest tuple to the narrowest. */
const PAIRED_TUPLES = 120;

/**
 * The tuples, each reordered so that position a holds the member of arm a. The paper's heuristic takes the tuples from
 * the widest down and turns each to even out the running totals. Swaps within one tuple, then within two at once,
 * go on from there while they lower the sum of the squared totals. `earlier` are totals to start from, arm after arm.
 */
export function balanceArms(
  tuples: readonly (readonly number[])[],
  dimension: number,
  offset: Offset,
  earlier: readonly number[] = [],
): number[][] {
  const arranged = tuples.map((tuple) => [...tuple]);
  const k = tuples.at(0)?.length ?? 0;
  const totals = new Float64Array(k * dimension);
  totals.set(earlier);
  const armPairs = [...indices(k)].flatMap((a) => [...indices(a)].map((b) => [b, a]));

  /** Swaps arms a and b in one tuple, or in two, if that improves the balance. */
  const trySwap = (a: number, b: number, tuple: number[], other?: number[]): boolean => {
    const shift = (axis: number): number =>
      offset(tuple[a], tuple[b], axis) + (other ? offset(other[a], other[b], axis) : 0);
    let change = 0;
    let size = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const moved = shift(axis);
      change += moved * (totals[a * dimension + axis] - totals[b * dimension + axis] + moved);
      size += moved * moved;
    }
    if (change >= -1e-9 * size) return false; // The margin keeps rounding from swapping back and forth.
    for (let axis = 0; axis < dimension; axis++) {
      totals[a * dimension + axis] += shift(axis);
      totals[b * dimension + axis] -= shift(axis);
    }
    swap(tuple, a, b);
    if (other) swap(other, a, b);
    return true;
  };
  const turn = (tuple: number[]): boolean => {
    let changed = false;
    for (const [a, b] of armPairs) changed = trySwap(a, b, tuple) || changed;
    return changed;
  };

  const widths = Float64Array.from(arranged, (tuple) => {
    let width = 0;
    for (const [a, b] of armPairs) {
      let squared = 0;
      for (let axis = 0; axis < dimension; axis++) squared += offset(tuple[a], tuple[b], axis) ** 2;
      width += Math.sqrt(squared);
    }
    return width;
  });
  const widestFirst = Array.from(
    indices(arranged.length).sort((s, t) => widths[t] - widths[s]),
    (t) => arranged[t],
  );
  for (const tuple of widestFirst) {
    tuple.forEach((member, a) => {
      for (let axis = 0; axis < dimension; axis++) totals[a * dimension + axis] += offset(tuple[0], member, axis);
    });
    // On a line this ends with the largest member in the arm that is furthest behind, and so on.
    for (let pass = 0; pass <= k; pass++) {
      if (!turn(tuple)) break;
    }
  }

  const step = Math.ceil(widestFirst.length / PAIRED_TUPLES);
  const paired = widestFirst.filter((_, i) => i % step === 0);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    let changed = false;
    for (const tuple of widestFirst) changed = turn(tuple) || changed;
    for (const [a, b] of armPairs) {
      for (let i = 0; i < paired.length; i++) {
        for (let j = 0; j < i; j++) changed = trySwap(a, b, paired[i], paired[j]) || changed;
      }
    }
    if (!changed) break;
  }
  return arranged;
}
