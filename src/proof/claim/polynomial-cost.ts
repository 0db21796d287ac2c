// Polynomial costs: the distance within one sorted k-tuple, as its definition gives it.
import { pairsOf, range } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { polynomialOf } from "../algebra/expression.js";
import { factorsOf, monomial } from "../algebra/monomial.js";
import * as P from "../algebra/polynomial.js";
import { Fraction } from "../algebra/rationals.js";
import { formulaAt, withoutNotation } from "../reading/at-one-k.js";
import { type CostFormula, type Explicit, parseFormula } from "../reading/formula.js";
import { sortedSplit, type Split } from "./splits.js";
import { DISTANCE, isPoint } from "../reading/variables.js";

/** A cost that is a polynomial in d or in x1…xk. */
export interface Cost extends Explicit {
  readonly over: "pair" | "tuple";
  readonly polynomial: P.Polynomial;
}

/** The formula at this k, if it is a polynomial there. */
export function polynomialCost(typed: CostFormula, k: number | "all"): Cost | undefined {
  const formula = k === "all" ? typed : withoutNotation(typed, k);
  if (formula.over === "vector" || formula.expression.kind !== "polynomial") return undefined;
  if (k === "all" && formula.over !== "pair") return undefined;
  const atK = k === "all" ? formula : formulaAt(formula, k);
  const polynomial = polynomialOf(atK.expression);
  if (!polynomial) return undefined;
  return { ...atK, over: P.variablesOf(polynomial).some(isPoint) ? "tuple" : "pair", polynomial };
}

/** For a text that is known to be a polynomial in d or in numbered points. */
export function parseCost(typed = "abs"): Cost {
  const formula = parseFormula(typed);
  const cost = ["family", "vector"].includes(formula.over) ? undefined : polynomialCost(formula, formula.leastK);
  if (!cost) throw new InputError(`the cost ${formula.canonical} is not a polynomial in d or in numbered points`);
  return cost;
}

export const isLinear = (cost: Cost): boolean => P.degree(cost.polynomial) <= 1;
export const isSquared = (cost: Cost): boolean => cost.canonical === "squared";

/** The w_i of a linear cost Σ w_i·x_i. For a pair cost they follow from Theorem 1.1. */
export function linearWeights({ over, polynomial }: Cost, k: number): Fraction[] {
  return range(1, k).map((i) =>
    over === "pair" ? P.coefficientOf(polynomial, DISTANCE).mul(2 * i - k - 1) : P.coefficientOf(polynomial, i),
  );
}

/** The cost of a sorted tuple whose members are polynomials. */
export function expandCost({ over, polynomial }: Cost, tuple: readonly P.Polynomial[]): P.Polynomial {
  if (over === "tuple") return P.substitute(polynomial, (i) => tuple[i - 1]);
  return P.sum(pairsOf(tuple).map(([low, high]) => P.substitute(polynomial, () => P.subtract(high, low))));
}

/** Returns the function that gives a split's cost minus the sorted split's, as a polynomial in x_1…x_2k. */
export function differences(cost: Cost, k: number): (split: Split) => P.Polynomial {
  const general = expandCost(cost, range(1, k).map(P.variable));
  const renamed = (tuple: readonly number[]): P.Term[] =>
    [...general].map(([m, c]) => [monomial(factorsOf(m).map((i) => tuple[i - 1])), c]);
  const both = ({ first, second }: Split): P.Polynomial => P.fromTerms([...renamed(first), ...renamed(second)]);
  const sorted = both(sortedSplit(k));
  return (split) => P.subtract(both(split), sorted);
}
