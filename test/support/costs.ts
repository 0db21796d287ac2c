// True claims with negative coefficients, one for each stronger kind of proof.
export const WITH_CASES = { k: 2, cost: "x2^3 - x1^3" };
export const WITH_SQUARES = { k: 4, cost: "3*(x4 - x1)^2 + 2*(x3 - x1)^2 - 4*(x3 - x1)*(x4 - x3)" };
export const WITH_MULTIPLIER = { k: 3, cost: "4*(x3 - x2)^2*(x3 - x1) + 5*(x3 - x1)^3 + (x2 - x1)^2*(x3 - x1)" };

/** Concave near d = 3/4, and yet true at k = 2. */
export const FOUR_POINTS = "d^2 - d^3 + 0.374*d^4";

/** Beyond the methods here. */
export const UNDECIDED = { k: 2, cost: "d + sqrt(1 + abs(d - 1)) - sqrt(1 + abs(d - 1))" };

export const HUBER = "min(d,1)*(2*d - min(d,1))";

/** A claim for each kind of certificate in format version 2, with its method there. */
export const BY_THEOREM = [
  [{ k: "all", cost: "d^1.5 + max(0, d - 1)" }, "rules"],
  [{ k: 7, cost: "range^2 + variance/2 + median" }, "rules"],
  [{ k: "all", cost: "63*d^2 - 14*d^3 + d^4" }, "strips"],
  [{ k: "all", cost: HUBER }, "cases"],
  [{ k: 2, cost: "max(x2 - x1, 1) + x2" }, "cases"],
  [{ k: 1, cost: "sqrt(d)" }, "single-split"],
  [{ k: 3, cost: "log(1 + d)" }, "evaluation"],
  [{ k: 3, cost: "max(x2 - x1, x3 - x2)" }, "evaluation"],
  [{ weight: "abs(x - y)" }, "cases"],
  [{ weight: "(x - y)^4" }, "derivative"],
  [{ weight: "x*y" }, "crossing"],
];

/** The same for format version 3. */
export const OF_VERSION_3 = [
  [{ k: "all", cost: "d^2/(1 + d)" }, "calculus"],
  [{ k: "all", cost: "d^3/(1 + d^2)" }, "calculus"],
  [{ k: "all", cost: "(k - 1)*var(x) - exp(mean(x))" }, "statistics"],
  [{ k: 5, cost: "max(x)/min(x) + log(sum(x)) - prod(x)", domain: "positive" }, "statistics"],
  [{ k: 3, cost: "-x1*x2*x3", domain: "positive" }, "polynomial-lattice"],
  [{ ...WITH_SQUARES, domain: "positive" }, "polynomial-lattice"],
  [{ k: 2, cost: "max(x2 - x1, 1)*x2", domain: "positive" }, "cases"],
  [{ k: 2, cost: "sd(x)/mean(x)", domain: "positive" }, "evaluation"],
  [{ k: "all", cost: "sqrt(range)", domain: "positive" }, "evaluation"],
  [{ weight: "log(1 + e^(x - y))" }, "convex-difference"],
  [{ weight: "-x^2*y^3", domain: "positive" }, "cases"],
  [{ weight: "log(x)*log(y)", domain: "positive" }, "crossing-bounds"],
];
