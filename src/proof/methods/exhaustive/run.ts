// The exhaustive method from end to end: resume, scan, checkpoint, and turn the scan into a verdict.
import { availableParallelism } from "node:os";
import { binomial } from "../../../base/counting.js";
import { InputError } from "../../../base/errors.js";
import { grouped } from "../../../base/wording.js";
import { MAX_BYTES } from "../../../check/reading/files.js";
import type { Certificate } from "../../../check/reading/format.js";
import { degree } from "../../algebra/polynomial.js";
import { confirmed } from "../../certificate/confirm.js";
import { type Outcome, refuted, undecided } from "../../certificate/outcome.js";
import { certificateHead, certificateText } from "../../certificate/text.js";
import { type Cost, isSquared } from "../../claim/cost.js";
import type { RunOptions } from "../../claim/options.js";
import { type Ranks, splitAt, splitCount } from "../../claim/splits.js";
import { formsOf, hasForms } from "../linear/forms.js";
import { isConvexPairCost } from "../polynomial/convexity.js";
import { resume, saveCheckpoint } from "./checkpoint.js";
import { scansOf, type Schedule } from "./pool.js";
import { emptyScan, joinScans, type Scan, SEARCH_BEYOND_OPEN } from "./scan.js";
import { fitsLanes } from "./tuned.js";

/** Decades of core time. Past it an enumeration cannot finish, and the lattice method is the tool. */
export const MAX_EXHAUSTIVE_K = 32;

const CHECKPOINT_MILLISECONDS = 2_000;
/** Half of what the checker reads, so that a certificate still fits when it is saved as UTF-16. */
const MAX_WITNESS_BYTES = MAX_BYTES / 2 - 2 ** 20;

/** A rough figure for one core, good enough to size the first tasks and to warn of a long run. */
function splitsPerSecond(cost: Cost, k: number): number {
  if (hasForms(cost)) return fitsLanes(formsOf(cost, k), k) ? 1e9 : 2e5;
  const order = degree(cost.polynomial);
  return 2e8 / Number(binomial(2 * k + order, order));
}

function scheduleFor(cost: Cost, k: number, splits: bigint, options: RunOptions): Schedule {
  const { workers = availableParallelism(), signal, onNotice } = options;
  const rate = splitsPerSecond(cost, k);
  const seconds = Number(splits) / rate;
  if (seconds / workers > 3_600) {
    const quicker = hasForms(cost) ? "--method lattice settles the same claim at once" : "--shard spreads it out";
    const hint = cost.over === "pair" && !hasForms(cost) ? "--k all may settle it at once" : quicker;
    onNotice?.(
      `${grouped(splits)} splits may take about ${grouped(Math.ceil(seconds / workers / 3_600))} hours; ${hint}`,
    );
  }
  // One split of a polynomial cost can take far longer than the rate says, so its tasks start from a single split.
  const brief = hasForms(cost) ? seconds < 0.03 : splits <= 10n && degree(cost.polynomial) <= 4;
  const grain = hasForms(cost) ? BigInt(Math.ceil(rate / 100)) : 1n;
  return { threads: brief ? 0 : Math.min(workers, Math.ceil(Number(splits) / Number(grain))), grain, signal };
}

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

/** Scans `ranks`. With a `stem`, the certificate's path without its ending, it resumes and checkpoints there. */
export async function enumerate(
  cost: Cost,
  k: number,
  ranks: Ranks,
  options: RunOptions,
  stem?: string,
): Promise<Outcome> {
  const total = ranks.end - ranks.start;
  const earlier = stem && (await resume(stem, { cost: cost.canonical, k, ranks }, options));
  let scan: Scan = earlier
    ? { splits: BigInt(earlier.splits), totals: earlier.totals, witnesses: earlier.polynomial?.witnesses ?? [] }
    : emptyScan(isSquared(cost) ? 2 : 1, k);
  // The longest stretch from the start in which every split is proved: all that a checkpoint may hold.
  let settled = scan;
  let savedAt = performance.now();
  const save = async (): Promise<void> => {
    if (stem) await saveCheckpoint(stem, certificateOf(cost, k, ranks.start, settled));
    savedAt = performance.now();
  };
  const witnessBytes = ({ witnesses }: Scan): number =>
    witnesses.length && certificateText(certificateOf(cost, k, 0n, { ...emptyScan(0, k), witnesses })).length;

  const left = { start: ranks.start + scan.splits, end: ranks.end };
  const schedule = scheduleFor(cost, k, left.end - left.start, options);
  let bytes = witnessBytes(scan);
  options.onProgress?.({ cost: cost.text, k, done: scan.splits, total });
  try {
    for await (const part of scansOf({ cost, k, ranks: left }, schedule)) {
      scan = joinScans(scan, part.scan);
      if (scan.refuted || (scan.open && part.ranks.end > scan.open.rank + SEARCH_BEYOND_OPEN)) break;
      if (ranks.start + scan.splits !== part.ranks.end) {
        throw new Error("a worker did not count every split it was given");
      }
      if (!scan.open && (bytes += witnessBytes(part.scan)) > MAX_WITNESS_BYTES) {
        throw new InputError(
          `at k = ${k} the proofs of single splits pass the ${MAX_WITNESS_BYTES >> 20} MB of a certificate`,
        );
      }
      if (!scan.open) settled = scan;
      options.onProgress?.({ cost: cost.text, k, done: scan.splits, total });
      if (performance.now() - savedAt >= CHECKPOINT_MILLISECONDS) await save();
    }
    return await outcomeOf(cost, k, ranks.start, scan, options.signal);
  } catch (error) {
    if (options.signal?.aborted) await save();
    throw error;
  }
}
