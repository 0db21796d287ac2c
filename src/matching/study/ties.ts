// How many partners owe their place to a tie: an unmatched row of their group and stratum would have done as well.
import { gap } from "../../base/scores.js";
import { calipersOf, isCompatible } from "../solve/model/constraints.js";
import type { Grouping } from "./grouping.js";
import type { Stratum } from "./strata.js";
import type { Subjects } from "./subjects.js";

/** Of more partners, so many are looked at, evenly spread. */
const MAX_SAMPLED = 500;

export interface Ties {
  readonly partners: number;
  readonly share: number;
}

export function tiesAmong(subjects: Subjects, { labels, focal }: Grouping, strata: readonly Stratum[]): Ties {
  const { scores, constraints } = subjects;
  const calipers = constraints ? calipersOf(constraints) : [];
  const firstScores = scores[0].line.high;
  const seats = strata.flatMap((stratum) =>
    stratum.tuples.flatMap((tuple) =>
      tuple.filter((row) => labels[row] !== focal).map((row) => ({ stratum, tuple, row })),
    ),
  );
  const step = Math.ceil(seats.length / MAX_SAMPLED);
  const sample = seats.filter((_, place) => place % step === 0);

  // For each stratum, the unmatched rows that share their first score with a partner of the sample.
  const rivals = new Map(sample.map(({ stratum }) => [stratum, new Map<number, number[]>()]));
  for (const { stratum, row } of sample) rivals.get(stratum)?.set(firstScores[row], []);
  for (const [{ rows, tuples }, byScore] of rivals) {
    const matched = new Set(tuples.flat());
    for (const row of rows) if (!matched.has(row)) byScore.get(firstScores[row])?.push(row);
  }

  const tied = sample.filter(({ stratum, tuple, row }) => {
    const mates = tuple.filter((mate) => labels[mate] !== labels[row]);
    const doesAsWell = (rival: number): boolean =>
      labels[rival] === labels[row] &&
      scores.every(({ line }) => gap(line, row, rival) === 0) &&
      mates.every((mate) => isCompatible(calipers, mate, rival));
    return rivals.get(stratum)?.get(firstScores[row])?.some(doesAsWell);
  });
  return { partners: seats.length, share: tied.length / sample.length };
}
