// Factors a polynomial of degree two into linear factors with rational coefficients.
import { factorsOf, hasFactor, monomial, NO_FACTORS, withoutFactor } from "./monomial.js";
import { Fraction, isZero, squareRoot } from "./rationals.js";
import {
  add,
  coefficientOf,
  constant,
  degree,
  equal,
  fromTerms,
  multiply,
  type Polynomial,
  scale,
  substitute,
  subtract,
  termsOf,
  variable,
} from "./polynomial.js";

/** The linear q in p = a·v² + q·v + (terms without v). */
function linearCoefficient(p: Polynomial, v: number): Polynomial {
  const terms = [...p].filter(([m]) => hasFactor(m, v) && m !== monomial([v, v]));
  return fromTerms(terms.map(([m, c]) => [withoutFactor(m, v), c]));
}

const withoutVariable = (p: Polynomial, v: number): Polynomial => fromTerms([...p].filter(([m]) => !hasFactor(m, v)));

/** A linear polynomial whose square is p, if there is one. */
function linearRoot(p: Polynomial): Polynomial | undefined {
  if (p.size === 0) return p;
  const [m, c] = termsOf(p)[0];
  const leading = squareRoot(c);
  if (!leading) return undefined;
  if (m === NO_FACTORS) return constant(leading);
  const [v] = factorsOf(m);
  const root = add(scale(variable(v), leading), scale(linearCoefficient(p, v), leading.mul(2).inverse()));
  return equal(multiply(root, root), p) ? root : undefined;
}

/** Two polynomials of degree one whose product is p, whenever the rationals have them. */
export function linearFactors(p: Polynomial): readonly [Polynomial, Polynomial] | undefined {
  if (degree(p) !== 2) return undefined;
  const [w, v] = factorsOf(termsOf(p)[0][0]);
  const squared = [v, w].find((u) => !isZero(coefficientOf(p, u, u)));
  if (squared === undefined) {
    // The term v·w gives a v² once w is sheared to w + v.
    const shear = (q: Polynomial, by: number): Polynomial =>
      substitute(q, (u) => (u === w ? add(variable(w), scale(variable(v), by)) : variable(u)));
    const factors = linearFactors(shear(p, 1));
    return factors && [shear(factors[0], -1), shear(factors[1], -1)];
  }
  // With p = a·v² + b·v + c and r² = b² − 4ac, 4a·p = (2a·v + b − r)(2a·v + b + r).
  const a = coefficientOf(p, squared, squared);
  const b = linearCoefficient(p, squared);
  const c = withoutVariable(p, squared);
  const r = linearRoot(subtract(multiply(b, b), scale(c, a.mul(4))));
  if (!r) return undefined;
  const middle = add(scale(variable(squared), a.mul(2)), b);
  return [scale(subtract(middle, r), new Fraction(1n, 4n).div(a)), add(middle, r)];
}
