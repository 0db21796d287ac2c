// Certificates as files: their names and their bytes, both fixed by the claim alone.
import { createHash } from "node:crypto";
import type { Certificate } from "../../check/reading/format.js";
import type { Shard } from "../claim/splits.js";

/** Every field name of the format, in the order they are written. */
const FIELDS = [
  ...[
    "format",
    "version",
    "cost",
    "k",
    "weight",
    "domain",
    "method",
    "verdict",
    "theorem",
    "ranks",
    "start",
    "end",
    "splits",
  ],
  ...["totals", "points", "sums", "polynomial", "convex", "witnesses", "counterexample", "evaluation", "crossing"],
  ...["values", "first", "second", "x", "y", "sortedCost", "splitCost", "crossedCost"],
  ...["terms", "factor", "statistic", "phi", "functions"],
  ...["facts", "of", "property", "rule", "number", "quotient", "strips", "to", "coefficients"],
  ...[
    "goals",
    "hinges",
    "shear",
    "quadrants",
    "cases",
    "where",
    "impossible",
    "combination",
    "power",
    "squares",
    "base",
  ],
];

/** Indented JSON, with each list of plain values on one line. */
export function certificateText(certificate: Certificate): string {
  const text = JSON.stringify(certificate, FIELDS, 2);
  return `${text.replace(/\[\n[^[\]{]*\]/g, (list) => list.replace(/,\n */g, ", ").replace(/\n */g, ""))}\n`;
}

const digestOf = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 12);

/** The file name without its ending, such as `abs-k16-shard-3-of-8`. A cost's text never reaches the file system. */
export function certificateName(cost: string, k: number | "all", part?: Shard | "lattice"): string {
  const named = cost === "abs" || cost === "squared";
  const stem = named ? cost : `cost-${digestOf(cost)}`;
  const whole = k === "all" ? `${stem}-all` : `${stem}-k${k}`;
  if (part === undefined) return whole;
  return part === "lattice" ? `${whole}-lattice` : `${whole}-shard-${part.index}-of-${part.count}`;
}

/** The name of a whole certificate. */
export function nameOfCertificate(certificate: Certificate): string {
  const domain = certificate.domain === "positive" ? "-positive" : "";
  if (certificate.weight !== undefined) return `weight-${digestOf(certificate.weight)}${domain}`;
  const isOnLattice = certificate.method === "lattice" || certificate.method === "polynomial-lattice";
  return certificateName(certificate.cost, certificate.k, isOnLattice ? "lattice" : undefined) + domain;
}
