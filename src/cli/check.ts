// kmatch check
import type { Command } from "./command.js";
import { warn } from "./terminal.js";
import { reportFindings } from "./verdict-text.js";

export const checkCommand: Command = {
  name: "check",
  operands: "PATH...",
  summary: "Verify certificates, trusting nothing that they say",
  flags: {
    expect: {
      value: "CLAIM",
      help: "COST:K, COST:FROM..TO, COST:all or weight:WEIGHT, which must be proved; perhaps with :positive, and :exhaustive or :refuted; may be repeated",
      repeats: true,
    },
    json: { help: "one JSON object a finding" },
  },
  examples: [
    ["check proofs/certificates --expect abs:2..16", "fail unless all of these are proved"],
    ["check proofs/exhaustive --expect abs:2..24:exhaustive", "only enumerations count"],
    ["check run/abs-k24.json", "one certificate; - reads one from standard input"],
  ],
  async run(args) {
    const { check } = await import("../proof/certificate/check.js");
    const report = check(args.operands, { expect: args.list("expect"), onNotice: warn });
    for (const { typed, understood } of report.expected ?? []) {
      if (understood !== typed) warn(`--expect ${typed} is read as ${understood}`);
    }
    return reportFindings(report, args.has("json"));
  },
};
