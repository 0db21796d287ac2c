// What an analysis takes from a matching: further columns, counts, variance ratios and warnings.
import { expect, test } from "vitest";
import { match } from "../../../src/index";

const FILE = "id,g,x,day\na,case,10,1\nb,case,20,2\nc,ctl,9,3\nd,ctl,12,4\ne,ctl,21,5\nf,ctl,90,6\n";
const RATIO = { score: "x", group: "g", ratio: 2, caliper: 3 };

function matched(file, options) {
  const notices = [];
  const result = match(file, { ...options, onNotice: (notice) => notices.push(notice) });
  const lines = [...result.csv()].join("").trim().split("\n");
  return { report: result.report, rows: lines.map((line) => line.split(",")), notices: notices.join("\n") };
}

test("weights, distances and the focal member's cell are appended as asked", () => {
  const { rows } = matched(FILE, { ...RATIO, add: ["weight", "distance", "focal:day"] });
  expect(rows.map((row) => row.slice(5).join())).toEqual([
    "weight,distance,focal_day",
    ...["1,3,1", "1,1,2", "0.75,1,1", "0.75,2,1", "1.5,1,2", "0,,"],
  ]);
});

test.each(["abs", "squared"])("the distances of triples add up to the cost under %s", (cost) => {
  for (const score of ["x", ["x", "day"]]) {
    const { rows, report } = matched(FILE, { score, k: 3, cost, add: "distance" });
    expect(rows.slice(1).reduce((total, row) => total + row.at(-1) / 3, 0)).toBeCloseTo(report.cost, 9);
  }
});

test.each([
  [{ ...RATIO, add: "weights" }, /--add takes/],
  [{ ...RATIO, add: "focal:date" }, /date/],
  [{ score: "x", k: 2, add: "focal:day" }, /needs --group/],
])("%j is refused", (options, message) => expect(() => match(FILE, options)).toThrow(message));

test("a case without a score is counted among its group's rows, and warned of", () => {
  const { report, notices } = matched(`${FILE}g,case,,7\n`, { score: "x", group: "g" });
  expect(report.groups[0]).toEqual({ label: "case", size: 2, matched: 2, rows: 3 });
  expect(notices).toMatch(/1 of the 3 members/);
});

test("a column that is empty for a whole group is named", () => {
  const file = "g,x,dx\ncase,1,4\ncase,2,5\nctl,1,\nctl,3,\n";
  expect(() => match(file, { score: "x", group: "g", caliper: "dx=3" })).toThrow(/group "ctl".*missing dx/);
});

test("imbalance and a focal group of controls are warned of, and neither otherwise", () => {
  const file = "g,x\ncontrol,1\ncontrol,2\ntreated,5\ntreated,6\ntreated,7\n";
  expect(matched(file, { score: "x", group: "g" }).notices).toMatch(/label is that of controls[^]*above 0.25/);
  expect(matched(FILE, RATIO).notices).toBe("");
});

const SMOKERS = "g,age,smoke\n1,50,yes\n1,60,no\n1,55,no\n0,52,yes\n0,58,no\n0,61,yes\n0,49,no\n0,70,pipe\n";

test("a level that only controls have gives them the propensity 0, and the others that of a file without them", () => {
  const options = { group: "g", propensity: ["age", "smoke"] };
  const { rows, notices } = matched(SMOKERS, options);
  expect(rows.slice(0, -1)).toEqual(matched(SMOKERS.replace("0,70,pipe\n", ""), options).rows);
  expect(rows.at(-1)[3]).toBe("0");
  expect(notices).toMatch(/"pipe"/);
  expect(matched(SMOKERS, { ...options, logit: true }).report.unmatched.at(-1).reason).toMatch(/no logit/);
});

test("scores are matched within a caliper on the propensity", () => {
  const options = { group: "g", score: "age", propensity: "smoke", covariate: "propensity" };
  expect(matched(SMOKERS, options).report.cost).toBe(5);
  const { report } = matched(SMOKERS, { ...options, caliper: "propensity=0.01" });
  expect(report.cost).toBe(10);
  expect(report.covariates.find(({ name }) => name === "propensity").after).toBeCloseTo(0, 9);
});
