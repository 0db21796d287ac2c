// What some rows cost together, from their own scores.
import { sumOver } from "../../base/sums.js";
import type { Offset } from "../solve/arm-balancing.js";
import type { MatchCost } from "../solve/model/matching.js";
import type { Study } from "./study.js";

/** Only on one score can a tuple be larger. */
const MAX_PAIR_BY_PAIR = 50;

function costOfValues(values: Float64Array, cost: MatchCost): number {
  const { length } = values;
  const sorted = values.toSorted();
  if (cost === "abs") return sumOver(length, (place) => (2 * place + 1 - length) * sorted[place]);
  const mean = sumOver(length, (place) => values[place]) / length;
  return length * sumOver(length, (place) => (values[place] - mean) ** 2);
}

/** The sum over their pairs. */
export function costOfRows({ subjects }: Study, cost: MatchCost, offset: Offset, rows: readonly number[]): number {
  if (rows.length > MAX_PAIR_BY_PAIR) {
    return costOfValues(
      Float64Array.from(rows, (row) => offset(rows[0], row, 0)),
      cost,
    );
  }
  let total = 0;
  for (let one = 1; one < rows.length; one++) {
    for (let other = 0; other < one; other++) {
      const squared = sumOver(subjects.scores.length, (axis) => offset(rows[one], rows[other], axis) ** 2);
      total += cost === "abs" ? Math.sqrt(squared) : squared;
    }
  }
  return total;
}
