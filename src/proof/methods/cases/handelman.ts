// Is a polynomial non-negative wherever some others are?
//
// Handelman's method: write it as a non-negative combination of their products, which is a linear program. For linear
// polynomials that succeeds wherever the claim is true, by Farkas's lemma. For others it is only sufficient. The
// program has a column for each product, up to MAX_PRODUCTS.
import { degreeOf, type Monomial, monomial, multiplyMonomials, NO_FACTORS } from "../../algebra/monomial.js";
import { Fraction, ONE, toIntegers, ZERO } from "../../algebra/rationals.js";
import * as P from "../../algebra/polynomial.js";
import { type Budget, solveOrSeparate } from "../../algebra/simplex.js";

const MAX_PRODUCTS = 1_500;

/** A polynomial that is not negative, and the variable that stands for it in a combination. */
export interface Known {
  readonly name: number;
  readonly polynomial: P.Polynomial;
}

/**
 * The goal less the `combination` has no negative coefficient. Or else `moments` give each monomial a non-negative
 * value at which every product is non-negative and the goal is negative.
 */
export type Combined = { readonly combination: P.Polynomial } | { readonly moments: ReadonlyMap<Monomial, bigint> };

interface Product {
  readonly name: Monomial;
  readonly polynomial: P.Polynomial;
  /** The place of its last factor, so that each product is made once. */
  readonly last: number;
}

/** The products, up to this degree, of at least one known polynomial and any variables. Undefined if they are too many. */
function productsUpTo(degree: number, known: readonly Known[], variables: readonly number[]): Product[] | undefined {
  const factors = [...known, ...variables.map((name) => ({ name, polynomial: P.variable(name) }))];
  const degrees = factors.map(({ polynomial }) => Math.max(1, P.degree(polynomial)));
  const products = known.map(({ name, polynomial }, last) => ({ name: monomial([name]), polynomial, last }));
  for (const product of products) {
    const used = Math.max(degreeOf(product.name), P.degree(product.polynomial));
    for (let last = product.last; last < factors.length; last++) {
      if (used + degrees[last] > degree) continue;
      const name = multiplyMonomials(product.name, monomial([factors[last].name]));
      products.push({ name, polynomial: P.multiply(product.polynomial, factors[last].polynomial), last });
    }
    if (products.length > MAX_PRODUCTS) return undefined;
  }
  return products;
}

/** Undefined if the program is too large or the budget runs out. */
export function combine(
  goal: P.Polynomial,
  facts: readonly Known[],
  degree: number,
  budget: Budget,
): Combined | undefined {
  // Whatever has no negative coefficient is a combination of the variables already.
  const known = facts.filter(({ polynomial }) => P.hasNegativeTerm(polynomial) && P.degree(polynomial) <= degree);
  const variables = new Set([goal, ...known.map((fact) => fact.polynomial)].flatMap(P.variablesOf));
  const products = productsUpTo(degree, known, [...variables]);
  if (!products) return undefined;

  const rows = [
    ...new Set([NO_FACTORS, ...goal.keys(), ...products.flatMap(({ polynomial }) => [...polynomial.keys()])]),
  ];
  const scaled = (polynomial: P.Polynomial) => toIntegers(rows.map((row) => polynomial.get(row) ?? ZERO));
  const bounds = scaled(goal);
  const columns = products.map(({ polynomial }) => scaled(polynomial));
  const found = solveOrSeparate(
    columns.map((column) => column.integers),
    bounds.integers,
    budget,
  );
  if (!found) return undefined;
  if ("separator" in found) return { moments: new Map(rows.map((row, place) => [row, found.separator[place]])) };
  const terms = products.map(({ name }, place): P.Term => [
    name,
    found.weights[place].mul(bounds.unit).div(columns[place].unit),
  ]);
  return { combination: P.fromTerms(terms) };
}

/** The values that moments give the variables. If they give the monomial 1 no value, those are a direction. */
export function valuesIn(moments: ReadonlyMap<Monomial, bigint>): (variable: number) => Fraction {
  const one = moments.get(NO_FACTORS) ?? 0n;
  const unit = one === 0n ? ONE : new Fraction(1n, one);
  return (variable) => unit.mul(moments.get(monomial([variable])) ?? 0n);
}

export const isDirection = (moments: ReadonlyMap<Monomial, bigint>): boolean => moments.get(NO_FACTORS) === 0n;
