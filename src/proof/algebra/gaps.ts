// Sorted points in terms of the gaps between them, where "sorted" becomes "every variable is non-negative".
import { range } from "../../base/counting.js";
import { add, type Polynomial, scale, substitute, sum, variable } from "./polynomial.js";

/** The variable that stands for the lowest point. Unlike the gaps 1, 2, … it has no sign. */
export const LOWEST = 0;

const span = (from: number, to: number): Polynomial => sum(range(from, to).map(variable));

/** Rewrites a polynomial in x_1, x_2, … by x_i = x_1 + g_1 + … + g_(i−1). */
export const inGaps = (p: Polynomial): Polynomial => substitute(p, (i) => span(LOWEST, i - 1));

/**
 * Rewrites a polynomial in x_1 and the gaps for the case that exactly the first `below` points lie at or below zero.
 * Zero joins the points, and the new variables 1, 2, … are the gaps of that longer list, all non-negative.
 */
export function aroundZero(p: Polynomial, below: number): Polynomial {
  return substitute(p, (t) => {
    if (t === LOWEST) return below === 0 ? variable(1) : scale(span(1, below), -1);
    if (t === below) return add(variable(t), variable(t + 1));
    return variable(t < below ? t : t + 1);
  });
}
