// From the words of a command line to a command's arguments. Node's parser finds the flags; every value stays text.
import { parseArgs } from "node:util";
import { InputError } from "../base/errors.js";
import type { Arguments, Command, Flag } from "./command.js";

const SWITCH_VALUES = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
]);

const isSwitch = (flag: Flag): boolean => flag.value === undefined;

function switchValue(name: string, text: string): boolean {
  const value = SWITCH_VALUES.get(text.toLowerCase());
  if (value === undefined) throw new InputError(`--${name} takes no value, or true or false, not "${text}"`);
  return value;
}

function tokensOf({ flags }: Command, words: readonly string[]) {
  const options = Object.entries(flags).map(([name, flag]) => {
    const type: "boolean" | "string" = isSwitch(flag) ? "boolean" : "string";
    return [name, name.length === 1 ? { type, short: name } : { type }] as const;
  });
  // Not strict, so that a flag takes the next word even if it starts with a minus, as a cost may.
  return parseArgs({ args: [...words], options: Object.fromEntries(options), strict: false, tokens: true }).tokens;
}

/** Another flag in the place of a value is surely a slip. */
function requireValue({ flags }: Command, name: string, value: string | undefined): string {
  const isFlag = value !== undefined && value.startsWith("--") && Object.hasOwn(flags, value.slice(2));
  if (value === undefined || isFlag) throw new InputError(`--${name} needs a value`);
  return value;
}

export function parseArguments(command: Command, words: readonly string[]): Arguments {
  const operands: string[] = [];
  const values = new Map<string, string[]>();
  const switches = new Map<string, boolean>();
  let bareSwitch: string | undefined;

  for (const token of tokensOf(command, words)) {
    const switchBefore = bareSwitch;
    bareSwitch = undefined;
    if (token.kind === "positional") {
      const isItsValue = switchBefore !== undefined && /^(true|false)$/.test(token.value);
      if (isItsValue) switches.set(switchBefore, token.value === "true");
      else operands.push(token.value);
    }
    if (token.kind !== "option") continue;

    const { name, rawName, value } = token;
    if (!Object.hasOwn(command.flags, name)) {
      throw new InputError(`${command.name} has no flag ${rawName}; see kmatch help ${command.name}`);
    }
    const flag = command.flags[name];
    if (isSwitch(flag)) {
      switches.set(name, value === undefined || switchValue(name, value));
      if (value === undefined) bareSwitch = name;
      continue;
    }
    const earlier = values.get(name) ?? [];
    if (earlier.length > 0 && !flag.repeats) throw new InputError(`--${name} is given more than once`);
    // Node keeps the "=" of -k=3.
    const text = rawName.startsWith("--") ? value : value?.replace(/^=/, "");
    values.set(name, [...earlier, requireValue(command, name, text)]);
  }

  if (!command.operands && operands.length > 0) throw new InputError(`${command.name} does not take "${operands[0]}"`);
  if (command.operands && operands.length === 0) throw new InputError(`${command.name} needs ${command.operands}`);
  return {
    operands,
    list: (name) => values.get(name) ?? [],
    text: (name) => values.get(name)?.[0],
    has: (name) => switches.get(name) ?? values.has(name),
  };
}
