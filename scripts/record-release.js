// node scripts/record-release.js COMMIT: builds a release, and records what it prints in test/releases/COMMIT/.
// That folder's program.ts must compile and run against the build, or nothing is recorded.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { resultsOf } from "../test/releases/commands.js";
import { outputOfProgram } from "../test/releases/programs.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const [commit] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "kmatch-release-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

const [build, commands, project] = ["build", "commands", "project"].map((name) => join(folder, name));
for (const path of [build, commands, project]) mkdirSync(path);
const archive = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: 2 ** 28 });
execFileSync("tar", ["-x"], { cwd: build, input: archive });
execFileSync("npm", ["ci", "--no-audit", "--no-fund"], { cwd: build, stdio: "inherit" });

const { version } = JSON.parse(readFileSync(join(build, "package.json"), "utf8"));
const program = outputOfProgram(commit, build, project);
const results = resultsOf(join(build, "dist/cli/main.js"), commands);
const lines = [{ version, program }, ...results].map((record) => `${JSON.stringify(record)}\n`);
writeFileSync(join(ROOT, "test/releases", commit, "recorded.jsonl"), lines.join(""));
