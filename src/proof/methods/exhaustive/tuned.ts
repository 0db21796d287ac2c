// The tuned path. A split is a head (where the first points go) and a tail (where the last 16 go), and its vector of
// gap coefficients is the head's vector plus the tail's. Tail vectors are tabled once; heads wait in batches for the
// table that completes them, so that each column of that table is read from the first-level cache many times over.
import { binomial, nextCombination, range } from "../../../base/counting.js";
import { rankOf, type Ranks, splitAt, splitWith } from "../../claim/splits.js";
import { type Form, latticeTerms } from "../linear/forms.js";
import { type Column, createKernel, type Lane, laneFor } from "./lanes.js";
import type { Tallier, Tally } from "./reference.js";

/** The longest column then has C(16, 8) = 12,870 lanes. */
const TAIL_POINTS = 16;
const BATCH = 64;

/** The tails that put the same number of points in the first tuple, and the heads that wait for them. */
interface Table {
  readonly size: number;
  /** One column for each coefficient of each form. */
  readonly tails: readonly Column[];
  readonly heads: readonly Column[];
  waiting: number;
}

/** For each coefficient, a lane that holds it for every split. Only sizes are learnt here, never a sign. */
function lanesOf(forms: readonly Form[], k: number): Lane[] | undefined {
  const lanes = forms.map(latticeTerms).flatMap(({ first, second, sorted }) =>
    range(1, 2 * k - 1).map((t) => {
      const possible = range(Math.max(1, t - k), Math.min(k, t)).map((a) => first[a] + second[t - a] - sorted[t]);
      return laneFor(possible);
    }),
  );
  return lanes.every((lane) => lane !== undefined) ? lanes : undefined;
}

export const fitsLanes = (forms: readonly Form[], k: number): boolean => lanesOf(forms, k) !== undefined;

/**
 * Returns a function that works out what the points `from` to `to` add to each coefficient, given that `taken` of the
 * points up to `to` lie in the first tuple. All of it is modulo 2^32, which the lanes' own wrapping respects.
 */
function vectorBuilder(forms: readonly Form[], k: number) {
  const wrap = (weights: readonly bigint[]) => Int32Array.from(weights, (w) => Number(BigInt.asIntN(32, w)));
  const weights = forms.map((form) => ({
    first: wrap(form.first),
    second: wrap(form.second),
    sorted: wrap(form.sorted),
  }));
  const gaps = 2 * k - 1;
  const vector = new Int32Array(forms.length * gaps);
  return (inFirst: Uint8Array, from: number, to: number, taken: number): Int32Array => {
    for (let f = 0; f < weights.length; f++) {
      const { first, second, sorted } = weights[f];
      let a = taken;
      let suffix = 0;
      for (let point = 2 * k; point > 1; point--) {
        if (point >= from && point <= to) {
          suffix = (suffix + (inFirst[point] ? first[--a] : second[point - a - 1]) - sorted[point - 1]) | 0;
        }
        vector[f * gaps + point - 2] = suffix;
      }
    }
    return vector;
  };
}

/** Steps to the next head in the paper's order. Returns how many of its points lie in the first tuple. */
function nextHead(inFirst: Uint8Array, length: number, taken: number, k: number): number {
  let point = length;
  // Find the last point of the first tuple that the second has room for.
  while (point > 1 && !(inFirst[point] && point - taken < k)) taken -= inFirst[point--];
  inFirst[point] = 0;
  taken--;
  while (++point <= length) taken += inFirst[point] = taken < k ? 1 : 0;
  return taken;
}

/** The tuned tallier for these forms, or undefined when a coefficient can pass 32 bits. */
export function tunedTallier(forms: readonly Form[], k: number): Tallier | undefined {
  const lanes = lanesOf(forms, k);
  if (!lanes) return undefined;
  const tailLength = Math.min(TAIL_POINTS, k);
  const headLength = 2 * k - tailLength;
  const vectorBytes = lanes.reduce((sum, { width }) => sum + width, 0);
  const kernel = createKernel(
    2 * lanes.length * (tailLength + 1),
    vectorBytes * (2 ** tailLength + BATCH * (tailLength + 1)),
  );
  const vectorOf = vectorBuilder(forms, k);
  const tables = new Map<number, Table>();

  /** The table for heads that have `taken` points in the first tuple. */
  const tableFor = (taken: number): Table => {
    const known = tables.get(taken);
    if (known) return known;
    const size = Number(binomial(tailLength, k - taken));
    const tails = lanes.map((lane) => kernel.allocate(lane, size));
    const chosen = range(headLength + 1, headLength + k - taken);
    const inFirst = new Uint8Array(2 * k + 1);
    for (let tail = 0; tail < size; tail++, nextCombination(chosen, 2 * k)) {
      inFirst.fill(0);
      for (const point of chosen) inFirst[point] = 1;
      store(vectorOf(inFirst, headLength + 1, 2 * k, k), tails, tail);
    }
    const table = { size, tails, heads: lanes.map((lane) => kernel.allocate(lane, BATCH)), waiting: 0 };
    tables.set(taken, table);
    return table;
  };

  return ({ start, end }: Ranks): Tally | undefined => {
    const totals = lanes.map(() => 0n);
    let splits = 0;
    for (const table of tables.values()) table.waiting = 0;

    /** Completes the waiting heads with the tails `from` to `to` − 1. False if a coefficient is negative. */
    const flush = (table: Table, from = 0, to = table.size): boolean => {
      for (let row = 0; row < totals.length && table.waiting > 0; row++) {
        const total = kernel.sweep(lanes[row], table.heads[row], table.waiting, table.tails[row], from, to);
        if (total < 0n) return false;
        totals[row] += total;
      }
      splits += table.waiting * (to - from);
      table.waiting = 0;
      return true;
    };

    const head = splitAt(k, start).first.filter((point) => point <= headLength);
    const inFirst = new Uint8Array(2 * k + 1);
    for (const point of head) inFirst[point] = 1;
    let taken = head.length;
    let from = Number(start - rankOf(splitWith([...head, ...range(headLength + 1, headLength + k - taken)])));

    for (let left = Number(end - start); left > 0; from = 0, taken = nextHead(inFirst, headLength, taken, k)) {
      const table = tableFor(taken);
      const to = Math.min(table.size, from + left);
      // The first and last head of a range may take only some of their tails, so they cannot share a batch.
      const alone = to - from < table.size;
      if (alone && !flush(table)) return undefined;
      store(vectorOf(inFirst, 1, headLength, taken), table.heads, table.waiting++);
      if ((alone || table.waiting === BATCH) && !flush(table, from, to)) return undefined;
      left -= to - from;
    }
    return [...tables.values()].every((table) => flush(table)) ? { splits: BigInt(splits), totals } : undefined;
  };
}

function store(vector: Int32Array, columns: readonly Column[], index: number): void {
  for (let row = 0; row < columns.length; row++) columns[row][index] = vector[row];
}
