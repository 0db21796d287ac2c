import { linkSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentsOf, fileWith, kmatch, ROOT, scratch, succeed } from "../support/run";

const CSV = "id,x\n007,9\n008,1\n009,NA\n010,4\n011,3\n012,8\n013,5\n";

test("rows go to stdout in their order, and the summary to stderr", () => {
  expect(kmatch(["match", "-", "--score", "x", "--k", 3], { input: CSV })).toEqual({
    status: 0,
    stdout: "id,x,tuple\n007,9,2\n008,1,1\n009,NA,\n010,4,1\n011,3,1\n012,8,2\n013,5,2\n",
    stderr: "2 tuples of 3, by sorting\ncost 14, lower bound 14: optimal\n1 row unmatched, missing x: row 3\n",
  });
});

test("--json, --out and --plot go together", () => {
  const out = scratch();
  const files = ["--out", join(out, "rows.csv"), "--plot", join(out, "plot.svg")];
  const { stdout } = kmatch(["match", fileWith(CSV), "--score", "x", "--arms", "placebo,A,B", "--json", ...files]);
  expect(JSON.parse(stdout)).toMatchObject({ cost: 14, optimal: true, lowerBound: 14, unmatched: [{ row: 3 }] });
  expect(contentsOf(out)).toEqual({
    "rows.csv": expect.stringMatching(/^id,x,tuple,arm\n/),
    "plot.svg": expect.stringMatching(/^<svg/),
  });
});

test("the input is not overwritten, under any name", () => {
  const [input, folder] = [fileWith(CSV), scratch()];
  symlinkSync(input, join(folder, "soft"));
  linkSync(input, join(folder, "hard"));
  for (const args of [
    ["--out", input],
    ["--out", join(folder, "soft")],
    ["--plot", join(folder, "hard")],
  ]) {
    expect(kmatch(["match", input, "--score", "x", "--k", 2, ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/is the input/),
    });
  }
  expect(readFileSync(input, "utf8")).toBe(CSV);
});

test("bad input writes nothing", () => {
  const out = scratch();
  const result = kmatch([
    "match",
    fileWith(`${CSV}014,abc\n`),
    "--score",
    "x",
    "--k",
    2,
    "--out",
    join(out, "rows.csv"),
  ]);
  expect(result).toEqual({
    status: 2,
    stdout: "",
    stderr:
      'kmatch: row 8, column "x": "abc" is not a number; --missing names the words for a missing score, and --rows the rows that are subjects\n',
  });
  expect(contentsOf(out)).toEqual({});
});

test.each(["example", "cohort"])("the file %s.csv is what its generator prints", (name) => {
  expect(succeed(process.execPath, [join(ROOT, `scripts/make-${name}.js`)])).toBe(
    readFileSync(join(ROOT, `docs/${name}.csv`), "utf8"),
  );
});
