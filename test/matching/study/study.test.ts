import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { match } from "../../../src/index";
import { sum, upTo } from "../../support/oracles";
import { ROOT } from "../../support/run";

const [EXAMPLE, COHORT] = ["example", "cohort"].map((name) => readFileSync(join(ROOT, `docs/${name}.csv`), "utf8"));
const rowsOf = (matched) => Papa.parse([...matched.csv()].join(""), { header: true, skipEmptyLines: true }).data;

function noticesOf(input, options) {
  const notices = [];
  match(input, { ...options, onNotice: (notice) => notices.push(notice) });
  return notices.join("\n");
}

test("fitted propensities solve the equations of the likelihood", () => {
  const rows = rowsOf(match(COHORT, { group: "status", propensity: ["age", "smoking", "sex"] }));
  const terms = [
    () => 1,
    ({ age }) => age,
    ({ smoking }) => smoking === "never",
    ({ smoking }) => smoking === "former",
    ({ sex }) => sex === "F",
  ];
  for (const term of terms) {
    expect(sum(rows.map((row) => term(row) * ((row.status === "case") - row.propensity)))).toBeCloseTo(0, 7);
  }
});

test("--logit matches on the logit, and still writes the propensity", () => {
  const matched = match(COHORT, { group: "status", propensity: "age", logit: true, caliper: "propensity=0.02" });
  const chances = matched.report.tuples.map((tuple) => tuple.map((row) => Number(rowsOf(matched)[row - 1].propensity)));
  const logit = (chance) => Math.log(chance / (1 - chance));
  expect(matched.report.cost).toBeCloseTo(sum(chances.map(([p, q]) => Math.abs(logit(p) - logit(q)))), 9);
  expect(chances.filter(([p, q]) => Math.abs(p - q) > 0.02)).toEqual([]);
});

test.each([
  [["x", "apart"], /separates the groups, mainly by "apart"/],
  [["x", "touching"], /mainly by "touching".*separation/],
  [["x", "site"], /"c" in column "site" occurs only in group "1"/],
  [["x", "twice"], /"twice" is collinear/],
  [["one", "x"], /"one" is constant/],
])("the propensity on %j is refused", (propensity, message) => {
  const rows = upTo(12).map((x) => [
    x % 2,
    x,
    x + 20 * (x % 2),
    x % 2 && Math.max(0, x - 6),
    x === 3 ? "c" : "ab"[(x >> 1) % 2],
    2 * x + 1,
    1,
  ]);
  expect(() => match(`g,x,apart,touching,site,twice,one\n${rows.join("\n")}`, { group: "g", propensity })).toThrow(
    message,
  );
});

test("a row with a missing predictor has no propensity, and that is said", () => {
  const options = { group: "sex", propensity: "age" };
  expect(rowsOf(match(EXAMPLE, options))[16]).toMatchObject({ propensity: "", tuple: "" });
  expect(noticesOf(EXAMPLE, options)).toMatch(/"age" is missing in 1 row/);
});

test("balance weighs each tuple's partners as one, in units of the focal deviation", () => {
  const input = "g,x,t\n1,10,u\n1,20,v\n0,9,u\n0,13,v\n0,22,v\n0,70,u\n";
  const report = match(input, { score: "x", group: "g", ratio: 2, caliper: 3, covariate: "t" }).report;
  expect(report.groups).toEqual([
    { label: "1", size: 2, matched: 2, rows: 2 },
    { label: "0", size: 4, matched: 3, rows: 4 },
  ]);
  expect(report.covariates).toMatchObject([
    { name: "x", before: expect.closeTo(-13.5 / Math.sqrt(50), 12), after: expect.closeTo(-1.5 / Math.sqrt(50), 12) },
    { name: "t=u", before: 0, after: 0.5, varianceRatio: null },
    { name: "t=v", before: 0, after: -0.5 },
  ]);
  expect(report.unmatched).toEqual([{ row: 6, reason: 'no member of group "1" is within its caliper' }]);
});

test("lost focal members, arms across groups and too few tuples are said", () => {
  const input = "g,s,x\nt,1,1\nc,1,2\nc,1,3\nt,2,4\nc,1,5\n";
  expect(noticesOf(input, { score: "x", group: "g", by: "s", arms: ["c", "t"], tuples: 2 })).toMatch(
    /only 1 could be made\nthe arms cut across the groups.*\nwarning: 1 of the 2 members of the focal group "t"/,
  );
});

test("Mahalanobis distances do not change when the scores are mixed", () => {
  const rows = Papa.parse(COHORT, { header: true, skipEmptyLines: true, dynamicTyping: true }).data;
  const mixed = `status,age,bmi\n${rows.map(({ status, age, bmi }) => [status, age + 3 * bmi, 7 * bmi - age]).join("\n")}`;
  for (const design of [{ group: "status" }, { k: 2 }]) {
    const [plain, other] = [COHORT, mixed].map(
      (input) => match(input, { score: ["age", "bmi"], scale: "mahalanobis", ...design }).report.cost,
    );
    expect(other).toBeCloseTo(plain, 7);
  }
  expect(() => match("a,b\n1,2\n2,4\n4,8\n", { score: ["a", "b"], k: 2, scale: "mahalanobis" })).toThrow(
    /"b" is constant, or collinear/,
  );
});

test.each(["balanced", "random"])("%s arms of unequal size stay in proportion, leftovers included", (assign) => {
  const options = {
    score: "age",
    by: "site",
    arms: ["vehicle", "vehicle", "A", "B"],
    assign,
    seed: 2,
    leftovers: "assign",
    covariate: "bmi",
  };
  const matched = match(EXAMPLE, options);
  const { balance, leftovers, unmatched } = matched.report;
  const rows = rowsOf(matched);
  expect([leftovers.length, unmatched.length > 3]).toEqual([unmatched.length - 1, true]);
  expect(balance[0].range < 0.1).toBe(assign === "balanced");
  for (const { score, means } of balance) {
    for (const { arm, mean, n, sd } of means) {
      const values = rows.filter((row) => row.arm === arm).map((row) => Number(row[score]));
      expect(Math.abs(n - (arm === "vehicle" ? 61 / 2 : 61 / 4))).toBeLessThan(1);
      expect([n, mean]).toEqual([values.length, expect.closeTo(sum(values) / n, 9)]);
      expect(sd ** 2).toBeCloseTo(sum(values.map((value) => (value - mean) ** 2)) / (n - 1), 8);
    }
  }
});

test("only a name's mean is balanced, not each of its places", () => {
  expect(match("x\n1\n2\n3\n", { arms: ["v", "v", "A"] }).report.balance[0].range).toBe(0);
});

test("a plot of groups names their column, and shows each difference before and after", () => {
  const svg = match(COHORT.replace("status", "<s>"), {
    score: "age",
    group: "<s>",
    ratio: 2,
    covariate: "smoking",
  }).svg();
  expect(svg).toMatch(/bold">&#60;s&#62;<[^]*smoking=never[^]*before matching/);
  expect(svg).not.toMatch(/<s>|NaN|undefined/);
});

test.each([
  [0, 1],
  [2, 1],
  [0.5, -3],
])("a rare covariate coded %d and %d is the same model as one in words", (usual, rare) => {
  const [numbers, words] = [
    [usual, rare],
    ["no", "yes"],
  ].map((levels) => {
    const rows = upTo(40).map((row) => [Number(row % 4 === 0), (row * 7) % 31, levels[Number(row % 10 === 5)]]);
    return rowsOf(match(`g,age,flag\n${rows.join("\n")}`, { group: "g", propensity: ["age", "flag"] }));
  });
  const outcomeOf = (rows) => rows.map(({ propensity, tuple }) => [propensity, tuple]);
  expect(outcomeOf(numbers)).toEqual(outcomeOf(words));
});

test("ties that the order of the rows decides are pointed out, unless a seed decides them", () => {
  const fileOf = (ageOf) =>
    `g,age\n${upTo(400)
      .map((row) => [row % 11 === 0 ? "case" : "control", ageOf(row)])
      .join("\n")}`;
  const design = { group: "g", score: "age", ratio: 2 };
  const whole = fileOf((row) => 50 + (row % 10));
  expect(noticesOf(whole, design)).toMatch(/for about 100% of the partners .* give a --seed/);
  expect(noticesOf(whole, { ...design, seed: 1 })).toBe("");
  expect(
    noticesOf(
      fileOf((row) => 50 + ((row * 37) % 401) / 40),
      design,
    ),
  ).toBe("");
});

test.each([
  [{ score: "x" }, /"x" \([^)]*\); a --caliper trades/],
  [{ score: "x", caliper: 30 }, /"x" \([^)]*\); a narrower --caliper trades/],
  [{ score: "even", caliper: 0, covariate: "x" }, /"x" \([^)]*\); a column that is no score/],
  [{ score: "even", caliper: 5, covariate: "x" }, /"x" \([^)]*\); a column that is no score/],
])("the advice on balance under %j names a flag that can help", (options, advice) => {
  const rows = upTo(12).map((row) => [row % 2, row + 9 * (row % 2), row % 4 > 1 ? 1 : 2]);
  expect(noticesOf(`g,x,even\n${rows.join("\n")}`, { group: "g", ...options })).toMatch(advice);
});

test.each(["a,b\n1,2\nNA,3\n", "a,b\n1,2\n2,5\n"])("%j has too few rows for a covariance", (file) => {
  expect(() => match(file, { score: ["a", "b"], k: 2, scale: "mahalanobis" })).toThrow(/at least 3 usable rows/);
});

test.each([5, 20, 34, 50, 69, 75, 88])("the edge of a caliper of 1e%i is exact", (power) => {
  for (const lead of [1_000_000_013, 7_777_777_771, 123_456_789]) {
    const file = `x,y\n${lead}e${power},1\n${lead + 1}e${power},2\n`;
    for (const score of ["x", "y"]) {
      expect(match(file, { score, k: 2, caliper: `x=1e${power}` }).report.tuples).toHaveLength(1);
      expect(() => match(file, { score, k: 2, caliper: `x=0.99999999999e${power}` })).toThrow("make no tuple");
    }
  }
});

test("the plot tells leftovers with an arm from rows that are left out", () => {
  const svg = match("x\n1\n2\n3\n", { score: "x", arms: ["A", "B"], leftovers: "assign" }).svg();
  expect(svg).toContain("1 with an arm but no tuple");
  expect(svg).not.toContain("left out");
});

test("the plot draws the focal group last, and tells its unmatched members from the others", () => {
  const file = "x,g\n1,control\n1,case\n2,control\n2,case\n9,case\n20,control\n30,control\n";
  const svg = match(file, { score: "x", group: "g", caliper: 1 }).svg();
  const panel = svg.slice(svg.indexOf("<title>tuple 1"), svg.lastIndexOf("<title>tuple 2") + 200);
  const fills = [...panel.matchAll(/<circle [^>]*r="4" fill="([^"]*)"/g)].map(([, fill]) => fill);
  expect(fills.map((fill) => fill === fills[0])).toEqual([true, true, false, false]);
  expect(svg).toMatch(/left out, control.*left out, case/s);
});
