// Sums of many doubles.

/** Adds with Neumaier's correction, so that a million terms lose no more than one does. */
export function accurateSum<T>(items: Iterable<T>, term: (item: T) => number): number {
  let sum = 0;
  let lost = 0;
  for (const item of items) {
    const value = term(item);
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}
