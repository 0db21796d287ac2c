// What the verified certificates of one claim amount to together.
import type { Certificate } from "./format.js";
import { pathsOnward } from "./lattice.js";

export interface Coverage {
  readonly verdict: "proved" | "refuted" | "incomplete";
  readonly message: string;
  /** The certificates that the verdict rests on; shards come in order of rank. */
  readonly used: readonly Certificate[];
  /** Runs of ranks that no shard covers, from `start` up to but without `end`. */
  readonly missing?: readonly { readonly start: string; readonly end: string }[];
}

export function coverageOf(certificates: readonly Certificate[]): Coverage {
  const refutations = certificates.filter((c) => c.method === "counterexample");
  if (refutations.length > 0) {
    const { sortedCost, splitCost } = refutations[0].counterexample;
    const message = `the counterexample is valid: its split costs ${splitCost}, the sorted one ${sortedCost}`;
    return { verdict: "refuted", message, used: refutations };
  }
  const whole = certificates.find((c) => c.verdict === "proved");
  if (whole) return { verdict: "proved", message: `by the ${whole.method} method`, used: [whole] };

  const shards = certificates
    .filter((c) => c.method === "exhaustive")
    .map((c) => ({ c, start: BigInt(c.ranks.start), end: BigInt(c.ranks.end) }))
    .sort((x, y) => Number(x.start - y.start));
  if (shards.length === 0) return { verdict: "incomplete", message: "the prover left it undecided", used: [] };
  const all = pathsOnward(shards[0].c.k)[1][0];

  // `last` leads from each rank that shards reach end to end from 0, back to the shard that ends there.
  const last = new Map<bigint, (typeof shards)[number]>();
  const [missing, overlaps] = [[], []] as { start: string; end: string }[][];
  let covered = 0n;
  for (const shard of shards.filter(({ start, end }) => start < end)) {
    const { start, end } = shard;
    if (start === 0n || last.has(start)) last.set(end, shard);
    if (start > covered) missing.push({ start: `${covered}`, end: `${start}` });
    if (start < covered) overlaps.push({ start: `${start}`, end: `${end < covered ? end : covered}` });
    if (end > covered) covered = end;
  }
  if (covered < all) missing.push({ start: `${covered}`, end: `${all}` });

  const used = [];
  for (let shard = last.get(all); shard; shard = last.get(shard.start)) used.push(shard.c);
  if (used.length > 0) return { verdict: "proved", message: `by ${used.length} shards`, used: used.reverse() };
  const list = (runs: typeof missing): string => runs.map((run) => `${run.start}..${BigInt(run.end) - 1n}`).join(", ");
  const message = missing.length > 0 ? `missing ranks ${list(missing)}` : `shards overlap at ranks ${list(overlaps)}`;
  return { verdict: "incomplete", message, used, missing };
}
