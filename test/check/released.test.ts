// Files in released/ were written by a release. They are never regenerated: every later release must open them.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, prove } from "../../src/index";
import { ROOT, scratch } from "../support/run";

const V1 = join(ROOT, "test/check/released/v1");

test("version 1 certificates of every method check", () => {
  expect(
    check([V1])
      .findings.map(({ cost, k, verdict }) => `${verdict} ${cost} ${k}`)
      .sort(),
  ).toEqual([
    "incomplete 1/3*d^4 - d^3 + d^2 2",
    "proved 187/500*d^4 - d^3 + d^2 all",
    "proved 3*x4^2 - 4*x3*x4 - 2*x1*x4 + 6*x3^2 - 8*x1*x3 + 5*x1^2 4",
    "proved abs 100",
    "proved abs all",
    "proved d^3 3",
    "proved d^3 all",
    "proved squared 5",
    "proved x2^3 - x1^3 2",
    "refuted x2 - x1 3",
  ]);
});

test("so do those of version 2", () => {
  const { findings } = check([join(ROOT, "test/check/released/v2")]);
  expect(findings.map(({ cost, weight, verdict }) => `${verdict} ${cost ?? weight}`).sort()).toEqual([
    "incomplete d^2*exp(-d) + d^3",
    "proved -x*y",
    "proved abs(-y + x)",
    "proved d^(3/2) + max(0, d - 1)",
    "proved d^4 - 14*d^3 + 63*d^2",
    "proved max(x2 - x1, 1) + x2",
    "proved min(d, 1)*(-min(d, 1) + 2*d)",
    "proved sqrt(d)",
    "proved variance",
    "refuted log(d + 1)",
    "refuted x*y",
  ]);
});

test("a version 1 checkpoint resumes", async () => {
  const [out, notices] = [scratch(), []];
  cpSync(join(V1, "abs-k12.checkpoint"), join(out, "abs-k12.checkpoint"));
  await prove({ k: 12, out, onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual([expect.stringMatching(/resuming .* 450692 of 1352078/)]);
  const [resumed, whole] = [out, join(ROOT, "proofs/certificates")].map((folder) =>
    readFileSync(join(folder, "abs-k12.json"), "utf8"),
  );
  expect(resumed).toBe(whole);
});
