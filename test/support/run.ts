// Scratch folders, and the built command as a user runs it.
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, vi } from "vitest";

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

/** The same, less the records of runs, which only a run of several seconds leaves. */
export const evidenceIn = (folder) =>
  Object.fromEntries(Object.entries(contentsOf(folder)).filter(([name]) => !name.endsWith(".run")));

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
export function start(args, variables = {}) {
  const child = spawn(process.execPath, [CLI, ...args.map(String)], { env: { ...process.env, ...variables } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (data) => (output[stream] += data));
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ status, signal, ...output })));
  return { child, ended };
}

export const until = (condition) => expect.poll(condition, { timeout: 100_000, interval: 20 }).toBeTruthy();

/** What `action` returns, and what it writes to this process's two streams meanwhile. */
export async function captured(action) {
  const output = { stdout: "", stderr: "" };
  const spies = Object.keys(output).map((stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text, done) => {
      output[stream] += text;
      done?.();
      return true;
    }),
  );
  try {
    return { status: await action(), ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
