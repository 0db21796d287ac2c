// Proofs that φ is non-decreasing and star-shaped, that is, that (φ(d) − φ(0))/d does not decrease.
//
// A star-shaped function is superadditive, but not conversely. So these two methods can prove a cost and never refute
// it.
import type { Expression } from "../../algebra/expression.js";
import type { Proof } from "../../certificate/proof-objects.js";
import { establish } from "./calculus.js";
import { factAbout, type Facts, learn, proofOf } from "./forward-chaining.js";

export function proveByRules(phi: Expression): Proof | undefined {
  const facts: Facts = new Map();
  learn(facts, phi);
  const rising = factAbout(facts, "rising", phi);
  const starShaped = factAbout(facts, "star", phi);
  return rising && starShaped && { method: "rules", facts: proofOf(facts, [rising, starShaped]) };
}

export function proveByCalculus(phi: Expression): Proof | undefined {
  const facts: Facts = new Map();
  const rising = establish(facts, "rising", phi);
  const starShaped = rising && establish(facts, "star", phi);
  return rising && starShaped && { method: "calculus", facts: proofOf(facts, [rising, starShaped]) };
}
