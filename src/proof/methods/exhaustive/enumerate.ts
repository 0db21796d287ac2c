// Does every split in a range of ranks hold?
//
// Exhaustive enumeration, which is the paper's own method. Each split's difference is written in the gaps and tested in
// exact integers, and none is skipped. The time is proportional to the number of splits, C(2k − 1, k − 1) in all. This
// file resumes, scans, keeps the checkpoint, and turns the scan into a verdict.
import { InputError } from "../../../base/errors.js";
import { MAX_BYTES } from "../../../check/reading/certificate-files.js";
import type { Certificate } from "../../../check/reading/format.js";
import { confirmed } from "../../certificate/confirm.js";
import { type Outcome, refuted, undecided } from "../../certificate/outcome.js";
import { certificateHead, certificateText } from "../../certificate/text.js";
import { type Cost, isSquared } from "../../claim/cost.js";
import type { RunOptions } from "../../claim/options.js";
import { type Ranks, splitAt, splitCount } from "../../claim/splits.js";
import { hasForms } from "../linear/forms.js";
import { isConvexPairCost } from "../polynomial/convexity.js";
import { checkpointerAt, resume } from "./checkpoint.js";
import { scansOf } from "./pool.js";
import { emptyScan, joinScans, type Scan, SEARCH_BEYOND_OPEN } from "./scan.js";
import { type EnumerationOptions, scheduleFor } from "./schedule.js";

/** Decades of core time. Past it an enumeration cannot finish, and the lattice method is the tool. */
export const MAX_EXHAUSTIVE_K = 32;

const CHECKPOINT_MILLISECONDS = 2_000;
/** Half of what the checker reads, so that a certificate still fits when it is saved as UTF-16. */
const MAX_WITNESS_BYTES = MAX_BYTES / 2 - 2 ** 20;

function certificateOf(cost: Cost, k: number, start: bigint, scan: Scan): Certificate<"exhaustive"> {
  return {
    ...certificateHead(cost.canonical, k),
    method: "exhaustive",
    verdict: scan.splits === splitCount(k) ? "proved" : "partial",
    ranks: { start: `${start}`, end: `${start + scan.splits}` },
    splits: `${scan.splits}`,
    totals: scan.totals,
    ...(!hasForms(cost) && { polynomial: { convex: isConvexPairCost(cost), witnesses: scan.witnesses } }),
  };
}

async function outcomeOf(cost: Cost, k: number, start: bigint, scan: Scan, signal?: AbortSignal): Promise<Outcome> {
  if (scan.refuted) return refuted(cost, k, "exhaustive", scan.refuted.counterexample);
  if (scan.open) {
    const { rank, tried } = scan.open;
    return undecided(cost, k, "exhaustive", { rank: `${rank}`, ...splitAt(k, rank), tried });
  }
  const certificate = await confirmed(certificateOf(cost, k, start, scan), signal);
  const claim = { cost: cost.text, k, method: "exhaustive", splits: certificate.splits } as const;
  if (certificate.verdict === "proved") return { verdict: { verdict: "proved", ...claim }, certificate };
  return { verdict: { verdict: "partial", ...claim, ranks: certificate.ranks }, certificate };
}

/** The scan that earlier runs have left at `stem`, or else an empty one. */
async function startingScan(cost: Cost, k: number, ranks: Ranks, options: RunOptions, stem?: string): Promise<Scan> {
  const earlier = stem === undefined ? undefined : await resume(stem, { cost: cost.canonical, k, ranks }, options);
  if (!earlier) return emptyScan(isSquared(cost) ? 2 : 1, k);
  return { splits: BigInt(earlier.splits), totals: earlier.totals, witnesses: earlier.polynomial?.witnesses ?? [] };
}

function witnessBytes(cost: Cost, k: number, { witnesses }: Scan): number {
  if (witnesses.length === 0) return 0;
  return certificateText(certificateOf(cost, k, 0n, { ...emptyScan(0, k), witnesses })).length;
}

/** Scans `ranks`. With a `stem`, the certificate's path without its ending, it resumes and checkpoints there. */
export async function enumerate(
  cost: Cost,
  k: number,
  ranks: Ranks,
  options: EnumerationOptions,
  stem?: string,
): Promise<Outcome> {
  const { signal, onProgress, checkpointMilliseconds = CHECKPOINT_MILLISECONDS } = options;
  const checkpointer = stem === undefined ? undefined : checkpointerAt(stem, options, checkpointMilliseconds);
  let scan = await startingScan(cost, k, ranks, options, stem);
  let bytes = witnessBytes(cost, k, scan);
  // The longest range from the start in which every split is proved: all that a checkpoint may hold.
  let settled = scan;
  const progress = (): Certificate<"exhaustive"> => certificateOf(cost, k, ranks.start, settled);
  const report = (): void => onProgress?.({ cost: cost.text, k, done: scan.splits, total: ranks.end - ranks.start });

  const left = { start: ranks.start + scan.splits, end: ranks.end };
  const schedule = scheduleFor(cost, k, left.end - left.start, options);
  report();
  try {
    for await (const part of scansOf({ cost: { ...cost, syntax: undefined }, k, ranks: left }, schedule)) {
      scan = joinScans(scan, part.scan);
      if (scan.refuted || (scan.open && part.ranks.end > scan.open.rank + SEARCH_BEYOND_OPEN)) break;
      if (ranks.start + scan.splits !== part.ranks.end) {
        throw new Error("a worker did not count every split it was given");
      }
      if (!scan.open) {
        bytes += witnessBytes(cost, k, part.scan);
        if (bytes > MAX_WITNESS_BYTES) {
          const megabytes = MAX_WITNESS_BYTES / 2 ** 20;
          throw new InputError(`at k = ${k} the proofs of single splits pass the ${megabytes} MB of a certificate`);
        }
        settled = scan;
      }
      report();
      await checkpointer?.saveIfDue(progress);
    }
    return await outcomeOf(cost, k, ranks.start, scan, signal);
  } catch (error) {
    if (signal?.aborted) await checkpointer?.save(progress());
    throw error;
  }
}
