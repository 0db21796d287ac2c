// A cost that no theorem decides.
//
// At one k it goes to the first of these that takes it: the lattice or enumeration for a polynomial; superadditivity
// for a function of x2 − x1 at k = 2; case analysis for abs, min and max. What is left open is searched for a
// counterexample. For every k at once it can only be refuted.
import { range } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { enclose, PRECISIONS } from "../algebra/enclosure.js";
import { demandOf, instantiate, isPiecewise, nodesOf, variablesIn } from "../algebra/expression.js";
import * as P from "../algebra/polynomial.js";
import { Fraction, ZERO } from "../algebra/rationals.js";
import type { Outcome } from "../certificate/outcome.js";
import type { SplitsDecision } from "../certificate/proof-objects.js";
import { asFamilyOfPairs, formulaAt, withoutNotation } from "../claim/at-one-k.js";
import { type Cost, polynomialCost } from "../claim/cost.js";
import type { Formula } from "../claim/formula.js";
import type { RunOptions } from "../claim/options.js";
import { allRanks, sortedSplit, splitAt } from "../claim/splits.js";
import { isPoint, LAST } from "../claim/variables.js";
import type { Method } from "../claim/verdict.js";
import { decide } from "./abortable.js";
import { requireEnumerable, requireOnLattice, settlePolynomial } from "./by-splits.js";
import { phiOf } from "./by-superadditivity.js";
import { leftOpen, provedBy, refutedAt } from "./certified-outcomes.js";
import { enumerate, MAX_EXHAUSTIVE_K } from "./exhaustive/enumerate.js";
import { hasForms } from "./linear/forms.js";
import { reasonsPositive } from "./rules/calculus.js";
import { MAX_SEARCH_K, searchTuples } from "./search/random-tuples.js";
import { counterexampleFrom } from "./superadditivity/decision.js";

/** A claim for every k is settled exactly at these k, if its form allows, and searched at the others. */
const EXACT_SIZES = [2, 3];
const SEARCHED_SIZES = range(2, 8);
const SEARCH = "a random search for a counterexample, with exact bounds";

/** Whether a cost is surely defined for a tuple of one, in which every distance is 0. */
function isDefinedForOne({ expression, domain }: Formula): boolean {
  const cost = instantiate(expression, (variable) =>
    isPoint(variable) || variable === LAST ? P.variable(1) : P.constant(0),
  );
  return nodesOf(cost).every((node) => {
    const demand = demandOf(node);
    if (!demand) return true;
    if (variablesIn(node).length === 0) return enclose(node, () => ZERO, PRECISIONS[0]) !== undefined;
    return domain === "positive" && reasonsPositive(new Map(), demand.argument) !== undefined;
  });
}

export async function settleSingleSplit(typed: Formula): Promise<Outcome> {
  const formula = typed.over === "tuple" ? formulaAt(typed, 1) : typed;
  if (isDefinedForOne(formula)) return provedBy(formula, 1, { method: "single-split" });
  return leftOpen(formula, 1, sortedSplit(1), ["to show that the cost is defined for a tuple of one"]);
}

async function search(formula: Formula, k: number, signal?: AbortSignal): Promise<ReturnType<typeof searchTuples>> {
  const { over, expression, domain } = withoutNotation(formula, k);
  if (over !== "pair") return decide("searchTuples", [expression, k, domain], signal);
  const decision = await decide("decideSuperadditivity", [expression], signal);
  return "violation" in decision ? counterexampleFrom(decision.violation, k) : undefined;
}

/** The outcome of a method at one k. What it leaves open is searched. */
async function outcomeOf(
  formula: Formula,
  k: number,
  method: Method,
  decision: SplitsDecision,
  signal?: AbortSignal,
): Promise<Outcome> {
  if ("proof" in decision) return provedBy(formula, k, decision.proof, signal);
  if ("values" in decision) return refutedAt(formula, k, method, decision, signal);
  if (k > MAX_SEARCH_K) {
    return leftOpen(formula, k, decision.split, [
      ...decision.tried,
      `no search, since it stops at k = ${MAX_SEARCH_K}`,
    ]);
  }
  const found = await search(formula, k, signal);
  return found
    ? refutedAt(formula, k, "search", found, signal)
    : leftOpen(formula, k, decision.split, [...decision.tried, SEARCH]);
}

export async function settleOnPolynomialLattice(cost: Cost, k: number, signal?: AbortSignal): Promise<Outcome> {
  requireOnLattice(cost, k);
  const decision = await decide("decideOnLattice", [{ ...cost, syntax: undefined }, k, cost.domain], signal);
  return outcomeOf(cost, k, "lattice", decision, signal);
}

export async function settleAtOneK(formula: Formula, k: number, options: RunOptions): Promise<Outcome> {
  const { signal } = options;
  const cost = polynomialCost(formula, k);
  const isPastEnumeration = k > MAX_EXHAUSTIVE_K;
  if (cost && (cost.domain === "positive" || (isPastEnumeration && !hasForms(cost)))) {
    return settleOnPolynomialLattice(cost, k, signal);
  }
  if (cost && isPastEnumeration) return settlePolynomial(cost, { ...options, k, method: "lattice", out: undefined });
  if (cost) {
    requireEnumerable(cost, { ...options, k });
    return enumerate(cost, k, allRanks(k), options);
  }
  const family = k === 2 ? asFamilyOfPairs(formula) : undefined;
  const decision = family && (await decide("decideSuperadditivity", [phiOf(family)], signal));
  if (family && decision && "proof" in decision) {
    return { ...(await provedBy(family, k, decision.proof, signal)), family };
  }
  if (!isPiecewise(formula.expression)) {
    return outcomeOf(formula, k, "search", { split: splitAt(k, 1n), tried: [] }, signal);
  }
  const atK = formulaAt(formula, k);
  return outcomeOf(atK, k, "cases", await decide("decideSplits", [atK.expression, k, atK.domain], signal), signal);
}

/** What `attempt` gives, unless it passes a limit of size. */
async function withinLimits<Result>(attempt: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function refutedExactly(formula: Formula, size: number, options: RunOptions): Promise<Outcome | undefined> {
  const atSize = withoutNotation(formula, size);
  if (atSize.over === "pair" || !isPiecewise(atSize.expression)) return undefined;
  const { verdict } = await settleAtOneK(atSize, size, options);
  if (verdict.verdict !== "refuted") return undefined;
  const values = verdict.counterexample.values.map((value) => new Fraction(value));
  return refutedAt(formula, "all", verdict.method, { split: verdict.counterexample, values }, options.signal);
}

/** A counterexample at any k refutes the claim for every k. Finding none proves nothing. */
export async function refuteForSomeK(formula: Formula, tried: string, options: RunOptions): Promise<Outcome> {
  for (const size of EXACT_SIZES) {
    const outcome = await withinLimits(() => refutedExactly(formula, size, options));
    if (outcome) return outcome;
  }
  const searched = [];
  for (const size of SEARCHED_SIZES) {
    const attempt = await withinLimits(async () => ({ found: await search(formula, size, options.signal) }));
    if (attempt?.found) return refutedAt(formula, "all", "search", attempt.found, options.signal);
    if (attempt) searched.push(size);
  }
  const searches = searched.length > 0 ? [`${SEARCH}, at k = ${searched.join(", ")}`] : [];
  return leftOpen(formula, "all", splitAt(2, 1n), [tried, ...searches]);
}
