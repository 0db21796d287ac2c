// kmatch merge
import { type Command, required } from "./command.js";
import { reportFindings } from "./verdict-text.js";

export const mergeCommand: Command = {
  name: "merge",
  operands: "PATH...",
  summary: "Join shards into one certificate a claim, or name those that are missing",
  flags: {
    out: { value: "DIR", help: "the folder for the merged certificates" },
    json: { help: "one JSON object a finding" },
  },
  examples: [["merge run/shards --out run/merged", "join what a cluster has finished"]],
  async run(args) {
    const out = required(args, "out");
    const { merge } = await import("../proof/certificate/merge.js");
    return reportFindings(await merge(args.operands, { out }), args.has("json"));
  },
};
