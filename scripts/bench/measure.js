// Times whole processes, and prints figures beside their targets.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
export const CLI = beside("../../dist/cli/main.js");
const folder = mkdtempSync(join(tmpdir(), "kmatch-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
export const scratch = (name) => join(folder, name);

const REPORT_MEMORY = new URL("peak.js", import.meta.url).href;

/** Runs a command once. Undefined if it passes `timeout` seconds; a failure ends the benchmark. */
export function timed(command, args, { timeout, expectedStatus = 0, env } = {}) {
  const started = performance.now();
  const options = { encoding: "utf8", maxBuffer: 2 ** 28, timeout: timeout && 1000 * timeout, killSignal: "SIGKILL" };
  const { status, stdout, stderr, error } = spawnSync(command, args, { ...options, env: { ...process.env, ...env } });
  if (error?.code === "ETIMEDOUT") return undefined;
  if (status !== expectedStatus) throw new Error(`${command} ${args.join(" ")}: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - started) / 1000, stdout, megabytes: /\npeak (\d+)/.exec(stderr)?.[1] / 1024 };
}

export const node = (args, options) => timed(process.execPath, ["--import", REPORT_MEMORY, ...args], options);
export const kmatch = (args, options) => node([CLI, ...args.map(String)], options);
export const isInstalled = (command, args) => spawnSync(command, args).status === 0;

/** The quickest of several runs, which is the one least disturbed by the rest of the machine. */
export const quickest = (runs) => runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
export const bestOf = (times, run) => quickest(Array.from({ length: times }, run));

/** The quickest of each of several runs. They take turns, so that a slow spell of the machine meets them all. */
export function interleaved(rounds, runs) {
  const results = Array.from({ length: rounds }, () => runs.map((run) => run()));
  return runs.map((_, place) => quickest(results.map((round) => round[place])));
}

export function report(name, value, unit, { least, most } = {}) {
  const figure = value >= 1000 ? Math.round(value).toLocaleString("en") : String(Number(value.toPrecision(3)));
  const met = value >= (least ?? -Infinity) && value <= (most ?? Infinity);
  const target =
    (least ?? most) !== undefined ? `target ${least ? "≥" : "≤"} ${least ?? most}: ${met ? "met" : "MISSED"}` : "";
  console.log(`  ${name.padEnd(52)}${figure.padStart(9)} ${unit.padEnd(9)}${target}`.trimEnd());
}
