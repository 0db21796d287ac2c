// The identities are fixed, so no certificate can break one. A fault in the arithmetic under them can.
import { expect, onTestFinished, test, vi } from "vitest";
import * as polynomial from "../../../src/check/foundation/polynomial";
import { everyK, proof, rejectionOf } from "../support/cases";
import { enumeration } from "../support/enumerations";

const symbolic = (cost) => proof(1, everyK(cost), "symbolic", { theorem: `sorting_minimal_${cost}` });

test.each([
  ["the lower coefficients of the absolute distance fail", symbolic("abs"), 1],
  ["the upper coefficients of the absolute distance fail", symbolic("abs"), 2],
  ["the closed form of the squared distance fails", symbolic("squared"), 1],
  ["the factors of the squared distance fail", symbolic("squared"), 2],
  ["the factors of the squared distance fail", enumeration("squared", 2), 2],
])("nothing is accepted if %s", (message, certificate, failingComparison) => {
  const spy = vi.spyOn(polynomial, "areEqual");
  onTestFinished(() => spy.mockRestore());
  spy.mockImplementation(() => spy.mock.calls.length !== failingComparison);
  expect(rejectionOf(certificate)).toMatchObject({ verdict: "wrong", message });
});
