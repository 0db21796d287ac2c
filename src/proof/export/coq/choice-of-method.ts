// Settles a claim by the method that Coq repeats most quickly, within the sizes that a Coq file can have.
import { binomial, range } from "../../../base/counting.js";
import { InputError } from "../../../base/errors.js";
import { grouped } from "../../../base/wording.js";
import { degree } from "../../algebra/polynomial.js";
import type { Outcome } from "../../certificate/outcome.js";
import { withoutNotation } from "../../claim/at-one-k.js";
import { type Cost, isLinear, polynomialCost } from "../../claim/cost.js";
import type { Formula } from "../../claim/formula.js";
import type { RunOptions } from "../../claim/options.js";
import { splitCount } from "../../claim/splits.js";
import { decide } from "../../methods/abortable.js";
import { requireEnumerable } from "../../methods/by-splits.js";
import { isDecidedByPhi, phiOf, settleBySuperadditivity } from "../../methods/by-superadditivity.js";
import { provedBy } from "../../methods/certified-outcomes.js";
import { enumerate, MAX_EXHAUSTIVE_K } from "../../methods/exhaustive/enumerate.js";
import { proofByStatistics, settleClaim } from "../../methods/prove.js";
import { requireRunnable } from "../../methods/route.js";
import { termCount } from "./linking-lemmas.js";

const MAX_TERMS = 250;
/** Splits times the monomials of one difference. Coq takes up to a few minutes for this many. */
const MAX_EXPANSION = 3_000_000n;
/** Past that size a claim is still exported if one of its first splits refutes it. */
const SPLITS_SEARCHED = 2_000n;

export function requireFewTerms({ expression }: Formula): void {
  if (termCount(expression) <= MAX_TERMS) return;
  throw new InputError(`in a Coq file a cost expands to at most ${grouped(MAX_TERMS)} terms`);
}

/** The polynomial at this k. A tuple cost stays one even if it cancels to a constant, since its head says so. */
export function polynomialForCoq(formula: Formula, k: number | "all"): Cost | undefined {
  const cost = polynomialCost(formula, k);
  return cost && formula.over !== "pair" ? { ...cost, over: "tuple" } : cost;
}

const fitsExpansion = (order: number, k: number): boolean =>
  splitCount(k) * binomial(2 * k + order, order) <= MAX_EXPANSION;

function searchFirstSplits(cost: Cost, k: number, run: RunOptions): Promise<Outcome> {
  if (cost.domain === "positive" || k > MAX_EXHAUSTIVE_K) return settleClaim(cost, { ...run, k });
  requireEnumerable(cost, { ...run, k });
  const end = splitCount(k) < SPLITS_SEARCHED ? splitCount(k) : SPLITS_SEARCHED;
  return enumerate(cost, k, { start: 0n, end }, run);
}

async function settleSplitBySplit(cost: Cost, k: number, run: RunOptions): Promise<Outcome> {
  requireFewTerms(cost);
  const isReal = cost.domain === "real";
  if (isLinear(cost) && isReal) return settleClaim(cost, { ...run, k, method: "lattice" });
  const order = degree(cost.polynomial);
  if (fitsExpansion(order, k)) return settleClaim(cost, { ...run, k, method: isReal ? "exhaustive" : "lattice" });
  const outcome = await searchFirstSplits(cost, k, run);
  if (outcome.verdict.verdict === "refuted") return outcome;
  const largest = range(1, k).findLast((size) => fitsExpansion(order, size));
  throw new InputError(`Coq expands every split, so its proof for a cost of degree ${order} stops at k = ${largest}`);
}

/** Superadditivity comes before enumeration wherever it decides, since Coq then expands no split. */
export async function settleForCoq(typed: Formula, k: number | "all", run: RunOptions): Promise<Outcome> {
  if (k === 1) return settleClaim(typed, { ...run, k });
  requireRunnable(typed, { ...run, k: typed.over === "pair" || typed.over === "family" ? "all" : k });
  const proof = await proofByStatistics(typed, { ...run, k });
  if (proof) return provedBy(typed, k, proof, run.signal);

  const formula = k === "all" ? typed : withoutNotation(typed, k);
  if (formula.over === "pair" || formula.over === "family") {
    const decision = await decide("decideSuperadditivity", [phiOf(formula)], run.signal);
    const decides = !("tried" in decision) && isDecidedByPhi(formula, decision);
    if (decides) return settleBySuperadditivity(formula, k, decision, run.signal);
  }
  const cost = polynomialForCoq(formula, k);
  if (cost?.over === "tuple" && k !== "all") return settleSplitBySplit(cost, k, run);
  // What is left of polynomial pair costs has its proof for every k in that of k = 2.
  const everyK = cost ? await settleClaim(formula, { ...run, k: "all" }) : undefined;
  if (everyK?.verdict.verdict === "proved") return { ...everyK, verdict: { ...everyK.verdict, k } };
  return settleClaim(formula, { ...run, k });
}
