// Every permutation and every partition of a few things, for the paper's examples.
import { nextCombination, pairsOf, range } from "../../base/counting.js";

export function permutations<T>(items: readonly T[]): T[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

/** Each way of taking `size` of the items, with those that are left. */
export function choices<T>(items: readonly T[], size: number): { taken: T[]; left: T[] }[] {
  const all = [];
  const chosen = range(0, size - 1);
  do all.push({ taken: chosen.map((i) => items[i]), left: items.filter((_, i) => !chosen.includes(i)) });
  while (nextCombination(chosen, items.length - 1));
  return all;
}

/** The partitions into k-tuples, each once whatever the order of its tuples. */
export function partitions<T>(items: readonly T[], k: number): T[][][] {
  if (items.length === 0) return [[]];
  return choices(items.slice(1), k - 1).flatMap(({ taken, left }) =>
    partitions(left, k).map((rest) => [[items[0], ...taken], ...rest]),
  );
}

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** The paper's A, or with the exponent 2 its S, summed over the tuples. */
export const costOfTuples = (tuples: readonly (readonly number[])[], exponent = 1): number =>
  sumOf(tuples.flatMap((tuple) => pairsOf(tuple).map(([x, y]) => Math.abs(y - x) ** exponent)));

export const cheapest = <T>(items: readonly T[], cost: (item: T) => number): T =>
  items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
