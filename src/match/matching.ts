// What every matching algorithm returns.

/** The distance within a tuple: the sum over its pairs of their distance, or of its square. */
export type MatchCost = "abs" | "squared";

export interface Matching {
  /** Indices into the input, from 0. */
  readonly tuples: number[][];
  readonly unmatched: number[];
  readonly cost: number;
  /** True only when no matching with as many tuples costs less. */
  readonly optimal: boolean;
  /** No matching with as many tuples costs less than this. It equals `cost` when `optimal`. */
  readonly lowerBound: number;
  readonly method: string;
}

export const indices = (count: number): Int32Array => new Int32Array(count).map((_, i) => i);

/** Adds with Neumaier's correction, so that a million terms lose no more than one does. */
export function accurateSum<T>(items: Iterable<T>, term: (item: T) => number): number {
  let [sum, lost] = [0, 0];
  for (const item of items) {
    const value = term(item);
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}

/** The indices below `count` that are in no tuple. */
export function leftOut(count: number, tuples: readonly (readonly number[])[]): number[] {
  const matched = new Uint8Array(count);
  for (const tuple of tuples) for (const member of tuple) matched[member] = 1;
  const rest = [];
  for (let i = 0; i < count; i++) if (!matched[i]) rest.push(i);
  return rest;
}

/** The positions of each label, labels in order of first appearance. */
export function positionsByLabel<Label>(labels: ArrayLike<Label>): Map<Label, number[]> {
  const positions = new Map<Label, number[]>();
  for (let i = 0; i < labels.length; i++) {
    const known = positions.get(labels[i]);
    if (known) known.push(i);
    else positions.set(labels[i], [i]);
  }
  return positions;
}
