// Sums of many doubles.

/** What rounding takes from `sum + value`. Adding these up beside the sum is Neumaier's correction. */
function roundingOf(sum: number, value: number): number {
  const next = sum + value;
  return Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
}

/** The sum of a term for each item, in which a million terms lose no more than one does. */
export function accurateSum<T>(items: Iterable<T>, term: (item: T) => number): number {
  let sum = 0;
  let lost = 0;
  for (const item of items) {
    const value = term(item);
    lost += roundingOf(sum, value);
    sum += value;
  }
  return sum + lost;
}

/** The same for a term at each place from 0, several times as fast. */
export function sumOver(count: number, term: (place: number) => number): number {
  let sum = 0;
  let lost = 0;
  for (let place = 0; place < count; place++) {
    const value = term(place);
    lost += roundingOf(sum, value);
    sum += value;
  }
  return sum + lost;
}
