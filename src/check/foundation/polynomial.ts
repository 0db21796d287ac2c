// Polynomials in named variables, with exact coefficients.
import { repeated } from "./lists.js";
import { fraction, isNegative, isZero, ONE, plus, type Rational, rationalText, times, ZERO } from "./rational.js";
import { tooLargeUnless } from "./rejection.js";

/** 3·x1²·x3 has the coefficient 3 and the factors x1, x1, x3. */
export interface Term {
  readonly coefficient: Rational;
  readonly factors: readonly string[];
}

/** No two terms are alike and no coefficient is zero, so the polynomial 0 has no terms. */
export interface Polynomial {
  readonly terms: readonly Term[];
}

/** Limits on one multiplication, which keep a forged file from asking for a vast expansion. */
const MAX_PRODUCTS = 2_000_000;
const MAX_DEGREE = 64;

/** The sum of the terms. Two terms are alike when they have the same factors, in whatever order. */
export function collect(terms: Iterable<Term>): Polynomial {
  const byMonomial = new Map<string, Term>();
  for (const term of terms) {
    const factors = term.factors.toSorted();
    const monomial = factors.join(" ");
    const earlier = byMonomial.get(monomial);
    const coefficient = earlier ? plus(earlier.coefficient, term.coefficient) : term.coefficient;
    byMonomial.set(monomial, { coefficient, factors: earlier?.factors ?? factors });
  }
  return { terms: [...byMonomial.values()].filter((term) => !isZero(term.coefficient)) };
}

export const constant = (value: Rational): Polynomial => collect([{ coefficient: value, factors: [] }]);
export const whole = (value: number): Polynomial => constant(fraction(BigInt(value)));
export const variable = (name: string): Polynomial => collect([{ coefficient: ONE, factors: [name] }]);

/** The highest number of factors in a term; 0 for a constant. */
export function degree(polynomial: Polynomial): number {
  let highest = 0;
  for (const { factors } of polynomial.terms) highest = Math.max(highest, factors.length);
  return highest;
}

/** The names that occur, each once. */
export const variablesOf = ({ terms }: Polynomial): string[] => [...new Set(terms.flatMap((term) => term.factors))];

export const isZeroPolynomial = ({ terms }: Polynomial): boolean => terms.length === 0;
export const hasNegativeTerm = ({ terms }: Polynomial): boolean => terms.some((term) => isNegative(term.coefficient));
export const isHomogeneous = ({ terms }: Polynomial): boolean =>
  new Set(terms.map((term) => term.factors.length)).size <= 1;

/** For a polynomial in at most one variable, the coefficient of that variable's power. */
export function coefficientOfPower({ terms }: Polynomial, exponent: number): Rational {
  return terms.find((term) => term.factors.length === exponent)?.coefficient ?? ZERO;
}

export const constantTerm = (polynomial: Polynomial): Rational => coefficientOfPower(polynomial, 0);

export const sum = (parts: readonly Polynomial[]): Polynomial => collect(parts.flatMap((part) => part.terms));

/** Each term of one polynomial times each term of the other. `yield` hands them over one at a time, which saves memory. */
function* productsOfTerms(left: Polynomial, right: Polynomial): Iterable<Term> {
  for (const one of left.terms) {
    for (const other of right.terms) {
      yield { coefficient: times(one.coefficient, other.coefficient), factors: one.factors.concat(other.factors) };
    }
  }
}

function multiplied(left: Polynomial, right: Polynomial): Polynomial {
  tooLargeUnless(left.terms.length * right.terms.length <= MAX_PRODUCTS, "a polynomial is too large");
  tooLargeUnless(degree(left) + degree(right) <= MAX_DEGREE, "a polynomial is too large");
  return collect(productsOfTerms(left, right));
}

export function product(parts: readonly Polynomial[]): Polynomial {
  let result = whole(1);
  for (const part of parts) result = multiplied(result, part);
  return result;
}

export const power = (base: Polynomial, exponent: number): Polynomial => product(repeated(base, exponent));
export const scaled = (polynomial: Polynomial, factor: Rational): Polynomial =>
  multiplied(polynomial, constant(factor));
export const difference = (left: Polynomial, right: Polynomial): Polynomial =>
  sum([left, scaled(right, fraction(-1n))]);
export const areEqual = (left: Polynomial, right: Polynomial): boolean => isZeroPolynomial(difference(left, right));

/** Puts `image(name)` in the place of each variable, and multiplies out. */
export function substitute(polynomial: Polynomial, image: (name: string) => Polynomial): Polynomial {
  const images = new Map(variablesOf(polynomial).map((name) => [name, image(name)]));
  const imageOf = (name: string): Polynomial => images.get(name) ?? image(name);
  return sum(polynomial.terms.map((term) => product([constant(term.coefficient), ...term.factors.map(imageOf)])));
}

/** A text that two polynomials share exactly when they are equal. */
export function polynomialKey({ terms }: Polynomial): string {
  const texts = terms.map((term) => [rationalText(term.coefficient), ...term.factors].join(" "));
  return texts.sort().join(",");
}

/** The partial derivative, by the product rule: each factor `name` in turn is left out of its term. */
export function derivative(polynomial: Polynomial, name: string): Polynomial {
  const terms = [];
  for (const { coefficient, factors } of polynomial.terms) {
    for (const [place, factor] of factors.entries()) {
      if (factor === name) terms.push({ coefficient, factors: factors.toSpliced(place, 1) });
    }
  }
  return collect(terms);
}
