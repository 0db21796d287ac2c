// A polynomial cost, settled split by split or on the lattice of splits, or for every k by convexity.
import { join } from "node:path";
import { InputError, oneOf, wholeNumber } from "../../base/errors.js";
import { prepareFile, prepareFolder } from "../../base/files.js";
import { grouped } from "../../base/wording.js";
import { type Outcome, refuted } from "../certificate/outcome.js";
import { saveCertificate } from "../certificate/save.js";
import { certificateHead, certificateName } from "../certificate/text.js";
import type { Cost } from "../claim/cost.js";
import type { ProveOptions } from "../claim/options.js";
import { allRanks, shardRanks, splitCount } from "../claim/splits.js";
import { settleEveryK } from "./polynomial-pair-costs.js";
import { removeCheckpoint } from "./exhaustive/checkpoint.js";
import { enumerate, MAX_EXHAUSTIVE_K } from "./exhaustive/enumerate.js";
import { hasForms } from "./linear/forms.js";
import { MAX_LATTICE_K, settleOnLattice } from "./linear/lattice.js";
import { MAX_POLYNOMIAL_LATTICE_K } from "./polynomial/chains.js";
import { requireExpandable } from "./polynomial/tensor.js";

const MAX_WORKERS = 1_024;

export function requireWorkers({ workers }: ProveOptions): void {
  if (workers !== undefined) wholeNumber("the number of workers", workers, 1, MAX_WORKERS);
}

/** Throws an InputError unless the lattice for polynomials takes this cost at this k. */
export function requireOnLattice(cost: Cost, k: number): void {
  requireExpandable(cost, k);
  if (k <= MAX_POLYNOMIAL_LATTICE_K) return;
  const advice = "a linear cost has the same verdict on all reals, so leave --domain out";
  throw new InputError(`on positive scores the lattice method stops at k = ${MAX_POLYNOMIAL_LATTICE_K}; ${advice}`);
}

/** Throws an InputError unless the method asked for, or else enumeration, takes this cost at this k. */
export function requireEnumerable(cost: Cost, { k, method, shard }: ProveOptions): void {
  if (method !== undefined) oneOf("the method", method, ["exhaustive", "lattice"]);
  if (shard && (k === "all" || method === "lattice")) throw new InputError("only the exhaustive method has shards");
  if (k === "all") {
    if (method) throw new InputError(`the ${method} method needs a number for k; leave --method out with --k all`);
    return;
  }
  const everyK = cost.over === "pair" ? "; --k all tries every k at once" : "";
  if (method === "lattice") {
    if (!hasForms(cost) || cost.domain === "positive") return requireOnLattice(cost, k);
    if (k > MAX_LATTICE_K) throw new InputError(`the lattice method stops at k = ${grouped(MAX_LATTICE_K)}${everyK}`);
    return;
  }
  if (cost.domain === "positive") {
    throw new InputError("enumeration is for all reals; on positive scores the lattice takes its place");
  }
  if (k > MAX_EXHAUSTIVE_K) {
    const lattice = `; --method lattice ${hasForms(cost) ? `reaches k = ${grouped(MAX_LATTICE_K)}` : "may reach further"}`;
    throw new InputError(
      `enumeration stops at k = ${MAX_EXHAUSTIVE_K}, where there are ${grouped(splitCount(MAX_EXHAUSTIVE_K))} ` +
        `splits and each further k has four times as many${lattice}${everyK}`,
    );
  }
  if (!hasForms(cost)) requireExpandable(cost, k);
  if (shard) shardRanks(k, shard);
}

async function onLattice(cost: Cost, k: number, signal?: AbortSignal): Promise<Outcome> {
  const result = await settleOnLattice(cost, k, signal);
  if ("counterexample" in result) return refuted(cost, k, "lattice", result.counterexample);
  const proof = { method: "lattice", verdict: "proved", points: `${result.points}`, sums: result.sums } as const;
  return {
    verdict: { verdict: "proved", cost: cost.text, k, method: "lattice", splits: `${splitCount(k)}` },
    certificate: { ...certificateHead(cost.canonical, k), ...proof },
  };
}

/** The certificate's path without its ending, once it is shown that the file can be written. */
async function prepareStem(cost: Cost, { k, method, shard }: ProveOptions, out: string): Promise<string> {
  const realShard = shard?.count === 1 ? undefined : shard;
  const stem = join(out, certificateName(cost.canonical, k, method === "lattice" ? method : realShard));
  await prepareFolder(out);
  await prepareFile(`${stem}.json`);
  return stem;
}

function settleByMethod(cost: Cost, options: ProveOptions, stem?: string): Promise<Outcome> {
  const { k, method, shard, signal } = options;
  if (k === "all") return settleEveryK(cost, options);
  if (method === "lattice") return onLattice(cost, k, signal);
  return enumerate(cost, k, shard ? shardRanks(k, shard) : allRanks(k), options, stem);
}

/** With `out`, it resumes from a checkpoint there, and leaves the certificate. */
export async function settlePolynomial(cost: Cost, options: ProveOptions): Promise<Outcome> {
  options.signal?.throwIfAborted();
  if (options.out === undefined) return settleByMethod(cost, options);

  const stem = await prepareStem(cost, options, options.out);
  const started = performance.now();
  const outcome = await settleByMethod(cost, options, stem);
  await saveCertificate(`${stem}.json`, outcome.certificate, performance.now() - started, options);
  await removeCheckpoint(stem);
  return outcome;
}
