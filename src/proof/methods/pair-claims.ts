// A pair cost or a family: by superadditivity, unless a quick enumeration settles it or φ does not decide it.
import { degree } from "../algebra/polynomial.js";
import type { Outcome } from "../certificate/outcome.js";
import { type Cost, polynomialCost } from "../claim/cost.js";
import type { Formula } from "../claim/formula.js";
import type { ProveOptions } from "../claim/options.js";
import { splitCount } from "../claim/splits.js";
import { decide } from "./abortable.js";
import { isDecidedByPhi, phiOf, settleBySuperadditivity } from "./by-superadditivity.js";
import { enumerate } from "./exhaustive/enumerate.js";
import { settleEveryK } from "./polynomial-pair-costs.js";
import { isExpandable } from "./polynomial/tensor.js";
import type { SuperadditivityDecision } from "./superadditivity/decision.js";
import { refuteForSomeK, settleAtOneK } from "./tuple-claims.js";

/** Enumeration comes first up to these k: for a linear family, for a convex pair cost, and for any other pair cost. */
export const QUICK_K = { linear: 16, convex: 10, other: 3 };
/** So many splits are searched for the lowest-ranked counterexample to a pair cost that is known to be false. */
const FIRST_SPLITS = 40n;

/** What enumeration makes of a polynomial pair cost, if that is quick and settles it. */
async function byQuickEnumeration(
  cost: Cost,
  options: ProveOptions,
  decision: SuperadditivityDecision,
): Promise<Outcome | undefined> {
  const { k } = options;
  let outcome;
  if (k === "all") outcome = await settleEveryK(cost, options);
  else if (!isExpandable(degree(cost.polynomial), k)) return undefined;
  else if (k <= QUICK_K.other) outcome = await enumerate(cost, k, { start: 0n, end: splitCount(k) }, options);
  else if (k <= QUICK_K.convex && "violation" in decision) {
    const end = splitCount(k) < FIRST_SPLITS ? splitCount(k) : FIRST_SPLITS;
    outcome = await enumerate(cost, k, { start: 0n, end }, options);
  }
  return outcome && ["proved", "refuted"].includes(outcome.verdict.verdict) ? outcome : undefined;
}

export async function settlePairCostOrFamily(formula: Formula, options: ProveOptions): Promise<Outcome> {
  const { k, signal } = options;
  const decision = await decide("decideSuperadditivity", [phiOf(formula)], signal);
  if (!isDecidedByPhi(formula, decision)) {
    // A family with a negative multiple, or whose parts pull different ways, is a tuple cost like any other.
    const tried = "the condition on the function of the range, with non-negative multiples of variance and median";
    return k === "all" ? refuteForSomeK(formula, tried, options) : settleAtOneK(formula, k, options);
  }
  const cost = formula.over === "pair" && formula.domain === "real" ? polynomialCost(formula, k) : undefined;
  const enumerated = cost && (await byQuickEnumeration(cost, options, decision));
  return enumerated ?? settleBySuperadditivity(formula, k, decision, signal);
}
