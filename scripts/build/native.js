// Compiles the native kernel where that is possible. Without it, kmatch runs on WebAssembly.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const SOURCE = inProject("src/proof/methods/exhaustive/kernel/sweep.c");
const HEADERS = inProject("node_modules/node-api-headers/include");
const COMPILER = process.env.CC || "cc";

export const NATIVE_KERNEL = `dist/kernel/sweep-${process.platform}-${process.arch}.node`;

/** The compiler's own account of itself; empty where there is none, or the kernel is not for this platform. */
export function compilerVersion() {
  if (process.arch !== "x64" || process.platform === "win32") return "";
  return spawnSync(COMPILER, ["--version"], { encoding: "utf8" }).stdout ?? "";
}

/** Returns why it failed, or undefined. There is no -march: one build serves processors of every kind. */
export function compileNative(output, flags = []) {
  if (compilerVersion() === "") return `there is no C compiler "${COMPILER}" for x86-64 Unix here`;
  const linking = process.platform === "darwin" ? ["-undefined", "dynamic_lookup"] : [];
  const words = ["-O2", "-Wall", "-shared", "-fPIC", ...linking, ...flags, "-I", HEADERS, SOURCE, "-o", output];
  const { status, stderr } = spawnSync(COMPILER, words, { encoding: "utf8" });
  if (status === 0) return undefined;
  rmSync(output, { force: true });
  return `${COMPILER} failed:\n${stderr}`;
}
