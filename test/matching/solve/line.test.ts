import fc from "fast-check";
import { expect, test } from "vitest";
import { assignArms, InputError, matchOnLine } from "../../../src/index";
import { bestAcrossGroups, bestTuples, expectOneFromEach, expectSound } from "../../support/matchings";
import { sum, upTo } from "../../support/oracles";

const score = fc.oneof(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -200, max: 200 }));
const cost = fc.constantFrom("abs", "squared");
const seed = fc.option(fc.nat(), { nil: undefined });
const asPoints = (scores) => scores.map((value) => [value]);

test("k-tuples are the cheapest, whoever must stay out", () => {
  fc.assert(
    fc.property(
      fc.array(score, { maxLength: 10 }),
      fc.integer({ min: 2, max: 5 }),
      cost,
      seed,
      (scores, k, cost, seed) => {
        const matching = matchOnLine(scores, { k, cost, seed });
        expect([matching.optimal, matching.unmatched.length]).toEqual([true, scores.length % k]);
        expectSound(matching, asPoints(scores), cost, bestTuples(asPoints(scores), k, cost));
      },
    ),
    { numRuns: 500 },
  );
});

test.each([
  [2, 6],
  [3, 4],
  [4, 3],
  [5, 2],
])("%i groups of up to %i match at least cost", (count, largest) => {
  const groups = fc.array(fc.array(score, { minLength: 1, maxLength: largest }), {
    minLength: count,
    maxLength: count,
  });
  fc.assert(
    fc.property(groups, cost, seed, (members, cost, seed) => {
      const [scores, labels] = [members.flat(), members.flatMap((group, g) => group.map(() => g))];
      const matching = matchOnLine(scores, { groups: labels, cost, seed });
      expect(matching.optimal).toBe(true);
      expectOneFromEach(matching, labels);
      expectSound(matching, asPoints(scores), cost, bestAcrossGroups(asPoints(scores), labels, cost));
    }),
    { numRuns: 250 },
  );
});

test("10,000 match against 100,000", () => {
  const scores = [...upTo(10_000).map((i) => 100 * i + 3), ...upTo(100_000).map((i) => 10 * i)];
  expect(matchOnLine(scores, { groups: scores.map((_, i) => i < 10_000) }).cost).toBe(30_000);
});

test.each(["abs", "squared"])("offsets and outliers cost no precision (%s)", (cost) => {
  const near = [0, 1, 3, 10, 11, 12, 30, 40];
  const plain = matchOnLine(near, { k: 3, cost });
  expect(
    matchOnLine(
      near.map((x) => x + 2 ** 52),
      { k: 3, cost },
    ),
  ).toEqual(plain);
  expect(
    matchOnLine(
      near.map((x) => BigInt(x) + 10n ** 24n),
      { k: 3, cost },
    ),
  ).toEqual(plain);
  const far = [-3e18, -2e18, -1e18];
  expect(matchOnLine([...near, ...far.map(() => -1e18)], { k: 3, cost }).cost).toBe(plain.cost);
});

test("a seed gives each of those who tie an even chance, and the same one each time", () => {
  for (const [scores, tied] of [
    [
      [5, 5, 5],
      [0, 1, 2],
    ],
    [
      [1, 2, 3],
      [0, 2],
    ],
  ]) {
    const leftOut = upTo(600).map((seed) => matchOnLine(scores, { k: 2, seed }).unmatched[0]);
    for (const i of tied) expect(leftOut.filter((j) => j === i).length / 600).toBeCloseTo(1 / tied.length, 1);
    expect(matchOnLine(scores, { k: 2, seed: 7 }).unmatched).toEqual([leftOut[6]]);
  }
});

test("balanced arms are at least as even as the paper's heuristic leaves them", () => {
  const unevenness = (totals) => sum(totals.map((total) => (total - sum(totals) / totals.length) ** 2));
  let byBlockDescent = 0;
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(10 ** 7), { minLength: 30, maxLength: 30 }), (scores) => {
      const { tuples } = matchOnLine(scores, { k: 3 });
      const paper = [0, 0, 0];
      for (const values of tuples
        .map((tuple) => tuple.map((i) => scores[i]))
        .sort((s, t) => t[2] - t[0] - (s[2] - s[0]))) {
        paper.sort((a, b) => b - a).forEach((_, arm) => (paper[arm] += values[arm]));
      }
      const arranged = assignArms(scores, tuples);
      expect(arranged.map((tuple) => tuple.toSorted())).toEqual(tuples.map((tuple) => tuple.toSorted()));
      const ours = unevenness([0, 1, 2].map((arm) => sum(arranged.map((tuple) => scores[tuple[arm]]))));
      expect(ours).toBeLessThanOrEqual(unevenness(paper) * (1 + 1e-6) + 1e-3);
      if (ours < unevenness(paper) / 2) byBlockDescent++;
    }),
  );
  expect(byBlockDescent).toBeGreaterThan(10);
});

test("random arms take each order equally often", () => {
  const scores = upTo(18_000);
  const orders = assignArms(scores, matchOnLine(scores, { k: 3 }).tuples, { assign: "random", seed: 1 }).map((tuple) =>
    String(tuple.map((i) => i % 3)),
  );
  expect(new Set(orders).size).toBe(6);
  for (const order of new Set(orders)) {
    expect(Math.abs(orders.filter((other) => other === order).length - 1_000)).toBeLessThan(120);
  }
});

test.each([
  () => matchOnLine([1, NaN], { k: 2 }),
  () => matchOnLine([1, Infinity], { k: 2 }),
  () => matchOnLine([1, "2"], { k: 2 }),
  () => matchOnLine([1, 2], { k: 1.5 }),
  () => matchOnLine([1, 2], { groups: ["a"] }),
  () => matchOnLine([1, 2], { k: 2, cost: "d^3" }),
  () => assignArms([1, 2], [[0, 2]]),
])("bad argument %# is an InputError", (call) => expect(call).toThrow(InputError));
