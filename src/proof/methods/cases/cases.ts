// Is an expression with abs, min and max non-negative wherever its variables are?
//
// Case analysis on the sign of the l in each positive part max(0, l), by branch and bound. Until its case is chosen, a
// positive part is relaxed to a non-negative variable that is at least its l. In a linear goal that often suffices, so
// a part is split only if a linear program has given it a value that it cannot have.
//
// Each case ends in an exact certificate or an exact point. That decides every piecewise linear goal, and some others.
// With m positive parts there are at most 2^m cases, and a budget bounds the work.
import { range } from "../../../base/counting.js";
import { isNegativeAt } from "../../algebra/enclosure.js";
import { hasFactor } from "../../algebra/monomial.js";
import { type Fraction, isNegative, isPositive, ZERO } from "../../algebra/rationals.js";
import * as P from "../../algebra/polynomial.js";
import type { Budget } from "../../algebra/simplex.js";
import type { CaseProof, Cases } from "../../certificate/proof-objects.js";
import type { Goal } from "../../claim/goals.js";
import type { Point } from "../search/sampling.js";
import { combine, isDirection, type Known, valuesIn } from "./handelman.js";
import { flatten } from "./positive-parts.js";

export type Decision = { readonly proof: CaseProof } | { readonly point: Point } | { readonly open: true };

/** One case: each positive part that has been chosen is replaced by its value. */
interface Case {
  readonly goal: P.Polynomial;
  /** For each positive part, its l, and what is known of it. */
  readonly forms: readonly P.Polynomial[];
  readonly known: readonly P.Polynomial[];
  readonly undivided: readonly number[];
}

interface Search {
  readonly goal: Goal;
  readonly budget: Budget;
}

type Finding = { readonly cases: Cases } | { readonly point: Point } | { readonly open: true };

/** What it costs to make a case, in the units of the budget. */
const WORK_OF_A_CASE = 2_000;
const MINUS_ONE = P.constant(-1);
const OPEN = { open: true } as const;

const variableOfPart = ({ goal }: Search, positivePart: number): number => goal.variables + 1 + positivePart;

function knownIn(search: Search, { known }: Case): Known[] {
  return known.map((polynomial, positivePart) => ({
    name: variableOfPart(search, positivePart) + known.length,
    polynomial,
  }));
}

/** Inactive, the part s is 0, and s − l ≥ 0 becomes −l ≥ 0. Active, it is l, and l ≥ 0 is what is known. */
function choose(
  search: Search,
  { goal, forms, known, undivided }: Case,
  positivePart: number,
  isActive: boolean,
): Case {
  const variable = variableOfPart(search, positivePart);
  const value = isActive ? forms[positivePart] : P.constant(0);
  const replaced = (polynomial: P.Polynomial): P.Polynomial =>
    [...polynomial.keys()].some((product) => hasFactor(product, variable))
      ? P.substitute(polynomial, (other) => (other === variable ? value : P.variable(other)))
      : polynomial;
  return {
    goal: replaced(goal),
    forms: forms.map(replaced),
    known: (isActive ? known.with(positivePart, forms[positivePart]) : known).map(replaced),
    undivided: undivided.filter((other) => other !== positivePart),
  };
}

function divide(search: Search, current: Case, positivePart: number): Finding {
  const inactive = decideCase(search, choose(search, current, positivePart, false));
  if (!("cases" in inactive)) return inactive;
  const active = decideCase(search, choose(search, current, positivePart, true));
  return "cases" in active ? { cases: { positivePart, inactive: inactive.cases, active: active.cases } } : active;
}

function counterexampleAt({ goal }: Search, value: (variable: number) => Fraction): Finding | undefined {
  return isNegativeAt(goal.expression, value) ? { point: range(0, goal.variables).map(value) } : undefined;
}

/** The positive part that lies furthest above both 0 and its l. */
function loosestPart(search: Search, current: Case, value: (variable: number) => Fraction): number | undefined {
  let loosest;
  let largest = ZERO;
  for (const positivePart of current.undivided) {
    const own = value(variableOfPart(search, positivePart));
    const aboveForm = P.evaluate(current.known[positivePart], value);
    const slack = own.lt(aboveForm) ? own : aboveForm;
    if (slack.lte(largest)) continue;
    loosest = positivePart;
    largest = slack;
  }
  return loosest;
}

/** A point of the case from which, far enough along the direction, the linear goal is negative. */
function farAlong(
  goal: P.Polynomial,
  start: (variable: number) => Fraction,
  direction: (variable: number) => Fraction,
) {
  const fall = P.coefficientOf(goal).sub(P.evaluate(goal, direction));
  const height = P.evaluate(goal, start);
  const steps = isNegative(height) || !isPositive(fall) ? ZERO : height.div(fall).floor().add(1);
  return (variable: number): Fraction => start(variable).add(steps.mul(direction(variable)));
}

function decideLinear(search: Search, current: Case): Finding {
  const known = knownIn(search, current);
  const found = combine(current.goal, known, 1, search.budget);
  if (!found) return OPEN;
  if ("combination" in found) return { cases: { impossible: false, combination: found.combination } };

  let value = valuesIn(found.moments);
  if (isDirection(found.moments)) {
    const anywhere = combine(MINUS_ONE, known, 1, search.budget);
    if (!anywhere) return OPEN;
    if ("combination" in anywhere) return { cases: { impossible: true, combination: anywhere.combination } };
    value = farAlong(current.goal, valuesIn(anywhere.moments), value);
  }
  const refuted = counterexampleAt(search, value);
  if (refuted) return refuted;
  const positivePart = loosestPart(search, current, value);
  if (positivePart === undefined) throw new Error("a linear program found a point that does not re-evaluate");
  return divide(search, current, positivePart);
}

function decideNonlinear(search: Search, current: Case, degree: number): Finding {
  const known = knownIn(search, current);
  const anywhere = combine(MINUS_ONE, known, 1, search.budget);
  if (anywhere && "combination" in anywhere) return { cases: { impossible: true, combination: anywhere.combination } };
  if (current.undivided.length > 0) return divide(search, current, current.undivided[0]);

  const found = combine(current.goal, known, degree, search.budget);
  if (!found) return OPEN;
  if ("combination" in found) return { cases: { impossible: false, combination: found.combination } };
  return counterexampleAt(search, valuesIn(found.moments)) ?? OPEN;
}

function decideCase(search: Search, current: Case): Finding {
  if (!P.hasNegativeTerm(current.goal)) return { cases: { impossible: false, combination: P.constant(0) } };
  search.budget.left -= WORK_OF_A_CASE;
  if (search.budget.left <= 0) return OPEN;
  const degree = Math.max(...[current.goal, ...current.known].map(P.degree));
  return degree <= 1 ? decideLinear(search, current) : decideNonlinear(search, current, degree);
}

/** Within the budget, a goal that is linear in each case is always proved or refuted. */
export function decideByCases(goal: Goal, budget: Budget): Decision {
  const { polynomial, positiveParts } = flatten(goal);
  const search = { goal, budget };
  const known = positiveParts.map((form, positivePart) =>
    P.subtract(P.variable(variableOfPart(search, positivePart)), form),
  );
  const found = decideCase(search, {
    goal: polynomial,
    forms: positiveParts,
    known,
    undivided: [...positiveParts.keys()],
  });
  return "cases" in found ? { proof: { variables: goal.variables, positiveParts, cases: found.cases } } : found;
}

/** For one claim. It lasts about a minute. */
export const freshBudget = (): Budget => ({ left: 4e8 });

export const triedByCases = ({ left }: Budget): string =>
  left > 0 ? "each case as a sum of products of its conditions" : "cases, up to the limit of work";
