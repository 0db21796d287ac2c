// Polynomials in numbered variables, with exact coefficients.
import { Fraction, isNegative, isZero, ONE, toIntegers, total, ZERO } from "./numbers.js";

/** One character for each factor, its code the variable's number, ascending: v1·v1·v3 is "\x01\x01\x03". */
export type Monomial = string;

/** No coefficient is zero, so the zero polynomial is empty. */
export type Polynomial = ReadonlyMap<Monomial, Fraction>;

export type Term = readonly [Monomial, Fraction];

export const monomial = (factors: readonly number[]): Monomial =>
  String.fromCharCode(...factors.toSorted((a, b) => a - b));

export function factorsOf(m: Monomial): number[] {
  const factors = [];
  for (let i = 0; i < m.length; i++) factors.push(m.charCodeAt(i));
  return factors;
}

export function fromTerms(terms: Iterable<Term>): Polynomial {
  const p = new Map<Monomial, Fraction>();
  for (const [m, c] of terms) {
    const coefficient = p.get(m)?.add(c) ?? c;
    if (isZero(coefficient)) p.delete(m);
    else p.set(m, coefficient);
  }
  return p;
}

export const constant = (c: Fraction | number): Polynomial => fromTerms([["", new Fraction(c)]]);
export const variable = (v: number): Polynomial => new Map([[monomial([v]), ONE]]);
export const coefficientOf = (p: Polynomial, ...factors: number[]): Fraction => p.get(monomial(factors)) ?? ZERO;

export const sum = (parts: readonly Polynomial[]): Polynomial => fromTerms(parts.flatMap((p) => [...p]));
export const add = (...parts: Polynomial[]): Polynomial => sum(parts);
export const scale = (p: Polynomial, c: Fraction | number): Polynomial =>
  fromTerms([...p].map(([m, coefficient]) => [m, coefficient.mul(c)]));
export const subtract = (p: Polynomial, q: Polynomial): Polynomial => add(p, scale(q, -1));
export const equal = (p: Polynomial, q: Polynomial): boolean => subtract(p, q).size === 0;

function merged(m: Monomial, n: Monomial): Monomial {
  for (const factor of n) {
    let at = m.length;
    while (at > 0 && m[at - 1] > factor) at--;
    m = m.slice(0, at) + factor + m.slice(at);
  }
  return m;
}

function* products(p: Polynomial, q: Polynomial): Generator<Term> {
  for (const [m, c] of p) for (const [n, e] of q) yield [merged(m, n), c.mul(e)];
}

export const multiply = (...factors: Polynomial[]): Polynomial =>
  factors.length === 0 ? constant(1) : factors.reduce((p, q) => fromTerms(products(p, q)));
export const power = (p: Polynomial, n: number): Polynomial => multiply(...Array<Polynomial>(n).fill(p));

export const degree = (p: Polynomial): number => [...p.keys()].reduce((most, m) => Math.max(most, m.length), 0);
export const isHomogeneous = (p: Polynomial): boolean => new Set([...p.keys()].map((m) => m.length)).size <= 1;
export const hasNegativeTerm = (p: Polynomial): boolean => [...p.values()].some(isNegative);

/** The variables that occur, ascending. */
export const variablesOf = (p: Polynomial): number[] =>
  [...new Set([...p.keys()].flatMap(factorsOf))].sort((a, b) => a - b);

/** Puts `image(v)` in the place of each variable v. */
export function substitute(p: Polynomial, image: (v: number) => Polynomial): Polynomial {
  const known = new Map<Monomial, Polynomial>([["", constant(1)]]);
  const imageOf = (m: Monomial): Polynomial => {
    let value = known.get(m);
    if (!value) {
      value = m.length === 1 ? image(m.charCodeAt(0)) : multiply(imageOf(m.slice(0, -1)), imageOf(m.slice(-1)));
      known.set(m, value);
    }
    return value;
  };
  return sum([...p].map(([m, c]) => scale(imageOf(m), c)));
}

export const evaluate = (p: Polynomial, value: (v: number) => Fraction): Fraction =>
  total([...p].map(([m, c]) => factorsOf(m).reduce((product, v) => product.mul(value(v)), c)));

/** The terms in the order they are written: highest degree first, then highest variable first. */
export function termsOf(p: Polynomial): Term[] {
  return [...p].sort(([m], [n]) => {
    if (m.length !== n.length) return n.length - m.length;
    let i = m.length - 1;
    while (i > 0 && m[i] === n[i]) i--;
    return n.charCodeAt(i) - m.charCodeAt(i);
  });
}

/** p as content · primitive, the content positive and the primitive's coefficients coprime integers. */
export function splitContent(p: Polynomial): { content: Fraction; primitive: Polynomial } {
  const { unit, integers } = toIntegers([...p.values()]);
  return { content: unit, primitive: new Map([...p.keys()].map((m, i) => [m, new Fraction(integers[i])])) };
}

/** p as common · rest, with `common` the greatest monomial that divides every term. */
export function splitMonomial(p: Polynomial): { common: Polynomial; rest: Polynomial } {
  let terms: Term[] = [...p];
  let common = "";
  for (const factor of terms[0]?.[0] ?? "") {
    if (!terms.every(([m]) => m.includes(factor))) continue;
    common += factor;
    terms = terms.map(([m, c]) => [m.replace(factor, ""), c]);
  }
  return { common: new Map([[common, ONE]]), rest: new Map(terms) };
}
