import fc from "fast-check";
import { expect, test } from "vitest";
import { linearFactors } from "../../../src/proof/algebra/factor";
import { aroundZero, inGaps } from "../../../src/proof/algebra/gaps";
import { monomial } from "../../../src/proof/algebra/monomial";
import { formatPolynomial } from "../../../src/proof/algebra/notation";
import { Fraction } from "../../../src/proof/algebra/rationals";
import * as P from "../../../src/proof/algebra/polynomial";
import { alongRay, negativePoint } from "../../../src/proof/algebra/sturm";
import { parseCost } from "../../../src/proof/claim/polynomial-cost";
import { evaluate, sortedValues } from "../../support/oracles";

const small = fc.integer({ min: -4, max: 4 });
const polynomials = (degree) =>
  fc
    .array(
      fc.tuple(fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: degree }), small, fc.integer({ min: 1, max: 3 })),
    )
    .map((terms) => P.fromTerms(terms.map(([factors, n, d]) => [monomial(factors), new Fraction(n, d)])));
const at = (p, values, first = 1) => P.evaluate(p, (v) => new Fraction(values[v - first].toFraction())).toFraction();

test("arithmetic and printing agree with mathjs", () => {
  fc.assert(
    fc.property(polynomials(2), polynomials(3), sortedValues(2), (p, q, x) => {
      const [a, b] = [p, q].map((polynomial) => formatPolynomial(polynomial, "x"));
      expect(at(P.subtract(P.multiply(p, q), p), x)).toBe(evaluate(`(${a}) * (${b}) - (${a})`, x).toFraction());
    }),
  );
});

test("a polynomial keeps its value in the gaps, and in the gaps around zero", () => {
  fc.assert(
    fc.property(polynomials(3), sortedValues(2), (p, x) => {
      const gaps = (points) => points.slice(1).map((value, i) => value.sub(points[i]));
      expect(at(inGaps(p), [x[0], ...gaps(x)], 0)).toBe(at(p, x));
      const below = x.filter((value) => value.lte(0)).length;
      expect(at(aroundZero(inGaps(p), below), gaps(x.toSpliced(below, 0, x[0].mul(0))))).toBe(at(p, x));
    }),
  );
});

test("every product of two linear polynomials is factored", () => {
  const linear = polynomials(1).filter((p) => P.degree(p) === 1);
  fc.assert(
    fc.property(linear, linear, (p, q) => {
      const factors = linearFactors(P.multiply(p, q));
      expect(factors.map(P.degree)).toEqual([1, 1]);
      expect(P.equal(P.multiply(...factors), P.multiply(p, q))).toBe(true);
    }),
    { numRuns: 500 },
  );
});

test.each(["x1^2 + x2^2", "x1^2 - 2*x2^2", "x1*x2 + x3*x4", "x1*x2 + 1", "x1^2 + x2", "x1^3"])(
  "%s has no rational linear factors",
  (text) => expect(linearFactors(parseCost(text).polynomial)).toBeUndefined(),
);

test("a polynomial is negative on [0, ∞) exactly when it has a positive root of odd multiplicity", () => {
  const roots = fc.uniqueArray(fc.tuple(fc.integer({ min: -3, max: 40 }), fc.integer({ min: 1, max: 3 })), {
    selector: ([root]) => root,
    maxLength: 4,
  });
  fc.assert(
    fc.property(roots, (factors) => {
      const p = P.multiply(
        ...factors.map(([root, times]) => P.power(P.subtract(P.variable(0), P.constant(new Fraction(root, 8))), times)),
      );
      const s = negativePoint(alongRay(p, () => new Fraction(1)));
      expect(s !== undefined).toBe(factors.some(([root, times]) => root > 0 && times % 2 === 1));
      if (s) expect([s.gt(0), P.evaluate(p, () => s).lt(0)]).toEqual([true, true]);
    }),
    { numRuns: 400 },
  );
});

test("a dip too narrow for doubles is found", () => {
  const { polynomial } = parseCost("(d - 3)^2 - 1e-60");
  const s = negativePoint(alongRay(polynomial, () => new Fraction(1)));
  expect(P.evaluate(polynomial, () => s).lt(0)).toBe(true);
});
