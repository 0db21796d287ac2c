// True claims with negative coefficients, one for each stronger kind of proof.
export const WITH_CASES = { k: 2, cost: "x2^3 - x1^3" };
export const WITH_SQUARES = { k: 4, cost: "3*(x4 - x1)^2 + 2*(x3 - x1)^2 - 4*(x3 - x1)*(x4 - x3)" };
export const WITH_MULTIPLIER = { k: 3, cost: "4*(x3 - x2)^2*(x3 - x1) + 5*(x3 - x1)^3 + (x2 - x1)^2*(x3 - x1)" };

/** Concave near d = 3/4, and yet true at k = 2. */
export const FOUR_POINTS = "d^2 - d^3 + 0.374*d^4";

/** Beyond the methods here. */
export const UNDECIDED = { k: 2, cost: "d^2 - d^3 + d^4/3" };
