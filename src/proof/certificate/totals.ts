// The totals of an enumeration: for each form, the total of each gap's coefficient.
import { Fraction } from "../algebra/rationals.js";

export type Totals = readonly (readonly string[])[];

/** Most totals are whole, and big integers add those several times as fast. */
function plus(left: string, right: string): string {
  if (left.includes("/") || right.includes("/")) return new Fraction(left).add(right).toFraction();
  return `${BigInt(left) + BigInt(right)}`;
}

/** The totals of two ranges of splits together. */
export const addTotals = (left: Totals, right: Totals): Totals =>
  left.map((row, form) => row.map((total, gap) => plus(total, right[form][gap])));
