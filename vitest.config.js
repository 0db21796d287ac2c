import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const project = (name, options) => ({
  test: { name, setupFiles: ["test/support/setup.ts"], testTimeout: 120_000, hookTimeout: 120_000, ...options },
});

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      // No test leaves state behind, so each process loads the oracles' libraries once for all its files.
      project("node", {
        tags: [{ name: "slow", description: "Takes several seconds; `npm run test:slow` runs it." }],
        isolate: false,
        include: ["test/**/*.test.ts"],
        exclude: ["test/system/**", "test/package/**", "test/coq/**"],
      }),
      project("system", { include: ["test/system/*.test.ts"], testTimeout: 600_000 }),
      project("coq", {
        include: ["test/coq/*.test.ts"],
        testTimeout: 900_000,
        hookTimeout: 900_000,
        maxConcurrency: availableParallelism(),
      }),
      project("package", { include: ["test/package/*.test.ts"], testTimeout: 900_000 }),
    ],
  },
});
