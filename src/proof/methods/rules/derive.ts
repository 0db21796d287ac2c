// Proofs that φ does not decrease and lies below its chords from 0, which makes it superadditive.
import type { Expression } from "../../algebra/expression.js";
import type { Proof } from "../../certificate/evidence.js";
import { establish } from "./calculus.js";
import { factAbout, type Facts, learn, proofOf } from "./facts.js";

export function proveByRules(phi: Expression): Proof | undefined {
  const facts: Facts = new Map();
  learn(facts, phi);
  const rising = factAbout(facts, "rising", phi);
  const star = factAbout(facts, "star", phi);
  return rising && star && { method: "rules", facts: proofOf(facts, [rising, star]) };
}

export function proveByCalculus(phi: Expression): Proof | undefined {
  const facts: Facts = new Map();
  const rising = establish(facts, "rising", phi);
  const star = rising && establish(facts, "star", phi);
  return rising && star && { method: "calculus", facts: proofOf(facts, [rising, star]) };
}
