// A cost in x1…xk with abs, min and max: each split by cases.
import { setImmediate } from "node:timers/promises";
import { InputError } from "../../../base/errors.js";
import type { Expression } from "../../algebra/expression.js";
import type { Fraction } from "../../algebra/numbers.js";
import { evaluate } from "../../algebra/polynomial.js";
import type { Proof } from "../../certificate/evidence.js";
import { ascendingPoints, excessOf } from "../../claim/goals.js";
import { allRanks, type Split, splitsIn } from "../../claim/splits.js";
import { type Point, sampleNegative } from "../search/sampling.js";
import { decideByCases, freshBudget, triedByCases } from "./cases.js";
import { requireFewCases } from "./hinges.js";

const MAX_PIECEWISE_K = 6;

export type SplitsDecision =
  | { readonly proof: Proof }
  | { readonly split: Split; readonly values: readonly Fraction[] }
  | { readonly split: Split; readonly tried: readonly string[] };

export function requireFewSplits(cost: Expression, k: number): void {
  if (k > MAX_PIECEWISE_K) {
    throw new InputError(
      `a cost in x1…xk with abs, min or max is settled split by split, up to k = ${MAX_PIECEWISE_K}`,
    );
  }
  requireFewCases(cost, k);
}

/** Lets a signal in between two splits. */
async function pause(signal?: AbortSignal): Promise<void> {
  await setImmediate();
  signal?.throwIfAborted();
}

export async function decideSplits(cost: Expression, k: number, signal?: AbortSignal): Promise<SplitsDecision> {
  requireFewSplits(cost, k);
  const valuesAt = (point: Point): Fraction[] =>
    ascendingPoints(1, 2 * k).map((polynomial) => evaluate(polynomial, (variable) => point[variable]));

  // Sampling all splits first is quick, and gives the simplest counterexamples.
  const claims = [];
  for (const [, split] of splitsIn(k, allRanks(k))) {
    await pause(signal);
    const goal = excessOf(cost, split);
    const point = sampleNegative(goal);
    if (point) return { split, values: valuesAt(point) };
    claims.push({ split, goal });
  }

  const budget = freshBudget();
  const goals = [];
  for (const { split, goal } of claims) {
    await pause(signal);
    const decision = decideByCases(goal, budget);
    if ("point" in decision) return { split, values: valuesAt(decision.point) };
    if ("open" in decision) return { split, tried: ["sampling", triedByCases(budget)] };
    goals.push(decision.proof);
  }
  return { proof: { method: "cases", goals } };
}
