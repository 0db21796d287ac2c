// Decides a goal with abs, min and max by going through the cases of its hinges.
//
// Until its case is chosen, a hinge is a non-negative variable that is at least its l. In a linear goal that often
// suffices, so only those hinges are split that a linear program has given a value which they cannot have.
import { range } from "../../../base/counting.js";
import { isNegativeAt } from "../../algebra/enclosure.js";
import { hasFactor } from "../../algebra/monomial.js";
import { type Fraction, isNegative, isPositive, ZERO } from "../../algebra/numbers.js";
import * as P from "../../algebra/polynomial.js";
import type { Budget } from "../../algebra/simplex.js";
import type { CaseProof, Cases } from "../../certificate/evidence.js";
import type { Goal } from "../../claim/goals.js";
import type { Point } from "../search/sampling.js";
import { combine, isDirection, type Known, valuesIn } from "./handelman.js";
import { flatten } from "./positive-parts.js";

export type Decision = { readonly proof: CaseProof } | { readonly point: Point } | { readonly open: true };

/** One case: each hinge that has been chosen is replaced by its value. */
interface Case {
  readonly goal: P.Polynomial;
  /** For each hinge, its l, and what is known of it. */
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

const hingeVariable = ({ goal }: Search, hinge: number): number => goal.variables + 1 + hinge;

function knownIn(search: Search, { known }: Case): Known[] {
  return known.map((polynomial, hinge) => ({ name: hingeVariable(search, hinge) + known.length, polynomial }));
}

/** Off, the hinge is 0, and s − l ≥ 0 becomes −l ≥ 0. On, it is l, and l ≥ 0 is what is known. */
function choose(search: Search, { goal, forms, known, undivided }: Case, hinge: number, isOn: boolean): Case {
  const variable = hingeVariable(search, hinge);
  const value = isOn ? forms[hinge] : P.constant(0);
  const replaced = (polynomial: P.Polynomial): P.Polynomial =>
    [...polynomial.keys()].some((product) => hasFactor(product, variable))
      ? P.substitute(polynomial, (other) => (other === variable ? value : P.variable(other)))
      : polynomial;
  return {
    goal: replaced(goal),
    forms: forms.map(replaced),
    known: (isOn ? known.with(hinge, forms[hinge]) : known).map(replaced),
    undivided: undivided.filter((other) => other !== hinge),
  };
}

function divide(search: Search, current: Case, hinge: number): Finding {
  const off = decideCase(search, choose(search, current, hinge, false));
  if (!("cases" in off)) return off;
  const on = decideCase(search, choose(search, current, hinge, true));
  return "cases" in on ? { cases: { hinge, off: off.cases, on: on.cases } } : on;
}

function counterexampleAt({ goal }: Search, value: (variable: number) => Fraction): Finding | undefined {
  return isNegativeAt(goal.expression, value) ? { point: range(0, goal.variables).map(value) } : undefined;
}

/** The hinge that lies furthest above both 0 and its l. */
function loosestHinge(search: Search, current: Case, value: (variable: number) => Fraction): number | undefined {
  let loosest;
  let largest = ZERO;
  for (const hinge of current.undivided) {
    const own = value(hingeVariable(search, hinge));
    const aboveForm = P.evaluate(current.known[hinge], value);
    const slack = own.lt(aboveForm) ? own : aboveForm;
    if (slack.lte(largest)) continue;
    loosest = hinge;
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
  const hinge = loosestHinge(search, current, value);
  if (hinge === undefined) throw new Error("a linear program found a point that does not re-evaluate");
  return divide(search, current, hinge);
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
  const { polynomial, hinges } = flatten(goal);
  const search = { goal, budget };
  const known = hinges.map((form, hinge) => P.subtract(P.variable(hingeVariable(search, hinge)), form));
  const found = decideCase(search, { goal: polynomial, forms: hinges, known, undivided: [...hinges.keys()] });
  return "cases" in found ? { proof: { variables: goal.variables, hinges, cases: found.cases } } : found;
}

/** For one claim. It lasts about a minute. */
export const freshBudget = (): Budget => ({ left: 4e8 });

export const triedByCases = ({ left }: Budget): string =>
  left > 0 ? "each case as a sum of products of its conditions" : "cases, up to the limit of work";
