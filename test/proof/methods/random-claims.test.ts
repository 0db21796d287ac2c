// Verdicts on random claims, against an evaluator in floating point that owes nothing to src/. CLAIMS=n tries more.
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, listing } from "../../../src/index";
import { claimsByRules } from "../../support/claims-by-rules";
import { valueInR } from "../../support/functions";

const COUNT = Number(process.env.CLAIMS ?? 120);
const SIZES = [2, 3, 4, 7, 20];

const ascending = (values) => values.toSorted((one, other) => one - other);
const asNumber = (text) => Number(text.split("/").reduce((numerator, denominator) => numerator / denominator));
const excess = (costs) => (costs[0] + costs[1] - costs[2] - costs[3]) / Math.max(1, ...costs.map(Math.abs));

/** What two tuples, or two crossed edges, cost beyond the sorted ones. */
function excessOf({ cost, weight }, one, other) {
  if (weight) {
    const [[x1, x2], [y1, y2]] = [one, other].map(ascending);
    const edges = [
      [x1, y2],
      [x2, y1],
      [x1, y1],
      [x2, y2],
    ];
    return excess(edges.map(([x, y]) => valueInR(weight, [x], y)));
  }
  const all = ascending([...one, ...other]);
  const tuples = [one, other, all.slice(0, one.length), all.slice(one.length)];
  return excess(tuples.map((tuple) => valueInR(cost, ascending(tuple))));
}

function expectNothingCheaper(claim) {
  const eighths = fc.integer({ min: claim.domain === "positive" ? 1 : -40, max: 40 }).map((count) => count / 8);
  for (const size of claim.weight ? [2, 2, 2, 2] : SIZES) {
    const levels = fc.array(eighths, { minLength: 2, maxLength: 2 * size });
    const tuples = levels.chain((values) =>
      fc.array(fc.constantFrom(...values), { minLength: 2 * size, maxLength: 2 * size }),
    );
    const least = Math.min(...fc.sample(tuples, 40).map((all) => excessOf(claim, all.slice(0, size), all.slice(size))));
    expect.soft(least, JSON.stringify(claim)).toBeGreaterThan(-1e-9);
  }
}

function expectCheaper(claim, { values, first, second, x, y }) {
  const [one, other] = claim.weight ? [x, y] : [first, second].map((tuple) => tuple.map((index) => values[index - 1]));
  // A gain may be lost in rounding, but must not turn into a loss.
  expect.soft(excessOf(claim, one.map(asNumber), other.map(asNumber)), JSON.stringify(claim)).toBeLessThan(1e-12);
}

test("random claims get true verdicts, and nearly all get one", { tags: "slow", timeout: 30_000 * COUNT }, async () => {
  const outcomes = { proved: [], refuted: [], undecided: [], refused: [], slow: [] };
  for (const claim of fc.sample(claimsByRules, COUNT)) {
    const started = performance.now();
    const result = await listing({ ...claim, format: "text" }).catch((error) => error);
    if (performance.now() - started > 3_000) outcomes.slow.push(claim);
    if (result instanceof Error) {
      expect.soft(result, JSON.stringify(claim)).toBeInstanceOf(InputError);
      outcomes.refused.push([claim, result.message]);
      continue;
    }
    const { verdict, counterexample } = result.verdict;
    outcomes[verdict].push(claim);
    expect.soft([...result.text].join(""), JSON.stringify(claim)).not.toMatch(/undefined|NaN/);
    if (verdict === "proved") expectNothingCheaper(claim);
    if (verdict === "refuted") expectCheaper(claim, counterexample);
  }
  if (process.env.CLAIMS) {
    const { proved, refuted, ...others } = outcomes;
    console.log(`${proved.length} proved, ${refuted.length} refuted`);
    for (const [name, claims] of Object.entries(others)) {
      console.log(claims.length, name, claims.map((claim) => `\n${JSON.stringify(claim)}`).join(""));
    }
  }
  expect(Math.min(outcomes.proved.length, outcomes.refuted.length)).toBeGreaterThan(COUNT / 8);
  expect(outcomes.proved.length + outcomes.refuted.length).toBeGreaterThan(0.9 * COUNT);
});
