// Puts the members of each tuple in order: that of the arms, or else of the groups.
import { pairsOf, swap } from "../../base/counting.js";
import { createRandom } from "../../base/random.js";
import { accurateSum } from "../../base/sums.js";
import { balanceArms, type Offset } from "../solve/arms.js";
import type { Stratum, Study } from "./strata.js";

type Tuples = readonly (readonly number[])[];

const MAX_PASSES = 20;

/**
 * Each stratum is balanced alone, and so tends to leave the same arm lowest. Handing its arms round as wholes keeps
 * its own balance and evens out that of the file: the same problem again, with a stratum in the place of a tuple.
 */
function alignStrata(strata: readonly Tuples[], dimension: number, offset: Offset): number[][] {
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

/** Where names repeat, only each name's mean matters. Swaps within a tuple go on while they bring those closer. */
function evenOutNames(tuples: readonly number[][], arms: readonly string[], dimension: number, offset: Offset): void {
  const sizes = arms.map((name) => arms.filter((other) => other === name).length);
  const shared = new Map(arms.map((name) => [name, new Float64Array(dimension)]));
  const totals = arms.map((name) => shared.get(name) ?? new Float64Array(dimension));
  for (const tuple of tuples) {
    tuple.forEach((member, arm) => {
      for (let axis = 0; axis < dimension; axis++) totals[arm][axis] += offset(tuple[0], member, axis);
    });
  }

  /** Lowers the sum of each name's squared total over its size, if this swap can. */
  function trySwap(tuple: number[], one: number, other: number): boolean {
    const shifts = totals[one].map((_, axis) => offset(tuple[one], tuple[other], axis));
    const change = accurateSum(
      shifts.entries(),
      ([axis, shift]) =>
        shift * ((2 * totals[one][axis] + shift) / sizes[one] - (2 * totals[other][axis] - shift) / sizes[other]),
    );
    if (change >= -1e-9 * accurateSum(shifts, (shift) => shift * shift)) return false;
    shifts.forEach((shift, axis) => {
      totals[one][axis] += shift;
      totals[other][axis] -= shift;
    });
    swap(tuple, one, other);
    return true;
  }

  const swaps = pairsOf([...arms.keys()]).filter(([one, other]) => arms[one] !== arms[other]);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const made = tuples.flatMap((tuple) => swaps.filter(([one, other]) => trySwap(tuple, one, other)));
    if (made.length === 0) return;
  }
}

function balanced({ subjects, scaling }: Study, strata: readonly Stratum[], arms: readonly string[]): number[][] {
  const dimension = subjects.scores.length;
  const parts = strata.map(({ rows, tuples }) => balanceArms(tuples, dimension, scaling(rows)));
  const hasRepeats = new Set(arms).size < arms.length;
  if (parts.length === 1 && !hasRepeats) return parts[0];
  const offset = scaling([...subjects.strata.values()].flat());
  const tuples = parts.length > 1 ? alignStrata(parts, dimension, offset) : parts[0];
  if (hasRepeats) evenOutNames(tuples, arms, dimension, offset);
  return tuples;
}

/** The tuples of all the strata, each of which has some. */
export function arrangedTuples(study: Study, strata: readonly Stratum[]): number[][] {
  const { arms, assign, seed = 0, ratio, focal } = study.options;
  if (arms && assign !== "random") return balanced(study, strata, arms);
  if (arms) {
    return strata.flatMap(({ name, tuples }) => {
      const random = createRandom(seed, `arms of ${name}`);
      return tuples.map((tuple) => random.shuffle(tuple));
    });
  }
  const tuples = strata.flatMap((stratum) => stratum.tuples);
  const { grouping } = study.subjects;
  if (!grouping) return tuples;
  const order = ratio === undefined && focal === undefined ? grouping.names : [grouping.focal, ...grouping.names];
  const place = (row: number): number => order.indexOf(grouping.labels[row]);
  return tuples.map((tuple) => tuple.sort((one, other) => place(one) - place(other)));
}
