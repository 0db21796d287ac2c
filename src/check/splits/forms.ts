// The linear forms whose signs settle a claim.
//
// The gaps g_t = x_(t+1) − x_t are any non-negative numbers. So a linear form in them is never negative exactly when
// none of its coefficients is. In the forms here, the coefficient of a gap depends only on the lattice point at which
// the split's path crosses that gap (see claim/paths.ts).
import { type Cost, indexOf, isSquared } from "../claim/cost.js";
import { range, repeated } from "../foundation/lists.js";
import { coefficientOfPower, degree } from "../foundation/polynomial.js";
import { fraction, overOneDenominator, plus, type Rational, times, ZERO } from "../foundation/rational.js";
import { verifySquaredIdentities } from "./identities.js";

/** On any path through (a, b), the coefficient of gap a + b is numeratorAt(a, b) / denominator. */
export interface Form {
  readonly numeratorAt: (a: number, b: number) => bigint;
  readonly denominator: bigint;
}

/** The difference of a linear cost is one form. That of the squared distance is twice the product of two. */
export const isSettledByForms = (cost: Cost): boolean => degree(cost.polynomial) <= 1 || isSquared(cost);

/** f(a), for a pair cost φ: of all pairs, a·(k − a) are at distance 1 and the rest at 0. Each adds φ(1) − φ(0). */
function stepCostsOfPairs(cost: Cost, k: number): Rational[] {
  let rise = ZERO;
  for (const exponent of range(1, degree(cost.polynomial))) {
    rise = plus(rise, coefficientOfPower(cost.polynomial, exponent));
  }
  return range(0, k).map((a) => times(fraction(BigInt(a * (k - a))), rise));
}

/** f(a), for a tuple cost: a monomial is 1 if its lowest variable comes after the a zeros, and 0 otherwise. */
function stepCostsOfTuple(cost: Cost, k: number): Rational[] {
  const byLowestIndex = repeated(ZERO, k + 1);
  for (const { coefficient, factors } of cost.polynomial.terms) {
    if (factors.length === 0) continue;
    const lowest = Math.min(...factors.map(indexOf));
    byLowestIndex[lowest] = plus(byLowestIndex[lowest], coefficient);
  }
  const stepCosts = repeated(ZERO, k + 1);
  for (let a = k - 1; a >= 0; a--) stepCosts[a] = plus(stepCosts[a + 1], byLowestIndex[a + 1]);
  return stepCosts;
}

/**
 * The difference where gap t = a + b is 1 and all others are 0. For a linear cost, that is the gap's coefficient.
 *
 * Let f(a) be what a tuple of a zeros and k − a ones costs beyond one of all zeros. The split's tuples have a and b
 * zeros, and those of the sorted split min(t, k) and max(t − k, 0).
 */
function formOfSteps(cost: Cost, k: number): Form {
  const stepCosts = cost.over === "pair" ? stepCostsOfPairs(cost, k) : stepCostsOfTuple(cost, k);
  const { numerators: f, denominator } = overOneDenominator(stepCosts);
  const sorted = range(0, 2 * k).map((t) => f[Math.min(t, k)] + f[Math.max(t - k, 0)]);
  return { numeratorAt: (a, b) => f[a] + f[b] - sorted[a + b], denominator };
}

/**
 * The squared distance has the difference 2(p − l)(q − l), where p, q and l are the sums of the two tuples and of the
 * k lowest points. A sum holds gap t once for each of its members above that gap: p holds it k − a times, q holds it
 * k − b times, and l holds it k − min(t, k) times.
 */
function factorsOfSquared(k: number): Form[] {
  verifySquaredIdentities();
  const counts = range(0, k).map(BigInt);
  const lowestBelow = range(0, 2 * k).map((t) => counts[Math.min(t, k)]);
  return [
    { numeratorAt: (a, b) => lowestBelow[a + b] - counts[a], denominator: 1n },
    { numeratorAt: (a, b) => lowestBelow[a + b] - counts[b], denominator: 1n },
  ];
}

export const formsOf = (cost: Cost, k: number): Form[] =>
  isSquared(cost) ? factorsOfSquared(k) : [formOfSteps(cost, k)];
