// The sign of a polynomial in one variable on [0, ∞), decided exactly with Sturm sequences.
import { degreeOf, factorAt } from "./monomial.js";
import { Fraction, isNegative, isZero, ONE, toIntegers, ZERO } from "./rationals.js";
import { degree, type Polynomial } from "./polynomial.js";

/** Coefficients from the constant term up. */
export type Univariate = readonly Fraction[];

/** The polynomial s ↦ p(s·v), with v given by the value of each of p's variables. */
export function alongRay(p: Polynomial, direction: (v: number) => Fraction): Univariate {
  const coefficients = Array<Fraction>(degree(p) + 1).fill(ZERO);
  for (const [m, c] of p) {
    const exponent = degreeOf(m);
    let term = c;
    for (let place = 0; place < exponent && !isZero(term); place++) term = term.mul(direction(factorAt(m, place)));
    if (!isZero(term)) coefficients[exponent] = coefficients[exponent].add(term);
  }
  return coefficients;
}

export const derivative = (p: Univariate): Univariate => p.slice(1).map((c, i) => c.mul(i + 1));

export const trimmed = (p: Univariate): Univariate => p.slice(0, p.findLastIndex((c) => !isZero(c)) + 1);
export const signAt = (p: Univariate, s: Fraction): number =>
  p.reduceRight((y, c) => y.mul(s).add(c), ZERO).compare(ZERO);

/** Long division, by a divisor whose leading coefficient is not 0. */
export function divided(p: Univariate, divisor: Univariate): Record<"quotient" | "remainder", Univariate> {
  const rest = [...p];
  const quotient = [];
  for (let shift = p.length - divisor.length; shift >= 0; shift--) {
    const multiple = rest[shift + divisor.length - 1].div(divisor[divisor.length - 1]);
    for (const [i, c] of divisor.entries()) rest[shift + i] = rest[shift + i].sub(c.mul(multiple));
    quotient.unshift(multiple);
  }
  return { quotient, remainder: trimmed(rest) };
}

function sturmSequence(p: Univariate): Univariate[] {
  const sequence = [p];
  let next = derivative(p);
  while (next.length > 0) {
    // Dropping a positive factor keeps the numbers short and every sign as it is.
    const last = toIntegers(next).integers.map((c) => new Fraction(c));
    next = divided(sequence[sequence.length - 1], last).remainder.map((c) => c.neg());
    sequence.push(last);
  }
  return sequence;
}

function signChanges(sequence: readonly Univariate[], s: Fraction): number {
  const signs = sequence.map((p) => signAt(p, s)).filter((sign) => sign !== 0);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/** The first of 1, step, step², … that satisfies `found`. */
function firstPower(step: Fraction, found: (s: Fraction) => boolean): Fraction {
  let s = ONE;
  while (!found(s)) s = s.mul(step);
  return s;
}

/** Some s > 0 with p(s) < 0, or undefined exactly when p is non-negative on all of [0, ∞). */
export function negativePoint(polynomial: Univariate): Fraction | undefined {
  if (!polynomial.some(isNegative)) return undefined;
  // Dividing by a power of s changes no sign, and leaves 0 no root.
  const p = trimmed(polynomial.slice(polynomial.findIndex((c) => !isZero(c))));
  const leading = p[p.length - 1];
  const negativeAt = (s: Fraction): boolean => signAt(p, s) < 0;
  if (isNegative(leading)) return firstPower(new Fraction(2n), negativeAt);
  if (isNegative(p[0])) return firstPower(new Fraction(1n, 2n), negativeAt);

  const sequence = sturmSequence(p);
  const cauchyBound = p.reduce((bound, c) => bound.add(c.abs().div(leading)), ONE);
  // p is positive at both ends of every interval here, so it can dip below zero only between two roots.
  const intervals = [[ZERO, firstPower(new Fraction(2n), (s) => s.gt(cauchyBound))]];
  for (const [low, high] of intervals) {
    if (signChanges(sequence, low) - signChanges(sequence, high) < 2) continue;
    let middle = low.add(high).div(2);
    while (signAt(p, middle) === 0) middle = low.add(middle).div(2);
    if (negativeAt(middle)) return middle;
    intervals.push([low, middle], [middle, high]);
  }
  return undefined;
}
