// The checker. It trusts nothing in a certificate and shares no code with the prover; verify.ts is its heart.
import { readCost } from "./cost.js";
import { type Coverage, coverageOf } from "./coverage.js";
import type { Certificate } from "./format.js";
import { filesAt, readCertificate } from "./read.js";
import { readable, Rejection } from "./rejection.js";
import { verify } from "./verify.js";

/** What became of one claim, or of one file or expectation that could not be accepted. */
export interface Finding extends Pick<Coverage, "message" | "missing"> {
  readonly verdict: Coverage["verdict"] | Rejection["verdict"];
  readonly cost?: string;
  readonly k?: number | "all";
  readonly path?: string;
}

export interface CheckReport {
  /** True only when every claim present is completely proved and every expectation is met. */
  readonly ok: boolean;
  readonly findings: readonly Finding[];
}

export interface CheckOptions {
  /** Claims that must be proved, such as `abs:2..16`, `x3 - x1:3` or `squared:all`. */
  readonly expect?: readonly string[];
}

/** Runs `action`. Whatever stops it, from a wrong total to a missing file, becomes a finding against `path`. */
function attempt(findings: Finding[], path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const verdict = error instanceof Rejection ? error.verdict : "malformed";
    findings.push({ verdict, path, message: (error as Error).message.replace(/^E[A-Z]+: ([^,]*),.*/s, "$1") });
  }
}

/** Verifies every file, and gathers those that pass by claim. */
export function audit(paths: readonly string[]): { faults: Finding[]; claims: Map<string, Certificate[]> } {
  const [faults, claims] = [[] as Finding[], new Map<string, Certificate[]>()];
  if (paths.length === 0) faults.push({ verdict: "malformed", message: "no certificate or folder was given" });
  const accept = (file: string): void => {
    const certificate = readCertificate(file);
    verify(certificate);
    const claim = `${readCost(certificate.cost).key}:${certificate.k}`;
    claims.set(claim, [...(claims.get(claim) ?? []), certificate]);
  };
  for (const path of paths) {
    attempt(faults, path, () => {
      const files = filesAt(path);
      if (files.length === 0) faults.push({ verdict: "incomplete", path, message: "the folder holds no certificate" });
      for (const file of files) attempt(faults, file, () => accept(file));
    });
  }
  return { faults, claims: new Map([...claims].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))) };
}

/** The k of an expectation that no proved claim covers. A proof for every k covers each. */
function unmet(expectation: string, proved: ReadonlySet<string>): (number | "all")[] {
  const parts = /^(.+):\s*(?:all|([1-9]\d{0,4})(?:\.\.([1-9]\d{0,4}))?)\s*$/is.exec(expectation);
  readable(parts, "an expectation is COST:K, COST:FROM..TO or COST:all");
  const typed = parts[1].replace(/[⁰¹²³⁴-⁹]+/g, "^$&").normalize("NFKC");
  const { key } = readCost(typed.toLowerCase().replace(/\*\*/g, "^").replace(/−/g, "-").replace(/_/g, "").trim());
  const [from, to] = [Number(parts[2]), Number(parts[3] ?? parts[2])];
  readable(!(from > to), "the range runs backwards");
  const wanted = parts[2] ? Array.from({ length: to - from + 1 }, (_, i) => from + i) : ["all" as const];
  return wanted.filter((k) => !proved.has(`${key}:${k}`) && !proved.has(`${key}:all`));
}

/** Checks certificates, given as files or folders. A bad file is reported as a finding, never thrown. */
export function check(paths: readonly string[], { expect = [] }: CheckOptions = {}): CheckReport {
  const { faults, claims } = audit([paths].flat());
  const proved = new Set<string>();
  const findings = [...claims].map(([claim, certificates]): Finding => {
    const { verdict, message, missing } = coverageOf(certificates);
    if (verdict === "proved") proved.add(claim);
    return { verdict, cost: certificates[0].cost, k: certificates[0].k, message, ...(missing && { missing }) };
  });
  findings.push(...faults);
  for (const expectation of [expect].flat()) {
    attempt(findings, `expectation ${expectation}`, () => {
      const left = unmet(expectation, proved);
      const listed = left.slice(0, 20).join(", ") + (left.length > 20 ? ` and ${left.length - 20} more` : "");
      const message = `expected ${expectation}, but nothing here proves k = ${listed}`;
      if (left.length > 0) findings.push({ verdict: "incomplete", message });
    });
  }
  return { ok: findings.every(({ verdict }) => verdict === "proved"), findings };
}
