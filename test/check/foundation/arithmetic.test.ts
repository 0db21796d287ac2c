import { expect, test } from "vitest";
import * as P from "../../../src/check/foundation/polynomial";
import { fraction, overOneDenominator, rationalText } from "../../../src/check/foundation/rational";
import { isNonNegativeOnHalfLine } from "../../../src/check/foundation/sturm";
import { readPolynomial } from "../../../src/check/reading/grammar";
import { accepted, malformed, tooLarge } from "../support/cases";
import { listsOf, upTo } from "../support/truth";

const read = (text) => readPolynomial(text, () => true);
const LIMIT = 10n ** 5000n;

test.each([
  [6n, 4n, "3/2"],
  [6n, -4n, "-3/2"],
  [-6n, -3n, "2"],
  [0n, -5n, "0"],
])("%d over %d is %s", (numerator, denominator, text) => {
  expect(rationalText(fraction(numerator, denominator))).toBe(text);
});

test("fractions come to their least common denominator", () => {
  const values = [fraction(1n, 4n), fraction(-5n, 6n), fraction(2n)];
  expect(overOneDenominator(values)).toEqual({ numerators: [3n, -10n, 24n], denominator: 12n });
});

malformed("nothing is divided by zero", "divided by zero", () => fraction(1n, 0n));
accepted("numbers of 5,000 digits", () => void fraction(1n - LIMIT, LIMIT - 1n));
tooLarge("no longer numerator", "a number is too large", () => fraction(-LIMIT));
tooLarge("no longer denominator", "a number is too large", () => fraction(1n, LIMIT));
tooLarge("no longer common denominator", "a common denominator is too large", () =>
  overOneDenominator([fraction(1n, 2n ** 5000n), fraction(1n, 5n ** 5000n)]),
);

const ofTerms = (count) => P.sum(upTo(count).map((index) => P.variable(`x${index}`)));
accepted("a product of degree 64", () => void P.product([read("d^32"), read("d^32")]));
tooLarge("no higher degree", "a polynomial is too large", () => P.product([read("d^32"), read("d^33")]));
tooLarge("no more than two million products of terms", "a polynomial is too large", () =>
  P.product([ofTerms(1_415), ofTerms(1_415)]),
);

test("names are kept apart in a monomial", () => {
  expect(P.areEqual(read("a*bc"), read("ab*c"))).toBe(false);
  expect(P.areEqual(read("b*a"), read("a*b"))).toBe(true);
});

test("a partial derivative leaves out one factor at a time", () => {
  expect(P.polynomialKey(P.derivative(read("x^2*y + y^3 + x"), "x"))).toBe(P.polynomialKey(read("2*x*y + 1")));
});

/** Factors whose signs are known, each with the positive root at which it changes sign, if any. */
const FACTORS = [["d"], ["d + 1"], ["d^2 - d + 1"], ["d - 1", 1], ["2*d - 1", 0.5], ["1/3*d - 1", 3]];

test("a product is non-negative exactly if its sign is + and each positive root is of even multiplicity", () => {
  for (const factors of [0, 1, 2, 3, 4, 5].flatMap((count) => listsOf(FACTORS, count, true))) {
    const crosses = ([, root]) => root && factors.filter(([, other]) => other === root).length % 2 === 1;
    const product = P.product(factors.map(([text]) => read(text)));
    expect(isNonNegativeOnHalfLine(product), factors.join(" ")).toBe(!factors.some(crosses));
    expect(isNonNegativeOnHalfLine(P.scaled(product, fraction(-1n)))).toBe(false);
  }
});

// The remainders of these skip a degree, or vanish at 0.
test.each([
  ["0", true],
  ["d^4 - 4*d + 3", true],
  ["d^4 - 4*d + 2", false],
  ["d^4 + d + 1", true],
  ["d^5 + d^2 + 1", true],
  ["d^5 - 3*d^2 + 1", false],
  ["d^6 - 3*d^2 + 2", true],
  ["d^6 + d^3 - 3*d + 1", false],
])("%s is non-negative: %s", (text, expected) => expect(isNonNegativeOnHalfLine(read(text))).toBe(expected));
