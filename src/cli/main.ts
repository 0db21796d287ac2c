#!/usr/bin/env node
// The kmatch command: reads the arguments, runs one command, and turns whatever happens into an exit code.
import { readFileSync } from "node:fs";
import yargs, { type Argv } from "yargs";
import { InputError } from "../base/errors.js";
import { checkCommand } from "./check.js";
import { type Arguments, type Command, EXIT } from "./command.js";
import { exportCommand } from "./export.js";
import { listingCommand } from "./listing.js";
import { matchCommand } from "./match.js";
import { mergeCommand } from "./merge.js";
import { paperCommand } from "./paper.js";
import { proveCommand } from "./prove.js";
import { Interrupted, warn } from "./terminal.js";

const COMMANDS = [proveCommand, listingCommand, paperCommand, checkCommand, mergeCommand, exportCommand, matchCommand];

function argumentsOf({ name, flags, operands: takesOperands }: Command, parsed: Record<string, unknown>): Arguments {
  const list = (flag: string): string[] => [parsed[flag] ?? []].flat().map(String);
  const operands = list("_").slice(1);
  if (!takesOperands && operands.length > 0) throw new InputError(`${name} does not take "${operands[0]}"`);
  if (takesOperands && operands.length === 0) throw new InputError(`${name} needs ${takesOperands}`);
  for (const [flag, { kind }] of Object.entries(flags)) {
    if (!kind && list(flag).length > 1) throw new InputError(`--${flag} is given more than once`);
    // A flag takes the next word even if it starts with a minus, as a cost may; another flag is surely a slip.
    const swallowed = list(flag).some((value) => value.startsWith("--") && Object.hasOwn(flags, value.slice(2)));
    if (swallowed) throw new InputError(`--${flag} needs a value`);
  }
  return { operands, list, text: (flag) => list(flag).at(0), has: (flag) => (parsed[flag] ?? false) !== false };
}

function declare(parser: Argv, { name, operands, summary, flags, examples }: Command): Argv {
  parser.usage(`kmatch ${name}${operands ? ` ${operands}` : ""} [options]\n\n${summary}`);
  for (const [flag, { help, kind }] of Object.entries(flags)) {
    parser.option(
      flag,
      kind === "switch" ? { describe: help, type: "boolean" } : { describe: help, type: "string", nargs: 1 },
    );
  }
  return parser.example(examples.map(([command, purpose]) => [`kmatch ${command}`, purpose]));
}

async function main(words: readonly string[]): Promise<number> {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  let code: number = EXIT.ok;
  const parser = yargs(words)
    .scriptName("kmatch")
    .usage(
      'kmatch <command> [options]\n\nProofs and algorithms for Josef Bukac\'s "Matching on a line", arXiv:1805.00214',
    )
    .version((JSON.parse(manifest) as { version: string }).version)
    .alias("help", "h")
    .parserConfiguration({
      "boolean-negation": false,
      "camel-case-expansion": false,
      "dot-notation": false,
      "nargs-eats-options": true,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    })
    .detectLocale(false)
    .strictOptions()
    .exitProcess(false)
    .wrap(Math.min(110, process.stdout.columns || 110))
    .fail((message: string | null, error: Error) => {
      throw message ? new InputError(`${message}; see --help`) : error;
    })
    .example("kmatch paper", "verify the whole paper")
    .example("kmatch prove --help", "options and examples of one command")
    .command("$0", false, {}, ({ _: [word] }) => {
      const names = COMMANDS.map(({ name }) => name).join(", ");
      throw new InputError(
        `${word === undefined ? "no command given" : `unknown command "${word}"`}; there are ${names}`,
      );
    });
  for (const command of COMMANDS) {
    parser.command(
      command.name,
      command.summary,
      (inner) => declare(inner, command),
      async (parsed) => void (code = await command.run(argumentsOf(command, parsed))),
    );
  }
  await parser.parseAsync();
  return code;
}

function exitCodeFor(error: unknown): number {
  if (error instanceof Interrupted) return error.code;
  const message = error instanceof Error ? error.message : String(error);
  warn(error instanceof InputError ? message : `internal fault: ${message}`);
  return error instanceof InputError ? EXIT.usage : EXIT.fault;
}

// Node's own code for an uncaught error is 1, which here means "refuted".
process.on("uncaughtException", (error) => process.exit(exitCodeFor(error)));
// Stands if the event loop runs dry before the command has finished.
process.exitCode = EXIT.fault;
process.exitCode = await main(process.argv.slice(2)).catch(exitCodeFor);
