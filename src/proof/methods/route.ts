// Which method settles a claim about a cost.
//
// A polynomial goes to enumeration or the lattice when one of them is asked for, or is all there is. A pair cost or a
// family otherwise goes through the exact condition, which settles any k at once. Where enumeration is quick it still
// comes first, since its certificate is in format version 1, which every release reads.
import { InputError, wholeNumber } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { isPiecewise, variablesIn } from "../algebra/expression.js";
import { degree } from "../algebra/polynomial.js";
import type { Outcome } from "../certificate/outcome.js";
import { type Cost, polynomialCost } from "../claim/cost.js";
import { requireDefined } from "../claim/definedness.js";
import { type Formula, formulaAt, requireFits } from "../claim/formula.js";
import type { ProveOptions } from "../claim/options.js";
import { splitCount } from "../claim/splits.js";
import { VARIANCE } from "../claim/variables.js";
import type { ConditionDecision } from "./condition/condition.js";
import { followsCondition, phiOf, settleByCondition } from "./condition-claims.js";
import { decide } from "./decisions.js";
import { settleEveryK } from "./every-k.js";
import { enumerate, MAX_EXHAUSTIVE_K } from "./exhaustive/run.js";
import { hasForms } from "./linear/forms.js";
import { MAX_LATTICE_K } from "./linear/lattice.js";
import { requireEnumerable, requireWorkers } from "./polynomial-claims.js";
import { isConvexPairCost } from "./polynomial/convexity.js";
import { isExpandable } from "./polynomial/tensor.js";
import { refuteForSomeK, settleAtOneK, settleSingleSplit } from "./tuple-claims.js";

/** Enumeration comes first up to these k: for a linear family, for a convex pair cost, and for any other pair cost. */
const QUICK_K = { linear: 16, convex: 10, other: 3 };
/** So many splits are searched for the lowest-ranked counterexample to a pair cost that is known to be false. */
const FIRST_SPLITS = 40n;

/** The polynomial cost that enumeration or the lattice is to settle, whatever comes of it. */
export function costToEnumerate(formula: Formula, { k, method, shard }: ProveOptions): Cost | undefined {
  const isAsked = method !== undefined || shard !== undefined;
  if (formula.expression.kind !== "polynomial" || formula.over === "vector") return undefined;
  if (formula.domain === "positive") {
    return isAsked || (formula.over === "tuple" && k !== 1) ? polynomialCost(formula, k) : undefined;
  }
  if (formula.over === "family") {
    const isQuick =
      k !== "all" &&
      k <= QUICK_K.linear &&
      degree(formula.expression.polynomial) <= 1 &&
      !variablesIn(formula.expression).includes(VARIANCE);
    return isAsked || isQuick || k === 1 ? polynomialCost(formula, k) : undefined;
  }
  const cost = polynomialCost(formula, k);
  if (!cost || isAsked || cost.over === "tuple" || k === 1) return cost;
  if (k === "all") return isConvexPairCost(cost) ? cost : undefined;
  if (hasForms(cost)) return cost;
  return k <= QUICK_K.convex && isExpandable(degree(cost.polynomial), k) && isConvexPairCost(cost) ? cost : undefined;
}

/** The lattice is the default where enumeration cannot go. */
export function withDefaultMethod(cost: Cost, options: ProveOptions): ProveOptions {
  const { k, method, shard } = options;
  const isPastEnumeration = k !== "all" && (k > MAX_EXHAUSTIVE_K || cost.domain === "positive");
  return isPastEnumeration && method === undefined && shard === undefined ? { ...options, method: "lattice" } : options;
}

/** Throws an InputError unless the options make a claim that can be run. */
export function requireRunnable(formula: Formula, options: ProveOptions): void {
  const { k, method, shard } = options;
  requireWorkers(options);
  if (k !== "all") wholeNumber("k", k, 1);
  requireFits(formula, k);
  const isAsked = method !== undefined || shard !== undefined;
  const mayWriteOut = formula.over === "vector" && isAsked && k !== "all" && k <= MAX_LATTICE_K;
  const cost = costToEnumerate(mayWriteOut ? formulaAt(formula, k) : formula, options);
  if (cost) return requireEnumerable(cost, withDefaultMethod(cost, options));
  if (k !== "all" && k > MAX_LATTICE_K) {
    throw new InputError(`a numeric k is at most ${grouped(MAX_LATTICE_K)}; --k all takes every k at once`);
  }
  if (isAsked) {
    const flag = shard ? "--shard" : "--method";
    throw new InputError(`${flag} is for a polynomial cost at a numeric k; leave it out, and a method is chosen`);
  }
  requireDefined(formula, k);
}

/** What enumeration makes of a polynomial pair cost, if that is quick and settles it. */
async function byQuickEnumeration(
  cost: Cost,
  options: ProveOptions,
  decision: ConditionDecision,
): Promise<Outcome | undefined> {
  const { k } = options;
  let outcome;
  if (k === "all") outcome = await settleEveryK(cost, options);
  else if (!isExpandable(degree(cost.polynomial), k)) return undefined;
  else if (k <= QUICK_K.other) outcome = await enumerate(cost, k, { start: 0n, end: splitCount(k) }, options);
  else if (k <= QUICK_K.convex && "breach" in decision) {
    const end = splitCount(k) < FIRST_SPLITS ? splitCount(k) : FIRST_SPLITS;
    outcome = await enumerate(cost, k, { start: 0n, end }, options);
  }
  return outcome && ["proved", "refuted"].includes(outcome.verdict.verdict) ? outcome : undefined;
}

/** Settles a claim for which `costToEnumerate` has nothing. At a numeric k, R's notation has been written out. */
export async function settleByTheorem(formula: Formula, options: ProveOptions): Promise<Outcome> {
  const { k, signal } = options;
  const withoutTheorem = (tried: string): Promise<Outcome> =>
    k === "all" ? refuteForSomeK(formula, tried, options) : settleAtOneK(formula, k, options);
  if (k === 1 && (formula.over !== "tuple" || !isPiecewise(formula.expression) || formula.domain === "positive")) {
    return settleSingleSplit(formula);
  }
  if (formula.over === "tuple" || formula.over === "vector") {
    return withoutTheorem("the theorems on functions of the range, the variance, the median, the sum and the mean");
  }

  const decision = await decide("decideCondition", [phiOf(formula)], signal);
  if (!followsCondition(formula, decision)) {
    // A family with a negative multiple, or whose parts pull different ways, is a tuple cost like any other.
    return withoutTheorem(
      "the condition on the function of the range, with non-negative multiples of variance and median",
    );
  }
  const cost = formula.over === "pair" && formula.domain === "real" ? polynomialCost(formula, k) : undefined;
  const enumerated = cost && (await byQuickEnumeration(cost, options, decision));
  return enumerated ?? settleByCondition(formula, k, decision, signal);
}
