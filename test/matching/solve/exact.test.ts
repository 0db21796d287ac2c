import fc from "fast-check";
import { munkres } from "munkres";
import { expect, test } from "vitest";
import { createRandom } from "../../../src/base/random";
import { emptyLine } from "../../../src/base/scores";
import { matchInSpace, matchOnLine } from "../../../src/index";
import { cheapestMatching, nesting } from "../../../src/matching/solve/graph/blossom";
import { edgeKey, graphOf } from "../../../src/matching/solve/graph/graph";
import { bestColumns, pricerFor } from "../../../src/matching/solve/partition/pricing";
import { improveBySetPartitioning } from "../../../src/matching/solve/partition/set-partitioning";
import { partnersInSpace } from "../../../src/matching/solve/space/bipartite";
import { tuplesBySubsets } from "../../../src/matching/solve/space/subset-program";
import { costOf, expectOneFromEach, expectSound, spaceOf } from "../../support/matchings";
import { subsets, sum, upTo } from "../../support/oracles";

const cloud = (random, count, dimension, grid = 1e6) =>
  upTo(count).map(() => upTo(dimension).map(() => random.below(grid)));
const work = { effort: "normal", progress() {}, notice: (message) => expect.fail(message) };

test("the blossom algorithm's duals are feasible, and add up to the cost of its matching", () => {
  const random = createRandom(1);
  for (const trial of upTo(300)) {
    const count = 2 + random.below(trial < 290 ? 30 : 150);
    const costs = new Map();
    for (const step of upTo(count * (1 + random.below(5)))) {
      const [one, other] = [step % count, random.below(count)];
      if (one !== other) costs.set(edgeKey(count, one, other), 2 * random.below(trial % 2 ? 5 : 1_000));
    }
    const penalty = [3, 300, 1e9][trial % 3];
    const graph = graphOf(count, costs.keys(), (one, other) => costs.get(edgeKey(count, one, other)));
    const solution = cheapestMatching(graph, penalty);
    const { forest, potentials, weights } = solution;
    const around = (vertex) =>
      forest.parents[vertex] < 0 ? [] : [forest.parents[vertex], ...around(forest.parents[vertex])];
    const common = (one, other) =>
      sum(
        around(one)
          .filter((blossom) => around(other).includes(blossom))
          .map((b) => weights[b]),
      );

    const slacks = [...graph.costs].map((cost, arc) => {
      const [one, other] = [graph.sources[arc], graph.targets[arc]];
      return cost - potentials[one] - potentials[other] + 2 * common(one, other);
    });
    const blossoms = [...new Set([...forest.mates.keys()].flatMap(around))];
    const signs = [
      ...slacks,
      ...blossoms.map((blossom) => weights[blossom]),
      ...potentials.map((value) => penalty - value),
    ];
    expect(signs.filter((value) => value < 0)).toEqual([]);
    const paid = [...forest.mates].map((mate, vertex) =>
      mate < 0 ? penalty : costs.get(edgeKey(count, vertex, mate)) / 2,
    );
    expect(sum(paid)).toBe(sum([...potentials]) - sum(blossoms.map((b) => weights[b] * (forest.sizes[b] - 1))));
    expect(forest.mates.every((mate, vertex) => mate < 0 || forest.mates[mate] === vertex)).toBe(true);

    const { order, shared } = nesting(solution);
    expect([...shared.subarray(0, -1)]).toEqual(upTo(count - 1).map((place) => common(order[place - 1], order[place])));
  }
});

test.each([
  ["ties", (random) => cloud(random, 15 + random.below(2), 2, 4)],
  ["duplicates", (random) => cloud(random, 5, 3, 50).flatMap((point) => upTo(3).map(() => point))],
  ["one far point", (random) => [...cloud(random, 14, 2, 100), [1e13, 5]]],
])("pairs among %s cost what dynamic programming over subsets finds", (_, draw) => {
  const random = createRandom(2);
  for (const trial of upTo(8)) {
    const [points, cost] = [draw(random), trial % 2 ? "abs" : "squared"];
    const matching = matchInSpace(points, { k: 2, cost });
    expect(matching.optimal).toBe(true);
    expect(matching.cost).toBeCloseTo(costOf(points, tuplesBySubsets(spaceOf(points, cost), 2), cost), 5);
  }
});

test.each([6, 7])("%i far clusters of odd size, on a slanted line, pair as sorting pairs them", (clusters) => {
  const random = createRandom(clusters);
  const scores = upTo(clusters).flatMap((cluster) => upTo(101).map(() => 1e4 * cluster ** 2 + random.below(40)));
  const matching = matchInSpace(
    scores.map((score) => [3 * score, 4 * score]),
    { k: 2 },
  );
  expect(matching).toMatchObject({ optimal: true, cost: 5 * matchOnLine(scores, { k: 2 }).cost });
});

test("two groups cost what another assignment solver finds", () => {
  const random = createRandom(3);
  for (const trial of upTo(24)) {
    const small = 1 + random.below(trial < 20 ? 60 : 400);
    const [grid, shift, cost] = [trial % 3 ? 1e3 : 3, trial % 4 ? 0 : 900, trial % 5 ? "abs" : "squared"];
    const ones = cloud(random, small, 3, grid).map(([x, ...rest]) => [x + shift, ...rest]);
    const others = cloud(random, small + (trial % 2) * random.below(200), 3, grid);
    const matrix = ones.map((one) => others.map((other) => costOf([one, other], [[0, 1]], cost)));
    const groups = [...others.map(() => "b"), ...ones.map(() => "a")];
    const matching = matchInSpace([...others, ...ones], { groups, cost });
    expectOneFromEach(matching, groups);
    expect(matching.cost).toBeCloseTo(sum(munkres(matrix).map(([row, column]) => matrix[row][column])), 4);
  }
});

test("a crowd among plenty of partners costs what another solver finds, in any dimension and under a caliper", () => {
  const random = createRandom(7);
  const forbidden = 1e7;
  for (const trial of upTo(18)) {
    const dimension = [2, 4, 16][trial % 3];
    const width = trial % 2 ? 5 : Infinity;
    // The focal members lie close together, so that they contend for the same few partners.
    const ones = cloud(random, 5 + random.below(40), dimension, trial % 4 ? 10 : 100);
    const others = cloud(random, 200 + random.below(1_000), dimension, 100);
    const points = [...ones, ...others];
    const line = emptyLine(points.length);
    line.high.set(points.map(([x]) => x));
    const groups = [[...ones.keys()], [...others.keys()].map((place) => ones.length + place)];
    const matching = partnersInSpace(spaceOf(points, "abs"), groups, { calipers: [{ line, width }] }, work);

    const matrix = ones.map((one) =>
      others.map((other) => (Math.abs(one[0] - other[0]) > width ? forbidden : costOf([one, other], [[0, 1]], "abs"))),
    );
    const paid = munkres(matrix)
      .map(([row, column]) => matrix[row][column])
      .filter((cost) => cost < forbidden);
    expect(matching.tuples).toHaveLength(paid.length);
    expect(matching.cost).toBeCloseTo(sum(paid), 4);
  }
});

test("pricing finds every tuple under its limit, whatever the duals", () => {
  const cases = fc.tuple(
    fc.nat(),
    fc.integer({ min: 3, max: 5 }),
    fc.constantFrom("abs", "squared"),
    fc.integer({ min: -20, max: 40 }),
  );
  fc.assert(
    fc.property(cases, ([seed, k, cost, limit]) => {
      const random = createRandom(seed);
      const points = cloud(random, 10, 2, 9);
      const duals = Float64Array.from(points, () => 30 * random.fraction() - 10);
      const { columns } = bestColumns(
        pricerFor({ space: spaceOf(points, cost), k, calipers: [] }, 1e9),
        duals,
        limit,
        1e4,
      );
      const below = subsets([...points.keys()], k).filter(
        (tuple) => costOf(points, [tuple], cost) - sum(tuple.map((i) => duals[i])) < limit,
      );
      expect(columns.map(({ members }) => members.toSorted().join()).sort()).toEqual(below.map(String).sort());
    }),
  );
});

test("from a poor start set partitioning reaches the least cost, and says so only then", () => {
  const random = createRandom(4);
  for (const trial of upTo(24)) {
    const [k, cost] = [3 + (trial % 2), trial % 3 ? "abs" : "squared"];
    const points = cloud(random, 10 + random.below(4), 3, trial % 4 ? 100 : 3);
    const space = spaceOf(points, cost);
    const start = upTo(Math.floor(points.length / k)).map((t) => upTo(k).map((place) => k * t - place));
    const { tuples, bound } = improveBySetPartitioning({ space, k, calipers: [] }, start, work);
    expect([bound, tuples.length]).toEqual(["exact", start.length]);
    expect(costOf(points, tuples, cost)).toBeCloseTo(costOf(points, tuplesBySubsets(space, k), cost), 6);
  }
});

test("more effort costs no more and bounds no less, and reports its progress", { tags: "slow" }, () => {
  const points = cloud(createRandom(5), 135, 4, 100);
  const stages = new Set();
  const onProgress = ({ stage, share }) => stages.add(share >= 0 && share <= 1 && stage);
  const [quick, normal, thorough] = ["quick", "normal", "thorough"].map((effort) =>
    matchInSpace(points, { k: 3, effort, onProgress }),
  );
  for (const matching of [quick, normal, thorough]) expectSound(matching, points, "abs", thorough.cost);
  expect([quick.optimal, thorough.optimal, normal.cost <= quick.cost]).toEqual([false, true, true]);
  expect([quick.lowerBound < 0.9 * thorough.cost, normal.lowerBound > 0.96 * thorough.cost]).toEqual([true, true]);
  expect([...stages]).toEqual(["annealing", "bounding the cost", "searching for better tuples"]);
});

test.each([
  [
    "far clusters that 3 does not divide",
    (random) => cloud(random, 30, 2, 50).map(([x, y], i) => [x + 1e4 * (i % 3), y]),
  ],
  ["ties and duplicates", (random) => cloud(random, 31, 2, 3)],
])("triples among %s are sound, and no dearer than the quick ones", (_, draw) => {
  const points = draw(createRandom(6));
  const [quick, normal] = ["quick", "normal"].map((effort) => matchInSpace(points, { k: 3, effort }));
  expectSound(normal, points, "abs");
  expect([normal.cost <= quick.cost, normal.lowerBound >= quick.lowerBound]).toEqual([true, true]);
});
