// The prover's certificates of version 3, whole and damaged.
import { expect, test } from "vitest";
import { check } from "../../../src/index";
import { certificateOf, fitsSchema, verdictOn } from "../../support/certificates";
import { OF_VERSION_3 } from "../../support/costs";
import { fileWith } from "../../support/run";

const reportOn = (certificate, expectations) =>
  check([fileWith(JSON.stringify(certificate))], { expect: expectations });

test.each(OF_VERSION_3)("%j has a certificate by %s that checks and fits the schema", async (claim, method) => {
  const certificate = await certificateOf(claim);
  expect(certificate).toMatchObject({ version: 3, method, domain: claim.domain ?? "real" });
  expect(verdictOn(certificate)).toBe(certificate.verdict);
  expect(fitsSchema(certificate)).toBe(true);
});

test.each([
  { k: "all", cost: "-prod(x)" },
  { k: "all", cost: "sqrt(sum(x))" },
  { k: "all", cost: "-sum(x)^3" },
  { k: 3, cost: "-x1*x2*x3" },
  { k: 2, cost: "max(x2 - x1, 1)*x2" },
  { k: 1, cost: "log(x1)" },
  { weight: "-x^2*y^3" },
])("a proof of %j for positive scores never passes for all reals", async (claim) => {
  const certificate = await certificateOf({ ...claim, domain: "positive" });
  const typed = claim.weight ? `weight:${claim.weight}` : `${claim.cost}:${claim.k}`;
  expect(reportOn(certificate, [`${typed}:positive`]).ok).toBe(true);
  expect(reportOn(certificate, [typed]).ok).toBe(false);
  expect(verdictOn({ ...certificate, domain: "real" })).toBe("wrong");
  expect(verdictOn({ ...certificate, domain: undefined })).toBe("malformed");
  expect(verdictOn({ ...certificate, domain: undefined, version: 2 })).toMatch(/wrong|malformed/);
});

test("a proof for the reals meets an expectation for positive scores", async () => {
  expect(reportOn(await certificateOf({ k: "all", cost: "-mean(x)^2" }), ["-mean(x)^2:2..9:positive"]).ok).toBe(true);
});

test("a counterexample with a score that is not positive refutes nothing about positive ones", async () => {
  const certificate = await certificateOf({ k: 3, cost: "sd(x)" });
  expect(verdictOn({ ...certificate, version: 3, domain: "real" })).toBe("refuted");
  expect(verdictOn({ ...certificate, version: 3, domain: "positive" })).toBe("wrong");
});

test.each([
  [{ k: "all", cost: "d^2/(1 + d)" }, "d^2*(d + 1)^(-1)", "d*(d + 1)^(-1)"],
  [{ k: "all", cost: "d^3/(1 + d^2)" }, "d^3*(d^2 + 1)^(-1)", "d^2*(d^2 + 1)^(-1)"],
  [{ k: "all", cost: "-mean(x)^2" }, "mean(x)", "var(log(x))"],
  [{ k: "all", cost: "-mean(x)^2" }, '"-mean(x)^2"', '"mean(x)^2"'],
  [{ k: "all", cost: "(k - 1)*var(x)" }, "k - 1", "k - 3"],
  [{ weight: "exp(x - y)" }, "exp(-y + x)", "exp(y + x)"],
])("the proof of %j fails with %s changed to %s", async (claim, from, to) => {
  const text = JSON.stringify(await certificateOf(claim));
  expect(text).toContain(from);
  expect(verdictOn(JSON.parse(text.replaceAll(from, to)))).toBe("wrong");
});
