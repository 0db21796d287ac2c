import fc from "fast-check";
import { expect, test } from "vitest";
import { readAnyCost } from "../../../src/check/claim/subject";
import { boundsOf } from "../../../src/check/foundation/bounds";
import { instantiate } from "../../../src/check/foundation/expression";
import { constant } from "../../../src/check/foundation/polynomial";
import { rationalText } from "../../../src/check/foundation/rational";
import { readRational } from "../../../src/check/reading/grammar";
import { enclose } from "../../../src/proof/algebra/enclosure";
import { Fraction } from "../../../src/proof/algebra/rationals";
import { parseFormula } from "../../../src/proof/reading/formula";
import { precise, preciseValue, smoothCosts } from "../../support/functions";

const BITS = 90;

function byProver(cost, distance) {
  const bounds = enclose(parseFormula(cost).expression, () => new Fraction(distance), BITS);
  return bounds && [bounds.low.toFraction(), bounds.high.toFraction()];
}

/** From the text of the certificate, so that the checker's reader is tested too. */
function byChecker(cost, distance) {
  const { expression } = readAnyCost(parseFormula(cost).canonical);
  const { low, high } = boundsOf(
    instantiate(expression, () => constant(readRational(distance))),
    BITS,
  );
  return [low, high].map(rationalText);
}

test("the prover's bounds and the checker's hold the value of the typed cost, tightly", () => {
  fc.assert(
    fc.property(smoothCosts, fc.constantFrom("0", "1/1000", "2/3", "1", "9/4"), (cost, distance) => {
      const proverBounds = byProver(cost, distance);
      fc.pre(proverBounds !== undefined);
      const value = preciseValue(cost, distance);
      const size = value.abs().plus(1);
      for (const bounds of [proverBounds, byChecker(cost, distance)]) {
        const [low, high] = bounds.map((bound) => precise.evaluate(bound));
        expect([low.minus(value).div(size).lt("1e-50"), value.minus(high).div(size).lt("1e-50")]).toEqual([true, true]);
        expect(high.minus(low).div(size).lt("1e-10")).toBe(true);
      }
    }),
    { numRuns: 300 },
  );
});
