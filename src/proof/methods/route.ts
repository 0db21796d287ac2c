// Which method settles a claim about a cost.
//
// ROUTES says which claims go split by split, that is, to enumeration or the lattice. All others go to
// `settleByTheorem`: a pair cost or a family through superadditivity, which settles any k at once, and any other cost
// by the method that suits its form. Where enumeration is quick it comes first, since every release reads its
// certificate.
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
import type { ConditionDecision } from "./superadditivity/decision.js";
import { followsCondition, phiOf, settleByCondition } from "./by-superadditivity.js";
import { decide } from "./decisions.js";
import { settleEveryK } from "./every-k.js";
import { enumerate, MAX_EXHAUSTIVE_K } from "./exhaustive/run.js";
import { hasForms } from "./linear/forms.js";
import { MAX_LATTICE_K } from "./linear/lattice.js";
import { requireEnumerable, requireWorkers } from "./by-splits.js";
import { isConvexPairCost } from "./polynomial/convexity.js";
import { isExpandable } from "./polynomial/tensor.js";
import { refuteForSomeK, settleAtOneK, settleSingleSplit } from "./tuple-claims.js";

/** Enumeration comes first up to these k: for a linear family, for a convex pair cost, and for any other pair cost. */
const QUICK_K = { linear: 16, convex: 10, other: 3 };
/** So many splits are searched for the lowest-ranked counterexample to a pair cost that is known to be false. */
const FIRST_SPLITS = 40n;

interface Route {
  readonly claim: string;
  readonly applies: (formula: Formula, options: ProveOptions) => boolean;
  /** Whether such a claim goes split by split. */
  readonly bySplits: boolean | ((cost: Cost, k: ProveOptions["k"]) => boolean);
}

function isQuickFamily({ over, expression }: Formula, { k }: ProveOptions): boolean {
  if (over !== "family" || expression.kind !== "polynomial" || k === "all" || k > QUICK_K.linear) return false;
  return degree(expression.polynomial) <= 1 && !variablesIn(expression).includes(VARIANCE);
}

function isQuickPairCost(cost: Cost, k: ProveOptions["k"]): boolean {
  if (k === "all") return isConvexPairCost(cost);
  if (hasForms(cost)) return true;
  return k <= QUICK_K.convex && isExpandable(degree(cost.polynomial), k) && isConvexPairCost(cost);
}

/** The first row that applies is used. */
const ROUTES: readonly Route[] = [
  {
    claim: "no polynomial, or in R's notation for every k",
    applies: ({ expression, over }) => expression.kind !== "polynomial" || over === "vector",
    bySplits: false,
  },
  {
    claim: "with --method or --shard",
    applies: (_, { method, shard }) => method !== undefined || shard !== undefined,
    bySplits: true,
  },
  {
    claim: "on positive scores, unless in x1…xk with k > 1",
    applies: ({ domain, over }, { k }) => domain === "positive" && (over !== "tuple" || k === 1),
    bySplits: false,
  },
  { claim: "in x1…xk, or at k = 1", applies: ({ over }, { k }) => over === "tuple" || k === 1, bySplits: true },
  { claim: "a linear family at a small k", applies: isQuickFamily, bySplits: true },
  { claim: "any other family", applies: ({ over }) => over === "family", bySplits: false },
  {
    claim: "a pair cost: abs, squared, or convex at a small k or for all",
    applies: () => true,
    bySplits: isQuickPairCost,
  },
];

/** The polynomial cost that enumeration or the lattice is to settle, whatever comes of it. */
export function costToEnumerate(formula: Formula, options: ProveOptions): Cost | undefined {
  const bySplits = ROUTES.find(({ applies }) => applies(formula, options))?.bySplits;
  const cost = bySplits ? polynomialCost(formula, options.k) : undefined;
  return cost && (typeof bySplits !== "function" || bySplits(cost, options.k)) ? cost : undefined;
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
