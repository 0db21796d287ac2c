// The checker, from files to findings. It trusts nothing in a certificate and shares no code with the prover.
import { readAnyCost, readWeight } from "./claim/subject.js";
import { type Coverage, coverageOf } from "./coverage.js";
import { range } from "./foundation/lists.js";
import { Rejection } from "./foundation/rejection.js";
import { filesAt, readCertificate } from "./reading/certificate-files.js";
import type { Certificate, Domain } from "./reading/format.js";
import { subjectOf, verify } from "./verify.js";

/** What became of one claim, or of one file or expectation that could not be accepted. */
export interface Finding extends Pick<Coverage, "message" | "missing"> {
  readonly verdict: Coverage["verdict"] | Rejection["verdict"];
  readonly cost?: string;
  readonly k?: number | "all";
  readonly weight?: string;
  /** Absent if the claim is about all reals. */
  readonly domain?: "positive";
  readonly path?: string;
}

/** Claims that must be proved. The cost or weight is written as in a certificate. */
export type Expectation = { readonly domain?: Domain } & (
  | { readonly weight: string }
  | {
      readonly cost: string;
      readonly k: { readonly from: number; readonly to: number } | "all";
      /** The ways to write the cost at one k, or for every k, if `cost` is not the only one: `range` is `x3 - x1` at 3. */
      readonly spellingsAt?: (k: number | "all") => readonly string[];
    }
);

export interface Audit {
  readonly faults: readonly Finding[];
  /** The certificates that passed, gathered by claim. */
  readonly claims: ReadonlyMap<string, readonly Certificate[]>;
}

const MAX_LISTED = 20;

const keyOn = (domain: Domain, subjectKey: string): string => `${subjectKey} on ${domain} scores`;

/** Two certificates have the same key exactly when they have the same cost and the same domain. */
const keyOf = (certificate: Certificate): string => keyOn(certificate.domain ?? "real", subjectOf(certificate).key);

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
      const key = `${subjectOf(certificate).key}:${certificate.k}:${certificate.domain ?? "real"}`;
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

/** An expectation in the form in which a person can give it again. */
export function expectationText(expectation: Expectation): string {
  const domain = expectation.domain === "positive" ? ":positive" : "";
  if ("weight" in expectation) return `weight:${expectation.weight}${domain}`;
  const { cost, k } = expectation;
  if (k === "all") return `${cost}:all${domain}`;
  return k.from === k.to ? `${cost}:${k.from}${domain}` : `${cost}:${k.from}..${k.to}${domain}`;
}

/** The keys of the claims that are proved, by their k. A weight has none. */
type Proved = Map<Certificate["k"], Set<string>>;

/** What an expectation asks for that no proved claim covers; undefined if nothing. A proof for every k covers each. */
function unproved(expectation: Expectation, proved: Proved): string | undefined {
  // A proof for the reals covers positive scores, and never the reverse.
  const isAmong = (keys: ReadonlySet<string> | undefined, subjectKey: string): boolean =>
    keys !== undefined &&
    (keys.has(keyOn("real", subjectKey)) || keys.has(keyOn(expectation.domain ?? "real", subjectKey)));
  if ("weight" in expectation) {
    return isAmong(proved.get(undefined), readWeight(expectation.weight).key) ? undefined : "it";
  }
  const { cost, k, spellingsAt = () => [cost] } = expectation;
  const isProvedAt = (size: number | "all"): boolean =>
    proved.has(size) && spellingsAt(size).some((text) => isAmong(proved.get(size), readAnyCost(text).key));
  if (isProvedAt("all")) return undefined;
  const left = k === "all" ? ["all"] : range(k.from, k.to).filter((size) => !isProvedAt(size));
  if (left.length === 0) return undefined;
  const more = left.length > MAX_LISTED ? ` and ${left.length - MAX_LISTED} more` : "";
  return `k = ${left.slice(0, MAX_LISTED).join(", ")}${more}`;
}

function findingsOn(expectation: Expectation, proved: Proved): Finding[] {
  const text = expectationText(expectation);
  try {
    const left = unproved(expectation, proved);
    if (left === undefined) return [];
    return [{ verdict: "incomplete", message: `expected ${text}, but nothing here proves ${left}` }];
  } catch (error) {
    return [faultAt(`expectation ${text}`, error)];
  }
}

/** The fields of a finding that say which claim it is about. */
export function claimOf({ cost, k, weight, domain }: Certificate): Pick<Finding, "cost" | "k" | "weight" | "domain"> {
  const subject = weight === undefined ? { cost, k } : { weight };
  return domain === "positive" ? { ...subject, domain } : subject;
}

/** A finding for each claim, then for each bad file, then for each expectation that is not met. Nothing is thrown. */
export function checkFiles(paths: readonly string[], expectations: readonly Expectation[]): Finding[] {
  const { faults, claims } = audit(paths);
  const findings: Finding[] = [];
  const proved: Proved = new Map();
  for (const certificates of claims.values()) {
    const [first] = certificates;
    const { verdict, message, missing } = coverageOf(certificates);
    const finding = { verdict, ...claimOf(first), message };
    findings.push(missing ? { ...finding, missing } : finding);
    if (verdict !== "proved") continue;
    const keys = proved.get(first.k) ?? new Set();
    proved.set(first.k, keys.add(keyOf(first)));
  }
  const unmet = expectations.flatMap((expectation) => findingsOn(expectation, proved));
  return [...findings, ...faults, ...unmet];
}
