// Means and standard deviations.
import { accurateSum } from "../../base/sums.js";

type Values = ArrayLike<number> & Iterable<number>;

export const meanOf = (values: Values): number => accurateSum(values, (value) => value) / values.length;

/** Of a sample, so NaN for fewer than two values. */
export function deviationOf(values: Values): number {
  const mean = meanOf(values);
  return Math.sqrt(accurateSum(values, (value) => (value - mean) ** 2) / (values.length - 1));
}
