// Spellings that users rely on and yargs would misread, put into the form that yargs expects.
import { InputError } from "../base/errors.js";
import type { Command, Flag } from "./command.js";

const SWITCH_VALUES = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
]);

const GENERAL_FLAGS = ["--help", "--version"];

function flagNamed({ flags }: Command, name: string): Flag | undefined {
  return Object.hasOwn(flags, name) ? flags[name] : undefined;
}

/** Whether the next word is this one's value, even if it starts with a minus, as a cost may. */
export function awaitsValue(command: Command, word: string): boolean {
  const name = word === "-k" ? "k" : /^--(.+)$/.exec(word)?.[1];
  return name !== undefined && flagNamed(command, name)?.value !== undefined;
}

/** yargs takes `--json=yes` for false, and `-kall` for four switches. */
function respelled(command: Command, word: string): string {
  if (/^-k[^=]/.test(word)) return `--k=${word.slice(2)}`;
  const [, name, text] = /^--([^=]+)=(.*)$/s.exec(word) ?? [];
  const flag = name === undefined ? undefined : flagNamed(command, name);
  if (!flag || flag.value !== undefined) return word;
  const value = SWITCH_VALUES.get(text.toLowerCase());
  if (value === undefined) throw new InputError(`--${name} takes no value, or true or false, not "${text}"`);
  return `--${name}=${value}`;
}

/** The words that stand for themselves: those before any "--", less the values of flags. */
export function ownFlagsIn(command: Command | undefined, words: readonly string[]): string[] {
  const own = [];
  for (let place = 0; place < words.length && words[place] !== "--"; place++) {
    own.push(words[place]);
    if (command && awaitsValue(command, words[place])) place += 1;
  }
  return own;
}

/** The command that the words name, and its place among them. Flags may come before it. */
export function findCommand(
  commands: readonly Command[],
  words: readonly string[],
): { readonly command: Command; readonly place: number } | undefined {
  const places = words[0]?.startsWith("-") ? words.keys() : [0];
  for (const place of places) {
    const command = commands.find(({ name }) => name === words[place]);
    if (command && !awaitsValue(command, words[place - 1] ?? "")) return { command, place };
  }
  return undefined;
}

/** A command's words, without its name, as yargs is to read them. */
export function inYargsSpelling(command: Command, words: readonly string[]): string[] {
  const spelled: string[] = [];
  let flagAwaitingValue: string | undefined;
  for (const [place, word] of words.entries()) {
    if (flagAwaitingValue !== undefined) {
      // Another flag in the place of a value is surely a slip.
      if (word.startsWith("--") && (flagNamed(command, word.slice(2)) || GENERAL_FLAGS.includes(word))) break;
      spelled.push(word);
      flagAwaitingValue = undefined;
    } else if (word === "--") {
      return [...spelled, ...words.slice(place)];
    } else {
      spelled.push(...withValueApart(command, respelled(command, word)));
      if (awaitsValue(command, word)) flagAwaitingValue = word.replace(/^-k$/, "--k");
    }
  }
  if (flagAwaitingValue !== undefined) throw new InputError(`${flagAwaitingValue} needs a value`);
  return spelled;
}

/** yargs strips the quotes from `--group="a"`, and gives `--out=` the next word. */
function withValueApart(command: Command, word: string): string[] {
  const [, flag, value] = /^(-[^=]+)=(.*)$/s.exec(word) ?? [];
  return flag !== undefined && awaitsValue(command, flag) ? [flag, value] : [word];
}
