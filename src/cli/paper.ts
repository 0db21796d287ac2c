// kmatch paper
import type { PaperReport } from "../paper/paper.js";
import { verdictOf } from "../paper/claims/claim-row.js";
import { type Command, EXIT, integer, WORKERS_FLAG } from "./command.js";
import { withProgress } from "./progress.js";
import { aligned } from "./aligned-text.js";
import { interruptibly, print, warn } from "./terminal.js";

/** Prints the table of claims, and returns the exit code. */
export async function reportPaper({ claims, files }: PaperReport, out: string): Promise<number> {
  const rows = claims.map((row) => [row.claim, row.how, verdictOf(row)]);
  await print(`${aligned([["claim", "how it was verified", "verdict"], ...rows]).join("\n")}\n`);
  const holds = claims.every((row) => row.holds);
  warn(holds ? `wrote ${files.length} files to ${out}` : "a claim fails, so nothing was written");
  return holds ? EXIT.ok : EXIT.refuted;
}

export const paperCommand: Command = {
  name: "paper",
  summary: "Verify the paper's claims, and write their proofs and certificates",
  flags: { out: { value: "DIR", help: "the folder to write to (default: proofs)" }, workers: WORKERS_FLAG },
  examples: [
    ["paper", "regenerate proofs/"],
    ["paper --out build", "write elsewhere"],
  ],
  async run(args) {
    const options = { out: args.text("out") ?? "proofs", workers: integer(args, "workers") };
    const { paper } = await import("../paper/paper.js");
    const report = await interruptibly((signal) =>
      withProgress((onProgress) => paper({ ...options, signal, onProgress })),
    );
    return reportPaper(report, options.out);
  },
};
