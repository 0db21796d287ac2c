// How Stryker runs test/check. Its own plugin for vitest starts a thread for each mutant, which takes several times as long,
// and counts a mutant as surviving if it keeps a module from loading.
// This one keeps one process, and has vitest's runner evaluate the modules afresh in it.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { pathToFileURL } from "node:url";
import { declareFactoryPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { TestStatus } from "@stryker-mutator/api/test-runner";
import { startTests } from "@vitest/runner";
import { getTests, hasFailed } from "@vitest/runner/utils";
import * as vitest from "vitest";
import { isListed } from "./listing.js";

const require = createRequire(import.meta.url);
const compiled = new Map();

/** As CommonJS, whose modules can be evaluated again and again. */
function compiledAt(path) {
  if (compiled.has(path)) return compiled.get(path);
  const source = readFileSync(path, "utf8").replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path)));
  const { outputText } = require("typescript").transpileModule(source, {
    compilerOptions: { module: "commonjs", target: "es2023" },
  });
  compiled.set(path, compileFunction(outputText, ["exports", "require"], { filename: path }));
  return compiled.get(path);
}

function evaluate(path, modules = new Map()) {
  if (modules.has(path)) return modules.get(path);
  const exports = {};
  modules.set(path, exports);
  compiledAt(path)(exports, (name) => {
    if (name === "vitest") return vitest;
    return name.startsWith(".")
      ? evaluate(resolve(dirname(path), name.replace(/(\.js)?$/, ".ts")), modules)
      : require(name);
  });
  return exports;
}

/** Whether a file of tests fails. It stops at the first test that does. */
async function fails(file) {
  let hasFailure = false;
  const [result] = await startTests([resolve(file)], {
    config: { root: ".", setupFiles: [], sequence: { hooks: "stack" }, testTimeout: 0, hookTimeout: 0, tags: [] },
    importFile: (path) => evaluate(path),
    onBeforeRunTask(test) {
      if (hasFailure) test.mode = "skip";
    },
    onAfterRunTask(test) {
      hasFailure ||= hasFailed(test);
    },
  });
  return hasFailed(result) || getTests(result).length === 0;
}

/** What the instrumented source reads and writes. */
globalThis.__stryker__ ??= {};
const shared = globalThis.__stryker__;

const filesOfTests = () =>
  readdirSync("test/check", { recursive: true })
    .filter((name) => name.endsWith(".test.ts"))
    .map((name) => `test/check/${name}`);

/** Milliseconds, for each file that has passed in this process. */
const durations = new Map();
let lastKiller;

/** The tests of the mutant's own file, those that killed the last mutant, and then the quickest. */
function likeliestFirst(files, mutatedFile) {
  const rankOf = (file) => {
    if (basename(file, ".test.ts") === basename(mutatedFile, ".ts")) return -2;
    return file === lastKiller ? -1 : (durations.get(file) ?? 0);
  };
  return files.toSorted((one, other) => rankOf(one) - rankOf(other));
}

async function timed(file) {
  const started = performance.now();
  const isFailure = await fails(file);
  if (!isFailure) durations.set(file, performance.now() - started);
  return isFailure;
}

/** To Stryker, each file is one test. */
const runner = {
  capabilities: () => ({ reloadEnvironment: true }),

  async dryRun() {
    const tests = [];
    for (const file of filesOfTests()) {
      shared.currentTestId = file;
      const status = (await timed(file)) ? TestStatus.Failed : TestStatus.Success;
      tests.push({ id: file, name: file, status, timeSpentMs: durations.get(file) ?? 0, failureMessage: "it fails" });
    }
    shared.currentTestId = undefined;
    return { status: "complete", tests, mutantCoverage: shared.mutantCoverage };
  },

  async mutantRun({ activeMutant, testFilter = filesOfTests(), hitLimit }) {
    // A harmless mutant would run every test, and all of them together would take longer than the rest.
    if (isListed(activeMutant)) return { status: "survived", nrOfTests: 0 };
    Object.assign(shared, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });
    for (const file of likeliestFirst(testFilter, activeMutant.fileName)) {
      if (!(await timed(file))) continue;
      lastKiller = file;
      return { status: "killed", killedBy: [file], failureMessage: "", nrOfTests: 1 };
    }
    return { status: "survived", nrOfTests: testFilter.length };
  },
};

export const strykerPlugins = [
  declareFactoryPlugin(
    PluginKind.TestRunner,
    "in-process",
    Object.assign(() => runner, { inject: [] }),
  ),
];
