// Which method takes which claim about a cost. The first row of ROUTES that applies is used.
//
// A sum of functions of statistics is tried before the table, in prove.ts. Where enumeration is quick it comes before a
// theorem, since every release reads its certificate.
import { InputError, wholeNumber } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { isPiecewise, variablesIn } from "../algebra/expression.js";
import { degree } from "../algebra/polynomial.js";
import type { Outcome } from "../certificate/outcome.js";
import { formulaAt, requireFits } from "../claim/at-one-k.js";
import { type Cost, polynomialCost } from "../claim/cost.js";
import { requireDefined } from "../claim/definedness.js";
import type { Formula } from "../claim/formula.js";
import type { ProveOptions } from "../claim/options.js";
import { VARIANCE } from "../claim/variables.js";
import { requireEnumerable, requireWorkers } from "./by-splits.js";
import { MAX_EXHAUSTIVE_K } from "./exhaustive/enumerate.js";
import { hasForms } from "./linear/forms.js";
import { MAX_LATTICE_K } from "./linear/lattice.js";
import { QUICK_K, settlePairCostOrFamily } from "./pair-claims.js";
import { isConvexPairCost } from "./polynomial/convexity.js";
import { isExpandable } from "./polynomial/tensor.js";
import { refuteForSomeK, settleAtOneK, settleSingleSplit } from "./tuple-claims.js";

type Settler = (formula: Formula, options: ProveOptions) => Promise<Outcome>;

interface Route {
  readonly claim: string;
  readonly takes: (formula: Formula, options: ProveOptions) => boolean;
  /** `splits` is enumeration or the lattice, and takes the claim only if its cost is a polynomial at that k. */
  readonly method: "splits" | Settler;
}

const THEOREMS_TRIED = "the theorems on functions of the range, the variance, the median, the sum and the mean";

function isQuickFamily({ over, expression }: Formula, { k }: ProveOptions): boolean {
  if (over !== "family" || expression.kind !== "polynomial" || k === "all" || k > QUICK_K.linear) return false;
  return degree(expression.polynomial) <= 1 && !variablesIn(expression).includes(VARIANCE);
}

function isQuickPairCost(formula: Formula, { k }: ProveOptions): boolean {
  const cost = formula.over === "pair" ? polynomialCost(formula, k) : undefined;
  if (!cost) return false;
  if (k === "all") return isConvexPairCost(cost);
  if (hasForms(cost)) return true;
  return k <= QUICK_K.convex && isExpandable(degree(cost.polynomial), k) && isConvexPairCost(cost);
}

const ROUTES: readonly Route[] = [
  {
    claim: "a polynomial, with --method or --shard",
    takes: (_, { method, shard }) => method !== undefined || shard !== undefined,
    method: "splits",
  },
  {
    claim: "a polynomial at k = 1, for all reals",
    takes: ({ domain }, { k }) => k === 1 && domain === "real",
    method: "splits",
  },
  {
    claim: "a polynomial in x1…xk",
    takes: ({ over }, { k }) => over === "tuple" && k !== 1,
    method: "splits",
  },
  {
    claim: "a linear family at a small k, for all reals",
    takes: (formula, options) => formula.domain === "real" && isQuickFamily(formula, options),
    method: "splits",
  },
  {
    claim: "a linear or squared pair cost, or a convex one at a small k or for every k, for all reals",
    takes: (formula, options) => formula.domain === "real" && isQuickPairCost(formula, options),
    method: "splits",
  },
  {
    claim: "any other cost at k = 1, unless cases can settle it",
    takes: ({ over, expression, domain }, { k }) =>
      k === 1 && (over !== "tuple" || !isPiecewise(expression) || domain === "positive"),
    method: settleSingleSplit,
  },
  {
    claim: "any other pair cost or family",
    takes: ({ over }) => over === "pair" || over === "family",
    method: settlePairCostOrFamily,
  },
  {
    claim: "any other cost, for every k",
    takes: (_, { k }) => k === "all",
    method: (formula, options) => refuteForSomeK(formula, THEOREMS_TRIED, options),
  },
  {
    claim: "any other cost, at one k",
    takes: () => true,
    method: (formula, options) => settleAtOneK(formula, Number(options.k), options),
  },
];

/** The polynomial whose splits are to be settled, or else the method. At a numeric k, R's notation is written out. */
export function chooseMethod(formula: Formula, options: ProveOptions): Cost | Settler {
  const isPolynomial = formula.expression.kind === "polynomial" && formula.over !== "vector";
  for (const { takes, method } of ROUTES) {
    if (!takes(formula, options)) continue;
    if (method !== "splits") return method;
    const cost = isPolynomial ? polynomialCost(formula, options.k) : undefined;
    if (cost) return cost;
  }
  throw new Error("no method takes this claim");
}

export function costToEnumerate(formula: Formula, options: ProveOptions): Cost | undefined {
  const chosen = chooseMethod(formula, options);
  return typeof chosen === "function" ? undefined : chosen;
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
