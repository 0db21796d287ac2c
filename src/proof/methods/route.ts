// Which method settles a claim about a cost.
//
// A polynomial goes to enumeration or the lattice when one of them is asked for, or is all there is. A pair cost or a
// family otherwise goes through the exact condition, which settles any k at once. Where enumeration is quick it still
// comes first, since its certificate is in format version 1, which every release reads.
import { InputError, wholeNumber } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { isPiecewise, variablesIn } from "../algebra/expression.js";
import { Fraction } from "../algebra/numbers.js";
import { degree } from "../algebra/polynomial.js";
import type { Outcome } from "../certificate/outcome.js";
import { type Cost, polynomialCost } from "../claim/cost.js";
import { type Formula, formulaAt, requireFits } from "../claim/formula.js";
import type { ProveOptions } from "../claim/options.js";
import { splitAt, splitCount } from "../claim/splits.js";
import { VARIANCE } from "../claim/variables.js";
import { requireFewSplits } from "./cases/splits.js";
import { type ConditionDecision, decideCondition } from "./condition/condition.js";
import { settleEveryK } from "./every-k.js";
import { enumerate } from "./exhaustive/run.js";
import { hasForms } from "./linear/forms.js";
import { MAX_LATTICE_K } from "./linear/lattice.js";
import { requireEnumerable, requireWorkers } from "./polynomial-claims.js";
import { isConvexPairCost } from "./polynomial/convexity.js";
import { isExpandable } from "./polynomial/tensor.js";
import { requireDefined } from "./rules/derive.js";
import * as theorems from "./theorems.js";

/** Enumeration comes first up to these k: for a linear family, for a convex pair cost, and for any other pair cost. */
const QUICK_K = { linear: 16, convex: 10, other: 3 };
/** So many splits are searched for the lowest-ranked counterexample to a pair cost that is known to be false. */
const FIRST_SPLITS = 40n;
/** A family that the condition does not decide is searched for a counterexample at these k. */
const SMALL_K = [2, 3];

/** The polynomial cost that enumeration or the lattice is to settle, whatever comes of it. */
export function costToEnumerate(formula: Formula, { k, method, shard }: ProveOptions): Cost | undefined {
  const isAsked = method !== undefined || shard !== undefined;
  if (formula.expression.kind !== "polynomial") return undefined;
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

/** Throws an InputError unless the options make a claim that can be run. */
export function requireRunnable(formula: Formula, options: ProveOptions): void {
  const { k, method, shard } = options;
  requireWorkers(options);
  if (k !== "all") wholeNumber("k", k, 1);
  requireFits(formula, k);
  const cost = costToEnumerate(formula, options);
  if (cost) return requireEnumerable(cost, options);
  if (method !== undefined || shard !== undefined) {
    const flag = shard ? "--shard" : "--method";
    throw new InputError(`${flag} is for a polynomial cost at a numeric k; leave it out, and a method is chosen`);
  }
  if (formula.over === "tuple") return requireFewSplits(formulaAt(formula, Number(k)).expression, Number(k));
  if (k !== "all" && k > MAX_LATTICE_K) {
    throw new InputError(`a numeric k is at most ${grouped(MAX_LATTICE_K)}; --k all settles every k at once`);
  }
  requireDefined(theorems.phiOf(formula), formula.over === "pair" ? "d" : "range");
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

/** A family with a negative multiple, or whose parts pull different ways, is a tuple cost like any other. */
async function settleMixedFamily(formula: Formula, options: ProveOptions): Promise<Outcome> {
  const { k } = options;
  const tried = ["the condition on the function of the range, with non-negative multiples of variance and median"];
  if (!isPiecewise(formula.expression)) return theorems.leftOpen(formula, k, splitAt(k === "all" ? 2 : k, 1n), tried);
  if (k !== "all") return settleAtOneK(formulaAt(formula, k), k, options);
  for (const size of SMALL_K) {
    const { verdict } = await settleAtOneK(formulaAt(formula, size), size, options);
    if (verdict.verdict !== "refuted") continue;
    const values = verdict.counterexample.values.map((value) => new Fraction(value));
    return theorems.refutedAt(formula, k, verdict.method, verdict.counterexample, values);
  }
  return theorems.leftOpen(formula, k, splitAt(2, 1n), [...tried, `counterexamples at k = ${SMALL_K.join(" and ")}`]);
}

function settleAtOneK(formula: Formula, k: number, options: ProveOptions): Promise<Outcome> {
  const cost = polynomialCost(formula, k);
  if (!cost) return theorems.settleByCases(formula, k, options.signal);
  requireEnumerable(cost, { ...options, k });
  return enumerate(cost, k, { start: 0n, end: splitCount(k) }, options);
}

/** Settles a claim for which `costToEnumerate` has nothing. */
export async function settleByTheorem(formula: Formula, options: ProveOptions): Promise<Outcome> {
  const { k } = options;
  if (formula.over === "tuple") return settleAtOneK(formulaAt(formula, Number(k)), Number(k), options);
  if (k === 1) return theorems.provedBy(formula, k, { method: "single-split" });

  const decision = decideCondition(theorems.phiOf(formula));
  if (!theorems.followsCondition(formula, decision)) return settleMixedFamily(formula, options);
  const cost = formula.over === "pair" ? polynomialCost(formula, k) : undefined;
  const enumerated = cost && (await byQuickEnumeration(cost, options, decision));
  return enumerated ?? theorems.settleByCondition(formula, k, decision);
}
