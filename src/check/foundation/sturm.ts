// Whether a polynomial in one variable is non-negative on [0, ∞), decided by counting its roots.
import { range } from "./lists.js";
import { coefficientOfPower, degree, type Polynomial } from "./polynomial.js";
import { greatestCommonDivisor, overOneDenominator } from "./rational.js";

/** Whole coefficients, the highest first and not zero. The polynomial 0 is the empty list. */
type Coefficients = readonly bigint[];

function withoutLeadingZeros(coefficients: readonly bigint[]): Coefficients {
  const first = coefficients.findIndex((coefficient) => coefficient !== 0n);
  return first < 0 ? [] : coefficients.slice(first);
}

/** Divides by the highest power of the variable that goes in. That changes no sign on (0, ∞). */
function withoutRootAtZero(coefficients: Coefficients): Coefficients {
  const last = coefficients.findLastIndex((coefficient) => coefficient !== 0n);
  return coefficients.slice(0, last + 1);
}

function derivative(coefficients: Coefficients): Coefficients {
  const highest = coefficients.length - 1;
  return coefficients.slice(0, -1).map((coefficient, place) => coefficient * BigInt(highest - place));
}

/** A positive multiple of minus the remainder. Each round multiplies by a positive number and cancels the top term. */
function negatedRemainder(dividend: Coefficients, divisor: Coefficients): Coefficients {
  const sign = divisor[0] < 0n ? -1n : 1n;
  let rest = dividend;
  while (rest.length >= divisor.length) {
    const top = rest[0];
    const reduced = rest.map((coefficient, place) => sign * (coefficient * divisor[0] - top * (divisor[place] ?? 0n)));
    rest = withoutLeadingZeros(reduced);
  }
  let common = 0n;
  for (const coefficient of rest) common = greatestCommonDivisor(common, coefficient);
  return rest.map((coefficient) => -coefficient / common);
}

/** p, p′, and then minus the remainder of the two before, while it is not zero. The last is gcd(p, p′). */
function sturmSequence(polynomial: Coefficients): Coefficients[] {
  const sequence = [polynomial];
  let next = derivative(polynomial);
  while (next.length > 0) {
    const previous = sequence[sequence.length - 1];
    sequence.push(next);
    next = negatedRemainder(previous, next);
  }
  return sequence;
}

function signChanges(values: readonly bigint[]): number {
  const signs = values.filter((value) => value !== 0n).map((value) => value > 0n);
  return signs.filter((sign, place) => place > 0 && sign !== signs[place - 1]).length;
}

/**
 * How often p changes sign on (0, ∞), given p(0) ≠ 0: the number of its roots there that have odd multiplicity.
 *
 * By Sturm's theorem, the distinct roots number the sign changes of the sequence at 0 less those at ∞. In gcd(p, p′)
 * each multiplicity is one less, so the roots of even multiplicity are the places where the gcd changes sign.
 */
function crossings(polynomial: Coefficients): number {
  if (polynomial.length <= 1) return 0;
  const sequence = sturmSequence(polynomial);
  const atZero = sequence.map((member) => member[member.length - 1]);
  const atInfinity = sequence.map((member) => member[0]);
  const distinctRoots = signChanges(atZero) - signChanges(atInfinity);
  return distinctRoots - crossings(sequence[sequence.length - 1]);
}

/** A polynomial is non-negative on [0, ∞) if it is zero, or is positive far out and never changes sign. */
export function isNonNegativeOnHalfLine(polynomial: Polynomial): boolean {
  const ascending = range(0, degree(polynomial)).map((exponent) => coefficientOfPower(polynomial, exponent));
  const descending = overOneDenominator(ascending).numerators.reverse();
  const coefficients = withoutRootAtZero(withoutLeadingZeros(descending));
  if (coefficients.length === 0) return true;
  return coefficients[0] > 0n && crossings(coefficients) === 0;
}
