// What a caller may ask of `match`, and what it reports.
import { InputError, oneOf, wholeNumber } from "../../base/errors.js";
import { MAX_ARMS } from "../solve/arms.js";
import type { MatchCost } from "../solve/result/matching.js";
import { costNamed } from "../solve/solve.js";
import type { ReadOptions } from "../table/table.js";

export interface MatchFileOptions extends ReadOptions {
  /** One column for a line, several for Euclidean space. A file of one column needs none. */
  readonly score?: string | readonly string[];
  /** The size of a tuple. Default: the number of arms. */
  readonly k?: number;
  /** Each tuple takes one member from each value of this column. */
  readonly group?: string;
  /** Matches only within the strata of these columns. */
  readonly by?: string | readonly string[];
  readonly cost?: MatchCost;
  readonly arms?: readonly string[];
  readonly assign?: "balanced" | "random";
  readonly seed?: number;
  /** For several scores. Default `z`: each over its sample standard deviation. */
  readonly scale?: "z" | "none";
  /** For several scores. Default `best`. */
  readonly method?: "best" | "line" | "contraction" | "chain";
  /** By default found from the file. */
  readonly decimal?: "point" | "comma";
  /** Leaves text that a spreadsheet would run as it is. */
  readonly keepFormulas?: boolean;
  readonly onNotice?: (message: string) => void;
}

/** What `kmatch match --json` prints. Rows count from 1, the header aside. */
export interface MatchReport {
  readonly cost: number;
  readonly optimal: boolean;
  readonly lowerBound: number;
  /** With arms, each tuple lists its rows in the order of the arms. */
  readonly tuples: readonly (readonly number[])[];
  readonly unmatched: readonly { readonly row: number; readonly reason: string }[];
  readonly method: string;
  /** With arms: each arm's mean of each score, and for each score the distance between the extreme means. */
  readonly balance?: readonly {
    readonly score: string;
    readonly means: readonly { readonly arm: string; readonly mean: number }[];
    readonly range: number;
  }[];
}

export const namesIn = (names: string | readonly string[] = []): string[] => [names].flat();

/** Refuses options that contradict each other, before any file is read. */
export function requireConsistent(options: MatchFileOptions): void {
  const { k, group, arms, assign, seed, scale, method, decimal, cost } = options;
  costNamed(cost);
  if (k !== undefined) wholeNumber("k", k, 2);
  if (seed !== undefined) wholeNumber("the seed", seed, Number.MIN_SAFE_INTEGER);
  if (scale !== undefined) oneOf("the scale", scale, ["z", "none"]);
  if (decimal !== undefined) oneOf("the decimal mark", decimal, ["point", "comma"]);
  if (method !== undefined) {
    oneOf("the method", method, group === undefined ? ["best", "line", "contraction"] : ["best", "chain"]);
  }
  if (assign !== undefined) oneOf("the assignment", assign, ["balanced", "random"]);
  if (k === undefined && group === undefined && !arms) {
    throw new InputError("give --k, --group or --arms to say what a tuple is");
  }
  if (assign !== undefined && !arms) throw new InputError("--assign needs --arms");
  if (!arms) return;
  if (arms.length < 2 || arms.length > MAX_ARMS) {
    throw new InputError(`--arms takes from 2 to ${MAX_ARMS} names, with commas between`);
  }
  if (arms.includes("") || new Set(arms).size < arms.length) throw new InputError("each arm needs a name of its own");
  if (k !== undefined && k !== arms.length) throw new InputError(`tuples of ${k} need ${k} arms, not ${arms.length}`);
}
