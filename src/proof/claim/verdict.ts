// Verdicts, shaped as `kmatch prove --json` prints them. Exact numbers are strings; indices count from 1.
import { Fraction } from "../algebra/rationals.js";
import type { Split } from "./splits.js";

export type Method =
  | "exhaustive"
  | "lattice"
  | "symbolic"
  | "convexity"
  | "four-points"
  | "rules"
  | "strips"
  | "cases"
  | "derivative"
  | "calculus"
  | "statistics"
  | "convex-difference"
  | "normal-form"
  | "mixed-derivative"
  | "single-split"
  | "search";

/** Sorted values at which the split (`first`, `second`) costs less than the sorted split. */
export interface Counterexample extends Split {
  readonly values: readonly string[];
  /** Exact, or decimals if there are `enclosures`. */
  readonly sortedCost: string;
  readonly splitCost: string;
  /** Where a cost may be irrational: exact lower and upper bounds on each, which do not overlap. */
  readonly enclosures?: Readonly<Record<"sortedCost" | "splitCost", readonly [string, string]>>;
}

/** Two ascending values of each of x and y, which weigh less when their edges cross. */
export interface Crossing {
  readonly x: readonly string[];
  readonly y: readonly string[];
  /** Exact, or decimals if there are `enclosures`. */
  readonly sortedCost: string;
  readonly crossedCost: string;
  readonly enclosures?: Readonly<Record<"sortedCost" | "crossedCost", readonly [string, string]>>;
}

interface OnDomain {
  /** Absent if the claim is about all reals. */
  readonly domain?: "positive";
}

/** A split that was neither proved nor refuted. */
export interface OpenSplit extends Split {
  readonly rank: string;
  readonly tried: readonly string[];
}

export type Verdict = { readonly cost: string; readonly k: number | "all"; readonly method: Method } & OnDomain &
  (
    | {
        readonly verdict: "proved";
        /** For a numeric k: how many splits the proof covers. */
        readonly splits?: string;
        /** For a proof by a theorem: the Coq theorem that the proof rests on, and the steps that lead to it. */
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

export type WeightVerdict = { readonly weight: string } & OnDomain &
  (
    | {
        readonly verdict: "proved";
        readonly method: Method;
        readonly theorem: string;
        readonly argument: readonly Step[];
      }
    | { readonly verdict: "refuted"; readonly counterexample: Crossing }
    | { readonly verdict: "undecided"; readonly open: { readonly tried: readonly string[] } }
  );

/** One step of an argument for every k, and what it stands on. */
export interface Step {
  readonly basis: "computed" | "reasoning" | "coq";
  readonly statement: string;
}

/** The 2k values 0, …, 0, 1, …, 1 at which only the given gap is open. */
export const stepValues = (k: number, gap: number): Fraction[] =>
  Array.from({ length: 2 * k }, (_, i) => new Fraction(i < gap ? 0n : 1n));
