// Linear inequalities over the integers: a solution, or Farkas's certificate that there is none.
//
// The dual simplex method with Bland's rule, on a fraction-free table. The libraries for linear programs work in
// floating point, and this is exact. Its time can be exponential, so it runs on a budget.
import { Fraction, ZERO } from "./rationals.js";

/**
 * Farkas's alternative. Either `weights` λ ≥ 0 with Σ λ_j · column_j ≤ bounds in every row, or a `separator` z ≥ 0 with
 * z · column_j ≥ 0 for every column and z · bounds < 0.
 */
export type Alternative = { readonly weights: readonly Fraction[] } | { readonly separator: readonly bigint[] };

/** Entries of the table that may still be rewritten, of which long ones count for more. It is counted down. */
export interface Budget {
  left: number;
}

/**
 * Row r says: basic[r] · scale = its last entry − Σ entry_j · outside[j]. The unknowns are the weights and then each
 * row's slack. Entries stay whole, since each division in a pivot comes out even (Bareiss).
 */
interface Table {
  readonly rows: bigint[][];
  readonly basic: number[];
  readonly outside: number[];
  scale: bigint;
}

/** The entry must be negative. All signs are turned, so that the scale stays positive. */
function pivot(table: Table, row: number, column: number): void {
  const { rows, basic, outside, scale } = table;
  const chosen = rows[row];
  const entry = chosen[column];
  for (const other of rows) {
    if (other === chosen) continue;
    const factor = other[column];
    for (let place = 0; place < other.length; place++) {
      other[place] = (factor * chosen[place] - other[place] * entry) / scale;
    }
    other[column] = factor;
  }
  chosen[column] = scale;
  rows[row] = chosen.map((value) => -value);
  table.scale = -entry;
  const leaving = basic[row];
  basic[row] = outside[column];
  outside[column] = leaving;
}

/** Of the places that qualify, the one whose unknown comes first; −1 if none does. That order rules out cycling. */
function firstOf(unknowns: readonly number[], qualifies: (place: number) => boolean): number {
  let best = -1;
  for (const [place, unknown] of unknowns.entries()) {
    if (qualifies(place) && (best < 0 || unknown < unknowns[best])) best = place;
  }
  return best;
}

/** Entries are about as long as the scale. Past 128 bits, the time to multiply them grows with the square of that. */
const workOfAnEntry = (scale: bigint): number => Math.max(1, (scale.toString(16).length / 32) ** 2);

/** By the dual simplex method. Undefined if the budget runs out. */
export function solveOrSeparate(
  columns: readonly (readonly bigint[])[],
  bounds: readonly bigint[],
  budget: Budget,
): Alternative | undefined {
  const count = columns.length;
  const table = {
    rows: bounds.map((bound, row) => [...columns.map((column) => column[row]), bound]),
    basic: bounds.map((_, row) => count + row),
    outside: columns.map((_, column) => column),
    scale: 1n,
  };
  const { rows, basic, outside } = table;
  while (budget.left > 0) {
    const row = firstOf(basic, (place) => rows[place][count] < 0n);
    if (row < 0) {
      const valueOf = (place: number): Fraction => (place < 0 ? ZERO : new Fraction(rows[place][count], table.scale));
      return { weights: columns.map((_, column) => valueOf(basic.indexOf(column))) };
    }
    const column = firstOf(outside, (place) => rows[row][place] < 0n);
    if (column < 0) {
      // This row is a sum of the given ones, with the factors that their slacks have in it.
      const factorOf = (slack: number): bigint =>
        slack === basic[row] ? table.scale : (rows[row][outside.indexOf(slack)] ?? 0n);
      return { separator: bounds.map((_, place) => factorOf(count + place)) };
    }
    budget.left -= rows.length * (count + 1) * workOfAnEntry(table.scale);
    pivot(table, row, column);
  }
  return undefined;
}
