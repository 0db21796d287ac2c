// The checker, from files to findings. It trusts nothing in a certificate and shares no code with the prover.
import { readCost } from "./claim/cost.js";
import { type Coverage, coverageOf } from "./coverage.js";
import { range } from "./foundation/lists.js";
import { Rejection } from "./foundation/rejection.js";
import { filesAt, readCertificate } from "./reading/files.js";
import type { Certificate } from "./reading/format.js";
import { verify } from "./verify.js";

/** What became of one claim, or of one file or expectation that could not be accepted. */
export interface Finding extends Pick<Coverage, "message" | "missing"> {
  readonly verdict: Coverage["verdict"] | Rejection["verdict"];
  readonly cost?: string;
  readonly k?: number | "all";
  readonly path?: string;
}

/** Claims that must be proved. The cost is written as in a certificate. */
export interface Expectation {
  readonly cost: string;
  readonly k: { readonly from: number; readonly to: number } | "all";
}

export interface Audit {
  readonly faults: readonly Finding[];
  /** The certificates that passed, gathered by claim. */
  readonly claims: ReadonlyMap<string, readonly Certificate[]>;
}

const MAX_LISTED = 20;

/** Two claims have the same key exactly when they have the same cost and the same k. */
const claimKey = (costKey: string, k: number | "all"): string => `${costKey}:${k}`;

/** Whatever stops the checker, from a wrong total to a missing file, counts against the file. */
function faultAt(path: string, error: unknown): Finding {
  if (error instanceof Rejection) return { verdict: error.verdict, path, message: error.message };
  // The system says "ENOENT: no such file or directory, open 'x'", of which the middle is what a person needs.
  const message = (error as Error).message.replace(/^E[A-Z]+: ([^,]*),.*/s, "$1");
  return { verdict: "malformed", path, message };
}

/** Verifies every file at the paths. */
export function audit(paths: readonly string[]): Audit {
  const faults: Finding[] = [];
  if (paths.length === 0) faults.push({ verdict: "malformed", message: "no certificate or folder was given" });

  const files = [];
  for (const path of paths) {
    try {
      const found = filesAt(path);
      if (found.length === 0) faults.push({ verdict: "incomplete", path, message: "the folder holds no certificate" });
      for (const file of found) files.push(file);
    } catch (error) {
      faults.push(faultAt(path, error));
    }
  }

  const claims = new Map<string, Certificate[]>();
  for (const file of files) {
    try {
      const certificate = readCertificate(file);
      verify(certificate);
      const key = claimKey(readCost(certificate.cost).key, certificate.k);
      const sameClaim = claims.get(key) ?? [];
      sameClaim.push(certificate);
      claims.set(key, sameClaim);
    } catch (error) {
      faults.push(faultAt(file, error));
    }
  }

  const inOrder = [...claims].sort(([one], [other]) => one.localeCompare(other, "en", { numeric: true }));
  return { faults, claims: new Map(inOrder) };
}

/** An expectation in the form COST:K, in which a person can give it again. */
export function expectationText({ cost, k }: Expectation): string {
  if (k === "all") return `${cost}:all`;
  return k.from === k.to ? `${cost}:${k.from}` : `${cost}:${k.from}..${k.to}`;
}

/** Those k of an expectation that no proved claim covers. A proof for every k covers each. */
function unproved({ cost, k }: Expectation, proved: ReadonlySet<string>): (number | "all")[] {
  const costKey = readCost(cost).key;
  if (proved.has(claimKey(costKey, "all"))) return [];
  if (k === "all") return ["all"];
  return range(k.from, k.to).filter((size) => !proved.has(claimKey(costKey, size)));
}

function findingsOn(expectation: Expectation, proved: ReadonlySet<string>): Finding[] {
  const text = expectationText(expectation);
  try {
    const left = unproved(expectation, proved);
    if (left.length === 0) return [];
    const listed = left.slice(0, MAX_LISTED).join(", ");
    const more = left.length > MAX_LISTED ? ` and ${left.length - MAX_LISTED} more` : "";
    return [{ verdict: "incomplete", message: `expected ${text}, but nothing here proves k = ${listed}${more}` }];
  } catch (error) {
    return [faultAt(`expectation ${text}`, error)];
  }
}

/** A finding for each claim, then for each bad file, then for each expectation that is not met. Nothing is thrown. */
export function checkFiles(paths: readonly string[], expectations: readonly Expectation[]): Finding[] {
  const { faults, claims } = audit(paths);
  const findings: Finding[] = [];
  const proved = new Set<string>();
  for (const [key, certificates] of claims) {
    const { verdict, message, missing } = coverageOf(certificates);
    const { cost, k } = certificates[0];
    const finding = { verdict, cost, k, message };
    findings.push(missing ? { ...finding, missing } : finding);
    if (verdict === "proved") proved.add(key);
  }
  const unmet = expectations.flatMap((expectation) => findingsOn(expectation, proved));
  return [...findings, ...faults, ...unmet];
}
