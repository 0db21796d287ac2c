// The lattice method: if a form's coefficient is non-negative at every lattice point, it is so on every path.
import { type Cost, readCost } from "../claim/cost.js";
import { countOfSplits } from "../claim/paths.js";
import { areSameLists } from "../foundation/lists.js";
import { fraction, rationalText } from "../foundation/rational.js";
import { wrongUnless } from "../foundation/rejection.js";
import type { Certificate } from "../reading/format.js";
import { type Form, formsOf, isSettledByForms } from "./forms.js";
import { verifySplits } from "./ranges.js";

/** The message is made only once a sign is wrong, since there may be 10^8 coefficients. */
export function requireNonNegative(coefficient: bigint, gap: number): void {
  if (coefficient < 0n) wrongUnless(false, `the claim is false: gap ${gap} has a negative coefficient`);
}

/** The sum of a form's coefficients over all points that a split can reach. Every one must be non-negative. */
function sumOverLattice({ numeratorAt, denominator }: Form, k: number): string {
  let total = 0n;
  for (let a = 1; a <= k; a++) {
    for (let b = 0; b <= k; b++) {
      const numerator = numeratorAt(a, b);
      requireNonNegative(numerator, a + b);
      total += numerator;
    }
  }
  return rationalText(fraction(total, denominator));
}

export function verifyLattice(cost: Cost, { k, points, sums }: Certificate<"lattice">): "proved" {
  wrongUnless(isSettledByForms(cost), "the lattice settles only linear costs and the squared one");
  // There are k·(k + 1) points with a ≥ 1, and no gap follows the last of them, (k, k).
  wrongUnless(points === String(k * (k + 1) - 1), "the number of lattice points is untrue");
  const recomputed = formsOf(cost, k).map((form) => sumOverLattice(form, k));
  wrongUnless(areSameLists(sums, recomputed), "the sums differ from the lattice's");
  return "proved";
}

/** A polynomial's coefficients belong to chains of lattice points, and only splits with a doubtful one need a witness. */
export function verifyPolynomialLattice({ cost, k, domain, witnesses }: Certificate<"polynomial-lattice">): "proved" {
  wrongUnless(cost !== undefined, "the lattice settles only a cost");
  verifySplits(readCost(cost), k, { start: 0n, end: countOfSplits(k) }, witnesses, domain);
  return "proved";
}
