// Is a polynomial φ superadditive?
//
// Bernstein subdivision, whose released `method` is "strips". With s = a + c and p = a·c, the gain φ(a + c) + φ(0) −
// φ(a) − φ(c) is p·q(s, p), and p = t·s²/4 with t from 0 to 1. On a subinterval of t, each coefficient of q's Bernstein
// form is a polynomial in s, whose sign a Sturm sequence decides. If none is ever negative, nor is q there.
//
// The first and last coefficient are q itself at the two ends, so a negative one refutes the claim. Up to degree 5
// there are no others, and one step decides. Otherwise a subinterval is halved, up to MAX_SUBINTERVALS in all.
import { range } from "../../../base/counting.js";
import { exponentOf, factorsOf, monomial } from "../../algebra/monomial.js";
import { firstByHalving, Fraction, isNegative, isZero, ONE, ZERO } from "../../algebra/rationals.js";
import * as P from "../../algebra/polynomial.js";
import { alongRay, negativePoint } from "../../algebra/sturm.js";
import type { Violation, Proof, Subinterval } from "../../certificate/proof-objects.js";

const SUM = 1;
const PRODUCT = 2;
/** How far across a subinterval t lies, and 1 less that. */
const ACROSS = 3;
const BACK = 4;

const MAX_SUBINTERVALS = 120;

/** q, by Newton's identity for the power sums: a^n + c^n = s·(the one before) − p·(the one before that). */
function quotientOf(phi: P.Polynomial): P.Polynomial {
  const s = P.variable(SUM);
  const p = P.variable(PRODUCT);
  // quotients[n] is (s^n − a^n − c^n)/p, and powerSums[n] is a^n + c^n.
  const quotients = [P.constant(0), P.constant(0)];
  const powerSums = [P.constant(2), s];
  for (const n of range(2, P.degree(phi))) {
    quotients.push(P.add(P.multiply(s, quotients[n - 1]), powerSums[n - 2]));
    powerSums.push(P.subtract(P.multiply(s, powerSums[n - 1]), P.multiply(p, powerSums[n - 2])));
  }
  return P.sum(alongRay(phi, () => ONE).map((coefficient, n) => P.scale(quotients[n], coefficient)));
}

/** The b_j with q = Σ b_j(s) · u^j · (1 − u)^(m − j), where t = from + u·(to − from). */
function bernsteinCoefficients(quotient: P.Polynomial, from: Fraction, to: Fraction): P.Polynomial[] {
  const order = Math.max(0, ...[...quotient.keys()].map((m) => exponentOf(m, PRODUCT)));
  const t = P.add(P.scale(P.variable(BACK), from), P.scale(P.variable(ACROSS), to));
  const p = P.scale(P.multiply(t, P.power(P.variable(SUM), 2)), new Fraction(1n, 4n));
  const one = P.add(P.variable(BACK), P.variable(ACROSS));
  const terms = [...quotient].map(([m, c]) => {
    const inP = exponentOf(m, PRODUCT);
    const inS = P.power(P.variable(SUM), exponentOf(m, SUM));
    return P.scale(P.multiply(inS, P.power(p, inP), P.power(one, order - inP)), c);
  });
  const homogeneous = [...P.sum(terms)];
  return range(0, order).map((j) => {
    const own = homogeneous.filter(([m]) => exponentOf(m, ACROSS) === j);
    return P.fromTerms(own.map(([m, c]) => [monomial(factorsOf(m).filter((factor) => factor === SUM)), c]));
  });
}

/** Subintervals end where a is a simple share of a + c, so that a failure at an edge has rational a and c. */
const tAt = (share: Fraction): Fraction => share.mul(ONE.sub(share)).mul(4);

/** q is negative at this sum and share. At the share 0 the gain vanishes, but it is negative just beside. */
function violationAt(quotient: P.Polynomial, sum: Fraction, edge: Fraction): { violation: Violation } | undefined {
  const isNegativeAt = (share: Fraction): boolean =>
    isNegative(P.evaluate(quotient, (variable) => (variable === SUM ? sum : tAt(share).mul(sum).mul(sum).div(4))));
  const share = firstByHalving(isZero(edge) ? new Fraction(1n, 2n) : edge, isNegativeAt);
  return share && { violation: { property: "superadditive", a: sum.mul(share), c: sum.mul(ONE.sub(share)) } };
}

/** Undefined if the gain comes too near to zero between the ends of all subintervals that are tried. */
export function decideByBernstein(phi: P.Polynomial): { proof: Proof } | { violation: Violation } | undefined {
  const quotient = quotientOf(phi);
  const subintervals: Subinterval[] = [];
  const waiting = [{ low: ZERO, high: new Fraction(1n, 2n) }];
  for (const [tried, { low, high }] of waiting.entries()) {
    if (tried === MAX_SUBINTERVALS) return undefined;
    const coefficients = bernsteinCoefficients(quotient, tAt(low), tAt(high));
    const dips = coefficients.map((coefficient) => negativePoint(alongRay(coefficient, () => ONE)));
    const [atLow] = dips;
    const atHigh = dips.at(-1);
    if (atHigh) return violationAt(quotient, atHigh, high);
    if (atLow) return violationAt(quotient, atLow, low);
    const middle = low.add(high).div(2);
    if (dips.some(Boolean)) waiting.push({ low, high: middle }, { low: middle, high });
    else subintervals.push({ to: tAt(high), coefficients });
  }
  return {
    proof: { method: "strips", quotient, subintervals: subintervals.sort((one, other) => one.to.compare(other.to)) },
  };
}
