// The package as others get it: from a clone with nothing installed or built.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { installFromCondaForge } from "../support/conda";
import { jsonLines, ROOT, run, scratch, succeed } from "../support/run";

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

/** Folders to put first on the PATH, each with its own npm. They are installed once. */
const toolchains = {};
let toolsFolder;

beforeAll(() => {
  toolsFolder = mkdtempSync(join(tmpdir(), "kmatch-tools-"));
  installFromCondaForge(join(toolsFolder, "newest-node"), "nodejs");
  const packages = ["oldest@npm:npm@10", "newest@npm:npm@latest"];
  succeed("npm", ["install", "--prefix", toolsFolder, "--no-audit", "--no-fund", "--no-bin-links", ...packages]);
  const nodes = { oldest: process.execPath, newest: join(toolsFolder, "newest-node/bin/node") };
  for (const [name, node] of Object.entries(nodes)) {
    const folder = join(toolsFolder, name);
    mkdirSync(folder);
    symlinkSync(node, join(folder, "node"));
    symlinkSync(join(toolsFolder, "node_modules", name, "bin/npm-cli.js"), join(folder, "npm"));
    toolchains[name] = folder;
  }
}, 600_000);

afterAll(() => rmSync(toolsFolder, { recursive: true, force: true }));

/** A user's environment: without what the npm that runs these tests has added to it. */
function environmentOf(toolchain) {
  const own = Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV$)/.test(name));
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  return { ...Object.fromEntries(own), PATH: [toolchains[toolchain], ...folders].filter(Boolean).join(delimiter) };
}

const USER_PROGRAM = `
import { check, exportCoq, matchOnLine, prove, type Verdict } from "kmatch";
const verdict: Verdict = await prove({ k: 15, cost: "x15 - x1", out: "out" });
const { text } = await exportCoq({ k: 3 });
const { cost } = matchOnLine([1, 3, 4, 5, 8, 9], { k: 3 });
console.log(JSON.stringify([verdict.verdict, check(["out"]).ok, text?.includes("claim_holds"), cost]));`;

function expectWorkingCommand(command, options, kernel = "native") {
  const env = { ...options.env, KMATCH_KERNEL: kernel };
  const printed = succeed(command, ["prove", "--k", 16, "--json"], { ...options, env });
  expect(jsonLines(printed)).toMatchObject([{ verdict: "proved" }]);
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(succeed(command, ["--version"], options).trim()).toBe(version);
}

/** Installs into a new project, and uses the command and the typed library there. */
function expectWorkingDependency(words, env) {
  const options = { cwd: scratch(), env };
  writeFileSync(join(options.cwd, "package.json"), '{"name": "host", "version": "9.9.9", "type": "module"}');
  succeed("npm", ["install", "--no-audit", "--no-fund", ...words], options);
  expectWorkingCommand(join(options.cwd, "node_modules/.bin/kmatch"), options);

  writeFileSync(join(options.cwd, "user.ts"), USER_PROGRAM);
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  succeed("node", [compiler, "--strict", "--module", "nodenext", "user.ts"], options);
  expect(JSON.parse(succeed("node", ["user.js"], options))).toEqual(["proved", true, true, 14]);
}

/** The commands of the README's first shell block, but for the tests themselves. */
function readmeSteps() {
  const [, block] = /```sh\n(.*?)```/s.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  const steps = block.trim().split("\n");
  return steps.filter((step) => !step.startsWith("npm test")).join("\n");
}

describe.each(["oldest", "present", "newest"])("with the %s npm", (toolchain) => {
  test("the README's steps give the command and change no committed file, and a tarball installs", () => {
    const prefix = scratch();
    const env = environmentOf(toolchain);
    const options = { cwd: freshClone(), env: { ...env, npm_config_prefix: prefix } };
    expect(succeed("bash", ["-ec", readmeSteps()], options)).toMatch(/Squared differences, k = 2\.\.16/);
    expect(succeed("git", ["status", "--porcelain"], options)).toBe("");
    expectWorkingCommand(join(prefix, "bin/kmatch"), options);

    const folder = scratch();
    succeed("npm", ["pack", "--pack-destination", folder], options);
    expectWorkingDependency([join(folder, readdirSync(folder)[0])], env);
  });

  test("a git URL installs", () => {
    expectWorkingDependency(["--allow-git=root", `git+${pathToFileURL(freshClone())}`], environmentOf(toolchain));
  });

  test("a git URL installs globally", () => {
    const prefix = scratch();
    const options = { cwd: scratch(), env: { ...environmentOf(toolchain), npm_config_prefix: prefix } };
    const url = `git+${pathToFileURL(freshClone())}`;
    succeed("npm", ["install", "--global", "--no-audit", "--no-fund", "--allow-git=root", url], options);
    const command = join(prefix, "bin/kmatch");
    expectWorkingCommand(command, options);
    expect(succeed(command, ["prove", "--k", "all", "--cost", "d^1.5"], options)).toMatch(/^proved/);
    expect(succeed(command, ["match", "-", "--k", 2], { ...options, input: "x\n1\n2\n" })).toMatch(/^x,/);
  });
});

test("npm ci --omit=dev leaves a working command and no tools, and the build follows the lock file", () => {
  const options = { cwd: freshClone(), env: environmentOf("present") };
  const inClone = (path) => join(options.cwd, path);
  succeed("npm", ["ci", "--omit=dev", "--no-audit", "--no-fund"], options);
  expectWorkingCommand(inClone("dist/cli/main.js"), options);
  succeed("npm", ["run", "build"], options);
  expect(existsSync(inClone("node_modules/typescript"))).toBe(false);

  // As after a pull that brings a newer lock file.
  const manifest = inClone("node_modules/papaparse/package.json");
  const locked = readFileSync(manifest, "utf8");
  writeFileSync(manifest, JSON.stringify({ ...JSON.parse(locked), version: "5.0.0" }));
  succeed("npm", ["run", "build"], options);
  expect(readFileSync(manifest, "utf8")).toBe(locked);
});

test("with no C compiler the build succeeds, and kmatch runs on WebAssembly", () => {
  const options = { cwd: freshClone(), env: { ...environmentOf("present"), CC: "no-such-compiler" } };
  const command = join(options.cwd, "dist/cli/main.js");
  expect(run("npm", ["run", "build"], options)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/no C compiler/),
  });
  expectWorkingCommand(command, options, "");
  expect(run(command, ["prove", "--k", 3], { env: { ...options.env, KMATCH_KERNEL: "native" } })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/has not been compiled/),
  });
});
