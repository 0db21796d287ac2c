// Certificates as files: their names and their bytes, both fixed by the claim alone.
import { createHash } from "node:crypto";
import { type Certificate, FORMAT, VERSION } from "../../check/reading/format.js";
import type { Shard } from "../claim/splits.js";

/** Every field name of the format, in the order they are written. */
const FIELDS = [
  ...["format", "version", "cost", "k", "method", "verdict", "theorem", "ranks", "start", "end", "splits", "totals"],
  ...["points", "sums", "polynomial", "convex", "witnesses", "counterexample", "values", "first", "second"],
  ...["sortedCost", "splitCost", "cases", "power", "squares", "weight", "base"],
];

/** The fields that open every certificate. `cost` is canonical. */
export const certificateHead = <K extends number | "all">(cost: string, k: K) =>
  ({ format: FORMAT, version: VERSION, cost, k }) as const;

/** Indented JSON, with each list of plain values on one line. */
export function certificateText(certificate: Certificate): string {
  const text = JSON.stringify(certificate, FIELDS, 2);
  return `${text.replace(/\[\n[^[\]{]*\]/g, (list) => list.replace(/,\n */g, ", ").replace(/\n */g, ""))}\n`;
}

/** The file name without its ending, such as `abs-k16-shard-3-of-8`. A cost's text never reaches the file system. */
export function certificateName(cost: string, k: number | "all", part?: Shard | "lattice"): string {
  const named = cost === "abs" || cost === "squared";
  const stem = named ? cost : `cost-${createHash("sha256").update(cost).digest("hex").slice(0, 12)}`;
  const whole = k === "all" ? `${stem}-all` : `${stem}-k${k}`;
  if (part === undefined) return whole;
  return part === "lattice" ? `${whole}-lattice` : `${whole}-shard-${part.index}-of-${part.count}`;
}
