import { chmodSync, chownSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { prepareFile, writeWhole } from "../../src/base/files";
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

test("a link to a file that is not there yet stays a link too", async () => {
  const folder = scratch();
  symlinkSync("second", join(folder, "first"));
  symlinkSync("target", join(folder, "second"));
  await writeWhole(join(folder, "first"), "new");
  expect(lstatSync(join(folder, "first")).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, "target"), "utf8")).toBe("new");
});

test("a loop of links is refused", async () => {
  const link = join(scratch(), "loop");
  symlinkSync(link, link);
  await expect(prepareFile(link)).rejects.toThrow(/too many symbolic links/);
});

test("a replaced file keeps its mode, whatever the umask, and its owner", async () => {
  const path = fileWith("old");
  // Only root can make a file that belongs to someone else.
  if (process.getuid?.() === 0) chownSync(path, 1234, 5678);
  chmodSync(path, 0o666);
  const { mode, uid, gid } = statSync(path);
  await writeWhole(path, "new");
  expect(statSync(path)).toMatchObject({ mode, uid, gid, size: 3 });
});
