// The definition of a cost. Everything that the checker establishes starts from here.
import { constant, degree, factors, gcd, minus, names, parse, plus, type Poly, q, type Q } from "./algebra.js";
import { show, substitute, sum, times } from "./algebra.js";
import { readable } from "./rejection.js";

export interface Cost {
  /** Equal exactly for equal polynomials. */
  readonly key: string;
  /** True for a polynomial in d, summed over pairs; false for one in x1…xk. */
  readonly pair: boolean;
  readonly p: Poly;
}

export function readCost(text: string): Cost {
  const p = parse(text === "abs" ? "d" : text === "squared" ? "d^2" : text);
  const pair = names(p).every((name) => name === "d");
  readable(pair || names(p).every((name) => /^x[1-9]\d*$/.test(name)), "a cost is a polynomial in d or in x1…xk");
  readable(degree(p) <= 12, "a cost has degree at most 12");
  return { key: String([...p].map(([key, c]) => `${show(c)} ${key}`).sort()), pair, p };
}

export const [ABS, SQUARED] = [readCost("abs").key, readCost("squared").key];
export const indexOf = (name: string): number => Number(name.slice(1));

/** The cost of a sorted tuple. Members that are the same object are paired up together, which saves time only. */
export function costOf({ pair, p }: Cost, tuple: readonly Poly[]): Poly {
  if (!pair) return substitute(p, (name) => tuple[indexOf(name) - 1]);
  const runs = [...new Set(tuple)].map((x) => ({ x, n: BigInt(tuple.filter((y) => y === x).length) }));
  const at = (distance: Poly, pairs: bigint): Poly =>
    times(
      substitute(p, () => distance),
      constant(q(pairs)),
    );
  const pairs = runs.flatMap((low, i) => runs.slice(i + 1).map((high) => at(minus(high.x, low.x), low.n * high.n)));
  return sum([...pairs, ...runs.map(({ n }) => at(new Map(), (n * (n - 1n)) / 2n))]);
}

/** What both tuples cost when the points numbered in `first`, from 1, form the first of them. */
export function splitCost(cost: Cost, points: readonly Poly[], first: readonly number[]): Poly {
  const members = new Set(first);
  return sum(
    [true, false].map((side) =>
      costOf(
        cost,
        points.filter((_, i) => members.has(i + 1) === side),
      ),
    ),
  );
}

export const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i + 1);

/** The values over their least common denominator. */
export function overOneDenominator(values: readonly Q[]): { tops: bigint[]; bottom: bigint } {
  const bottom = values.reduce((common, [, d]) => q(common * (d / gcd(common, d)))[0], 1n);
  return { tops: values.map(([n, d]) => n * (bottom / d)), bottom };
}

/** For a = 0…k, what a tuple of a zeros and k − a ones costs beyond one of all zeros. */
export function stepCosts({ pair, p }: Cost, k: number): Q[] {
  // A monomial is 1 while its lowest variable is, and 0 after. The distance d counts as index 0.
  const byLowest = Array<Q>(k + 1).fill(q(0n));
  for (const [key, c] of p) {
    const lowest = Math.min(...factors(key).map(indexOf));
    if (key !== "") byLowest[lowest] = plus(byLowest[lowest], c);
  }
  // Of all pairs, a·(k − a) are at distance 1 and the rest at 0.
  if (pair) return byLowest.map((_, a) => q(BigInt(a * (k - a)) * byLowest[0][0], byLowest[0][1]));
  const steps = Array<Q>(k + 1).fill(q(0n));
  for (let a = k - 1; a >= 0; a--) steps[a] = plus(steps[a + 1], byLowest[a + 1]);
  return steps;
}
