// What `kmatch match --json` prints. Rows count from 1, the header aside.
import { counted } from "../../base/wording.js";

export interface ArmBalance {
  /** A score or a covariate. */
  readonly score: string;
  /** `sd` is null for an arm of one. */
  readonly means: readonly {
    readonly arm: string;
    readonly mean: number;
    readonly n: number;
    readonly sd: number | null;
  }[];
  /** The distance between the extreme means. */
  readonly range: number;
}

export interface GroupFigures {
  /** In the order of the report's `groups`. */
  readonly means: readonly number[];
  /** With two groups, the focal mean less the other. With more, the widest difference. Both are standardised. */
  readonly difference: number;
}

export interface GroupBalance {
  readonly name: string;
  readonly before: GroupFigures;
  readonly after: GroupFigures;
}

/** Each is null where a variance is undefined, or the other group's is 0. */
export interface VarianceRatio {
  readonly before: number | null;
  readonly after: number | null;
}

export interface MatchReport {
  readonly cost: number;
  readonly optimal: boolean;
  readonly lowerBound: number;
  /** Each lists its rows in the order of the arms; else the focal member first, if one is named or has a ratio. */
  readonly tuples: readonly (readonly number[])[];
  readonly unmatched: readonly { readonly row: number; readonly reason: string }[];
  readonly method: string;
  /** No matching of the design has more tuples. Always given; optional so that a report of an earlier version fits. */
  readonly mostTuples?: number;
  /** With arms, for each score and covariate. */
  readonly balance?: readonly ArmBalance[];
  /** With `leftovers`: the arms of the usable rows that are in no tuple. */
  readonly leftovers?: readonly { readonly row: number; readonly arm: string }[];
  /** With `group`. `size` counts the usable rows with the label, and `rows` all of them. */
  readonly groups?: readonly {
    readonly label: string;
    readonly size: number;
    readonly matched: number;
    readonly rows?: number;
  }[];
  /** With `group`, for each score and covariate, and for each level of one that is text. */
  readonly groupBalance?: readonly GroupBalance[];
  /** With two groups: the focal label, and the standardised mean differences of `groupBalance`. */
  readonly focal?: string;
  readonly covariates?: readonly {
    readonly name: string;
    readonly before: number;
    readonly after: number;
    /** The focal group's variance over the other's. Null for a variable of 0 and 1. */
    readonly varianceRatio?: VarianceRatio | null;
  }[];
}

/** "20 tuples of 3", or under a ratio "20 tuples of 2 to 4". */
export function describeTuples(tuples: MatchReport["tuples"]): string {
  if (tuples.length === 0) return "no tuple";
  const least = tuples.reduce((size, { length }) => Math.min(size, length), Infinity);
  const most = tuples.reduce((size, { length }) => Math.max(size, length), 0);
  return `${counted(tuples.length, "tuple")} of ${least === most ? most : `${least} to ${most}`}`;
}
