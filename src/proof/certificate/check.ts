// The checker as users call it. An expectation is read by the parser that `prove` uses, so a cost means the same in
// both. The checker gets the expanded cost, in the grammar of a certificate, and the report shows what it was given.
import { InputError } from "../../base/errors.js";
import { checkFiles, type Expectation, expectationText, type Finding } from "../../check/check.js";
import { parseCost, requireFits } from "../claim/cost.js";

export interface CheckReport {
  /** True only when every claim present is completely proved and every expectation is met. */
  readonly ok: boolean;
  readonly findings: readonly Finding[];
  /** Each expectation that could be read, as it was typed and as it was understood. Absent if none was given. */
  readonly expected?: readonly { readonly typed: string; readonly understood: string }[];
}

export interface CheckOptions {
  /** Claims that must be proved, such as `abs:2..16`, `x3 - x1:3` or `squared:all`. */
  readonly expect?: readonly string[];
}

const SIZES = /^(?<from>[1-9]\d{0,4})(?:\.\.(?<to>[1-9]\d{0,4}))?$/;
const MAX_QUOTED = 80;

function parseSizes(text: string): Expectation["k"] {
  if (text.toLowerCase() === "all") return "all";
  const parts = SIZES.exec(text)?.groups;
  if (!parts) throw new InputError("an expectation is COST:K, COST:FROM..TO or COST:all");
  const from = Number(parts.from);
  const to = Number(parts.to ?? parts.from);
  if (from > to) throw new InputError("the range runs backwards");
  return { from, to };
}

function parseExpectation(typed: string): Expectation {
  const colon = typed.lastIndexOf(":");
  const k = parseSizes(colon < 0 ? "" : typed.slice(colon + 1).trim());
  const cost = parseCost(typed.slice(0, colon));
  requireFits(cost, k === "all" ? k : k.from);
  return { cost: cost.canonical, k };
}

export const reportOf = (findings: readonly Finding[]): CheckReport => ({
  ok: findings.every(({ verdict }) => verdict === "proved"),
  findings,
});

/** Checks certificates, given as files or folders. A bad file or expectation is reported as a finding, never thrown. */
export function check(paths: readonly string[], { expect = [] }: CheckOptions = {}): CheckReport {
  const expectations = [];
  const expected = [];
  const unreadable: Finding[] = [];
  for (const typed of [expect].flat().map(String)) {
    try {
      const expectation = parseExpectation(typed);
      expectations.push(expectation);
      expected.push({ typed, understood: expectationText(expectation) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const quoted = typed.length > MAX_QUOTED ? `${typed.slice(0, MAX_QUOTED)}…` : typed;
      unreadable.push({ verdict: "malformed", path: `expectation ${quoted}`, message: error.message });
    }
  }
  const report = reportOf([...checkFiles([paths].flat(), expectations), ...unreadable]);
  return expected.length > 0 ? { ...report, expected } : report;
}
