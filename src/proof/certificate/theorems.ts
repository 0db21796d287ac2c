// The certificates of format version 2: proofs that rest on a theorem, and counterexamples for costs of any kind.
import { type Certificate, FORMAT, type Witness } from "../../check/reading/format.js";
import { formatExpression } from "../algebra/expression-notation.js";
import { formatPolynomial } from "../algebra/notation.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Formula } from "../claim/formula.js";
import { naming } from "../claim/variables.js";
import type { Counterexample, Crossing } from "../claim/verdict.js";
import { type CaseProof, type Fact, leavesOf, nameInCases, type Positivity, type Proof } from "./evidence.js";

/** A weight has no k. */
export type Claim = { readonly formula: Formula; readonly k?: number | "all" };

function headOf({ formula, k }: Claim) {
  const subject = k === undefined ? { weight: formula.canonical } : { cost: formula.canonical, k };
  return { format: FORMAT, version: 2, ...subject } as const;
}

export const writtenPositivity = ({ power, squares }: Positivity): Witness["cases"][number] => ({
  power,
  squares: squares.map(({ weight, base }) => ({
    weight: formatPolynomial(weight, "g"),
    base: formatPolynomial(base, "g"),
  })),
});

const writtenFact = ({ property, of, rule, number }: Fact) => ({
  of: formatExpression(
    of,
    naming(() => "d"),
  ),
  property,
  rule,
  number: number.toFraction(),
});

function writtenCases(proof: CaseProof) {
  const notation = naming((variable) => Object.values(nameInCases(proof, variable)).join(""));
  const text = (polynomial: Polynomial): string => formatPolynomial(polynomial, "", notation);
  return {
    hinges: proof.hinges.map(text),
    cases: [...leavesOf(proof.cases)].map(({ choices, impossible, combination }) => ({
      where: choices.map(({ hinge, isOn }) => `${isOn ? "+" : "-"}${hinge + 1}`).join(" "),
      impossible,
      combination: text(combination),
    })),
  };
}

function fieldsOf(proof: Proof): object {
  const inSumAndProduct = naming((variable) => (variable === 1 ? "s" : "p"));
  const text = (polynomial: Polynomial): string => formatPolynomial(polynomial, "", inSumAndProduct);
  switch (proof.method) {
    case "rules":
      return { facts: proof.facts.map(writtenFact) };
    case "strips": {
      const strips = proof.strips.map(({ to, coefficients }) => ({
        to: to.toFraction(),
        coefficients: coefficients.map(text),
      }));
      return { quotient: text(proof.quotient), strips };
    }
    case "cases":
      return { goals: proof.goals.map(writtenCases) };
    case "derivative":
      return { shear: proof.shear.toFraction(), quadrants: proof.quadrants.map(writtenPositivity) };
    case "single-split":
      return {};
  }
}

export const provedCertificate = (claim: Claim, proof: Proof): Certificate =>
  ({ ...headOf(claim), method: proof.method, verdict: "proved", ...fieldsOf(proof) }) as Certificate;

export function evaluationCertificate(claim: Claim, counterexample: Counterexample): Certificate {
  const { values, first, second, sortedCost, splitCost } = counterexample;
  const bounds = counterexample.enclosures ?? {
    sortedCost: [sortedCost, sortedCost],
    splitCost: [splitCost, splitCost],
  };
  const evaluation = { values, first, second, ...bounds };
  return { ...headOf(claim), method: "evaluation", verdict: "refuted", evaluation };
}

export const crossingCertificate = (claim: Claim, crossing: Crossing): Certificate => ({
  ...headOf(claim),
  method: "crossing",
  verdict: "refuted",
  crossing,
});

export const undecidedCertificate = (claim: Claim): Certificate => ({
  ...headOf(claim),
  method: "none",
  verdict: "undecided",
});
