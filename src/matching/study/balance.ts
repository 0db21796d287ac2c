// The arms across all strata.
import { gap } from "../../base/scores.js";
import { accurateSum } from "../../base/sums.js";
import { balanceArms, type Offset } from "../solve/arms.js";
import type { ScoreColumn } from "../table/scores.js";
import type { MatchReport } from "./options.js";

type Tuples = readonly (readonly number[])[];

/**
 * Each stratum is balanced alone, and so tends to leave the same arm lowest. Handing its arms round as wholes keeps
 * its own balance and evens out that of the file: the same problem again, with a stratum in the place of a tuple.
 */
export function alignStrata(strata: readonly Tuples[], dimension: number, offset: Offset): number[][] {
  const k = strata[0][0].length;
  const totals = strata.flatMap((tuples) =>
    tuples[0].map((_, arm) =>
      Array.from({ length: dimension }, (_, axis) =>
        accurateSum(tuples, (tuple) => offset(tuple[0], tuple[arm], axis)),
      ),
    ),
  );
  const wholes = strata.map((tuples, s) => tuples[0].map((_, arm) => s * k + arm));
  const arranged = balanceArms(wholes, dimension, (from, to, axis) => totals[to][axis] - totals[from][axis]);
  return strata.flatMap((tuples, s) => tuples.map((tuple) => arranged[s].map((whole) => tuple[whole - s * k])));
}

export function balanceOf(
  scores: readonly ScoreColumn[],
  tuples: Tuples,
  arms: readonly string[],
): MatchReport["balance"] {
  return scores.map(({ name, line, scale }) => {
    const first = accurateSum(tuples, ([row]) => line.high[row]);
    // Taken within tuples, the differences between arms keep their precision under any offset.
    const excess = arms.map((_, a) => accurateSum(tuples, (tuple) => gap(line, tuple[0], tuple[a])));
    const mean = (total: number): number => total / (tuples.length * scale);
    return {
      score: name,
      means: arms.map((arm, a) => ({ arm, mean: mean(first + excess[a]) })),
      range: mean(Math.max(...excess) - Math.min(...excess)),
    };
  });
}
