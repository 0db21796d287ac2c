// Which value of the parameter to settle next.
//
// First a value that holds is sought. Then each end is narrowed: by Dinkelbach's iteration, which tries the value at which
// the last counterexample ties; by a probe just outside a proved value that is a simple fraction; and otherwise by
// bisection at the simplest fraction, since thresholds are most often such.
import { Fraction, ONE, ZERO } from "../algebra/rationals.js";
import { type End, isEmpty, type Knowledge } from "./knowledge.js";

export const TOLERANCE = new Fraction(1n, 10n ** 6n);

const MAX_UNDECIDED = 6;
const LARGEST = 10n ** 30n;
/** A fraction with a denominator up to this may be the threshold itself. */
const SIMPLE = 1_000n;
/** So may a fraction of this kind, once no more than the tolerance is left. */
const SHORT = 10n ** 9n;

/** The fraction with the least denominator from `low` to `high`, by their continued fractions. */
export function simplestBetween(low: Fraction, high: Fraction): Fraction {
  if (high.lt(0)) return simplestBetween(high.neg(), low.neg()).neg();
  if (low.lte(0)) return ZERO;
  if (low.ceil().lte(high)) return low.ceil();
  const whole = low.floor();
  return whole.add(simplestBetween(high.sub(whole).inverse(), low.sub(whole).inverse()).inverse());
}

function inMiddleHalf(low: Fraction, high: Fraction): Fraction {
  const quarter = high.sub(low).div(4);
  return simplestBetween(low.add(quarter), high.sub(quarter));
}

/** Ever further above a value, which may be of any size. */
const beyond = (value: Fraction): Fraction => value.add(value.abs().mul(3)).add(1).ceil();

/** With no value proved yet. */
function firstValues({ ends: [lower, upper], undecided }: Knowledge): Fraction[] {
  if (undecided.length >= MAX_UNDECIDED) return [];
  const low = lower.refuted?.value;
  const high = upper.refuted?.value.neg();
  const ties = [lower, upper].flatMap(({ sign, refuted }) => (refuted?.isExact ? [refuted.value.mul(sign)] : []));
  if (low && high) {
    return [...ties.filter(({ d }) => d <= SIMPLE || low.equals(high)), ...acrossGaps([low, ...undecided, high])];
  }
  const outermost = (start: Fraction, sign: number): Fraction =>
    beyond(undecided.map((value) => value.mul(sign)).reduce((one, other) => (other.gt(one) ? other : one), start)).mul(
      sign,
    );
  if (low) return [outermost(low, 1)];
  return high ? [outermost(high.neg(), -1)] : [ZERO, ONE, ONE.neg(), new Fraction(100), new Fraction(-100)];
}

/** A value within each gap between some of these, the widest gap first. The first and the last are the ends. */
function acrossGaps(values: readonly Fraction[]): Fraction[] {
  const low = values[0];
  const high = values[values.length - 1];
  const sorted = values.filter((value) => value.gte(low) && value.lte(high)).sort((one, other) => one.compare(other));
  const gaps = sorted.slice(1).map((end, place) => ({ from: sorted[place], to: end, width: end.sub(sorted[place]) }));
  return gaps
    .filter(({ width }) => width.gt(TOLERANCE.div(4)))
    .sort((one, other) => other.width.compare(one.width))
    .map(({ from, to }) => inMiddleHalf(from, to));
}

/** As the end sees them. */
function valuesAtEnd({ sign, proved, unbounded, refuted }: End, undecided: readonly Fraction[]): Fraction[] {
  if (!proved || unbounded) return [];
  const doubtful = undecided.map((value) => value.mul(sign)).filter((value) => value.lt(proved.value));
  if (doubtful.length >= MAX_UNDECIDED) return [];
  if (!refuted) return doubtful.length > 0 ? [] : [beyond(proved.value.neg()).neg()];
  const isNarrow = proved.value.sub(refuted.value).lte(TOLERANCE);
  const tie = refuted.isExact && refuted.value.d <= (isNarrow ? SHORT : SIMPLE) ? [refuted.value] : [];
  const simplest = simplestBetween(refuted.value, proved.value);
  if (isNarrow) return [...(simplest.d <= SIMPLE ? [simplest] : []), ...(proved.value.d <= SIMPLE ? tie : [])];
  const probe = simplest.equals(proved.value) && simplest.d <= SIMPLE ? [proved.value.sub(TOLERANCE.div(2))] : [];
  return [...tie, ...probe, ...acrossGaps([refuted.value, ...doubtful, proved.value])];
}

/** Undefined if there is nothing left to try. `tried` has the values that have been settled. */
export function nextValue(known: Knowledge, tried: readonly Fraction[]): Fraction | undefined {
  const { ends, undecided } = known;
  if (isEmpty(known)) return undefined;
  const values = ends[0].proved
    ? ends.flatMap((end) => valuesAtEnd(end, undecided).map((value) => value.mul(end.sign)))
    : firstValues(known);
  return values.find((value) => value.abs().lt(LARGEST) && !tried.some((earlier) => earlier.equals(value)));
}
