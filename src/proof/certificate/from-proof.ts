// The certificates of proofs that rest on a theorem, and of counterexamples for costs of any kind.
import { type Certificate, FORMAT, type Witness } from "../../check/reading/format.js";
import { formatPolynomial } from "../algebra/notation.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Formula } from "../claim/formula.js";
import { costOfTerms, textIn } from "../claim/statistic-terms.js";
import { nameInCost, naming } from "../claim/variables.js";
import type { Counterexample, Crossing } from "../claim/verdict.js";
import { type CaseProof, type Fact, leavesOf, nameInCases, type Positivity, type Proof } from "./proof-objects.js";

/** A weight has no k. */
export type Claim = { readonly formula: Formula; readonly k?: number | "all" };

const METHODS_OF_VERSION_3 = ["calculus", "statistics", "convex-difference", "polynomial-lattice", "crossing-bounds"];

/** In the lowest version that can hold the claim and the method. */
function certificateOf(
  { formula, k }: Claim,
  method: string,
  verdict: Certificate["verdict"],
  fields: object = {},
): Certificate {
  const { canonical, domain, over } = formula;
  const subject = k === undefined ? { weight: canonical } : { cost: canonical, k };
  const isOfVersion3 = domain !== "real" || over === "vector" || METHODS_OF_VERSION_3.includes(method);
  const version = isOfVersion3 ? { version: 3, domain } : { version: 2 };
  return { format: FORMAT, ...version, ...subject, method, verdict, ...fields } as Certificate;
}

export const writtenPositivity = ({ power, squares }: Positivity): Witness["cases"][number] => ({
  power,
  squares: squares.map(({ weight, base }) => ({
    weight: formatPolynomial(weight, "g"),
    base: formatPolynomial(base, "g"),
  })),
});

const writtenFact = ({ property, of, rule, number }: Fact) => ({
  of: textIn("d", of),
  property,
  rule,
  number: number.toFraction(),
});

function writtenWithQuotient(fact: Fact) {
  const { quotient } = fact;
  const parts = quotient ? [quotient.numerator, ...quotient.denominator] : [];
  return { ...writtenFact(fact), quotient: parts.map((part) => textIn("d", part)) };
}

function writtenCases(proof: CaseProof) {
  const notation = naming((variable) => Object.values(nameInCases(proof, variable)).join(""));
  const text = (polynomial: Polynomial): string => formatPolynomial(polynomial, "", notation);
  return {
    hinges: proof.positiveParts.map(text),
    cases: [...leavesOf(proof.cases)].map(({ choices, impossible, combination }) => ({
      where: choices.map(({ positivePart, isActive }) => `${isActive ? "+" : "-"}${positivePart + 1}`).join(" "),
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
    case "calculus":
    case "convex-difference":
      return { facts: proof.facts.map(writtenWithQuotient) };
    case "statistics": {
      const terms = proof.terms.map(({ factor, statistic, phi }) => ({
        factor: textIn("k", factor),
        statistic: nameInCost(statistic),
        phi: textIn("d", phi),
      }));
      return { cost: costOfTerms(proof.terms), terms, facts: proof.facts.map(writtenWithQuotient) };
    }
    case "lattice": {
      const witnesses = proof.witnesses.map(({ first, cases }) => ({
        first,
        cases: cases.map((one) => writtenPositivity(one.proof)),
      }));
      return { witnesses };
    }
    case "strips": {
      const subintervals = proof.subintervals.map(({ to, coefficients }) => ({
        to: to.toFraction(),
        coefficients: coefficients.map(text),
      }));
      return { quotient: text(proof.quotient), strips: subintervals };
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
  certificateOf(claim, proof.method === "lattice" ? "polynomial-lattice" : proof.method, "proved", fieldsOf(proof));

export function evaluationCertificate(claim: Claim, counterexample: Counterexample): Certificate {
  const { values, first, second, sortedCost, splitCost } = counterexample;
  const bounds = counterexample.enclosures ?? {
    sortedCost: [sortedCost, sortedCost],
    splitCost: [splitCost, splitCost],
  };
  const evaluation = { values, first, second, ...bounds };
  return certificateOf(claim, "evaluation", "refuted", { evaluation });
}

export function crossingCertificate(claim: Claim, { enclosures, ...crossing }: Crossing): Certificate {
  const method = enclosures ? "crossing-bounds" : "crossing";
  return certificateOf(claim, method, "refuted", { crossing: { ...crossing, ...enclosures } });
}

export const undecidedCertificate = (claim: Claim): Certificate => certificateOf(claim, "none", "undecided");
