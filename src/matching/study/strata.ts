// Matches each stratum as if it were the whole file, or all together where they share a number of tuples.
import { InputError } from "../../base/errors.js";
import { quoted } from "../../base/wording.js";
import type { Matching, MatchProgress } from "../solve/model/matching.js";
import type { StudyDesign } from "./design.js";
import { solveTask } from "./stratum-solver.js";
import type { Study } from "./study.js";

type Solving = Pick<StudyDesign, "cost" | "method" | "effort" | "seed" | "tuples" | "onProgress" | "onNotice">;

export interface Stratum {
  readonly name: string;
  /** Rows of the table, from 0. */
  readonly rows: readonly number[];
  readonly tuples: number[][];
  /** Why it can have no tuple, whatever its scores. */
  readonly lack?: string;
}

function lackOf({ subjects: { grouping, kept }, k }: Study, name: string, rows: readonly number[]): string | undefined {
  const where = name === "" ? "the file" : "its stratum";
  const which = kept.size > 0 ? " without an arm" : "";
  if (!grouping) return rows.length < k ? `${where} has fewer than ${k} usable rows${which}` : undefined;
  const present = new Set(rows.map((row) => grouping.labels[row]));
  const absent = grouping.names.find((group) => !present.has(group));
  return absent === undefined ? undefined : `${where} has no usable member of group ${quoted(absent)}${which}`;
}

/** Solves strata together, and gives each its tuples. */
function matchTogether(study: Study, strata: readonly Stratum[], solving: Solving): Matching {
  const rows = strata.length === 1 ? strata[0].rows : strata.flatMap((stratum) => stratum.rows);
  const owners = strata.length === 1 ? undefined : strata.flatMap((stratum) => stratum.rows.map(() => stratum));
  try {
    const { cost, seed, method, effort, onNotice, onProgress } = solving;
    const settings = { cost, seed, method, effort, onNotice, onProgress, stream: strata[0].name };
    const found = solveTask({ study, strata: strata.map((stratum) => stratum.rows), rows, settings });
    for (const tuple of found.tuples) (owners?.[tuple[0]] ?? strata[0]).tuples.push(tuple.map((place) => rows[place]));
    return found;
  } catch (error) {
    const isOfStratum = error instanceof InputError && !owners && strata[0].name !== "";
    throw isOfStratum ? new InputError(`stratum ${strata[0].name}: ${error.message}`) : error;
  }
}

/** The strata with their tuples, and the matchings that those came from. */
export function matchStrata(study: Study, solving: Solving): { strata: Stratum[]; matchings: Matching[] } {
  const { onProgress } = solving;
  const strata = [...study.subjects.strata].map(([name, rows]) => ({
    name,
    rows,
    tuples: [],
    lack: lackOf(study, name, rows),
  }));
  const viable = strata.filter(({ lack }) => lack === undefined);
  const batches = solving.tuples !== undefined && viable.length > 0 ? [viable] : viable.map((stratum) => [stratum]);
  const matchings = batches.map((batch, done) => {
    const overall = ({ stage }: MatchProgress): void =>
      onProgress?.({ stage: `stratum ${done + 1} of ${batches.length}, ${stage}`, share: done / batches.length });
    return matchTogether(
      study,
      batch,
      batches.length > 1 && onProgress ? { ...solving, onProgress: overall } : solving,
    );
  });
  return { strata, matchings };
}
