// The package as others get it: from a clone with nothing installed or built.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { jsonLines, ROOT, scratch, succeed } from "../support/run";

/** A repository with the files of the working tree that git does not ignore. */
function freshClone() {
  const cwd = scratch();
  const files = succeed("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT }).split(
    "\0",
  );
  for (const file of files.filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(cwd, file));
  }
  succeed("git", ["init", "--quiet"], { cwd });
  succeed("git", ["add", "."], { cwd });
  succeed("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "--quiet", "-m", "Copy"], {
    cwd,
  });
  return cwd;
}

function tarball() {
  const folder = scratch();
  succeed("npm", ["pack", "--pack-destination", folder], { cwd: freshClone() });
  return join(folder, readdirSync(folder)[0]);
}

const USER_PROGRAM = `
import { check, matchOnLine, prove, type Verdict } from "kmatch";
const verdict: Verdict = await prove({ k: 15, cost: "x15 - x1", out: "out" });
console.log(JSON.stringify([verdict.verdict, check(["out"]).ok, matchOnLine([1, 3, 4, 5, 8, 9], { k: 3 }).cost]));`;

test.each([
  ["npm pack", tarball],
  ["a git URL", () => `git+${pathToFileURL(freshClone())}`],
])("installed from %s, the command and the typed library work", (_, source) => {
  const cwd = scratch();
  writeFileSync(join(cwd, "package.json"), '{"name": "host", "version": "9.9.9", "type": "module"}');
  succeed("npm", ["install", "--no-audit", "--no-fund", source()], { cwd });
  const command = join(cwd, "node_modules/.bin/kmatch");
  expect(jsonLines(succeed(command, ["prove", "--k", 15, "--json"], { cwd }))).toMatchObject([{ verdict: "proved" }]);
  expect(succeed(command, ["--version"], { cwd }).trim()).toBe(
    JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version,
  );

  writeFileSync(join(cwd, "user.ts"), USER_PROGRAM);
  succeed(
    process.execPath,
    [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "user.ts"],
    { cwd },
  );
  expect(JSON.parse(succeed(process.execPath, ["user.js"], { cwd }))).toEqual(["proved", true, 14]);
});

test("npm start needs no step before it, and changes no committed file", () => {
  const cwd = freshClone();
  expect(succeed("npm", ["start"], { cwd })).toMatch(/Squared differences, k = 2\.\.16/);
  expect(succeed("git", ["status", "--porcelain"], { cwd })).toBe("");
});
