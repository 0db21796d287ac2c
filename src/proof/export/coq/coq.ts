// A claim and its verdict as one Coq file, so that Coq's kernel is the judge and kmatch need not be trusted.
import { binomial, range } from "../../../base/counting.js";
import { InputError, wholeNumber } from "../../../base/errors.js";
import { grouped } from "../../../base/wording.js";
import { degree } from "../../algebra/polynomial.js";
import type { Outcome } from "../../certificate/outcome.js";
import { type Cost, isLinear, parseCost, requireFits } from "../../claim/cost.js";
import type { RunOptions } from "../../claim/options.js";
import { splitCount } from "../../claim/splits.js";
import type { Verdict } from "../../claim/verdict.js";
import { enumerate } from "../../methods/exhaustive/run.js";
import { requireRunnable, settleClaim } from "../../methods/prove.js";
import { type Head, headOfCost, headText } from "./head.js";
import { librarySource } from "./library.js";
import { folded } from "./notation.js";
import * as proofs from "./proofs.js";

const MAX_K = 1_000;
const MAX_TERMS = 250;
/** Splits times the monomials of one difference. Coq takes up to a few minutes for this many. */
const MAX_EXPANSION = 3_000_000n;
/** Past that size a claim is still exported if one of its first splits refutes it. */
const SPLITS_SEARCHED = 2_000n;

export interface CoqOptions extends RunOptions {
  readonly k: number | "all";
  readonly cost?: string;
}

export interface CoqFile {
  readonly verdict: Verdict;
  /** Proves `claim_holds` or `claim_fails`. An undecided claim has no text. */
  readonly text?: string;
}

const fitsExpansion = (order: number, k: number): boolean =>
  splitCount(k) * binomial(2 * k + order, order) <= MAX_EXPANSION;

async function settleSplitBySplit(cost: Cost, k: number, run: RunOptions): Promise<Outcome> {
  const order = degree(cost.polynomial);
  requireRunnable(cost, { ...run, k });
  if (fitsExpansion(order, k)) return settleClaim(cost, { ...run, k });
  const end = splitCount(k) < SPLITS_SEARCHED ? splitCount(k) : SPLITS_SEARCHED;
  const outcome = await enumerate(cost, k, { start: 0n, end }, run);
  if (outcome.verdict.verdict === "refuted") return outcome;
  const largest = range(1, k).findLast((size) => fitsExpansion(order, size));
  throw new InputError(`Coq expands every split, so its proof for a cost of degree ${order} stops at k = ${largest}`);
}

/** Settles the claim by the method that Coq repeats most quickly. */
async function settleForCoq(cost: Cost, k: number | "all", run: RunOptions): Promise<Outcome> {
  if (cost.over === "pair" || k === "all") {
    const everyK = await settleClaim(cost, { ...run, k: "all" });
    if (k === "all") return everyK;
    if (everyK.verdict.verdict === "proved") return { ...everyK, verdict: { ...everyK.verdict, k } };
  }
  if (isLinear(cost) && k > 1) return settleClaim(cost, { ...run, k, method: "lattice" });
  return settleSplitBySplit(cost, k, run);
}

function scriptFor(cost: Cost, k: number | "all", { certificate }: Outcome): proofs.Script | undefined {
  switch (certificate.method) {
    case "symbolic":
      return cost.syntax ? proofs.byConvexity(cost, k) : proofs.byNamedTheorem(certificate.theorem, k);
    case "convexity":
      return proofs.byConvexity(cost, k);
    case "four-points":
      return proofs.byFourPoints(cost, k, certificate.witnesses);
    case "lattice":
      return proofs.byLattice(cost, certificate.k);
    case "exhaustive":
      return proofs.byWitnesses(cost, certificate.k, certificate.polynomial?.witnesses ?? []);
    case "counterexample":
      return proofs.byCounterexample(cost, k, certificate.counterexample);
    case "none":
      return undefined;
  }
}

function fileText(head: Head, holds: boolean, { library, lemmas, steps }: proofs.Script): string {
  const theorem = holds ? "claim_holds" : "claim_fails";
  const ending = [
    "(** * This claim *)",
    "From Coq Require Import Lra Lia.\nOpen Scope R_scope.",
    lemmas,
    `Theorem ${theorem} : ${holds ? "claim" : "~ claim"}.\nProof. ${steps} Qed.`,
    `Print Assumptions ${theorem}.\n`,
  ];
  return headText(head, theorem) + librarySource(library) + folded(ending.filter((part) => part !== "").join("\n\n"));
}

/** Settles a claim, and gives the Coq file that proves or refutes it over the reals, for any number of tuples. */
export async function exportCoq({
  k,
  cost: text,
  workers,
  signal,
  onProgress,
  onNotice,
}: CoqOptions): Promise<CoqFile> {
  const cost = parseCost(text);
  if (k !== "all") wholeNumber("k in a Coq file", k, 1, MAX_K);
  requireFits(cost, k);
  if (cost.polynomial.size > MAX_TERMS) {
    throw new InputError(`in a Coq file a cost expands to at most ${grouped(MAX_TERMS)} terms`);
  }
  const head = headOfCost(cost, k);
  const outcome = await settleForCoq(cost, k, { workers, signal, onProgress, onNotice });
  const { verdict } = outcome;
  const script = scriptFor(cost, k, outcome);
  return script ? { verdict, text: fileText(head, verdict.verdict === "proved", script) } : { verdict };
}
