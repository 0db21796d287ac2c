// kmatch export
import { InputError, oneOf } from "../base/errors.js";
import { type Command, COST_FLAG, EXIT, singleK } from "./command.js";
import { sinkFor } from "./terminal.js";

export const exportCommand: Command = {
  name: "export",
  summary: "State a claim for an SMT solver: unsat means that it holds",
  flags: {
    k: { help: "a number, up to 12" },
    cost: COST_FLAG,
    format: { help: "smt2, the default" },
    out: { help: "a file to write instead of standard output" },
  },
  examples: [
    ["export --k 4 --format smt2 | z3 -in", "ask z3"],
    ["export --k 3 --cost squared --format smt2 --out claim.smt2", "write a script"],
  ],
  async run(args) {
    const k = singleK(args);
    if (k === "all") throw new InputError("a script states the claim for one k; proofs/coq has it for every k");
    oneOf("the format", args.text("format") ?? "smt2", ["smt2"]);
    const { exportSmt } = await import("../proof/export/smt.js");
    const script = exportSmt({ k, cost: args.text("cost") });
    const write = await sinkFor(args.text("out"));
    await write(script);
    return EXIT.ok;
  },
};
