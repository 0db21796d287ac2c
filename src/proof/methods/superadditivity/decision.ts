// The exact condition on a function φ of a distance: it does not decrease, and φ(a + c) + φ(0) ≥ φ(a) + φ(c).
// For each k from 2 up, a pair cost holds exactly when φ meets it, and so does a function of the range.
import { range } from "../../../base/counting.js";
import { type Expression, isPiecewise, withoutConstant } from "../../algebra/expression.js";
import { firstByHalving, type Fraction, isNegative, ONE, ZERO } from "../../algebra/numbers.js";
import * as P from "../../algebra/polynomial.js";
import { alongRay, derivative, negativePoint } from "../../algebra/sturm.js";
import type { Breach, Proof } from "../../certificate/evidence.js";
import { gainOf, riseOf } from "../../claim/goals.js";
import { type Split, splitWith } from "../../claim/splits.js";
import { DISTANCE } from "../../claim/variables.js";
import { decideByCases, freshBudget, triedByCases } from "../cases/cases.js";
import { obstacleToCases } from "../cases/positive-parts.js";
import { proveByCalculus, proveByRules } from "../rules/derive.js";
import { type Point, sampleNegative } from "../search/sampling.js";
import { decideByStrips } from "./bernstein.js";

export type ConditionDecision =
  { readonly proof: Proof } | { readonly breach: Breach } | { readonly tried: readonly string[] };

const GOALS = [
  { condition: "rising", goalOf: riseOf },
  { condition: "superadditive", goalOf: gainOf },
] as const;

const RULES_AND_SAMPLING = ["rules of composition", "sampling, with exact bounds"];

const breachAt = (condition: Breach["condition"], [, a, c]: Point): Breach => ({ condition, a, c });

/** Where φ′ is negative, φ falls over a short enough step. */
function fallOf(phi: P.Polynomial): Breach | undefined {
  const a = negativePoint(derivative(alongRay(phi, () => ONE)));
  if (!a) return undefined;
  const at = (distance: Fraction): Fraction => P.evaluate(phi, () => distance);
  const c = firstByHalving(ONE, (step) => isNegative(at(a.add(step)).sub(at(a))));
  return c && { condition: "rising", a, c };
}

function decidePolynomial(phi: P.Polynomial): ConditionDecision {
  const breach = fallOf(phi);
  if (breach) return { breach };
  return decideByStrips(phi) ?? { tried: [...RULES_AND_SAMPLING, "Bernstein forms on strips"] };
}

function decidePiecewise(phi: Expression): ConditionDecision {
  const obstacle = obstacleToCases(phi, DISTANCE);
  if (obstacle) return { tried: [...RULES_AND_SAMPLING, obstacle] };
  const budget = freshBudget();
  const proofs = [];
  for (const { condition, goalOf } of GOALS) {
    const decision = decideByCases(goalOf(phi), budget);
    if ("point" in decision) return { breach: breachAt(condition, decision.point) };
    if ("proof" in decision) proofs.push(decision.proof);
  }
  if (proofs.length < GOALS.length) return { tried: [...RULES_AND_SAMPLING, triedByCases(budget)] };
  return { proof: { method: "cases", goals: proofs } };
}

/** φ is an expression in d. A proof shows too that it is defined for every d ≥ 0. */
export function decideCondition(phi: Expression): ConditionDecision {
  const proof = proveByRules(phi);
  if (proof) return { proof };
  for (const { condition, goalOf } of GOALS) {
    const point = sampleNegative(goalOf(withoutConstant(phi)));
    if (point) return { breach: breachAt(condition, point) };
  }
  if (phi.kind === "polynomial") return decidePolynomial(phi.polynomial);
  if (isPiecewise(phi)) return decidePiecewise(phi);
  const byCalculus = proveByCalculus(phi);
  return byCalculus ? { proof: byCalculus } : { tried: [...RULES_AND_SAMPLING, "the signs of derivatives"] };
}

/**
 * A counterexample for any k ≥ 2. Its four values are a counterexample for k = 2. With two of them repeated k − 1
 * times, each tuple's range stays as it was, and a pair cost's difference is k − 1 times what it was.
 */
export function counterexampleFrom({ condition, a, c }: Breach, k: number): { split: Split; values: Fraction[] } {
  const copies = (value: Fraction): Fraction[] => Array<Fraction>(k - 1).fill(value);
  const joined = a.add(c);
  if (condition === "rising") {
    // Both tuples of the split span a + c, and both sorted ones a.
    const values = [ZERO, ...copies(a), ...copies(joined), joined.add(a)];
    return { split: splitWith([1, ...range(k + 1, 2 * k - 1)]), values };
  }
  // The split's tuples span a + c and 0, and the sorted ones a and c.
  return { split: splitWith([1, ...range(k + 2, 2 * k)]), values: [ZERO, ...copies(a), a, ...copies(joined)] };
}
