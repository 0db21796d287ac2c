// A claim and its verdict as one Coq file, so that Coq's kernel is the judge and kmatch need not be trusted.
import { binomial, range } from "../../../base/counting.js";
import { InputError, wholeNumber } from "../../../base/errors.js";
import { grouped } from "../../../base/wording.js";
import { degree } from "../../algebra/polynomial.js";
import { countOfCases } from "../../certificate/evidence.js";
import type { Outcome } from "../../certificate/outcome.js";
import { type Cost, isLinear, polynomialCost } from "../../claim/cost.js";
import { type Formula, formulaAt, parseFormula, requireFits } from "../../claim/formula.js";
import type { RunOptions, WeightOptions } from "../../claim/options.js";
import { splitCount } from "../../claim/splits.js";
import type { Verdict, WeightVerdict } from "../../claim/verdict.js";
import { decideCondition } from "../../methods/condition/condition.js";
import { enumerate } from "../../methods/exhaustive/run.js";
import { requireEnumerable } from "../../methods/polynomial-claims.js";
import { hasWeight, settleClaim, weightIn } from "../../methods/prove.js";
import { requireRunnable } from "../../methods/route.js";
import { followsCondition, phiOf, settleByCondition, settleWeight } from "../../methods/theorems.js";
import * as evidence from "./evidence.js";
import { type Head, headOfCost, headOfWeight, headText } from "./head.js";
import { librarySource } from "./library.js";
import { termCount } from "./link.js";
import { folded } from "./notation.js";
import * as proofs from "./proofs.js";

const MAX_K = 1_000;
const MAX_TERMS = 250;
/** Splits times the monomials of one difference. Coq takes up to a few minutes for this many. */
const MAX_EXPANSION = 3_000_000n;
/** Past that size a claim is still exported if one of its first splits refutes it. */
const SPLITS_SEARCHED = 2_000n;
const MAX_CASES = 10_000;

type K = number | "all";

export interface CoqOptions extends RunOptions {
  readonly k: K;
  readonly cost?: string;
}

export interface CoqFile<Judged = Verdict> {
  readonly verdict: Judged;
  /** Proves `claim_holds` or `claim_fails`. An undecided claim has no text. */
  readonly text?: string;
}

function requireFewTerms({ expression }: Formula): void {
  if (termCount(expression) <= MAX_TERMS) return;
  throw new InputError(`in a Coq file a cost expands to at most ${grouped(MAX_TERMS)} terms`);
}

const fitsExpansion = (order: number, k: number): boolean =>
  splitCount(k) * binomial(2 * k + order, order) <= MAX_EXPANSION;

async function settleSplitBySplit(cost: Cost, k: number, run: RunOptions): Promise<Outcome> {
  requireFewTerms(cost);
  if (isLinear(cost)) return settleClaim(cost, { ...run, k, method: "lattice" });
  const order = degree(cost.polynomial);
  requireEnumerable(cost, { ...run, k });
  if (fitsExpansion(order, k)) return settleClaim(cost, { ...run, k, method: "exhaustive" });
  const end = splitCount(k) < SPLITS_SEARCHED ? splitCount(k) : SPLITS_SEARCHED;
  const outcome = await enumerate(cost, k, { start: 0n, end }, run);
  if (outcome.verdict.verdict === "refuted") return outcome;
  const largest = range(1, k).findLast((size) => fitsExpansion(order, size));
  throw new InputError(`Coq expands every split, so its proof for a cost of degree ${order} stops at k = ${largest}`);
}

/** Settles the claim by the method that Coq repeats most quickly. That is the exact condition, wherever it decides. */
async function settleForCoq(formula: Formula, k: K, run: RunOptions): Promise<Outcome> {
  if (k === 1) return settleClaim(formula, { ...run, k });
  if (formula.over !== "tuple") {
    requireRunnable(formula, { ...run, k: "all" });
    const decision = decideCondition(phiOf(formula));
    const decides = !("tried" in decision) && followsCondition(formula, decision);
    if (decides) return settleByCondition(formula, k, decision);
  }
  const cost = k === "all" ? undefined : polynomialCost(formula, k);
  if (cost?.over === "tuple" && k !== "all") return settleSplitBySplit(cost, k, run);
  // What is left of polynomial pair costs has its proof for every k in that of k = 2.
  const isPolynomialPair = formula.over === "pair" && formula.expression.kind === "polynomial";
  const everyK = isPolynomialPair ? await settleClaim(formula, { ...run, k: "all" }) : undefined;
  if (everyK?.verdict.verdict === "proved") return { ...everyK, verdict: { ...everyK.verdict, k } };
  return settleClaim(formula, { ...run, k });
}

function scriptOfProof(formula: Formula, k: K, { certificate, proof }: Outcome): proofs.Script {
  if (k === 1) return evidence.bySingleSplit();
  if (!formula.syntax) return proofs.byNamedTheorem(`sorting_minimal_${formula.canonical}`, k);
  if (proof?.method === "cases" && proof.goals[0].variables > 2) {
    const count = countOfCases(proof.goals);
    if (count > MAX_CASES) {
      throw new InputError(`this proof has ${grouped(count)} cases; a Coq file takes ${grouped(MAX_CASES)}`);
    }
    return evidence.bySplitCases(formulaAt(formula, Number(k)), Number(k), proof.goals);
  }
  if (proof) return evidence.byCondition(formula, k, proof);
  const cost = polynomialCost(formula, k);
  if (cost && certificate.method === "four-points") return proofs.byFourPoints(cost, k, certificate.witnesses);
  if (cost && certificate.method === "lattice") return proofs.byLattice(cost, certificate.k);
  if (cost && certificate.method === "exhaustive") {
    return proofs.byWitnesses(cost, certificate.k, certificate.polynomial?.witnesses ?? []);
  }
  throw new Error(`the method ${certificate.method} has no Coq script`);
}

function scriptOfCost(formula: Formula, k: K, outcome: Outcome): proofs.Script | undefined {
  const { verdict, breach } = outcome;
  if (verdict.verdict === "proved") return scriptOfProof(formula, k, outcome);
  if (verdict.verdict !== "refuted") return undefined;
  if (breach) return evidence.byBreach(formula, k, breach);
  const atSize = formulaAt(formula, verdict.counterexample.first.length);
  requireFewTerms(atSize);
  const cost = polynomialCost(atSize, verdict.counterexample.first.length);
  if (cost) return proofs.byCounterexample(cost, k, verdict.counterexample);
  return evidence.byEvaluation(atSize, k, verdict.counterexample);
}

function fileText(head: Head, holds: boolean, { library, lemmas, steps }: proofs.Script): string {
  const theorem = holds ? "claim_holds" : "claim_fails";
  const ending = [
    "(** * This claim *)",
    "From Coq Require Import Lra Lia FunctionalExtensionality.\nOpen Scope R_scope.",
    lemmas,
    `Theorem ${theorem} : ${holds ? "claim" : "~ claim"}.\nProof. ${steps} Qed.`,
    `Print Assumptions ${theorem}.\n`,
  ];
  return headText(head, theorem) + librarySource(library) + folded(ending.filter((part) => part !== "").join("\n\n"));
}

async function exportWeight(options: WeightOptions): Promise<CoqFile<WeightVerdict>> {
  const weight = weightIn(options);
  requireFewTerms(weight);
  const head = headOfWeight(weight);
  const { verdict, proof } = await settleWeight(weight, options.signal);
  if (proof) return { verdict, text: fileText(head, true, evidence.byWeightProof(weight, proof)) };
  if (verdict.verdict !== "refuted") return { verdict };
  return { verdict, text: fileText(head, false, evidence.byCrossing(weight, verdict.counterexample)) };
}

async function exportCost({ k, cost, workers, signal, onProgress, onNotice }: CoqOptions): Promise<CoqFile> {
  const formula = parseFormula(cost);
  if (k !== "all") wholeNumber("k in a Coq file", k, 1, MAX_K);
  requireFits(formula, k);
  requireFewTerms(formula);
  const head = headOfCost(formula, k);
  const outcome = await settleForCoq(formula, k, { workers, signal, onProgress, onNotice });
  const { verdict } = outcome;
  const script = scriptOfCost(formula, k, outcome);
  return script ? { verdict, text: fileText(head, verdict.verdict === "proved", script) } : { verdict };
}

export function exportCoq(options: CoqOptions | WeightOptions): Promise<CoqFile<Verdict | WeightVerdict>> {
  return hasWeight(options) ? exportWeight(options) : exportCost(options);
}
