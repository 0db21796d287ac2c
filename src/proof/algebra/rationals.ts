// Exact numbers: fractions of big integers.
import Fraction from "fraction.js";

export { Fraction };

export const ZERO = new Fraction(0n);
export const ONE = new Fraction(1n);

export const isZero = (q: Fraction): boolean => q.n === 0n;
export const isNegative = (q: Fraction): boolean => q.s < 0n && q.n !== 0n;
export const isPositive = (q: Fraction): boolean => q.s > 0n && q.n !== 0n;
export const total = (values: readonly Fraction[]): Fraction => values.reduce((sum, q) => sum.add(q), ZERO);

export function gcd(first: bigint, second: bigint): bigint {
  let dividend = first;
  let divisor = second;
  while (divisor !== 0n) {
    const remainder = dividend % divisor;
    dividend = divisor;
    divisor = remainder;
  }
  return dividend;
}

/** The values as coprime integers times one positive unit. */
export function toIntegers(values: readonly Fraction[]): { unit: Fraction; integers: bigint[] } {
  let top = 0n;
  let bottom = 1n;
  for (const { n, d } of values) {
    top = gcd(top, n);
    if (d !== 1n) bottom *= d / gcd(bottom, d);
  }
  if (top === 0n) top = 1n;
  return { unit: new Fraction(top, bottom), integers: values.map(({ s, n, d }) => s * (n / top) * (bottom / d)) };
}

/** The square root, rounded down. Newton's method comes down to it from a power of two above it. */
export function integerRoot(n: bigint): bigint {
  if (n === 0n) return 0n;
  let root = 1n << BigInt(Math.ceil(n.toString(2).length / 2));
  let next = (root + n / root) / 2n;
  while (next < root) {
    root = next;
    next = (root + n / root) / 2n;
  }
  return root;
}

/** The non-negative square root, if it is rational. */
export function squareRoot(q: Fraction): Fraction | undefined {
  if (isNegative(q)) return undefined;
  const root = new Fraction(integerRoot(q.n), integerRoot(q.d));
  return root.mul(root).equals(q) ? root : undefined;
}

/** Halving so often leaves numbers that a certificate can still hold. */
const MAX_HALVINGS = 1_000;

/** The first of start, start/2, start/4, … that passes a test; undefined if none does within the limit. */
export function firstByHalving(start: Fraction, passes: (value: Fraction) => boolean): Fraction | undefined {
  let value = start;
  for (let halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
    if (passes(value)) return value;
    value = value.div(2);
  }
  return undefined;
}
