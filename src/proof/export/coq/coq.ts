// A claim and its verdict as one Coq file, so that Coq's kernel is the judge and kmatch need not be trusted.
import { InputError, wholeNumber } from "../../../base/errors.js";
import { grouped } from "../../../base/wording.js";
import type { Outcome } from "../../certificate/outcome.js";
import { countOfCases, hasGoalForEachSplit, type Proof } from "../../certificate/proof-objects.js";
import { formulaAt, requireFits, withoutNotation } from "../../claim/at-one-k.js";
import type { Formula } from "../../claim/formula.js";
import type { DomainOption, RunOptions, WeightOptions } from "../../claim/options.js";
import { hasPart, mentions } from "../../claim/syntax-trees.js";
import { DISTANCE, SIZE, TUPLE } from "../../claim/variables.js";
import type { Counterexample, Verdict, WeightVerdict } from "../../claim/verdict.js";
import { costIn, hasWeight, weightIn } from "../../methods/prove.js";
import { functionOfDifference } from "../../methods/rules/functions-of-statistics.js";
import { settleWeight } from "../../methods/weight-claims.js";
import { polynomialForCoq, requireFewTerms, settleForCoq } from "./choice-of-method.js";
import { type Head, headOfCost, headOfWeight, headText } from "./claim-statement.js";
import { provingForDomain, refutingForDomain } from "./domain.js";
import { librarySource } from "./library.js";
import { folded } from "./literals.js";
import * as splits from "./split-scripts.js";
import { byConvexDifference, byStatistics } from "./statistics-scripts.js";
import * as theorems from "./theorem-scripts.js";

const MAX_K = 1_000;
const MAX_CASES = 10_000;

type K = number | "all";

export interface CoqOptions extends RunOptions, DomainOption {
  readonly k: K;
  readonly cost?: string;
}

export interface CoqFile<Judged = Verdict> {
  readonly verdict: Judged;
  /** Proves `claim_holds` or `claim_fails`. An undecided claim has no text. */
  readonly text?: string;
}

/** For a proof that holds for all reals, whatever the domain of the claim. */
function scriptForReals(formula: Formula, k: K, { certificate, proof, family }: Outcome): splits.Script {
  if (k === 1) return theorems.bySingleSplit();
  if (!formula.syntax) return splits.byNamedTheorem(`sorting_minimal_${formula.canonical}`, k);
  if (proof && family) return theorems.bySuperadditivityOnPairs(formula, family, proof);
  if (proof) return theorems.bySuperadditivity(formula, k, proof);
  const cost = polynomialForCoq(formula, k);
  if (cost && certificate.method === "four-points") return splits.byFourPoints(cost, k, certificate.witnesses);
  if (cost && certificate.method === "lattice") return splits.byLattice(cost, certificate.k);
  if (cost && certificate.method === "exhaustive") {
    return splits.byWitnesses(cost, certificate.k, certificate.polynomial?.witnesses ?? []);
  }
  throw new Error(`the method ${certificate.method} has no Coq script`);
}

function scriptOfCases(formula: Formula, k: number, { goals }: Proof & { method: "cases" }): splits.Script {
  const count = countOfCases(goals);
  if (count > MAX_CASES) {
    throw new InputError(`this proof has ${grouped(count)} cases; a Coq file takes ${grouped(MAX_CASES)}`);
  }
  return theorems.bySplitCases(formulaAt(formula, k), k, goals);
}

function scriptOfProof(formula: Formula, k: K, outcome: Outcome): splits.Script {
  const proof = k === 1 ? undefined : outcome.proof;
  if (proof?.method === "statistics") return byStatistics(formula, k, proof);
  if (proof?.method === "cases" && hasGoalForEachSplit(proof.goals)) return scriptOfCases(formula, Number(k), proof);
  const cost = proof?.method === "lattice" ? polynomialForCoq(formula, k) : undefined;
  if (cost && proof?.method === "lattice") return splits.byPositiveWitnesses(cost, Number(k), proof.witnesses);
  return provingForDomain(formula, k, scriptForReals(formula, k, outcome));
}

/** Coq's definition of such a cost for every k is not the one that kmatch has refuted at one k. */
function requireOneFormForEveryK({ syntax }: Formula, size: number): void {
  const isPairCostInK = syntax && mentions(syntax, DISTANCE) && mentions(syntax, SIZE);
  const hasPowerInK =
    syntax &&
    hasPart(
      syntax,
      (part) => part.kind === "power" && mentions(part.exponent, SIZE) && !mentions(part.exponent, TUPLE),
    );
  if (!isPairCostInK && !hasPowerInK) return;
  throw new InputError(
    `a Coq file takes k beside d, or in an exponent, for one k only; the claim fails at --k ${size}`,
  );
}

function scriptOfCounterexample(formula: Formula, k: K, counterexample: Counterexample): splits.Script {
  const size = counterexample.first.length;
  if (k === "all") requireOneFormForEveryK(formula, size);
  const atSize = formulaAt(formula, size);
  requireFewTerms(atSize);
  const cost = formula.domain === "real" ? polynomialForCoq(atSize, size) : undefined;
  return cost ? splits.byCounterexample(cost, k, counterexample) : theorems.byEvaluation(atSize, k, counterexample);
}

function scriptOfCost(formula: Formula, k: K, outcome: Outcome): splits.Script | undefined {
  const { verdict, violation } = outcome;
  if (verdict.verdict === "proved") return scriptOfProof(formula, k, outcome);
  if (verdict.verdict !== "refuted") return undefined;
  if (violation) return refutingForDomain(formula, k, theorems.byViolation(formula, k, violation));
  return scriptOfCounterexample(formula, k, verdict.counterexample);
}

function scriptOfWeight(weight: Formula, proof: Proof): splits.Script {
  if (proof.method === "cases") return theorems.byWeightProof(weight, proof);
  const f = functionOfDifference(weight.expression);
  const isOfDifference = proof.method === "convex-difference" && f;
  const script = isOfDifference ? byConvexDifference(weight, f, proof.facts) : theorems.byWeightProof(weight, proof);
  return provingForDomain(weight, undefined, script);
}

function fileText(head: Head, holds: boolean, { library, lemmas, steps }: splits.Script): string {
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
  if (proof) return { verdict, text: fileText(head, true, scriptOfWeight(weight, proof)) };
  if (verdict.verdict !== "refuted") return { verdict };
  return { verdict, text: fileText(head, false, theorems.byCrossing(weight, verdict.counterexample)) };
}

async function exportCost(options: CoqOptions): Promise<CoqFile> {
  const { k, workers, signal, onProgress, onNotice } = options;
  const typed = costIn(options);
  if (k !== "all") wholeNumber("k in a Coq file", k, 1, MAX_K);
  requireFits(typed, k);
  // A pair cost in k is a function of d alone at each k.
  const formula = k !== "all" && typed.syntax && mentions(typed.syntax, DISTANCE) ? withoutNotation(typed, k) : typed;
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
