import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const KERNEL = "src/proof/methods/exhaustive/kernel/**";

/** Rules that hold a folder of the checker to Node's own modules and the relative paths in `allowed`. */
function isolated(allowed) {
  const message = "The checker shares no code with the prover.";
  return {
    "no-restricted-imports": ["error", { patterns: [{ regex: `^(?!node:(fs|path)$|${allowed})`, message }] }],
    "no-restricted-syntax": ["error", { selector: "ImportExpression", message }],
    "no-restricted-globals": ["error", "WebAssembly", "process", "console"],
  };
}

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error", curly: ["error", "multi-line"] } },
  {
    files: ["src/**/*.ts"],
    ignores: [KERNEL],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**"],
    rules: {
      "no-console": "error",
      "no-restricted-properties": [
        "error",
        ...["exit", "exitCode", "stdout", "stderr"].map((property) => ({ object: "process", property })),
      ],
    },
  },
  { files: ["src/check/*.ts"], rules: isolated("\\./\\w") },
  { files: ["src/check/*/*.ts"], rules: isolated("\\.\\.?/\\w") },
);
