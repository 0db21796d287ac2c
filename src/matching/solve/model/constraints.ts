// The side constraints of a matching: calipers, strata, a ratio and a number of tuples.
import { gap, type Line, pick } from "../../../base/scores.js";

/** Two members of a tuple differ by at most `width` on this line. */
export interface Caliper {
  readonly line: Line;
  readonly width: number;
  /** The width again, where it and the scores are whole numbers. */
  readonly exactWidth?: bigint;
}

/** Under constraints, the best matching has the most tuples, then the most partners, then the least cost. */
export interface Constraints {
  /** On the score itself, if there is just one. */
  readonly caliper?: Caliper;
  /** On other columns. */
  readonly calipers: readonly Caliper[];
  /** The number of each subject's stratum, where `tuples` counts those of several strata together. */
  readonly strata?: Int32Array;
  readonly tuples?: number;
  /** With two groups: the partners that each member of the first may have. Calipers hold between it and each. */
  readonly ratio?: number;
  /** Arms are allocated on one score, so ties must fall as in every release, even where another solver is faster. */
  readonly keepsTies?: boolean;
}

const wholeAt = ({ high, low }: Line, place: number): bigint => BigInt(high[place]) + BigInt(low[place]);

export function isWithin({ line, width, exactWidth }: Caliper, one: number, other: number): boolean {
  const distance = Math.abs(gap(line, one, other));
  const isClear = width < Number.MAX_SAFE_INTEGER || Math.abs(distance - width) > 1e-12 * width;
  if (isClear || exactWidth === undefined) return distance <= width;
  const difference = wholeAt(line, one) - wholeAt(line, other);
  return -exactWidth <= difference && difference <= exactWidth;
}

export function isCompatible(calipers: readonly Caliper[], one: number, other: number): boolean {
  for (const caliper of calipers) {
    if (!isWithin(caliper, one, other)) return false;
  }
  return true;
}

/** Every constraint on who may share a tuple, as a caliper. A stratum is one of width 0. */
export function calipersOf({ caliper, calipers, strata }: Constraints): Caliper[] {
  const ofStrata = strata && {
    line: { high: Float64Array.from(strata), low: new Float64Array(strata.length) },
    width: 0,
  };
  return [caliper, ofStrata, ...calipers].filter((each) => each !== undefined);
}

/** The same constraints for chosen subjects, numbered anew. */
export function constraintsOn(constraints: Constraints, chosen: ArrayLike<number>): Constraints {
  const { caliper, calipers, strata } = constraints;
  const picked = (whole: Caliper): Caliper => ({ ...whole, line: pick(whole.line, chosen) });
  return {
    ...constraints,
    caliper: caliper && picked(caliper),
    calipers: calipers.map(picked),
    strata: strata && Int32Array.from(chosen, (subject) => strata[subject]),
  };
}
