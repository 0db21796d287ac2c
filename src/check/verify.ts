// Verifies one certificate. Each kind of proof has a function, in proofs/ or theorems/, that either returns what it has
// shown or throws a rejection. Returning from `verify` is the only way of accepting a certificate.
import { type Cost, readCost } from "./claim/cost.js";
import { hasMeaningAt, phiOf, readAnyCost, readWeight, type Subject } from "./claim/subject.js";
import { leaf } from "./foundation/expression.js";
import { wrongUnless } from "./foundation/rejection.js";
import { verifyCounterexample } from "./proofs/counterexample.js";
import { verifyConvexity, verifyFourPoints, verifySymbolic } from "./proofs/every-k.js";
import { verifyExhaustive } from "./proofs/exhaustive.js";
import { verifyLattice, verifyPolynomialLattice } from "./proofs/lattice.js";
import type { Certificate, CertificateOfVersion1, LaterCertificate } from "./reading/format.js";
import { verifyCases } from "./theorems/cases.js";
import { verifyRules } from "./theorems/composition.js";
import { verifyDerivative } from "./theorems/derivative.js";
import { verifyCrossing, verifyEvaluation } from "./theorems/evaluation.js";
import { verifySingleSplit } from "./theorems/single-split.js";
import { verifyConvexDifference, verifyStatistics } from "./theorems/statistics.js";
import { verifyStrips } from "./theorems/strips.js";

type Shown = Certificate["verdict"];

function shownByVersion1(cost: Cost, certificate: CertificateOfVersion1): Shown {
  switch (certificate.method) {
    case "exhaustive":
      return verifyExhaustive(cost, certificate);
    case "lattice":
      return verifyLattice(cost, certificate);
    case "symbolic":
      return verifySymbolic(cost, certificate);
    case "convexity":
      return verifyConvexity(cost, certificate);
    case "four-points":
      return verifyFourPoints(cost, certificate);
    case "counterexample":
      return verifyCounterexample(cost, certificate);
    case "none":
      return "undecided";
  }
}

function shownByLaterVersion(subject: Subject, certificate: LaterCertificate): Shown {
  if (certificate.method === "none") return "undecided";
  if (certificate.method === "statistics") return verifyStatistics(certificate);
  wrongUnless(subject.over !== "statistics", "this method does not read R's notation");
  switch (certificate.method) {
    case "rules":
    case "calculus":
      return verifyRules(phiOf(subject), certificate);
    case "strips":
      return verifyStrips(phiOf(subject), certificate);
    case "cases":
      return verifyCases(subject, certificate);
    case "derivative":
      return verifyDerivative(subject, certificate);
    case "convex-difference":
      return verifyConvexDifference(subject, certificate);
    case "polynomial-lattice":
      return verifyPolynomialLattice(certificate);
    case "single-split":
      return verifySingleSplit(subject, certificate);
    case "evaluation":
      return verifyEvaluation(subject, certificate);
    case "crossing":
    case "crossing-bounds":
      return verifyCrossing(subject, certificate);
  }
}

/** What a certificate is about, in the grammar of its own version. */
export function subjectOf(certificate: Certificate): Subject {
  if (certificate.weight !== undefined) return readWeight(certificate.weight);
  if (certificate.version !== 1) return readAnyCost(certificate.cost);
  const { key, over, polynomial } = readCost(certificate.cost);
  return { key, over, expression: leaf(polynomial) };
}

export function verify(certificate: Certificate): void {
  const subject = subjectOf(certificate);
  const { k } = certificate;
  wrongUnless(k === undefined || hasMeaningAt(subject, k), `the cost does not fit k = ${k}`);
  const shown =
    certificate.version === 1
      ? shownByVersion1(readCost(certificate.cost), certificate)
      : shownByLaterVersion(subject, certificate);
  wrongUnless(certificate.verdict === shown, `it says "${certificate.verdict}" but shows "${shown}"`);
}
