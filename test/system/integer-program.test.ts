// Matchings of 15 to 90 rows against SciPy's mixed-integer solver, which is given every allowed tuple.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { createRandom } from "../../src/base/random";
import { match } from "../../src/index";
import { allowedTuples, costOfTuple, csvOf, expectTrueReasons, meritOf } from "../support/designs";
import { upTo } from "../support/oracles";

const PEER = fileURLToPath(new URL("peer-milp.py", import.meta.url));
/** With more allowed tuples the peer takes minutes. */
const MAX_CANDIDATES = 1_200;
const DESIGNS = [
  { rows: 90, groups: 1, k: 2 },
  { rows: 45, groups: 1, k: 3 },
  { rows: 22, groups: 1, k: 5 },
  { rows: 90, groups: 2, group: "g" },
  { rows: 45, groups: 2, group: "g", focal: 0, ratio: 2 },
  { rows: 26, groups: 2, group: "g", focal: 0, ratio: 3 },
  { rows: 60, groups: 3, group: "g" },
];

function problemFor({ rows, groups, ...design }, seed) {
  const random = createRandom(seed);
  const oneOf = (...choices) => choices[random.below(choices.length)];
  const unit = oneOf(2 ** -20, 1, 2 ** 23);
  const top = oneOf(6, 40);
  const far = oneOf(0, 0, 2 ** 20);
  const subjects = upTo(15 + random.below(rows - 14)).map((row) => ({
    x: unit * (random.below(top) + far * random.below(2)),
    y: unit * random.below(top),
    z: random.below(12),
    g: row < 6 ? row % groups : random.below(groups),
    s: random.below(2),
  }));
  const options = {
    ...design,
    score: oneOf("x", ["x", "y"]),
    cost: oneOf("abs", "squared"),
    caliper: oneOf([], ["z=4"], ["z=5", `y=${(unit * top) / 2}`]),
    by: oneOf(undefined, "s"),
    tuples: oneOf(undefined, 2 + random.below(5)),
    effort: oneOf("quick", "normal", "normal"),
  };
  return { subjects, options, candidates: allowedTuples(subjects, options) };
}

test.each(DESIGNS)("%j: every claim of the report holds", (design) => {
  const problems = upTo(40)
    .map((seed) => problemFor(design, seed))
    .filter(({ candidates }) => candidates.length > 0 && candidates.length <= MAX_CANDIDATES);
  const input = problems.map(({ subjects, options, candidates }) => ({
    rows: subjects.length,
    most: options.tuples ?? subjects.length,
    tuples: candidates.map((tuple) => tuple.map((member) => subjects.indexOf(member))),
    costs: candidates.map((tuple) => costOfTuple(tuple, options)),
  }));
  const answers = JSON.parse(
    execFileSync("/usr/bin/python3", [PEER], { input: JSON.stringify(input) })
      .toString()
      .trim()
      .split("\n")
      .at(-1),
  );
  expect(problems.length).toBeGreaterThan(12);

  problems.forEach(({ subjects, options, candidates }, place) => {
    const { report } = match(csvOf(subjects), { ...options, scale: "none" });
    const tuples = report.tuples.map((tuple) => tuple.map((row) => subjects[row - 1]));
    const [count, members, cost] = meritOf(tuples, options);
    const chosen = answers[place].map((column) => candidates[column]);
    const [bestCount, bestMembers, least] = meritOf(chosen, options);
    const label = JSON.stringify(options);
    expect(report.mostTuples, label).toBeGreaterThanOrEqual(-bestCount);
    expect(Math.abs(report.cost - cost), label).toBeLessThanOrEqual(1e-9 * cost);
    if (report.optimal) expect([count, members], label).toEqual([bestCount, bestMembers]);
    if (count === bestCount && members === bestMembers) {
      expect(report.lowerBound, label).toBeLessThanOrEqual(least + 1e-9 * cost);
      if (options.effort === "normal" && options.k !== 5) expect(cost, label).toBeLessThanOrEqual(1.05 * least);
    }
    if (options.ratio && options.effort === "normal") expect(report.optimal, label).toBe(true);
    expectTrueReasons(subjects, options, candidates, report);
  });
});
