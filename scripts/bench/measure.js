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
export function timed(command, args, timeout, expectedStatus = 0) {
  const started = performance.now();
  const options = { encoding: "utf8", maxBuffer: 2 ** 28, timeout: timeout && 1000 * timeout, killSignal: "SIGKILL" };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (error?.code === "ETIMEDOUT") return undefined;
  if (status !== expectedStatus) throw new Error(`${command} ${args.join(" ")}: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - started) / 1000, stdout, megabytes: /\npeak (\d+)/.exec(stderr)?.[1] / 1024 };
}

export const node = (args, timeout) => timed(process.execPath, ["--import", REPORT_MEMORY, ...args], timeout);
export const kmatch = (args, timeout) => node([CLI, ...args.map(String)], timeout);
export const isInstalled = (command, args) => spawnSync(command, args).status === 0;

/** The quickest of several runs, which is the one least disturbed by the rest of the machine. */
export const quickest = (runs) => runs.reduce((best, run) => (run.seconds < best.seconds ? run : best));
export const bestOf = (times, run) => quickest(Array.from({ length: times }, run));

export function report(name, value, unit, { least, most } = {}) {
  const figure = value >= 1000 ? Math.round(value).toLocaleString("en") : String(Number(value.toPrecision(3)));
  const met = value >= (least ?? -Infinity) && value <= (most ?? Infinity);
  const target = (least ?? most) ? `target ${least ? "≥" : "≤"} ${least ?? most}: ${met ? "met" : "MISSED"}` : "";
  console.log(`  ${name.padEnd(52)}${figure.padStart(9)} ${unit.padEnd(9)}${target}`.trimEnd());
}
