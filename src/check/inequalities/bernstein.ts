// A polynomial φ that is non-decreasing and superadditive, by Bernstein subdivision. The method's name is "strips".
//
// With s = a + c and p = a·c, the certificate gives q with φ(a + c) + φ(0) − φ(a) − φ(c) = p·q(s, p). Since 0 ≤ 4ac ≤
// (a + c)², p is t·s²/4 for some t from 0 to 1. The `strips` are subintervals that cover that range, and q is
// non-negative on each.
import type { Expression } from "../foundation/expression.js";
import * as P from "../foundation/polynomial.js";
import { fraction, isLess, minus, ONE, type Rational, ZERO } from "../foundation/rational.js";
import { tooLargeUnless, wrongUnless } from "../foundation/rejection.js";
import { isNonNegativeOnHalfLine } from "../foundation/sturm.js";
import type { Certificate } from "../reading/format.js";
import { readPolynomial, readRational } from "../reading/grammar.js";

const MAX_COEFFICIENTS = 6;

function verifyQuotient(phi: P.Polynomial, quotient: P.Polynomial): void {
  const [a, c] = ["a", "c"].map(P.variable);
  const at = (distance: P.Polynomial): P.Polynomial => P.substitute(phi, () => distance);
  const gain = P.difference(P.sum([at(P.sum([a, c])), at(P.whole(0))]), P.sum([at(a), at(c)]));
  const inDistances = P.substitute(quotient, (name) => (name === "s" ? P.sum([a, c]) : P.product([a, c])));
  wrongUnless(P.areEqual(gain, P.product([a, c, inDistances])), "the quotient is untrue");
}

/**
 * Let t lie a share u of the way across the subinterval. If q = Σ b_j(s) · u^j · (1 − u)^(m − j) and no b_j is negative,
 * nor is q.
 */
function verifySubinterval(quotient: P.Polynomial, from: Rational, to: Rational, texts: readonly string[]): void {
  tooLargeUnless(texts.length <= MAX_COEFFICIENTS, `a strip has at most ${MAX_COEFFICIENTS} coefficients`);
  const [s, u] = ["s", "u"].map(P.variable);
  const t = P.sum([P.constant(from), P.scaled(u, minus(to, from))]);
  const p = P.scaled(P.product([t, s, s]), fraction(1n, 4n));
  const onSubinterval = P.substitute(quotient, (name) => (name === "s" ? s : p));

  const coefficients = texts.map((text) => readPolynomial(text, (name) => name === "s"));
  const m = coefficients.length - 1;
  const terms = coefficients.map((b, j) => P.product([b, P.power(u, j), P.power(P.difference(P.whole(1), u), m - j)]));
  wrongUnless(P.areEqual(onSubinterval, P.sum(terms)), "the coefficients of a strip are untrue");
  wrongUnless(coefficients.every(isNonNegativeOnHalfLine), "a coefficient of a strip can be negative");
}

export function verifyBernstein(phi: Expression, certificate: Certificate<"strips">): "proved" {
  wrongUnless(phi.kind === "polynomial", "strips settle only a polynomial");
  wrongUnless(isNonNegativeOnHalfLine(P.derivative(phi.polynomial, "d")), "the cost decreases somewhere");
  const quotient = readPolynomial(certificate.quotient, (name) => name === "s" || name === "p");
  verifyQuotient(phi.polynomial, quotient);

  let reached = ZERO;
  for (const subinterval of certificate.strips) {
    const to = readRational(subinterval.to);
    wrongUnless(isLess(reached, to) && !isLess(ONE, to), "the strips do not ascend to 1");
    verifySubinterval(quotient, reached, to, subinterval.coefficients);
    reached = to;
  }
  wrongUnless(!isLess(reached, ONE), "the strips do not ascend to 1");
  return "proved";
}
