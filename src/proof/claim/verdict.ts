// Verdicts, shaped as `kmatch prove --json` prints them. Exact numbers are strings; indices count from 1.
import { Fraction } from "../algebra/numbers.js";
import { type Cost, splitCost } from "./cost.js";
import { sortedSplit, type Split } from "./splits.js";

export type Method = "exhaustive" | "lattice" | "symbolic" | "convexity" | "four-points";

/** Sorted values at which the split (`first`, `second`) costs less than the sorted split. */
export interface Counterexample extends Split {
  readonly values: readonly string[];
  readonly sortedCost: string;
  readonly splitCost: string;
}

/** A split that was neither proved nor refuted. */
export interface OpenSplit extends Split {
  readonly rank: string;
  readonly tried: readonly string[];
}

export type Verdict = { readonly cost: string; readonly k: number | "all"; readonly method: Method } & (
  | {
      readonly verdict: "proved";
      /** For a numeric k: how many splits the proof covers. */
      readonly splits?: string;
      /** For every k: the Coq theorem that the proof rests on, and the steps that lead to it. */
      readonly theorem?: string;
      readonly argument?: readonly Step[];
    }
  | {
      readonly verdict: "partial";
      readonly splits: string;
      readonly ranks: { readonly start: string; readonly end: string };
    }
  | { readonly verdict: "refuted"; readonly counterexample: Counterexample }
  | { readonly verdict: "undecided"; readonly open: OpenSplit }
);

/** One step of an argument for every k, and what it stands on. */
export interface Step {
  readonly basis: "computed" | "reasoning" | "coq";
  readonly statement: string;
}

/** The only way to make a counterexample: both totals are worked out afresh from the cost's definition. */
export function confirmCounterexample(cost: Cost, split: Split, values: readonly Fraction[]): Counterexample {
  const sorted = splitCost(cost, sortedSplit(split.first.length), values);
  const other = splitCost(cost, split, values);
  if (values.some((value, i) => i > 0 && value.lt(values[i - 1])) || !other.lt(sorted)) {
    throw new Error(`a counterexample for the split with first tuple ${split.first.join(",")} does not re-evaluate`);
  }
  return {
    values: values.map((value) => value.toFraction()),
    first: split.first,
    second: split.second,
    sortedCost: sorted.toFraction(),
    splitCost: other.toFraction(),
  };
}

/** The 2k values 0, …, 0, 1, …, 1 at which only the given gap is open. */
export const stepValues = (k: number, gap: number): Fraction[] =>
  Array.from({ length: 2 * k }, (_, i) => new Fraction(i < gap ? 0n : 1n));
