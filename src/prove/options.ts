// What a caller may ask of `prove`, and what every method hands back.
import type { Certificate } from "../check/format.js";
import type { Cost } from "../claim/cost.js";
import type { Shard } from "../claim/splits.js";
import type { Counterexample, Method, OpenSplit, Verdict } from "../claim/verdict.js";
import { certificateHead } from "../write/certificate.js";

export interface Progress {
  readonly cost: string;
  readonly k: number;
  /** Splits finished, those before a resumed checkpoint included. */
  readonly done: bigint;
  readonly total: bigint;
}

export interface RunOptions {
  /** Threads for the exhaustive method. Default: all available cores. */
  readonly workers?: number;
  /** Stops the run, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Things worth knowing that are no error: a resumed run, a rejected checkpoint, a run that will take hours. */
  readonly onNotice?: (message: string) => void;
}

export interface ProveOptions extends RunOptions {
  readonly k: number | "all";
  /** `abs` (the default), `squared`, or a polynomial in x1…xk or in d. */
  readonly cost?: string;
  /** For a numeric k. Default `exhaustive`. */
  readonly method?: "exhaustive" | "lattice";
  readonly shard?: Shard;
  /** A folder for the certificate and the checkpoint. */
  readonly out?: string;
}

export interface Outcome {
  readonly verdict: Verdict;
  readonly certificate: Certificate;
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
