// What the verified certificates of one claim amount to together.
import { countOfSplits } from "./claim/paths.js";
import type { Ranks } from "./splits/ranges.js";
import type { Certificate } from "./reading/format.js";

export interface Coverage {
  readonly verdict: "proved" | "refuted" | "incomplete";
  readonly message: string;
  /** The certificates that the verdict rests on; shards come in order of rank. */
  readonly used: readonly Certificate[];
  /** Runs of ranks that no shard covers, from `start` up to but without `end`. */
  readonly missing?: readonly { readonly start: string; readonly end: string }[];
}

interface Shard extends Ranks {
  readonly certificate: Certificate;
}

/** The shards that hold any split, by their first rank. */
function shardsOf(certificates: readonly Certificate<"exhaustive">[]): Shard[] {
  const shards = certificates.map((certificate) => ({
    certificate,
    start: BigInt(certificate.ranks.start),
    end: BigInt(certificate.ranks.end),
  }));
  return shards.filter(({ start, end }) => start < end).sort((one, other) => Number(one.start - other.start));
}

/** Shards that run from rank 0 to the last, each starting where the one before it ends; none if there are no such. */
function tiling(shards: readonly Shard[], allSplits: bigint): Certificate[] {
  // For each rank that shards reach end to end from 0, the shard that ends there.
  const endingAt = new Map<bigint, Shard>();
  for (const shard of shards) {
    if (shard.start === 0n || endingAt.has(shard.start)) endingAt.set(shard.end, shard);
  }
  const lastToFirst = [];
  let shard = endingAt.get(allSplits);
  while (shard !== undefined) {
    lastToFirst.push(shard.certificate);
    shard = endingAt.get(shard.start);
  }
  return lastToFirst.reverse();
}

const runsText = (runs: readonly Ranks[]): string => runs.map(({ start, end }) => `${start}..${end - 1n}`).join(", ");

/** Says why shards do not tile: some ranks are in none of them, or else some are in two. */
function shortfall(shards: readonly Shard[], allSplits: bigint): Coverage {
  const holes = [];
  const overlaps = [];
  let covered = 0n;
  for (const { start, end } of shards) {
    if (start > covered) holes.push({ start: covered, end: start });
    if (start < covered) overlaps.push({ start, end: end < covered ? end : covered });
    if (end > covered) covered = end;
  }
  if (covered < allSplits) holes.push({ start: covered, end: allSplits });

  const message =
    holes.length > 0 ? `missing ranks ${runsText(holes)}` : `shards overlap at ranks ${runsText(overlaps)}`;
  const missing = holes.map(({ start, end }) => ({ start: `${start}`, end: `${end}` }));
  return { verdict: "incomplete", message, used: [], missing };
}

function refutationText(certificate: Certificate): string {
  if (certificate.method === "crossing") {
    const { sortedCost, crossedCost } = certificate.crossing;
    return `its crossed edges weigh ${crossedCost}, the sorted ones ${sortedCost}`;
  }
  if (certificate.method === "crossing-bounds") {
    const { sortedCost, crossedCost } = certificate.crossing;
    return `its crossed edges weigh at most ${crossedCost[1]}, the sorted ones at least ${sortedCost[0]}`;
  }
  if (certificate.method === "evaluation") {
    const { sortedCost, splitCost } = certificate.evaluation;
    return `its split costs at most ${splitCost[1]}, the sorted one at least ${sortedCost[0]}`;
  }
  const { sortedCost, splitCost } = (certificate as Certificate<"counterexample">).counterexample;
  return `its split costs ${splitCost}, the sorted one ${sortedCost}`;
}

export function coverageOf(certificates: readonly Certificate[]): Coverage {
  const refutations = certificates.filter((certificate) => certificate.verdict === "refuted");
  if (refutations.length > 0) {
    const message = `the counterexample is valid: ${refutationText(refutations[0])}`;
    return { verdict: "refuted", message, used: refutations };
  }

  const whole = certificates.find((certificate) => certificate.verdict === "proved");
  if (whole) return { verdict: "proved", message: `by the ${whole.method} method`, used: [whole] };

  const enumerations = certificates.filter((certificate) => certificate.method === "exhaustive");
  if (enumerations.length === 0) return { verdict: "incomplete", message: "the prover left it undecided", used: [] };

  const allSplits = countOfSplits(enumerations[0].k);
  const shards = shardsOf(enumerations);
  const used = tiling(shards, allSplits);
  if (used.length === 0) return shortfall(shards, allSplits);
  return { verdict: "proved", message: `by ${used.length} shards`, used };
}
