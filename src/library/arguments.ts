// Checks on what callers pass. Types do not bind a caller in plain JavaScript, and a misspelt option is easy to miss.
import { InputError } from "../base/errors.js";

/** What an argument may be. Its value is checked by the function that uses it. */
export interface Kind {
  readonly name: string;
  readonly accepts: (value: unknown) => boolean;
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const isPlain = (value: unknown): boolean => ["string", "number", "bigint", "boolean"].includes(typeof value);

export function listOf(name: string, { accepts }: Kind): Kind {
  const isList = (value: unknown): value is ArrayLike<unknown> =>
    isObject(value) && "length" in value && Number.isSafeInteger(value.length) && Number(value.length) >= 0;
  const acceptsEach = (list: ArrayLike<unknown>): boolean => {
    for (let place = 0; place < list.length; place++) if (!accepts(list[place])) return false;
    return true;
  };
  return { name, accepts: (value) => isList(value) && acceptsEach(value) };
}

export function arrayOf(name: string, kind: Kind): Kind {
  return { name, accepts: (value) => Array.isArray(value) && listOf(name, kind).accepts(value) };
}

export function either(name: string, ...kinds: readonly Kind[]): Kind {
  return { name, accepts: (value) => kinds.some(({ accepts }) => accepts(value)) };
}

export const ANYTHING: Kind = { name: "anything", accepts: () => true };
export const TEXT: Kind = { name: "a string", accepts: (value) => typeof value === "string" };
export const PLAIN: Kind = { name: "a number or a string", accepts: isPlain };
export const OBJECT: Kind = { name: "an object", accepts: isObject };
export const CALLBACK: Kind = { name: "a function", accepts: (value) => typeof value === "function" };
export const TEXTS = either("a string or an array of strings", TEXT, arrayOf("", TEXT));
export const PLAINS = either("a number, a string or an array of them", PLAIN, arrayOf("", PLAIN));
export const SIGNAL: Kind = {
  name: "an AbortSignal",
  accepts: (value) => isObject(value) && "throwIfAborted" in value && "addEventListener" in value,
};

export function requireKind(subject: string, value: unknown, { name, accepts }: Kind): void {
  if (!accepts(value)) throw new InputError(`${subject} must be ${name}`);
}

/** The options that `kinds` names, less those that are null. `onNotice` is told of any other. */
export function checkedOptions<Options extends object>(
  functionName: string,
  options: Options,
  kinds: Readonly<Record<string, Kind>>,
): Options {
  requireKind(`the options of ${functionName}`, options, OBJECT);
  const known: Record<string, unknown> = {};
  for (const [name, kind] of Object.entries({ ...kinds, onNotice: CALLBACK })) {
    const value: unknown = Reflect.get(options, name);
    if (value === undefined || value === null) continue;
    requireKind(`the option ${name} of ${functionName}`, value, kind);
    known[name] = value;
  }
  const { onNotice } = known as { onNotice?: (message: string) => void };
  for (const [name, value] of Object.entries(options)) {
    const isUnknown = !Object.hasOwn(kinds, name) && name !== "onNotice" && value !== undefined;
    if (isUnknown) onNotice?.(`${functionName} has no option "${name}", and ignores it`);
  }
  return known as Options;
}
