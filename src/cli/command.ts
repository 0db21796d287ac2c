// What a command is, and how it reads its flags. Every flag arrives as text, so no number is rounded on the way.
import { InputError } from "../base/errors.js";
import type { DomainOption } from "../proof/claim/options.js";

export const EXIT = { ok: 0, refuted: 1, usage: 2, unsettled: 3, fault: 70, closedPipe: 141 } as const;

/** Of several outcomes, the one that the exit code reports. */
export const worstOf = (codes: readonly number[]): number =>
  [EXIT.usage, EXIT.refuted, EXIT.unsettled].find((code) => codes.includes(code)) ?? EXIT.ok;

export interface Flag {
  readonly help: string;
  /** How the help names its value, such as FILE. A flag without one is a switch. */
  readonly value?: string;
  /** Whether it may be given several times. */
  readonly repeats?: boolean;
  /** The heading under which the help shows it. */
  readonly group?: string;
}

export interface Arguments {
  readonly operands: readonly string[];
  text(flag: string): string | undefined;
  list(flag: string): readonly string[];
  has(flag: string): boolean;
}

export interface Command {
  readonly name: string;
  /** How the operands are shown in the usage line; absent if the command takes none. */
  readonly operands?: string;
  readonly summary: string;
  readonly flags: Readonly<Record<string, Flag>>;
  readonly examples: readonly (readonly [command: string, purpose: string])[];
  /** Returns the exit code. It imports its library function itself, so that each command loads only its own. */
  run(args: Arguments): Promise<number>;
}

/** Flags under one heading of the help. */
export function flagGroup(group: string, flags: Command["flags"]): Command["flags"] {
  return Object.fromEntries(Object.entries(flags).map(([name, flag]) => [name, { ...flag, group }]));
}

export const COST_FLAG: Flag = {
  value: "COST",
  help: "abs (default), squared, or an expression in the pair distance d, in x1…xk, or in the tuple x as in R",
};
export const DOMAIN_FLAG: Flag = {
  value: "DOMAIN",
  help: "the scores that the claim is about: real (default) or positive",
};
export const WEIGHT_FLAG: Flag = {
  value: "WEIGHT",
  help: "an expression in x and y, in the place of --k and --cost: do two sorted lists match in order?",
};
export const WORKERS_FLAG: Flag = { value: "N", help: "threads to use (default: all available cores)" };

export function required(args: Arguments, flag: string): string {
  const text = args.text(flag);
  if (text === undefined) throw new InputError(`--${flag} is required`);
  return text;
}

export function bigInteger(args: Arguments, flag: string): bigint | undefined {
  const text = args.text(flag)?.trim();
  if (text === undefined) return undefined;
  if (!/^-?\d{1,400}$/.test(text)) throw new InputError(`--${flag} must be a whole number, not "${text}"`);
  return BigInt(text);
}

export function integer(args: Arguments, flag: string): number | undefined {
  const value = bigInteger(args, flag);
  if (value === undefined) return undefined;
  if (!Number.isSafeInteger(Number(value))) throw new InputError(`--${flag} is too large`);
  return Number(value);
}

/** `--k` as one number or `all`. */
function singleK(args: Arguments): number | "all" {
  return required(args, "k").trim().toLowerCase() === "all" ? "all" : Number(integer(args, "k"));
}

/** The claim that the flags name: a weight, or a cost at one k or all. The library refuses a mixture. */
export function claimIn(args: Arguments): ({ weight: string } | { k: number | "all"; cost?: string }) & DomainOption {
  const cost = args.text("cost");
  const weight = args.text("weight");
  if (weight === undefined) return { k: singleK(args), cost, ...domainIn(args) };
  const mixture = { weight, cost, k: args.text("k"), ...domainIn(args) };
  return mixture;
}

/** The library checks the value. */
export const domainIn = (args: Arguments): DomainOption => ({ domain: args.text("domain") as DomainOption["domain"] });
