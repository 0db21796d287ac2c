// Arms for the usable rows that are in no tuple. They are dealt out in rounds, one to each place of a tuple, so the
// arms' sizes stay in proportion, within each stratum too. Arms that an earlier batch has left short are filled first.
import { createRandom } from "../../base/random.js";
import { dot } from "../statistics/matrices.js";
import { streamOf } from "./arms.js";
import type { StudyDesign } from "./design.js";
import type { Stratum } from "./strata.js";
import type { Study } from "./study.js";
import { centredScores, keptWithScores } from "./unequal-arms.js";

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
  const random = createRandom(seed, streamOf(study, "leftovers"));
  const centred = centredScores(study);
  const places = [...arms.keys()];
  const totals = places.map(() => study.subjects.scores.map(() => 0));
  const add = (row: number, place: number): void =>
    centred(row).forEach((score, axis) => {
      totals[arms.indexOf(arms[place])][axis] += score;
    });
  for (const tuple of tuples) tuple.forEach(add);
  for (const [row, place] of keptWithScores(study)) add(row, place);

  // The places of a repeated name share its rows.
  const { kept, keptStrata } = study.subjects;
  const countsOfKept = (rows: readonly number[]): number[] =>
    arms.map((arm) => {
      const size = rows.filter((row) => kept.get(row) === arms.indexOf(arm)).length;
      return size / arms.filter((other) => other === arm).length;
    });

  const dealt = new Map<number, number>();
  const counts = countsOfKept([...kept.keys()]);
  for (const stratum of strata) {
    const matched = new Set(stratum.tuples.flat());
    const rows = stratum.rows.filter((row) => !matched.has(row));
    const sizes = new Map(rows.map((row) => [row, Math.hypot(...centred(row))]));
    if (assign === "random") random.shuffle(rows);
    else rows.sort((one, other) => (sizes.get(other) ?? 0) - (sizes.get(one) ?? 0));
    const countsHere = countsOfKept(keptStrata.get(stratum.name) ?? []);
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
