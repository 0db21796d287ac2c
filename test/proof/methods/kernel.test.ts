import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCost } from "../../../src/proof/claim/cost";
import { allRanks, splitCount } from "../../../src/proof/claim/splits";
import { createKernel, laneFor } from "../../../src/proof/methods/exhaustive/lanes";
import { referenceTallier } from "../../../src/proof/methods/exhaustive/reference";
import { tunedTallier } from "../../../src/proof/methods/exhaustive/tuned";
import { formsOf } from "../../../src/proof/methods/linear/forms";
import { linearClaims, linearCost, upTo } from "../../support/oracles";

function expectSameTally(cost, k, ranks) {
  const forms = formsOf(parseCost(cost), k);
  expect(tunedTallier(forms, k)(ranks)).toEqual(referenceTallier(forms, k)(ranks));
}

const rangeOf = (k, longest) =>
  fc.tuple(fc.bigInt(0n, splitCount(k) - 1n), fc.bigInt(1n, longest)).map(([start, length]) => ({
    start,
    end: start + length < splitCount(k) ? start + length : splitCount(k),
  }));

test.each(upTo(9))("the kernel tallies all of k = %i as the reference does", (k) => {
  for (const cost of ["abs", "squared"]) expectSameTally(cost, k, allRanks(k));
});

test.each([12, 17, 23, 32])("and any range of k = %i", (k) => {
  const cases = fc.property(fc.constantFrom("abs", "squared"), rangeOf(k, 15_000n), (cost, ranks) =>
    expectSameTally(cost, k, ranks),
  );
  fc.assert(cases, { numRuns: 4 });
});

test.each([9n, 3_000n, 30_000_000n])("and true and false costs with weights up to %i", (size) => {
  const claims = linearClaims(8, size).chain((claim) => fc.tuple(fc.constant(claim), rangeOf(claim.k, 3_000n)));
  fc.assert(fc.property(claims, ([{ cost, k }, ranks]) => expectSameTally(cost, k, ranks)));
});

test.each([31, 32, 63, 64, 127, 128, 255, 32_767, 32_768, 2 ** 31 - 1])(
  "a full column of %i neither wraps nor overflows",
  (value) => {
    const lane = laneFor([BigInt(value)]);
    const kernel = createKernel(2, 4 * (12_870 + 64));
    const [heads, tails] = [kernel.allocate(lane, 64).fill(1), kernel.allocate(lane, 12_870).fill(value - 1)];
    expect(kernel.sweep(lane, heads, 64, tails, 0, 12_870)).toBe(BigInt(value) * 64n * 12_870n);
  },
);

test.each([1, 2, 4])("one negative lane is seen wherever it stands, and only there (%i bytes)", (width) => {
  const lane = { width, room: 2 };
  const kernel = createKernel(2, 4_000);
  const [heads, tails] = [kernel.allocate(lane, 1), kernel.allocate(lane, 300)];
  for (let place = 0; place < 300; place++) {
    tails.fill(1)[place] = -1;
    const sweep = (from, to) => kernel.sweep(lane, heads, 1, tails, from, to);
    expect([sweep(0, 300), sweep(0, place), sweep(place + 1, 300)]).toEqual([-1, place, 299 - place].map(BigInt));
  }
});

test("coefficients past 32 bits are left to the exact path", () => {
  expect(tunedTallier(formsOf(parseCost(linearCost([0, 1, 2 ** 32])), 3), 3)).toBeUndefined();
});
