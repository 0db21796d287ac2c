// The command line of kmatch-check.mjs. It has `check`'s flags and no package to parse them.
// The command loads the checker late. In one file it must stand before its use, and a reader looks for it first.
import "../check/findings.js";
import "../proof/certificate/check.js";
import { InputError } from "../base/errors.js";
import { checkCommand } from "./check.js";
import { type Arguments, EXIT } from "./command.js";
import { runAsProcess } from "./failure.js";
import { inYargsSpelling, ownFlagsIn } from "./spelling.js";
import { print } from "./terminal.js";

/** The build writes it in. */
declare const KMATCH_VERSION: string;

const USAGE = `node kmatch-check.mjs PATH... [--expect CLAIM]... [--json]

${checkCommand.summary}. A PATH is a certificate, a folder, or - for standard input.

  --expect  ${checkCommand.flags.expect.help}
  --json    ${checkCommand.flags.json.help}
`;

function argumentsOf(words: readonly string[]): Arguments {
  const left = inYargsSpelling(checkCommand, words);
  const operands: string[] = [];
  const expectations: string[] = [];
  let isJson = false;
  for (let word = left.shift(); word !== undefined; word = left.shift()) {
    if (word === "--") operands.push(...left.splice(0));
    else if (word === "--expect") expectations.push(...left.splice(0, 1));
    else if (/^--json(=true|=false)?$/.test(word)) isJson = word !== "--json=false";
    else if (/^-./.test(word)) throw new InputError(`check has no flag ${word}; see --help`);
    else operands.push(word);
  }
  if (operands.length === 0) throw new InputError(`check needs ${checkCommand.operands}`);
  return { operands, list: () => expectations, text: () => expectations.at(0), has: () => isJson };
}

await runAsProcess(async (words) => {
  const flags = ownFlagsIn(checkCommand, words);
  const asksForHelp = flags.includes("--help") || flags.includes("-h");
  if (!asksForHelp && !flags.includes("--version")) return checkCommand.run(argumentsOf(words));
  await print(asksForHelp ? USAGE : `${KMATCH_VERSION}\n`);
  return EXIT.ok;
});
