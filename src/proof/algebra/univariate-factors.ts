// The factors of a polynomial in one variable that a reader would see: repeated ones, and those of rational roots.
import { range } from "../../base/counting.js";
import { Fraction, toIntegers, ZERO } from "./rationals.js";
import { derivative, divided, signAt, trimmed, type Univariate } from "./sturm.js";

/** Divisors are sought up to this one, so a root with larger terms may be missed. */
const LARGEST_TRIAL_DIVISOR = 1_000;

function divisorsOf(integer: bigint): bigint[] {
  const size = integer < 0n ? -integer : integer;
  const small = range(1, LARGEST_TRIAL_DIVISOR)
    .map(BigInt)
    .filter((divisor) => size % divisor === 0n);
  return [...new Set([...small, ...small.map((divisor) => size / divisor)])];
}

/** By the rational root theorem. Each root comes once. */
export function rationalRoots(polynomial: Univariate): Fraction[] {
  const { integers } = toIntegers(trimmed(polynomial));
  const lowest = integers.find((coefficient) => coefficient !== 0n);
  if (lowest === undefined) return [];
  const sizes = divisorsOf(lowest).flatMap((top) =>
    divisorsOf(integers[integers.length - 1]).map((bottom) => new Fraction(top, bottom)),
  );
  const candidates = [ZERO, ...sizes, ...sizes.map((size) => size.neg())];
  const distinct = new Map(candidates.map((candidate) => [candidate.toFraction(), candidate]));
  return [...distinct.values()].filter((candidate) => signAt(polynomial, candidate) === 0);
}

function commonDivisor(one: Univariate, other: Univariate): Univariate {
  return other.length === 0 ? one : commonDivisor(other, divided(one, other).remainder);
}

/** With coprime whole coefficients, of which the leading one is positive. */
function primitive(polynomial: Univariate): Univariate {
  const { integers } = toIntegers(polynomial);
  const sign = integers[integers.length - 1] < 0n ? -1n : 1n;
  return integers.map((coefficient) => new Fraction(sign * coefficient));
}

function withoutRoots(squareFree: Univariate): Univariate[] {
  const linear = rationalRoots(squareFree).map((root) => primitive([root.neg(), new Fraction(1n)]));
  const rest = linear.reduce((quotient, factor) => divided(quotient, factor).quotient, squareFree);
  return rest.length > 1 ? [...linear, primitive(rest)] : linear;
}

/** Primitive factors, each as often as it occurs. Their product is the polynomial, up to a constant. */
export function univariateFactors(polynomial: Univariate): Univariate[] {
  const whole = trimmed(polynomial);
  if (whole.length <= 1) return [];
  const repeated = commonDivisor(whole, derivative(whole));
  const inner = univariateFactors(repeated);
  let once = divided(whole, repeated).quotient;
  const again = [];
  for (const factor of inner) {
    const { quotient, remainder } = divided(once, factor);
    if (remainder.length > 0) continue;
    again.push(factor);
    once = quotient;
  }
  return [...inner, ...again, ...withoutRoots(once)];
}
