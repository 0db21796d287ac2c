// Arms for the usable rows that are in no tuple. They are dealt out in rounds, one to each place of a tuple, so the
// arms' sizes stay in proportion, within each stratum too.
import { createRandom } from "../../base/random.js";
import { dot } from "../statistics/matrices.js";
import type { StudyDesign } from "./design.js";
import type { Stratum, Study } from "./strata.js";
import { centredScores } from "./unequal-arms.js";

function leastBy(places: readonly number[], key: (place: number) => number): number[] {
  const least = Math.min(...places.map(key));
  return places.filter((place) => key(place) === least);
}

/** The place in the list of arms for each such row. Balanced arms take the most extreme rows first. */
export function armsOfLeftovers(
  study: Study,
  strata: readonly Stratum[],
  tuples: readonly (readonly number[])[],
  arms: readonly string[],
  { assign, seed = 0 }: Pick<StudyDesign, "assign" | "seed">,
): Map<number, number> {
  const random = createRandom(seed, "arms of leftovers");
  const centred = centredScores(study);
  const places = [...arms.keys()];
  const totals = places.map(() => study.subjects.scores.map(() => 0));
  const add = (row: number, place: number): void =>
    centred(row).forEach((score, axis) => {
      totals[arms.indexOf(arms[place])][axis] += score;
    });
  for (const tuple of tuples) tuple.forEach(add);

  const dealt = new Map<number, number>();
  const counts = places.map(() => 0);
  for (const stratum of strata) {
    const matched = new Set(stratum.tuples.flat());
    const rows = stratum.rows.filter((row) => !matched.has(row));
    const sizes = new Map(rows.map((row) => [row, Math.hypot(...centred(row))]));
    if (assign === "random") random.shuffle(rows);
    else rows.sort((one, other) => (sizes.get(other) ?? 0) - (sizes.get(one) ?? 0));
    const countsHere = places.map(() => 0);
    for (const row of rows) {
      const due = leastBy(
        leastBy(places, (place) => countsHere[place]),
        (place) => counts[place],
      );
      const addedImbalance = (place: number): number => dot(centred(row), totals[arms.indexOf(arms[place])]);
      const place = assign === "random" ? due[random.below(due.length)] : leastBy(due, addedImbalance)[0];
      dealt.set(row, place);
      add(row, place);
      counts[place] += 1;
      countsHere[place] += 1;
    }
  }
  return dealt;
}
