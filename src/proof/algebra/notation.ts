// Polynomials as text.
import { type Fraction, isNegative, ONE } from "./numbers.js";
import { factorsOf, type Monomial, type Polynomial, termsOf } from "./polynomial.js";

export interface Notation {
  /** Writes a non-negative number. */
  readonly number: (q: Fraction) => string;
  readonly variable: (letter: string, index: number) => string;
  readonly power: (base: string, exponent: number) => string;
  readonly times: string;
}

/** What certificates and `--cost` use: `3/2*x1^2*x3`. Variable 0 is the bare letter. */
export const PLAIN: Notation = {
  number: (q) => q.toFraction(),
  variable: (letter, index) => (index === 0 ? letter : `${letter}${index}`),
  power: (base, exponent) => `${base}^${exponent}`,
  times: "*",
};

function monomialFactors(m: Monomial, letter: string, notation: Notation): string[] {
  const factors = factorsOf(m);
  return [...new Set(factors)].map((v) => {
    const exponent = factors.lastIndexOf(v) - factors.indexOf(v) + 1;
    const name = notation.variable(letter, v);
    return exponent === 1 ? name : notation.power(name, exponent);
  });
}

/** A non-negative number times factors that are already written, without a needless 1. */
export function formatProduct(size: Fraction, factors: readonly string[], notation: Notation): string {
  return (size.equals(ONE) && factors.length > 0 ? factors : [notation.number(size), ...factors]).join(notation.times);
}

export function formatPolynomial(p: Polynomial, letter: string, notation = PLAIN): string {
  const terms = termsOf(p).map(([m, c], i) => {
    const sign = isNegative(c) ? (i === 0 ? "-" : " - ") : i === 0 ? "" : " + ";
    return sign + formatProduct(c.abs(), monomialFactors(m, letter, notation), notation);
  });
  return terms.join("") || "0";
}
