// Calipers as they are typed, and in the units of a column.
import type { Decimal } from "../../base/decimals.js";
import { InputError } from "../../base/errors.js";
import { gap } from "../../base/scores.js";
import { quoted } from "../../base/wording.js";
import type { Caliper } from "../solve/model/constraints.js";
import { deviationOf } from "../statistics/moments.js";
import type { ScoreColumn } from "../table/text-column.js";

const WIDTH = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d\d?))?\s*(sd)?$/i;

/** The decimal is its width. */
export interface TypedCaliper extends Decimal {
  /** Undefined for the score itself. */
  readonly column?: string;
  readonly isInDeviations: boolean;
}

export function parseCalipers(typed: string | number | readonly (string | number)[] = []): TypedCaliper[] {
  return [typed].flat().map((text) => {
    const equals = String(text).lastIndexOf("=");
    const parts = WIDTH.exec(
      String(text)
        .slice(equals + 1)
        .trim(),
    );
    if (!parts || equals === 0) {
      throw new InputError(
        `a caliper is a width that is not negative, such as 2, 0.2sd or age=2.5, not ${quoted(String(text))}`,
      );
    }
    const [, whole, fraction = "", exponent = "0", deviations] = parts;
    return {
      column: equals < 0 ? undefined : String(text).slice(0, equals),
      digits: BigInt(whole + fraction),
      exponent: Number(exponent) - fraction.length,
      isInDeviations: deviations !== undefined,
    };
  });
}

export function caliperOn(
  column: ScoreColumn,
  { digits, exponent, isInDeviations }: TypedCaliper,
  usable: readonly number[],
): Caliper {
  const { line, exactScale } = column;
  const typed = Number(`${digits}e${exponent}`);
  if (isInDeviations) {
    const width = typed * (deviationOf(usable.map((row) => gap(line, usable[0], row))) || 0);
    // Where the deviation is rational, rounding must not put the edge just short of a whole difference.
    const isWhole = exactScale !== undefined && Math.abs(width - Math.round(width)) < 1e-14 * width;
    return { line, width: isWhole ? Math.round(width) : width };
  }
  if (exactScale === undefined) return { line, width: typed, typedWidth: { digits, exponent } };
  // Differences are whole in these units, so rounding the width down changes no answer.
  const power = 10n ** BigInt(Math.abs(exponent));
  const exactWidth = exponent < 0 ? (digits * exactScale) / power : digits * exactScale * power;
  return { line, width: Number(exactWidth), exactWidth };
}
