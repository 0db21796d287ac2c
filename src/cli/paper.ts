// kmatch paper
import { verdictOf } from "../paper/row.js";
import { type Command, EXIT, integer, WORKERS_FLAG } from "./command.js";
import { withProgressBar } from "./progress.js";
import { interruptibly, print, warn } from "./terminal.js";

function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, i) => cell.padEnd(widths[i]))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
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
    const { claims, files } = await interruptibly((signal) =>
      withProgressBar((onProgress) => paper({ ...options, signal, onProgress })),
    );
    const rows = claims.map((row) => [row.claim, row.how, verdictOf(row)]);
    await print(table([["claim", "how it was verified", "verdict"], ...rows]));
    const holds = claims.every((row) => row.holds);
    warn(holds ? `wrote ${files.length} files to ${options.out}` : "a claim fails, so nothing was written");
    return holds ? EXIT.ok : EXIT.refuted;
  },
};
