// The hypothesis of the theorem for convex pair costs.
import type { Cost } from "../claim/cost.js";
import { derivative } from "../foundation/polynomial.js";
import { isNonNegativeOnHalfLine } from "../foundation/sturm.js";

/** A polynomial φ is non-decreasing and convex on [0, ∞) exactly when φ′ and φ″ are non-negative there. */
export function isConvexAndRising(cost: Cost): boolean {
  if (cost.over !== "pair") return false;
  const slope = derivative(cost.polynomial, "d");
  const curvature = derivative(slope, "d");
  return isNonNegativeOnHalfLine(slope) && isNonNegativeOnHalfLine(curvature);
}
