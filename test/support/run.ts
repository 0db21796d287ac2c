// Scratch folders, and the built command as a user runs it.
import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "dist/cli/main.js");

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "kmatch-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A new file with this content. */
export function fileWith(content, name = "file.json") {
  const path = join(scratch(), name);
  writeFileSync(path, content);
  return path;
}

/** Every file directly in a folder, hidden ones too, by name. */
export const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

export function run(command, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args.map(String), {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Standard output of a command that must succeed. */
export function succeed(command, args, options = {}) {
  const { status, stdout, stderr } = run(command, args, options);
  expect(status, `${command} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

export const kmatch = (args, options = {}) => run(process.execPath, [CLI, ...args], options);

/** Runs a bash script in which `kmatch` is the built command. Only the system tests may need a shell. */
export function shell(script, variables = {}) {
  const env = { ...process.env, NODE: process.execPath, CLI, ...variables };
  return run("bash", ["-c", `kmatch() { "$NODE" "$CLI" "$@"; }\n${script}`], { cwd: ROOT, env });
}

export const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Starts the command, and gives its result once it has ended. */
export function start(args) {
  const child = spawn(process.execPath, [CLI, ...args.map(String)]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (data) => (output[stream] += data));
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ status, signal, ...output })));
  return { child, ended };
}

export const until = (condition) => expect.poll(condition, { timeout: 100_000, interval: 20 }).toBeTruthy();

/** The command of a copy of the build in which `edit` has changed one file. */
export function sabotaged(file, edit) {
  const copy = scratch();
  for (const name of ["dist", "package.json"]) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  const path = join(copy, "dist", file);
  const before = readFileSync(path, "latin1");
  const after = edit(before);
  expect(after === before, `the edit does not apply to ${file}`).toBe(false);
  writeFileSync(path, after, "latin1");
  return (args) => run(process.execPath, [join(copy, "dist/cli/main.js"), ...args]);
}
