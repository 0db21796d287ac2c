// Compiles src/ to dist/.
import { chmodSync } from "node:fs";
import { run } from "./run.js";

const TSC = "node_modules/typescript/bin/tsc";
const ASC = "node_modules/assemblyscript/bin/asc.js";

export function compile() {
  run(process.execPath, [TSC]);
  run(process.execPath, [
    ASC,
    "src/proof/methods/exhaustive/kernel/sweep.ts",
    ...["--outFile", "dist/proof/methods/exhaustive/sweep.wasm", "--enable", "simd", "--runtime", "stub"],
    ...["--importMemory", "-O3", "--noAssert"],
  ]);
  chmodSync("dist/cli/main.js", 0o755);
}
