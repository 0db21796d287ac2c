// Makes dist/ current, installing the dependencies first if they are absent. Does nothing when all is in place.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const STAMP = "dist/.sources";
const TSC = "node_modules/typescript/bin/tsc";
const ASC = "node_modules/assemblyscript/bin/asc.js";

function run(command, args, options) {
  // Output goes to stderr, since `npm pack --json` and `npm start` own stdout.
  const { status, error } = spawnSync(command, args, { stdio: ["ignore", 2, 2], ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function fingerprint() {
  const sources = readdirSync("src", { recursive: true }).map((name) => join("src", name));
  const hash = createHash("sha256");
  for (const path of [...sources.sort(), "package.json", "tsconfig.json", "scripts/build.js"]) {
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path));
  }
  return hash.digest("hex");
}

const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
if (!Object.keys({ ...dependencies, ...devDependencies }).every((name) => existsSync(join("node_modules", name)))) {
  // An enclosing `npm install --global` or `npm pack --dry-run` would pass its flag on through the environment.
  const flags = ["--include=dev", "--ignore-scripts", "--global=false", "--dry-run=false", "--no-audit", "--no-fund"];
  run("npm", ["ci", ...flags], { shell: process.platform === "win32" });
}

const current = fingerprint();
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== current) {
  rmSync("dist", { recursive: true, force: true });
  run(process.execPath, [TSC]);
  run(process.execPath, [
    ASC,
    "src/proof/methods/exhaustive/kernel/sweep.ts",
    ...[
      "--outFile",
      "dist/proof/methods/exhaustive/sweep.wasm",
      "--enable",
      "simd",
      "--runtime",
      "stub",
      "--importMemory",
    ],
    ...["-O3", "--noAssert"],
  ]);
  chmodSync("dist/cli/main.js", 0o755);
  writeFileSync(STAMP, current);
}
