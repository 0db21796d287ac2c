// Polynomials the way a listing shows them: a number times factors, each factor with the sign that reads best.
import { linearFactors } from "../algebra/factor.js";
import { formatPolynomial, formatProduct, type Notation } from "../algebra/notation.js";
import { type Fraction, isNegative, ONE, ZERO } from "../algebra/rationals.js";
import * as P from "../algebra/polynomial.js";

export interface Product {
  readonly coefficient: Fraction;
  readonly factors: readonly P.Polynomial[];
}

/** The product of `polynomials` with every common factor pulled out in front. */
export function productOf(polynomials: readonly P.Polynomial[], coefficient = ONE): Product {
  if (polynomials.some((p) => p.size === 0)) return { coefficient: ZERO, factors: [] };
  const parts = polynomials.map(P.splitContent);
  return {
    coefficient: parts.reduce((product, { content }) => product.mul(content), coefficient),
    factors: parts.map(({ primitive }) => primitive).filter((p) => !P.equal(p, P.constant(1))),
  };
}

export const expanded = ({ coefficient, factors }: Product): P.Polynomial =>
  P.scale(P.multiply(...factors), coefficient);

/**
 * A quadratic that is non-negative on sorted points, as two linear factors if it has them. Such factors are equal, or
 * neither changes sign; either way a positive first term makes the sign right.
 */
export function factored(quadratic: P.Polynomial): Product | undefined {
  const factors = linearFactors(quadratic);
  return factors && productOf(factors.map((p) => (isNegative(P.termsOf(p)[0][1]) ? P.scale(p, -1) : p)));
}

export function formatFactors({ coefficient, factors }: Product, letter: string, notation: Notation): string {
  const alone = factors.length === 1 && coefficient.equals(ONE);
  const texts = factors.map((p) => {
    const text = formatPolynomial(p, letter, notation);
    return alone || (p.size === 1 && !P.hasNegativeTerm(p)) ? text : `(${text})`;
  });
  const last = texts.length - 1;
  const isSquare =
    last > 0 && texts[last] === texts[last - 1] && (factors[last].size > 1 || P.degree(factors[last]) === 1);
  if (isSquare) texts.splice(-2, 2, notation.power(texts[last], 2));
  return formatProduct(coefficient, texts, notation);
}
