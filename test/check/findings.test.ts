import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkFiles } from "../../src/check/findings";
import { scratch } from "../support/run";
import { everyK, positive, proof, undecided } from "./support/cases";
import { enumeration } from "./support/enumerations";
import { EVIDENT } from "./support/goals";

function folderWith(...certificates) {
  const folder = scratch();
  certificates.forEach((json, place) => writeFileSync(join(folder, `${place}.json`), JSON.stringify(json)));
  return folder;
}

const byCases = (claim) => proof(3, claim, "cases", { goals: claim.weight ? [EVIDENT] : [EVIDENT, EVIDENT] });
const between = (cost, from, to, more = {}) => ({ cost, k: { from, to }, ...more });

test("there is a finding for each claim, in order, and then for each bad file", () => {
  const folder = folderWith(
    byCases({ cost: "d", k: 10 }),
    { ...enumeration("abs", 2), splits: "4" },
    enumeration("abs", 3, 0, 4),
    byCases(positive({ cost: "d", k: 3 })),
    byCases({ weight: "-x*y" }),
    enumeration("d", 2, 1, 3),
    enumeration("abs", 2, 0, 1),
    undecided(3, { cost: "abs", k: 2 }),
  );
  const BY_CASES = { verdict: "proved", message: "by the cases method" };
  expect(checkFiles([folder], [])).toStrictEqual([
    { verdict: "proved", cost: "d", k: 2, message: "by 2 shards" },
    { ...BY_CASES, cost: "d", k: 3, domain: "positive" },
    { verdict: "incomplete", cost: "abs", k: 3, message: "missing ranks 4..9", missing: [{ start: "4", end: "10" }] },
    { ...BY_CASES, cost: "d", k: 10 },
    { ...BY_CASES, weight: "-x*y" },
    { verdict: "wrong", path: join(folder, "1.json"), message: "the number of splits does not match the ranks" },
  ]);
});

test("a missing file, an empty folder and no path at all do not pass", () => {
  const empty = scratch();
  const missing = join(empty, "none, at all\n.json");
  expect(checkFiles([missing, empty], [])).toEqual([
    { verdict: "malformed", path: missing, message: "no such file or directory" },
    { verdict: "incomplete", path: empty, message: "the folder holds no certificate" },
  ]);
  expect(checkFiles([], [])).toEqual([{ verdict: "malformed", message: "no certificate or folder was given" }]);
});

const FROM_2_TO_21 = "2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21";

test.each([
  [between("abs", 2, 3), undefined],
  [between("d", 2, 2, { domain: "positive" }), undefined],
  [between("d^3", 1, 500), undefined],
  [everyK("d^3"), undefined],
  [positive(everyK("d^4")), undefined],
  [{ weight: "-x*y" }, undefined],
  [positive({ weight: "-x^2*y" }), undefined],
  [between("range", 2, 2, { spellingsAt: (k) => (k === 2 ? ["range", "d"] : []) }), undefined],
  [between("abs", 2, 2, { spellingsAt: () => [] }), "abs:2, but nothing here proves k = 2"],
  [between("abs", 1, 5), "abs:1..5, but nothing here proves k = 1, 4, 5"],
  [between("squared", 2, 2), "squared:2, but nothing here proves k = 2"],
  [between("squared", 2, 21), `squared:2..21, but nothing here proves k = ${FROM_2_TO_21}`],
  [between("squared", 2, 23), `squared:2..23, but nothing here proves k = ${FROM_2_TO_21} and 2 more`],
  [everyK("abs"), "abs:all, but nothing here proves k = all"],
  [everyK("d^4"), "d^4:all, but nothing here proves k = all"],
  [positive(everyK("d^5")), "d^5:all:positive, but nothing here proves k = all"],
  [{ weight: "-x^2*y" }, "weight:-x^2*y, but nothing here proves it"],
])("the expectation %j is unmet: %s", (expectation, unmet) => {
  const folder = folderWith(
    ...[enumeration("abs", 2), enumeration("abs", 3), enumeration("abs", 4, 0, 34), undecided(1, everyK("d^5"))],
    ...[everyK("d^3"), positive(everyK("d^4")), { weight: "-x*y" }, positive({ weight: "-x^2*y" })].map(byCases),
  );
  const added = checkFiles([folder], [expectation]).slice(8);
  expect(added).toEqual(unmet ? [{ verdict: "incomplete", message: `expected ${unmet}` }] : []);
});

test("an expectation that cannot be read, or that no weight is there for, is not met", () => {
  const expectations = [between("y", 2, 2), { weight: "x" }];
  expect(checkFiles([folderWith(enumeration("abs", 2))], expectations).slice(1)).toEqual([
    { verdict: "malformed", path: "expectation y:2", message: 'unknown name "y"' },
    { verdict: "incomplete", message: "expected weight:x, but nothing here proves it" },
  ]);
});
