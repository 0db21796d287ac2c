import { expect, test } from "vitest";
import { createRandom } from "../../../src/base/random";
import { matchOnLine } from "../../../src/index";
import { bestPlaces } from "../../../src/matching/solve/line/dynamic-program";
import { chooseInBands } from "../../../src/matching/solve/line/banded";
import { fullDomain } from "../../../src/matching/solve/line/domains";
import { costOf, expectOneFromEach, expectSound } from "../../support/matchings";
import { upTo } from "../../support/oracles";

const labelsFor = (sizes) => sizes.flatMap((size, group) => upTo(size).map(() => group));

test.each(["abs", "squared"])("domain reduction and bands agree with the full dynamic program (%s)", (cost) => {
  const random = createRandom(15);
  const work = { effort: "quick", progress() {} };
  for (const trial of upTo(90)) {
    const count = 1 + random.below(12);
    const sizes = [...upTo(1 + (trial % 4)).map(() => count + random.below(10)), count].sort((a, b) => b - a);
    const labels = labelsFor(sizes);
    const scores = labels.map((group) => random.below(trial % 3 ? 200 : 6) + (trial % 5) * 10 * (group % 2));
    const line = { high: Float64Array.from(scores), low: new Float64Array(scores.length) };
    const domains = sizes.map((_, group) => {
      const members = [...labels.keys()].filter((i) => labels[i] === group).sort((i, j) => scores[i] - scores[j]);
      return fullDomain(Int32Array.from(members), count);
    });
    const costAt = (places) =>
      costOf(
        scores.map((score) => [score]),
        upTo(count).map((t) => domains.map(({ members }, group) => members[places[group][t - 1]])),
        cost,
      );
    const { taken, bound } = chooseInBands({ line, cost, work }, domains);
    expect([costAt(taken), bound]).toEqual([costAt(bestPlaces(line, domains, count, cost)), undefined]);
  }
});

test.each([
  [[200, 300, 400, 500], "abs", "normal"],
  [[2_000, 5_000, 10_000], "squared", "normal"],
  [[50, 100, 150, 200, 250, 300, 350], "abs", "quick"],
])("groups of %j get the best answer under %s", { tags: "slow" }, (sizes, cost, effort) => {
  const random = createRandom(sizes.length);
  const groups = labelsFor(sizes);
  const scores = groups.map((group) => random.fraction() + random.fraction() + group / 20);
  const matching = matchOnLine(scores, { groups, cost, effort });
  expectSound(
    matching,
    scores.map((score) => [score]),
    cost,
  );
  expectOneFromEach(matching, groups);
  expect([matching.optimal, matching.lowerBound > 0]).toEqual([true, true]);
});
