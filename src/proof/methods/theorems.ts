// Claims that are settled through a theorem or by cases, and not by enumerating a polynomial's splits.
import { InputError } from "../../base/errors.js";
import { MAX_BYTES } from "../../check/reading/files.js";
import type { Expression } from "../algebra/expression.js";
import { type Fraction, isNegative, isZero } from "../algebra/numbers.js";
import { confirmed } from "../certificate/confirm.js";
import type { Breach, Proof } from "../certificate/evidence.js";
import { type Outcome, refuted, undecided, type WeightOutcome } from "../certificate/outcome.js";
import { certificateText } from "../certificate/text.js";
import * as written from "../certificate/theorems.js";
import { polynomialCost } from "../claim/cost.js";
import { confirmCounterexample, confirmCrossing } from "../claim/evaluation.js";
import { type Formula, partsOfFamily } from "../claim/formula.js";
import { rankOf, type Split, splitAt, splitCount } from "../claim/splits.js";
import type { Method } from "../claim/verdict.js";
import { outlineOf, reasoning, restingOn } from "./argument.js";
import { decideSplits } from "./cases/splits.js";
import { type ConditionDecision, counterexampleFrom } from "./condition/condition.js";
import { decideWeight } from "./weights/weight.js";

type K = number | "all";

/** The function of one distance in a pair cost or a family. */
export const phiOf = ({ over, expression }: Formula): Expression =>
  over === "family" ? partsOfFamily(expression).phi : expression;

async function certified(claim: written.Claim, proof: Proof, signal?: AbortSignal) {
  const certificate = written.provedCertificate(claim, proof);
  // Half of what the checker reads, so that it still fits when it is saved as UTF-16.
  if (certificateText(certificate).length > MAX_BYTES / 2) {
    throw new InputError(`the cases of this proof pass the ${MAX_BYTES / 2 ** 21} MB of a certificate`);
  }
  return confirmed(certificate, signal);
}

function theoremFor({ over }: Formula, { method }: Proof): string {
  if (method === "single-split") return "single_members";
  if (over === "tuple") return "two_tuples_suffice";
  return over === "pair" ? "pair_condition" : "sorting_minimal_family";
}

export async function provedBy(formula: Formula, k: K, proof: Proof, signal?: AbortSignal): Promise<Outcome> {
  const theorem = theoremFor(formula, proof);
  const isCondition = formula.over !== "tuple" && proof.method !== "single-split";
  const role = formula.over === "pair" ? "what a pair costs" : "the cost's function of the range";
  const argument = [
    ...(isCondition ? [reasoning(`Let phi be ${role}.`)] : []),
    ...outlineOf(
      proof,
      isCondition ? "phi does not decrease and is superadditive" : "No split costs less than the sorted one",
    ),
    restingOn(theorem, isCondition ? "for every k and any number of tuples" : "for any number of tuples"),
  ];
  const splits = k === "all" ? {} : { splits: `${splitCount(k)}` };
  return {
    verdict: { verdict: "proved", cost: formula.text, k, method: proof.method, ...splits, theorem, argument },
    certificate: await certified({ formula, k }, proof, signal),
    proof,
  };
}

/** A polynomial in d or in numbered points has its certificate in format version 1. */
function inVersionOne(formula: Formula, k: K) {
  return formula.over === "family" ? undefined : polynomialCost(formula, k);
}

export async function refutedAt(
  formula: Formula,
  k: K,
  method: Method,
  split: Split,
  values: readonly Fraction[],
): Promise<Outcome> {
  const counterexample = confirmCounterexample(formula, split, values);
  const cost = inVersionOne(formula, k);
  if (cost) return refuted(cost, k, method, counterexample);
  return {
    verdict: { verdict: "refuted", cost: formula.text, k, method, counterexample },
    certificate: await confirmed(written.evaluationCertificate({ formula, k }, counterexample)),
  };
}

export function leftOpen(formula: Formula, k: K, split: Split, tried: readonly string[]): Outcome {
  const open = { rank: `${rankOf(split)}`, ...split, tried };
  const cost = inVersionOne(formula, k);
  if (cost) return undecided(cost, k, "search", open);
  return {
    verdict: { verdict: "undecided", cost: formula.text, k, method: "search", open },
    certificate: written.undecidedCertificate({ formula, k }),
  };
}

async function refutedByBreach(formula: Formula, k: K, breach: Breach): Promise<Outcome> {
  const { split, values } = counterexampleFrom(breach, k === "all" ? 2 : k);
  return { ...(await refutedAt(formula, k, "search", split, values)), breach };
}

/** Whether the condition decides a cost: a family's other parts must hold, and to refute it they must be absent. */
export function followsCondition({ over, expression }: Formula, decision: ConditionDecision): boolean {
  if (over === "pair") return true;
  const { variance, median } = partsOfFamily(expression);
  return "proof" in decision ? ![variance, median].some(isNegative) : [variance, median].every(isZero);
}

export async function settleByCondition(formula: Formula, k: K, decision: ConditionDecision): Promise<Outcome> {
  if ("proof" in decision) return provedBy(formula, k, decision.proof);
  if ("breach" in decision) return refutedByBreach(formula, k, decision.breach);
  return leftOpen(formula, k, splitAt(k === "all" ? 2 : k, 1n), decision.tried);
}

/** A cost with abs, min or max at one k. Its certificate has it in x1…xk. */
export async function settleByCases(formula: Formula, k: number, signal?: AbortSignal): Promise<Outcome> {
  const decision = await decideSplits(formula.expression, k, signal);
  if ("proof" in decision) return provedBy(formula, k, decision.proof, signal);
  if ("values" in decision) return refutedAt(formula, k, "cases", decision.split, decision.values);
  return leftOpen(formula, k, decision.split, decision.tried);
}

export async function settleWeight(formula: Formula, signal?: AbortSignal): Promise<WeightOutcome> {
  const weight = formula.text;
  const decision = decideWeight(formula.expression);
  if ("tried" in decision) {
    const certificate = written.undecidedCertificate({ formula });
    return { verdict: { verdict: "undecided", weight, open: { tried: decision.tried } }, certificate };
  }
  if ("x" in decision) {
    const counterexample = confirmCrossing(formula, decision.x, decision.y);
    const certificate = await confirmed(written.crossingCertificate({ formula }, counterexample));
    return { verdict: { verdict: "refuted", weight, counterexample }, certificate };
  }
  const { proof } = decision;
  const theorem = "line_matching_by_pairs";
  const argument = [
    ...outlineOf(proof, "Two edges that cross never weigh less than the two that do not"),
    restingOn(theorem, "for lists of any length"),
  ];
  return {
    verdict: { verdict: "proved", weight, method: proof.method, theorem, argument },
    certificate: await certified({ formula }, proof, signal),
    proof,
  };
}
