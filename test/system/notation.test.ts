// R's notation against R, and the exports of the claims that use it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { exportSmt, InputError, prove } from "../../src/index";
import { enclose } from "../../src/proof/algebra/enclosure";
import { Fraction } from "../../src/proof/algebra/rationals";
import { formulaAt } from "../../src/proof/reading/at-one-k";
import { parseFormula } from "../../src/proof/reading/formula";
import { judgedByCoq } from "../support/coq";
import { OF_VERSION_3 } from "../support/costs";
import { claimsInR, costsInR, valueInR } from "../support/functions";
import { succeed } from "../support/run";

const orRefusal = (error) => {
  if (error instanceof InputError) return undefined;
  throw error;
};

function valueInKmatch(cost, tuple) {
  try {
    const { expression } = formulaAt(parseFormula(cost), tuple.length);
    return enclose(expression, (member) => new Fraction(tuple[member - 1]), 90)?.low.valueOf();
  } catch (error) {
    return orRefusal(error);
  }
}

test("a cost has the value that R gives it", () => {
  const tuples = fc
    .array(fc.integer({ min: -4, max: 9 }), { minLength: 2, maxLength: 5 })
    .map((tuple) => tuple.sort((a, b) => a - b));
  const cases = fc.sample(fc.tuple(costsInR, tuples), 400);
  const input = cases
    .map(([cost, tuple]) => `x <- c(${tuple}); k <- length(x); cat(format(${cost}, digits = 17), "\\n")`)
    .join("\n");
  const answers = succeed("Rscript", ["-"], { input }).trim().split("\n").map(Number);
  let compared = 0;
  for (const [place, [cost, tuple]] of cases.entries()) {
    const ours = valueInKmatch(cost, tuple);
    if (!Number.isFinite(ours) || !Number.isFinite(answers[place])) continue;
    const tolerance = 1e-7 * Math.max(1, Math.abs(answers[place]));
    expect(Math.abs(ours - answers[place]), `${cost} at ${tuple}`).toBeLessThan(tolerance);
    expect(Math.abs(valueInR(cost, tuple) - answers[place])).toBeLessThan(tolerance);
    compared += 1;
  }
  expect(compared).toBeGreaterThan(280);
});

test.each([
  ...OF_VERSION_3.map(([claim]) => claim),
  { k: 3, cost: "range - median" },
  { k: 3, cost: "abs(range - median)" },
  { k: 2, cost: "sd(x)" },
  { k: "all", cost: "sum(abs(x - median(x)))" },
  { k: "all", cost: "var(x)^2" },
  { k: "all", cost: "log(cosh(d)) + 2^d" },
  { k: "all", cost: "exp(-120*d)" },
])("Coq accepts the export of %j", async (claim) => {
  expect(await judgedByCoq(claim)).toBe((await prove(claim)).verdict);
});

test("every export of a random cost in R's notation compiles", async () => {
  const verdicts = [];
  for (const claim of fc.sample(claimsInR, 14)) verdicts.push(await judgedByCoq(claim).catch(orRefusal));
  expect(verdicts).toEqual(expect.arrayContaining(["proved", "refuted"]));
});

test.each([
  [{ k: 3, cost: "-prod(x)" }, "sat"],
  [{ k: 2, cost: "-x1^2*x2^2" }, "sat"],
  [{ k: 2, cost: "-x1^2*x2^2", domain: "positive" }, "unsat"],
  [{ k: 2, cost: "max(x)/min(x)", domain: "positive" }, "unsat"],
  [{ weight: "x/y", domain: "positive" }, "unsat"],
  [{ weight: "sqrt(abs(x - y))" }, "sat"],
])("to the script for %j z3 says %s", (claim, answer) => {
  expect(succeed("z3", ["-in", "-T:60"], { input: [...exportSmt(claim)].join("") }).trim()).toBe(answer);
});
