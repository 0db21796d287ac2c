// The checker as users call it. An expectation is read by the parser that `prove` uses, so a cost means the same in
// both. The checker gets the expanded cost, in the grammar of a certificate, and the report shows what it was given.
import { InputError } from "../../base/errors.js";
import { checkFiles, type Expectation, expectationText, type Finding } from "../../check/check.js";
import { isPiecewise } from "../algebra/expression.js";
import { type Formula, formulaAt, parseFormula, parseWeight, requireFits } from "../claim/formula.js";
import type { RunOptions } from "../claim/options.js";

export interface CheckReport {
  /** True only when every claim present is completely proved and every expectation is met. */
  readonly ok: boolean;
  readonly findings: readonly Finding[];
  /** Each expectation that could be read, as it was typed and as it was understood. Absent if none was given. */
  readonly expected?: readonly { readonly typed: string; readonly understood: string }[];
}

export interface CheckOptions extends Pick<RunOptions, "onNotice"> {
  /** Claims that must be proved, such as `abs:2..16`, `x3 - x1:3`, `squared:all` or `weight:(x - y)^4`. */
  readonly expect?: readonly string[];
}

const SIZES = /^(?<from>[1-9]\d{0,4})(?:\.\.(?<to>[1-9]\d{0,4}))?$/;
const MAX_QUOTED = 80;

function parseSizes(text: string): { from: number; to: number } | "all" {
  if (text.toLowerCase() === "all") return "all";
  const parts = SIZES.exec(text)?.groups;
  if (!parts) throw new InputError("an expectation is COST:K, COST:FROM..TO, COST:all or weight:WEIGHT");
  const from = Number(parts.from);
  const to = Number(parts.to ?? parts.from);
  if (from > to) throw new InputError("the range runs backwards");
  return { from, to };
}

/** A cost in xk, the range, the variance or the median is written out in x1…xk when it is settled split by split. */
function spellingsOf(formula: Formula, k: number | "all"): string[] {
  const own = formula.over === "tuple" ? [] : [formula.canonical];
  if (k === "all" || formula.over === "pair") return own;
  try {
    const { canonical, expression } = formulaAt(formula, k);
    return isPiecewise(expression) ? [...own, canonical] : own;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return own; // It is too large to be written out, so no certificate has it so.
  }
}

function parseExpectation(typed: string): Expectation {
  const weight = /^\s*weight\s*:(.*)$/is.exec(typed)?.[1];
  if (weight !== undefined) return { weight: parseWeight(weight).canonical };
  const colon = typed.lastIndexOf(":");
  const k = parseSizes(colon < 0 ? "" : typed.slice(colon + 1).trim());
  const formula = parseFormula(typed.slice(0, colon));
  requireFits(formula, k === "all" ? k : k.from);
  return { cost: formula.canonical, k, spellingsAt: (size) => spellingsOf(formula, size) };
}

export const reportOf = (findings: readonly Finding[]): CheckReport => ({
  ok: findings.every(({ verdict }) => verdict === "proved"),
  findings,
});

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
