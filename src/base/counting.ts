// Runs of whole numbers, and ways of choosing from them.

/** from, from + 1, …, to; empty when `to` is the smaller. */
export function range(from: number, to: number): number[] {
  const numbers = [];
  for (let number = from; number <= to; number++) numbers.push(number);
  return numbers;
}

export function binomial(n: number, r: number): bigint {
  if (r < 0 || r > n) return 0n;
  let value = 1n;
  for (let i = 1; i <= Math.min(r, n - r); i++) value = (value * BigInt(n - i + 1)) / BigInt(i);
  return value;
}

export const factorial = (n: number): bigint => range(1, n).reduce((product, i) => product * BigInt(i), 1n);

export const indices = (count: number): Int32Array => new Int32Array(count).map((_, i) => i);

/** Steps ascending indices, none above `top`, to the next in lexicographic order. False after the last. */
export function nextCombination(indices: number[], top: number): boolean {
  let i = indices.length - 1;
  while (i >= 0 && indices[i] === top - (indices.length - 1 - i)) i--;
  if (i < 0) return false;
  indices[i] += 1;
  for (let later = i + 1; later < indices.length; later++) indices[later] = indices[later - 1] + 1;
  return true;
}

export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((low, i) => items.slice(i + 1).map((high): [T, T] => [low, high]));
}

/** The positions of each label, labels in order of first appearance. */
export function positionsByLabel<Label>(labels: ArrayLike<Label>): Map<Label, number[]> {
  const positions = new Map<Label, number[]>();
  let known: number[] | undefined;
  for (let i = 0; i < labels.length; i++) {
    if (!known || labels[i] !== labels[i - 1]) known = positions.get(labels[i]);
    if (known) known.push(i);
    else positions.set(labels[i], [i]);
  }
  return positions;
}

export function swap<Item>(items: { [place: number]: Item }, one: number, other: number): void {
  const held = items[one];
  items[one] = items[other];
  items[other] = held;
}

/** For a list of different numbers from 0 to `count` − 1, the place of each in it. */
export function placesIn(order: ArrayLike<number>, count = order.length): Int32Array {
  const places = new Int32Array(count);
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  return places;
}
