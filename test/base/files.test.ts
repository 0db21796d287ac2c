import { lstatSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { writeWhole } from "../../src/base/files";
import { contentsOf, fileWith, scratch } from "../support/run";

test("a failure halfway leaves the old file and nothing else", async () => {
  const path = fileWith("old", "proof.tex");
  function* failing() {
    yield "new";
    throw new Error("halfway");
  }
  await expect(writeWhole(path, failing())).rejects.toThrow("halfway");
  expect(contentsOf(dirname(path))).toEqual({ "proof.tex": "old" });
});

test("a link stays a link", async () => {
  const [target, link] = [fileWith("old"), join(scratch(), "link")];
  symlinkSync(target, link);
  await writeWhole(link, "new");
  expect([lstatSync(link).isSymbolicLink(), readFileSync(target, "utf8")]).toEqual([true, "new"]);
});
