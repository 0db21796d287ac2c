import { expect, test } from "vitest";
import { gapNames, pointsAroundZero, pointsFromLowest } from "../../../src/check/claim/points";
import { polynomialKey } from "../../../src/check/foundation/polynomial";

test("points are sums of gaps from the lowest", () => {
  expect(pointsFromLowest(3).map(polynomialKey)).toEqual(["1 x1", "1 g1,1 x1", "1 g1,1 g2,1 x1"]);
});

test.each([
  [0, ["1 g1", "1 g1,1 g2"]],
  [1, ["-1 g1", "1 g2"]],
  [2, ["-1 g1,-1 g2", "-1 g2"]],
])("with %d of two points below zero, neither is tied to zero", (below, keys) => {
  expect(pointsAroundZero(2, below).map(polynomialKey)).toEqual(keys);
});

test("the names of gaps go up to their number", () => {
  expect(["g1", "g12", "g13", "g01"].map(gapNames(12))).toEqual([true, true, false, false]);
});
