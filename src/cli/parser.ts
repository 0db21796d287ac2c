// The commands as yargs knows them. It parses their flags, and writes their help.
import yargs, { type Argv } from "yargs";
import { InputError } from "../base/errors.js";
import type { Arguments, Command } from "./command.js";

const WIDEST_HELP = 110;

const PARSER_CONFIGURATION = {
  "boolean-negation": false,
  "camel-case-expansion": false,
  "dot-notation": false,
  // A cost may start with a minus.
  "nargs-eats-options": true,
  // Every value stays text, so that no integer is rounded.
  "parse-numbers": false,
  "parse-positional-numbers": false,
};

const GENERAL_EXAMPLES = [
  ["paper", "verify the whole paper"],
  ["help prove", "options and examples of one command"],
  ["completion >> ~/.bashrc", "complete commands and flags in bash; for zsh, ~/.zshrc"],
] as const;

/** yargs has no declared type for this method. */
type WithHiddenTypes = Argv & { usageConfiguration(configuration: { "hide-types": boolean }): Argv };

function declareFlags(parser: Argv, { name, operands, summary, flags }: Command): Argv {
  const usage = ["kmatch", name, operands, "[options]"].filter(Boolean).join(" ");
  parser.usage(`${usage}\n\n${summary}`);
  for (const [flag, { help, value, group }] of Object.entries(flags)) {
    const heading = group && `${group}:`;
    if (value === undefined) parser.option(flag, { type: "boolean", describe: help, group: heading });
    else parser.option(flag, { type: "string", nargs: 1, describe: `${value}: ${help}`, group: heading });
  }
  return parser;
}

function argumentsOf({ flags }: Command, parsed: Record<string, unknown>): Arguments {
  const list = (flag: string): string[] => [parsed[flag] ?? []].flat().map(String);
  for (const [flag, { repeats }] of Object.entries(flags)) {
    if (!repeats && list(flag).length > 1) throw new InputError(`--${flag} is given more than once`);
  }
  return {
    operands: list("_").slice(1),
    list,
    text: (flag) => list(flag).at(0),
    has: (flag) => (parsed[flag] ?? false) !== false,
  };
}

/** yargs with every command declared. It neither prints help of its own accord nor ends the process. */
export function parserOf(commands: readonly Command[], words: readonly string[]): Argv {
  const parser = (yargs([...words]) as WithHiddenTypes)
    .usageConfiguration({ "hide-types": true })
    .scriptName("kmatch")
    .usage(
      'kmatch <command> [options]\n\nProofs and algorithms for Josef Bukac\'s "Matching on a line", arXiv:1805.00214',
    )
    .parserConfiguration(PARSER_CONFIGURATION)
    .detectLocale(false)
    .help(false)
    .version(false)
    .option("help", { alias: "h", type: "boolean", describe: "show this help" })
    .option("version", { type: "boolean", describe: "show the version" })
    .strictOptions()
    .recommendCommands()
    .exitProcess(false)
    .wrap(Math.min(WIDEST_HELP, process.stdout.columns || WIDEST_HELP))
    .fail((message) => {
      throw new InputError(message);
    });
  for (const command of commands) {
    parser.command(command.name, command.summary, (inner) => declareFlags(inner, command));
  }
  return parser.command("completion", "Print a script that completes commands and flags, for bash or zsh");
}

/** `words` are those after the command's name, in yargs's spelling. */
export function parseArguments(command: Command, words: readonly string[]): Arguments {
  const parser = parserOf([command], [command.name, ...words]).fail((message) => {
    const complaint = message.replace(/^Unknown arguments?: /, `${command.name} has no flag `);
    throw new InputError(`${complaint}; see kmatch help ${command.name}`);
  });
  return argumentsOf(command, parser.parseSync());
}

/** The help of one command, or the general help. */
export async function helpOf(commands: readonly Command[], command?: Command): Promise<string> {
  const help = await parserOf(commands, command ? [command.name] : []).getHelp();
  // yargs would wrap an example, which could then not be copied.
  const examples = (command?.examples ?? GENERAL_EXAMPLES).map(
    ([words, purpose]) => `  kmatch ${words}\n      ${purpose}\n`,
  );
  // yargs shows a flag of one letter as a short one.
  const withLongK = help.replace(/^ {2}-k {5}/m, "      --k");
  return `${withLongK}\n\nExamples:\n${examples.join("")}`;
}
