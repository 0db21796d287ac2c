// The verdict on a pair cost or a family, from whether its function φ of one distance is non-decreasing and
// superadditive.
import type { Expression } from "../algebra/expression.js";
import { isNegative, isZero } from "../algebra/rationals.js";
import type { Outcome } from "../certificate/outcome.js";
import { type Formula, partsOfFamily } from "../claim/formula.js";
import { splitAt } from "../claim/splits.js";
import { type SuperadditivityDecision, counterexampleFrom } from "./superadditivity/decision.js";
import { leftOpen, provedBy, refutedAt } from "./certified-outcomes.js";

/** The function of one distance in a pair cost or a family. */
export const phiOf = ({ over, expression }: Formula): Expression =>
  over === "family" ? partsOfFamily(expression).phi : expression;

/** Whether φ decides a cost: a family's other parts must hold, and to refute it they must be absent. */
export function isDecidedByPhi({ over, expression }: Formula, decision: SuperadditivityDecision): boolean {
  if (over === "pair") return true;
  const { variance, median } = partsOfFamily(expression);
  return "proof" in decision ? ![variance, median].some(isNegative) : [variance, median].every(isZero);
}

export async function settleBySuperadditivity(
  formula: Formula,
  k: number | "all",
  decision: SuperadditivityDecision,
  signal?: AbortSignal,
): Promise<Outcome> {
  const size = k === "all" ? 2 : k;
  if ("proof" in decision) return provedBy(formula, k, decision.proof, signal);
  if ("tried" in decision) return leftOpen(formula, k, splitAt(size, 1n), decision.tried);
  const { violation } = decision;
  return { ...(await refutedAt(formula, k, "search", counterexampleFrom(violation, size), signal)), violation };
}
