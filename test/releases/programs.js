// Compiles and runs a release's typed program against a build of kmatch.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const TSC = fileURLToPath(new URL("../../node_modules/typescript/bin/tsc", import.meta.url));

function runNode(words, cwd) {
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`${stdout}${stderr}`);
  return stdout;
}

/** `project` is an empty folder. */
export function outputOfProgram(commit, build, project) {
  mkdirSync(join(project, "node_modules"));
  symlinkSync(build, join(project, "node_modules/kmatch"), "junction");
  writeFileSync(join(project, "package.json"), '{"type": "module"}');
  copyFileSync(new URL(`${commit}/program.ts`, import.meta.url), join(project, "program.ts"));
  runNode([TSC, "--strict", "--module", "nodenext", "--target", "es2022", "program.ts"], project);
  return JSON.parse(runNode(["program.js"], project));
}
