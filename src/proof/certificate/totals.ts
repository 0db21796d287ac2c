// The totals of an enumeration: for each form, the total of each gap's coefficient.
import { Fraction } from "../algebra/numbers.js";

export type Totals = readonly (readonly string[])[];

/** The totals of two ranges of splits together. */
export const addTotals = (left: Totals, right: Totals): Totals =>
  left.map((row, form) => row.map((total, gap) => new Fraction(total).add(right[form][gap]).toFraction()));
