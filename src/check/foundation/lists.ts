// Lists of whole numbers, and equality of lists.

/** from, from + 1, …, to. It is empty when `to` is the smaller. */
export function range(from: number, to: number): number[] {
  const numbers = [];
  for (let number = from; number <= to; number++) numbers.push(number);
  return numbers;
}

/** A list that holds `item` so many times. */
export const repeated = <Item>(item: Item, times: number): Item[] => Array<Item>(times).fill(item);

/** Whether two lists, or lists of lists, hold the same numbers or texts in the same places. */
export function areSameLists(left: readonly unknown[], right: readonly unknown[]): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}
