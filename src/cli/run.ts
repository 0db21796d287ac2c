// Finds the command that the words ask for, and runs it.
import { existsSync } from "node:fs";
import { InputError, messageOf } from "../base/errors.js";
import { packageVersion } from "../base/package.js";
import { checkCommand } from "./check.js";
import { type Arguments, type Command, EXIT } from "./command.js";
import { exportCommand } from "./export.js";
import { listingCommand } from "./listing.js";
import { matchCommand } from "./match.js";
import { mergeCommand } from "./merge.js";
import { paperCommand } from "./paper.js";
import { helpOf, parseArguments, parserOf } from "./parser.js";
import { proveCommand } from "./prove.js";
import { findCommand, inYargsSpelling, ownFlagsIn } from "./spelling.js";
import { print } from "./terminal.js";
import { ASKING_WORD, completionScript, completionsOf } from "./completion.js";
import { statusCommand } from "./status.js";
import { thresholdCommand } from "./threshold.js";

const COMMANDS = [
  proveCommand,
  thresholdCommand,
  listingCommand,
  paperCommand,
  checkCommand,
  mergeCommand,
  statusCommand,
  exportCommand,
  matchCommand,
];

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

/** The text that answers the words, if they ask for help or the version. A flag's value or a path never does. */
async function answerTo(words: readonly string[], command: Command | undefined): Promise<string | undefined> {
  const flags = ownFlagsIn(command, words);
  if (words[0] === "help") return helpOn(words.at(1));
  const endsInHelp = words.length === 2 && words[1] === "help" && command?.operands === undefined;
  if (endsInHelp || flags.includes("--help") || flags.includes("-h")) return helpOn(command?.name ?? words.at(0));
  return flags.includes("--version") ? `${packageVersion()}\n` : undefined;
}

async function printed(text: string): Promise<number> {
  await print(text);
  return EXIT.ok;
}

async function runCommand(command: Command, words: readonly string[]): Promise<number> {
  const args = parseArguments(command, inYargsSpelling(command, words));
  if (command.operands !== undefined && words.join() === "help" && !existsSync("help")) {
    throw new InputError(`there is no file or folder "help"; for the help, write kmatch help ${command.name}`);
  }
  requireOperands(command, args);
  return command.run(args);
}

function requireOperands({ name, operands: names }: Command, { operands }: Arguments): void {
  if (!names && operands.length > 0) throw new InputError(`${name} does not take "${operands[0]}"`);
  if (names && operands.length === 0) throw new InputError(`${name} needs ${names}`);
}

export async function runCommandLine(words: readonly string[]): Promise<number> {
  if (words[0] === ASKING_WORD) {
    const completions = completionsOf(COMMANDS, words.slice(1));
    return printed(completions.map((word) => `${word}\n`).join(""));
  }
  const found = findCommand(COMMANDS, words);
  const answer = await answerTo(words, found?.command);
  if (answer !== undefined) return printed(answer);
  if (words[0] === "completion") return printed(completionScript());
  if (!found) throw noSuchCommand(words.at(0));
  return runCommand(found.command, words.toSpliced(found.place, 1));
}
