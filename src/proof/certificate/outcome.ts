// What every method hands back.
import type { Certificate } from "../../check/reading/format.js";
import type { Cost } from "../claim/cost.js";
import type { Formula } from "../claim/formula.js";
import type { Counterexample, Method, OpenSplit, Verdict, WeightVerdict } from "../claim/verdict.js";
import type { Violation, Proof } from "./proof-objects.js";
import { certificateHead } from "./text.js";

export interface Outcome {
  readonly verdict: Verdict;
  readonly certificate: Certificate;
  /** What a verdict rests on, if it was reached through a theorem or by cases. */
  readonly proof?: Proof;
  readonly violation?: Violation;
  /** The function of the range that was proved in the place of a tuple cost, at k = 2. */
  readonly family?: Formula;
}

export interface WeightOutcome {
  readonly verdict: WeightVerdict;
  readonly certificate: Certificate;
  readonly proof?: Proof;
}

export function refuted(cost: Cost, k: number | "all", method: Method, counterexample: Counterexample): Outcome {
  return {
    verdict: { verdict: "refuted", cost: cost.text, k, method, counterexample },
    certificate: {
      ...certificateHead(cost.canonical, k),
      method: "counterexample",
      verdict: "refuted",
      counterexample,
    },
  };
}

/** An undecided claim leaves a certificate too, so that checking its folder cannot pass. */
export function undecided(cost: Cost, k: number | "all", method: Method, open: OpenSplit): Outcome {
  return {
    verdict: { verdict: "undecided", cost: cost.text, k, method, open },
    certificate: { ...certificateHead(cost.canonical, k), method: "none", verdict: "undecided" },
  };
}
