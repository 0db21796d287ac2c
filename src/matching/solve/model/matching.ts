// What a solver is asked for, and what it returns.

/** The distance within a tuple: the sum over its pairs of their distance, or of its square. */
export type MatchCost = "abs" | "squared";

export interface Matching {
  /** Indices into the input, from 0. */
  readonly tuples: number[][];
  readonly unmatched: number[];
  readonly cost: number;
  /** True only when no matching has more tuples or partners than are asked for and found, and none with as many costs less. */
  readonly optimal: boolean;
  /** No matching with as many tuples costs less than this. It equals `cost` when `optimal`. */
  readonly lowerBound: number;
  readonly method: string;
  /** Given where there might be more tuples than were found: no matching has more than this. */
  readonly mostTuples?: number;
}

/** The indices below `count` that are in no tuple. */
export function leftOut(count: number, tuples: readonly (readonly number[])[]): number[] {
  const matched = new Uint8Array(count);
  for (const tuple of tuples) for (const member of tuple) matched[member] = 1;
  const rest = [];
  for (let i = 0; i < count; i++) if (!matched[i]) rest.push(i);
  return rest;
}

/** Two costs that differ by this share are one sum, taken in two orders. */
export const SAME_COST = 1e-12;

/** Positive if the first has more tuples, or as many with more members. */
const leadOf = (first: Matching, second: Matching): number =>
  first.tuples.length - second.tuples.length || second.unmatched.length - first.unmatched.length;

/** Of two matchings of one design the better, or else the first, with all that either has shown. */
export function betterOf(first: Matching, second: Matching): Matching {
  if (leadOf(first, second) !== 0) return leadOf(first, second) > 0 ? first : second;
  const best = second.cost < first.cost * (1 - SAME_COST) ? second : first;
  const optimal = first.optimal || second.optimal;
  const lowerBound = optimal ? best.cost : Math.min(best.cost, Math.max(first.lowerBound, second.lowerBound));
  const mostTuples = Math.min(...[first, second].map(({ mostTuples: most, tuples }) => most ?? tuples.length));
  return { ...best, optimal, lowerBound, mostTuples: mostTuples > best.tuples.length ? mostTuples : undefined };
}

/** How hard to work where no exact method is at hand. It is counted in work, so results are the same on any machine. */
export type Effort = "quick" | "normal" | "thorough";

export interface MatchProgress {
  /** What is being done, in a few words. */
  readonly stage: string;
  /** How much of it is done, from 0 to 1. */
  readonly share: number;
}

export interface Work {
  readonly effort: Effort;
  readonly progress: (stage: string, share: number) => void;
  readonly notice: (message: string) => void;
}

/** Tuples of k from everyone, or of one member from each group. */
export type TupleShape = { readonly k: number } | { readonly groups: readonly (readonly number[])[] };
