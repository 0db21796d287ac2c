// Finds the command that the words ask for, runs it, and turns whatever happens into an exit code.
import { readFileSync } from "node:fs";
import { InputError, messageOf, WriteError } from "../base/errors.js";
import { packageFile } from "../base/package.js";
import { parseArguments } from "./arguments.js";
import { checkCommand } from "./check.js";
import { type Command, EXIT } from "./command.js";
import { exportCommand } from "./export.js";
import { generalHelp, helpOf } from "./help.js";
import { listingCommand } from "./listing.js";
import { matchCommand } from "./match.js";
import { mergeCommand } from "./merge.js";
import { paperCommand } from "./paper.js";
import { proveCommand } from "./prove.js";
import { Interrupted, print, warn } from "./terminal.js";

const COMMANDS = [proveCommand, listingCommand, paperCommand, checkCommand, mergeCommand, exportCommand, matchCommand];

const findCommand = (word: string): Command | undefined => COMMANDS.find(({ name }) => name === word);

function noSuchCommand(word: string | undefined): InputError {
  const problem = word === undefined || word.startsWith("-") ? "no command given" : `unknown command "${word}"`;
  return new InputError(`${problem}; there are ${COMMANDS.map(({ name }) => name).join(", ")}`);
}

function helpOn(word: string | undefined): string {
  if (word === undefined || word.startsWith("-") || word === "help") return generalHelp(COMMANDS);
  const command = findCommand(word);
  if (!command) throw noSuchCommand(word);
  return helpOf(command);
}

function versionText(): string {
  const manifest = JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string };
  return `${manifest.version}\n`;
}

/** The text that answers the words, if they ask for help or the version. `name` is the word that names a command. */
function answerTo(words: readonly string[], name: string | undefined): string | undefined {
  const flags = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  if (words[0] === "help") return helpOn(words.at(1));
  if (flags.includes("--help") || flags.includes("-h")) return helpOn(name);
  return flags.includes("--version") ? versionText() : undefined;
}

export async function runCommandLine(words: readonly string[]): Promise<number> {
  // Flags may come before the command.
  const place = words[0]?.startsWith("-") ? Math.max(0, words.findIndex(findCommand)) : 0;
  const answer = answerTo(words, words.at(place));
  if (answer !== undefined) {
    await print(answer);
    return EXIT.ok;
  }
  const command = findCommand(words[place]);
  if (!command) throw noSuchCommand(words.at(place));
  return command.run(parseArguments(command, words.toSpliced(place, 1)));
}

/** Says what went wrong, and returns the exit code for it. */
export function reportFailure(error: unknown): number {
  if (error instanceof Interrupted) return error.code;
  const message = messageOf(error);
  const isExpected = error instanceof InputError || error instanceof WriteError;
  warn(isExpected ? message : `internal fault: ${message}`);
  return error instanceof InputError ? EXIT.usage : EXIT.fault;
}
