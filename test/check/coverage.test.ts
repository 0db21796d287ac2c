import { expect, test } from "vitest";
import { coverageOf } from "../../src/check/coverage";
import { undecided } from "./support/cases";
import { enumeration } from "./support/enumerations";

/** Shards of the ten splits of k = 3, from a text such as "0-4 4-10". */
const shards = (text) => text.split(" ").map((ranks) => enumeration("abs", 3, ...ranks.split("-").map(Number)));
const OPEN = undecided(1, { cost: "abs", k: 3 });

test.each([
  ["4-10 0-4", "0-4 4-10"],
  ["0-4 4-4 4-7 0-4 7-10 10-10", "0-4 4-7 7-10"],
  ["0-5 5-10 0-3 6-10", "0-5 5-10"],
])("among the shards %s, those that tile are %s", (given, tiling) => {
  const used = shards(tiling);
  expect(coverageOf([OPEN, ...shards(given)])).toEqual({
    verdict: "proved",
    message: `by ${used.length} shards`,
    used,
  });
});

test.each([
  ["0-9", "missing ranks 9..9", "9-10"],
  ["1-10", "missing ranks 0..0", "0-1"],
  ["0-0", "missing ranks 0..9", "0-10"],
  ["6-8 0-4 1-2 5-5", "missing ranks 4..5, 8..9", "4-6 8-10"],
  ["0-6 5-10", "shards overlap at ranks 5..5", ""],
  ["0-2 2-6 3-4 5-10", "shards overlap at ranks 3..3, 5..5", ""],
])("the shards %s do not prove the claim: %s", (given, message, holes) => {
  const missing = holes === "" ? [] : shards(holes).map(({ ranks }) => ranks);
  expect(coverageOf(shards(given))).toEqual({ verdict: "incomplete", message, used: [], missing });
});

test("a whole proof stands before shards, and an undecided claim alone proves nothing", () => {
  const whole = enumeration("abs", 3);
  const proved = { verdict: "proved", message: "by the exhaustive method", used: [whole] };
  expect(coverageOf([OPEN, ...shards("0-4"), whole])).toEqual(proved);
  expect(coverageOf([OPEN])).toEqual({ verdict: "incomplete", message: "the prover left it undecided", used: [] });
});

test.each([
  ["counterexample", { counterexample: { splitCost: "1", sortedCost: "2" } }, "its split costs 1, the sorted one 2"],
  [
    "evaluation",
    { evaluation: { splitCost: ["0", "1"], sortedCost: ["2", "3"] } },
    "its split costs at most 1, the sorted one at least 2",
  ],
  ["crossing", { crossing: { crossedCost: "10", sortedCost: "20" } }, "its crossed edges weigh 10, the sorted ones 20"],
  [
    "crossing-bounds",
    { crossing: { crossedCost: ["0", "1"], sortedCost: ["2", "3"] } },
    "its crossed edges weigh at most 1, the sorted ones at least 2",
  ],
])("a refutation by %s stands before shards that hold", (method, fields, costs) => {
  const refutation = { method, verdict: "refuted", ...fields };
  const message = `the counterexample is valid: ${costs}`;
  expect(coverageOf([...shards("0-4"), refutation])).toEqual({ verdict: "refuted", message, used: [refutation] });
});
