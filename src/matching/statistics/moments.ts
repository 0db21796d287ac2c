// Means, variances and standard deviations.
import { sumOver } from "../../base/sums.js";

type Values = ArrayLike<number>;

export const meanOf = (values: Values): number => sumOver(values.length, (place) => values[place]) / values.length;

/** Of a sample, so NaN for fewer than two values. */
export function deviationOf(values: Values): number {
  const mean = meanOf(values);
  return Math.sqrt(sumOver(values.length, (place) => (values[place] - mean) ** 2) / (values.length - 1));
}

/** With equal weights, which is the default, the variance is that of a sample. */
export function momentsOf(values: Values, weights?: Values): { mean: number; variance: number } {
  if (!weights) return { mean: meanOf(values), variance: deviationOf(values) ** 2 };
  const { length } = values;
  const total = sumOver(length, (place) => weights[place]);
  const mean = sumOver(length, (place) => weights[place] * values[place]) / total;
  const squares = sumOver(length, (place) => weights[place] * (values[place] - mean) ** 2);
  return { mean, variance: squares / (total - sumOver(length, (place) => weights[place] ** 2) / total) };
}
