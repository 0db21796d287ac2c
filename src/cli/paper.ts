// kmatch paper
import type { PaperReport } from "../paper/paper.js";
import { verdictOf } from "../paper/row.js";
import { type Command, EXIT, integer, WORKERS_FLAG } from "./command.js";
import { withProgressBar } from "./progress.js";
import { interruptibly, print, warn } from "./terminal.js";

function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join("  "));
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}

/** Prints the table of claims, and returns the exit code. */
export async function reportPaper({ claims, files }: PaperReport, out: string): Promise<number> {
  const rows = claims.map((row) => [row.claim, row.how, verdictOf(row)]);
  await print(table([["claim", "how it was verified", "verdict"], ...rows]));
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
      withProgressBar((onProgress) => paper({ ...options, signal, onProgress })),
    );
    return reportPaper(report, options.out);
  },
};
