import { join } from "node:path";
import { expect, test } from "vitest";
import { checkFiles } from "../../src/check/findings";
import { scratch } from "../support/run";
import { positive, undecided } from "./support/cases";
import { enumeration } from "./support/enumerations";
import { byCases, folderWith } from "./support/folders";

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
