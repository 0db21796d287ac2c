// Verifies one certificate. Each kind of proof has a function in proofs/ that either returns what it has shown or
// throws a rejection. Returning from `verify` is the only way of accepting a certificate.
import { type Cost, hasMeaningAt, readCost } from "./claim/cost.js";
import { wrongUnless } from "./foundation/rejection.js";
import { verifyCounterexample } from "./proofs/counterexample.js";
import { verifyConvexity, verifyFourPoints, verifySymbolic } from "./proofs/every-k.js";
import { verifyExhaustive } from "./proofs/exhaustive.js";
import { verifyLattice } from "./proofs/lattice.js";
import type { Certificate } from "./reading/format.js";

function whatItShows(cost: Cost, certificate: Certificate): Certificate["verdict"] {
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

export function verify(certificate: Certificate): void {
  const cost = readCost(certificate.cost);
  wrongUnless(hasMeaningAt(cost, certificate.k), `the cost does not fit k = ${certificate.k}`);
  const shown = whatItShows(cost, certificate);
  wrongUnless(certificate.verdict === shown, `it says "${certificate.verdict}" but shows "${shown}"`);
}
