// What is known of the values of the parameter so far.
//
// A split's difference is linear in the cost. So proofs at two values prove all between them, a proof of g extends them
// upwards without end, and the points of one counterexample refute every c at which their difference is negative.
import { enclosureOfFunction, isExact, multiplyEnclosures, PRECISIONS } from "../algebra/enclosure.js";
import { Fraction, isNegative, isZero, ONE, ZERO } from "../algebra/rationals.js";
import type { Points, Settled } from "./claims.js";
import type { Pencil } from "./parameter.js";

/** One end of the interval, seen from outside. At the upper end every value is negated, so both read as the lower one. */
export interface End {
  readonly sign: 1 | -1;
  /** The least value that is proved. */
  proved?: { readonly value: Fraction; readonly proof: Settled };
  /** The proof that no value is too low. */
  unbounded?: Settled;
  /** The points refute every value below this one. Unless it `isExact`, they refute this one too. */
  refuted?: { readonly value: Fraction; readonly points: Points; readonly isExact: boolean };
}

export interface Knowledge {
  readonly ends: readonly [End, End];
  /** Values of the parameter itself. */
  readonly undecided: Fraction[];
}

/** A bound that is not exact is rounded outwards to a multiple of this. */
const GRID = new Fraction(1n, 10n ** 12n);

export const nothingKnown = (): Knowledge => ({ ends: [{ sign: 1 }, { sign: -1 }], undecided: [] });

export function noteProof({ ends }: Knowledge, parameter: Fraction, proof: Settled): void {
  for (const end of ends) {
    const value = parameter.mul(end.sign);
    if (!end.proved || value.lt(end.proved.value)) end.proved = { value, proof };
  }
}

function noteBound(end: End, refuted: NonNullable<End["refuted"]>): void {
  if (!end.refuted || refuted.value.gt(end.refuted.value)) end.refuted = refuted;
}

export function notePoints({ ends }: Knowledge, pencil: Pencil, points: Points): void {
  const start = points.differenceUnder(pencil.at(ZERO));
  for (const end of ends) {
    const slope = points.differenceUnder(pencil.slope(end.sign));
    if (!start || !slope) continue;
    // Points that do not feel the parameter refute every value, and so those below 1 and those above −1.
    if (isExact(slope) && isZero(slope.low) && isNegative(start.high)) {
      noteBound(end, { value: ONE, points, isExact: false });
    }
    const share = slope.low.gt(0) && enclosureOfFunction({ kind: "inverse" }, slope, PRECISIONS[0]);
    if (!share) continue;
    const root = multiplyEnclosures({ low: start.high.neg(), high: start.low.neg() }, share);
    const value = isExact(root) ? root.low : root.low.div(GRID).floor().sub(1).mul(GRID);
    noteBound(end, { value, points, isExact: isExact(root) });
  }
}

/** Whether the counterexamples leave no value. */
export const isEmpty = ({ ends: [lower, upper] }: Knowledge): boolean =>
  lower.refuted !== undefined && upper.refuted !== undefined && lower.refuted.value.add(upper.refuted.value).gt(0);
