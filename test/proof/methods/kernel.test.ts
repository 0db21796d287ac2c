import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseCost } from "../../../src/proof/claim/polynomial-cost";
import { allRanks, splitCount } from "../../../src/proof/claim/splits";
import { laneFor } from "../../../src/proof/methods/exhaustive/lanes";
import { loadNativeKernels } from "../../../src/proof/methods/exhaustive/native";
import { referenceTallier } from "../../../src/proof/methods/exhaustive/sign-test";
import { vectorisedTallier } from "../../../src/proof/methods/exhaustive/vectorised";
import { wasmKernel } from "../../../src/proof/methods/exhaustive/wasm";
import { formsOf } from "../../../src/proof/methods/linear/coefficient-vectors";
import { checkBounds, checkEveryPlace, checkFullColumn, LANES, LARGEST_VALUES } from "../../support/kernels";
import { linearClaims, linearCost, upTo } from "../../support/oracles";

const NATIVE = [...loadNativeKernels().makers];
const KERNELS = [["wasm", wasmKernel], ...NATIVE];

function expectSameTally(cost, k, ranks) {
  const forms = formsOf(parseCost(cost), k);
  const expected = referenceTallier(forms, k)(ranks);
  for (const [name, make] of KERNELS) expect(vectorisedTallier(forms, k, make)(ranks), name).toEqual(expected);
}

const rangeOf = (k, longest) =>
  fc.tuple(fc.bigInt(0n, splitCount(k) - 1n), fc.bigInt(1n, longest)).map(([start, length]) => ({
    start,
    end: start + length < splitCount(k) ? start + length : splitCount(k),
  }));

test.each(upTo(9))("every kernel tallies all of k = %i as the reference does", (k) => {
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

describe.each(KERNELS)("the %s kernel", (_, make) => {
  test.each(LARGEST_VALUES)("neither wraps nor overflows on a full column of %i", (value) => {
    checkFullColumn(make, laneFor([BigInt(value)]), value);
  });

  test.each(LANES)("sees one negative lane wherever it stands, and only there: %j", (lane) => {
    checkEveryPlace(make, lane);
  });
});

for (const [name, make] of NATIVE) {
  test(`the ${name} kernel refuses bounds outside its columns`, () => checkBounds(make));
}

test("coefficients past 32 bits are left to the exact path", () => {
  expect(vectorisedTallier(formsOf(parseCost(linearCost([0, 1, 2 ** 32])), 3), 3, wasmKernel)).toBeUndefined();
});
