import { describe, expect, test } from "vitest";
import { readAnyCost, readWeight } from "../../../src/check/claim/subject";
import { accepted, everyK, flawed, forged, malformed, proof, tooLarge, undecided, wrong } from "../support/cases";
import { factsAbout } from "../support/facts";

test.each([
  ["abs", "pair"],
  ["exp(d)", "pair"],
  ["5", "pair"],
  ["exp(1) + 0*x1", "tuple"],
  ["x10 - x2", "tuple"],
  ["exp(range)", "family"],
  ["variance", "family"],
  ["median", "family"],
  ["sd(x)", "statistics"],
  ["k*variance", "statistics"],
  ["xk", "statistics"],
])("%s is a cost of the kind %s", (text, over) => expect(readAnyCost(text).over).toBe(over));

test("two subjects have one key only if they differ in the order and grouping of operands", () => {
  const same = [
    ["abs", "d"],
    ["squared", "d^2"],
    ["x1*x2 + x1", "x1 + x2*x1"],
    ["exp(d) + (sqrt(d) + abs(d))", "abs(d) + exp(d) + sqrt(d)"],
    ["max(d, 1, 2)", "max(2, max(d, 1))"],
    ...["x1 + x11", "x1*x11", "x1 + 1", "2*x1", "exp(d)", "log(d)", "abs(d)", "sqrt(d)", "d^(1/3)", "d^(-1)"].map(
      (text) => [text],
    ),
    ...[
      "exp(exp(d))",
      "sqrt(2*d)",
      "min(d, 1, 2)",
      "max(min(d, 1), 2)",
      "max(1, 12)",
      "max(11, 2)",
      "sd(x)",
      "var(x)",
    ].map((text) => [text]),
  ];
  const keys = same.map((texts) => new Set(texts.map((text) => readAnyCost(text).key)));
  expect(keys.filter(({ size }) => size > 1)).toEqual([]);
  const weights = ["x", "y", "5"].map((text) => readWeight(text).key);
  const all = [...keys.flatMap((set) => [...set]), readAnyCost("5").key, ...weights];
  expect(new Set(all).size).toBe(all.length);
});

malformed("a tuple cost has no d", 'unknown name "d"', undecided(2, { cost: "x1 + d", k: 2 }));
malformed("a family has no d", 'unknown name "d"', undecided(2, everyK("range + d")));
malformed("a weight is in x and y", 'unknown name "z"', undecided(2, { weight: "x*y*z" }));
tooLarge("a polynomial within a function is of low degree", "degree at most 12", undecided(2, everyK("exp(d^12*d)")));

describe("a cost has a meaning at its k", () => {
  accepted("the last point", undecided(2, { cost: "x2", k: 2 }));
  accepted("the range of one", undecided(2, { cost: "range", k: 1 }));
  flawed("no point past the last", "does not fit k = 2", undecided(2, { cost: "x1 + x3", k: 2 }));
  flawed("nor in version 1", "does not fit k = 2", undecided(1, { cost: "x3", k: 2 }));
  flawed("no point for every k", "does not fit k = all", undecided(2, everyK("exp(1) + 0*x1")));
  flawed("no variance of one", "does not fit k = 1", undecided(2, { cost: "variance", k: 1 }));
});

describe("the function of the range in a family", () => {
  const withPhi = (cost, phi) => () => proof(3, everyK(cost), "calculus", { facts: factsAbout([phi]) });
  const NO_FAMILY = "the cost is not a function of the range plus non-negative multiples";

  accepted("a polynomial", withPhi("range^2 + range + 2*variance + median + 1", "d^2 + d + 1"));
  accepted("a function beside multiples", withPhi("exp(range) + variance + 1", "exp(d) + 1"));
  accepted("a function alone", withPhi("exp(range)", "exp(d)"));
  accepted("two functions", withPhi("exp(range) + abs(range)", "exp(d) + abs(d)"));
  accepted("a maximum", withPhi("max(range, 1)", "max(d, 1)"));
  forged("no multiple is negative", NO_FAMILY, withPhi("range - variance", "0"));
  forged("none is within a function", NO_FAMILY, withPhi("abs(range - variance)", "abs(0)"));
  flawed("none is in a product", NO_FAMILY, withPhi("variance^2", "d^2"));
  wrong(
    "a tuple cost has none",
    "a pair cost or a function of the range",
    proof(2, { cost: "x2", k: 2 }, "rules", { facts: [] }),
  );
});
