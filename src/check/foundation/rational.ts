// Exact fractions. A `bigint` is an integer of any size, and 1n is how the integer 1 is written.
import { malformedUnless, tooLargeUnless } from "./rejection.js";

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** No certificate needs numbers this large, and a forged one must not keep the checker busy with them. */
const TOO_LARGE = 10n ** 5000n;

export const absolute = (integer: bigint): bigint => (integer < 0n ? -integer : integer);

/** Euclid's algorithm: gcd(a, b) = gcd(b, a mod b). The result is not negative. */
export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let dividend = absolute(first);
  let divisor = absolute(second);
  while (divisor !== 0n) {
    const remainder = dividend % divisor;
    dividend = divisor;
    divisor = remainder;
  }
  return dividend;
}

export function fraction(numerator: bigint, denominator = 1n): Rational {
  malformedUnless(denominator !== 0n, "a number is divided by zero");
  tooLargeUnless(absolute(numerator) < TOO_LARGE && absolute(denominator) < TOO_LARGE, "a number is too large");
  if (denominator === 1n) return { numerator, denominator };
  const common = greatestCommonDivisor(numerator, denominator);
  const divisor = denominator < 0n ? -common : common;
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export const ZERO = fraction(0n);
export const ONE = fraction(1n);

export const isZero = (value: Rational): boolean => value.numerator === 0n;
export const isNegative = (value: Rational): boolean => value.numerator < 0n;
export const isPositive = (value: Rational): boolean => value.numerator > 0n;

export const negated = (value: Rational): Rational => fraction(-value.numerator, value.denominator);

/** a/b + c/d = (ad + cb)/bd */
export function plus(left: Rational, right: Rational): Rational {
  const numerator = left.numerator * right.denominator + right.numerator * left.denominator;
  return fraction(numerator, left.denominator * right.denominator);
}

export const minus = (left: Rational, right: Rational): Rational => plus(left, negated(right));

export function times(left: Rational, right: Rational): Rational {
  return fraction(left.numerator * right.numerator, left.denominator * right.denominator);
}

export const isLess = (left: Rational, right: Rational): boolean => isNegative(minus(left, right));

/** As certificates write it: "3", "-1/2". */
export function rationalText({ numerator, denominator }: Rational): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

/** The same values as integers over one positive denominator, the least that serves. */
export function overOneDenominator(values: readonly Rational[]): { numerators: bigint[]; denominator: bigint } {
  let denominator = 1n;
  for (const value of values) {
    denominator *= value.denominator / greatestCommonDivisor(denominator, value.denominator);
    tooLargeUnless(denominator < TOO_LARGE, "a common denominator is too large");
  }
  const numerators = values.map((value) => value.numerator * (denominator / value.denominator));
  return { numerators, denominator };
}
