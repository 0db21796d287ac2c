// Claims for every k. The checker verifies the hypothesis of a theorem, and Coq verifies the theorem (proofs/coq).
import { type Cost, isAbs, isSquared } from "../claim/cost.js";
import { countOfSplits } from "../claim/paths.js";
import { wrongUnless } from "../foundation/rejection.js";
import type { Certificate } from "../reading/format.js";
import { isConvexAndRising } from "../inequalities/convexity.js";
import { verifyAbsoluteIdentities, verifySquaredIdentities } from "../splits/identities.js";
import { verifySplits } from "../splits/ranges.js";

function requireTheorem(named: string, applying: string): "proved" {
  wrongUnless(named === applying, `the theorem that applies is ${applying}`);
  return "proved";
}

/** The paper's two distances hold for every k, by identities in which k is a symbol. */
export function verifySymbolic(cost: Cost, { theorem }: Certificate<"symbolic">): "proved" {
  if (isAbs(cost)) {
    verifyAbsoluteIdentities();
    return requireTheorem(theorem, "sorting_minimal_abs");
  }
  wrongUnless(isSquared(cost), "the symbolic proof is for abs and squared alone");
  verifySquaredIdentities();
  return requireTheorem(theorem, "sorting_minimal_squared");
}

/** A pair cost that is convex and non-decreasing holds for every k. */
export function verifyConvexity(cost: Cost, { theorem }: Certificate<"convexity">): "proved" {
  wrongUnless(isConvexAndRising(cost), "the cost is not convex and non-decreasing");
  return requireTheorem(theorem, "sorting_minimal_convex");
}

/** A pair cost that holds for k = 2 holds for every k. */
export function verifyFourPoints(cost: Cost, { theorem, witnesses }: Certificate<"four-points">): "proved" {
  wrongUnless(cost.over === "pair", "four points settle only a pair cost");
  verifySplits(cost, 2, { start: 0n, end: countOfSplits(2) }, witnesses);
  return requireTheorem(theorem, "two_pairs_suffice");
}
