// Finds the command that the words ask for, runs it, and turns whatever happens into an exit code.
import { existsSync, readFileSync } from "node:fs";
import { InputError, messageOf, WriteError } from "../base/errors.js";
import { packageFile } from "../base/package.js";
import { checkCommand } from "./check.js";
import { type Arguments, type Command, EXIT } from "./command.js";
import { exportCommand } from "./export.js";
import { listingCommand } from "./listing.js";
import { matchCommand } from "./match.js";
import { mergeCommand } from "./merge.js";
import { paperCommand } from "./paper.js";
import { helpOf, parseArguments, parserOf } from "./parser.js";
import { proveCommand } from "./prove.js";
import { findCommand, inYargsSpelling } from "./spelling.js";
import { Interrupted, print, warn } from "./terminal.js";

const COMMANDS = [proveCommand, listingCommand, paperCommand, checkCommand, mergeCommand, exportCommand, matchCommand];

/** yargs answers these itself: the script for a shell, and that script's questions. */
const COMPLETION_WORDS = ["completion", "--get-yargs-completions"];

/** The command whose name is nearest to a word, as yargs reports it when it fails on that word. */
function suggestionFor(word: string): string | undefined {
  try {
    parserOf(COMMANDS, [word]).parseSync();
    return undefined;
  } catch (error) {
    return /^Did you mean (.*)\?$/.exec(messageOf(error))?.[1];
  }
}

function noSuchCommand(word: string | undefined): InputError {
  const known = `there are ${COMMANDS.map(({ name }) => name).join(", ")}`;
  if (word === undefined || word.startsWith("-")) return new InputError(`no command given; ${known}`);
  const suggestion = suggestionFor(word);
  return new InputError(`unknown command "${word}"; ${suggestion ? `did you mean ${suggestion}?` : known}`);
}

function helpOn(word: string | undefined): Promise<string> {
  if (word === undefined || word.startsWith("-") || ["help", "completion"].includes(word)) return helpOf(COMMANDS);
  const command = COMMANDS.find(({ name }) => name === word);
  if (!command) throw noSuchCommand(word);
  return helpOf(COMMANDS, command);
}

function versionText(): string {
  const manifest = JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string };
  return `${manifest.version}\n`;
}

/** The text that answers the words, if they ask for help or the version. `name` is the word that names a command. */
async function answerTo(words: readonly string[], name: string | undefined): Promise<string | undefined> {
  const flags = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  if (words[0] === "help") return helpOn(words.at(1));
  if (flags.includes("--help") || flags.includes("-h")) return helpOn(name);
  return flags.includes("--version") ? versionText() : undefined;
}

async function printed(text: string): Promise<number> {
  await print(text);
  return EXIT.ok;
}

async function runCommand(command: Command, words: readonly string[]): Promise<number> {
  const args = parseArguments(command, inYargsSpelling(command, words));
  const isFile = command.operands !== undefined && existsSync("help");
  if (args.operands.at(-1) === "help" && !isFile) return printed(await helpOf(COMMANDS, command));
  requireOperands(command, args);
  return command.run(args);
}

function requireOperands({ name, operands: names }: Command, { operands }: Arguments): void {
  if (!names && operands.length > 0) throw new InputError(`${name} does not take "${operands[0]}"`);
  if (names && operands.length === 0) throw new InputError(`${name} needs ${names}`);
}

export async function runCommandLine(words: readonly string[]): Promise<number> {
  const found = findCommand(COMMANDS, words);
  const isCompleting = words[0] === "--get-yargs-completions";
  const answer = isCompleting ? undefined : await answerTo(words, found?.command.name ?? words.at(0));
  if (answer !== undefined) return printed(answer);
  if (COMPLETION_WORDS.includes(words[0])) {
    await parserOf(COMMANDS, words).parseAsync();
    return EXIT.ok;
  }
  if (!found) throw noSuchCommand(words.at(0));
  return runCommand(found.command, words.toSpliced(found.place, 1));
}

/** Says what went wrong, and returns the exit code for it. */
export function reportFailure(error: unknown): number {
  if (error instanceof Interrupted) return error.code;
  const message = messageOf(error);
  const isExpected = error instanceof InputError || error instanceof WriteError;
  warn(isExpected ? message : `internal fault: ${message}`);
  return error instanceof InputError ? EXIT.usage : EXIT.fault;
}
