// From what a method has found to a verdict and its certificate. The checker confirms each proof and counterexample.
import { InputError } from "../../base/errors.js";
import { MAX_BYTES } from "../../check/reading/certificate-files.js";
import type { Certificate } from "../../check/reading/format.js";
import { variablesIn } from "../algebra/expression.js";
import { Fraction } from "../algebra/rationals.js";
import { confirmed } from "../certificate/confirm.js";
import * as written from "../certificate/from-proof.js";
import { type Outcome, refuted, undecided } from "../certificate/outcome.js";
import type { Proof } from "../certificate/proof-objects.js";
import { certificateText } from "../certificate/text.js";
import { formulaAt, withoutNotation } from "../claim/at-one-k.js";
import { type Cost, polynomialCost } from "../claim/cost.js";
import { confirmedWithin, counterexampleAt } from "../claim/counterexamples.js";
import type { Formula } from "../claim/formula.js";
import { rankOf, type Split, splitCount } from "../claim/splits.js";
import { formatSyntax } from "../claim/syntax-trees.js";
import { MEDIAN, nameInCost, RANGE, VARIANCE } from "../claim/variables.js";
import type { Method } from "../claim/verdict.js";
import { argumentOf } from "./argument.js";

type K = number | "all";

/** The field of a verdict that only a claim about positive scores has. */
export const domainOf = ({ domain }: Formula): { domain?: "positive" } => (domain === "positive" ? { domain } : {});

const claimOf = (formula: Formula, k: K) => ({ cost: formula.text, k, ...domainOf(formula) });

export async function certified(claim: written.Claim, proof: Proof, signal?: AbortSignal): Promise<Certificate> {
  const certificate = written.provedCertificate(claim, proof);
  // Half of what the checker reads, so that it still fits when it is saved as UTF-16.
  if (certificateText(certificate).length > MAX_BYTES / 2) {
    throw new InputError(`the cases of this proof pass the ${MAX_BYTES / 2 ** 21} MB of a certificate`);
  }
  return confirmed(certificate, signal);
}

export async function provedBy(formula: Formula, k: K, proof: Proof, signal?: AbortSignal): Promise<Outcome> {
  const splits = k === "all" ? {} : { splits: `${splitCount(k)}` };
  return {
    verdict: {
      verdict: "proved",
      ...claimOf(formula, k),
      method: proof.method,
      ...splits,
      ...argumentOf(formula, proof),
    },
    certificate: await certified({ formula, k }, proof, signal),
    proof,
  };
}

/** Whether the checker reads it as it is, whatever k. */
function isForAnyK({ over, expression }: Formula): boolean {
  return over === "pair" || variablesIn(expression).every((variable) => [RANGE, VARIANCE, MEDIAN].includes(variable));
}

/** The claim as the checker is to read it. Any other cost is written out at the size of the tuples at hand. */
const certifiable = (formula: Formula, k: K, size: number): { formula: Formula; k: K } =>
  isForAnyK(formula) ? { formula, k } : { formula: formulaAt(formula, size), k: size };

/** A polynomial in d or in numbered points, for real scores, has its certificate in format version 1. */
function inVersionOne({ formula, k }: { formula: Formula; k: K }): Cost | undefined {
  return formula.over === "family" || formula.domain !== "real" ? undefined : polynomialCost(formula, k);
}

export async function refutedAt(
  formula: Formula,
  k: K,
  method: Method,
  { split, values }: { readonly split: Split; readonly values: readonly Fraction[] },
  signal?: AbortSignal,
): Promise<Outcome> {
  const size = split.first.length;
  const atSize = withoutNotation(formula, size);
  const counterexample = confirmedWithin(formula.domain, values, (moved) => counterexampleAt(atSize, split, moved));
  if (!counterexample) {
    return leftOpen(formula, k, split, ["a counterexample, whose two costs are too close to be stated"]);
  }
  const claim = certifiable(formula, k, size);
  const cost = inVersionOne(claim);
  const certificate = cost
    ? refuted(cost, claim.k, method, counterexample).certificate
    : written.evaluationCertificate(claim, counterexample);
  return {
    verdict: { verdict: "refuted", ...claimOf(formula, k), method, counterexample },
    certificate: cost ? certificate : await confirmed(certificate, signal),
  };
}

/** A claim for every k that the checker cannot read stands in R's notation. */
function inNotation(formula: Formula): Formula {
  const nameOf = (variable: number): string => (variable === 1 ? "min(x)" : nameInCost(variable));
  return formula.syntax ? { ...formula, over: "vector", canonical: formatSyntax(formula.syntax, nameOf) } : formula;
}

export function leftOpen(formula: Formula, k: K, { first, second }: Split, tried: readonly string[]): Outcome {
  const open = { rank: `${rankOf({ first, second })}`, first, second, tried };
  const isUnreadable = k === "all" && !isForAnyK(formula);
  const claim = isUnreadable ? { formula: inNotation(formula), k } : certifiable(formula, k, first.length);
  const cost = inVersionOne(claim);
  return {
    verdict: { verdict: "undecided", ...claimOf(formula, k), method: "search", open },
    certificate: cost ? undecided(cost, k, "search", open).certificate : written.undecidedCertificate(claim),
  };
}
