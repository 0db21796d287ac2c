// kmatch export
import { oneOf } from "../base/errors.js";
import type { ExportOptions } from "../proof/export/smt.js";
import {
  type Arguments,
  claimIn,
  type Command,
  COST_FLAG,
  DOMAIN_FLAG,
  EXIT,
  integer,
  WEIGHT_FLAG,
  WORKERS_FLAG,
} from "./command.js";
import { withProgress } from "./progress.js";
import { interruptibly, sinkFor, warn } from "./terminal.js";
import { describeVerdict } from "./verdict-text.js";

async function exportForSolver(args: Arguments): Promise<number> {
  const { exportSmt } = await import("../proof/export/smt.js");
  const script = exportSmt({ ...claimIn(args), onNotice: warn } as ExportOptions);
  const write = await sinkFor(args.text("out"));
  await write(script);
  return EXIT.ok;
}

async function exportForCoq(args: Arguments): Promise<number> {
  const options = { ...claimIn(args), workers: integer(args, "workers"), onNotice: warn };
  const write = await sinkFor(args.text("out"));
  const { exportCoq } = await import("../proof/export/coq/coq.js");
  const { verdict, text } = await interruptibly((signal) =>
    withProgress((onProgress) => exportCoq({ ...options, signal, onProgress })),
  );
  if (text === undefined) {
    process.stderr.write(describeVerdict(verdict));
    return EXIT.unsettled;
  }
  await write([text]);
  if (verdict.verdict === "refuted") warn("the claim is false, so the file proves claim_fails");
  return EXIT.ok;
}

export const exportCommand: Command = {
  name: "export",
  summary: "Hand a claim to another judge: an SMT solver, or Coq",
  flags: {
    k: { value: "K", help: "a number; for Coq also all" },
    cost: COST_FLAG,
    weight: WEIGHT_FLAG,
    domain: DOMAIN_FLAG,
    format: { value: "FORMAT", help: "smt2 (default), where unsat means that the claim holds, or coq" },
    workers: WORKERS_FLAG,
    out: { value: "FILE", help: "a file to write instead of standard output" },
  },
  examples: [
    ["export --k 4 --format smt2 | z3 -in", "ask z3"],
    ['export --k all --cost "d^3" --format coq --out Claim.v', "write a file for coqc"],
  ],
  run(args) {
    const format = oneOf("the format", args.text("format") ?? "smt2", ["smt2", "coq"]);
    return format === "coq" ? exportForCoq(args) : exportForSolver(args);
  },
};
