// Matches each stratum as if it were the whole file, or all together where they share a number of tuples.
import { positionsByLabel } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { pick } from "../../base/scores.js";
import { quoted } from "../../base/wording.js";
import { type Constraints, constraintsOn } from "../solve/model/constraints.js";
import type { Matching, MatchProgress, TupleShape } from "../solve/model/matching.js";
import { fitsLine } from "../solve/on-a-line.js";
import { solveInSpace, solveOnLine } from "../solve/solve.js";
import type { StudyDesign } from "./design.js";
import type { Scaling } from "./scaling.js";
import type { Subjects } from "./subjects.js";

/** The subjects, ready to be matched. */
export interface Study {
  readonly subjects: Subjects;
  readonly k: number;
  readonly scaling: Scaling;
}

type Solving = Pick<StudyDesign, "cost" | "method" | "effort" | "seed" | "tuples" | "onProgress" | "onNotice">;

export interface Stratum {
  readonly name: string;
  /** Rows of the table, from 0. */
  readonly rows: readonly number[];
  readonly tuples: number[][];
  /** Why it can have no tuple, whatever its scores. */
  readonly lack?: string;
}

function lackOf({ subjects: { grouping }, k }: Study, name: string, rows: readonly number[]): string | undefined {
  const where = name === "" ? "the file" : "its stratum";
  if (!grouping) return rows.length < k ? `${where} has fewer than ${k} usable rows` : undefined;
  const present = new Set(rows.map((row) => grouping.labels[row]));
  const absent = grouping.names.find((group) => !present.has(group));
  return absent === undefined ? undefined : `${where} has no member of group ${quoted(absent)}`;
}

function shapeOf({ subjects: { grouping, constraints }, k }: Study, rows: readonly number[]): TupleShape {
  if (!grouping) return { k };
  const groups = [...positionsByLabel(rows.map((row) => grouping.labels[row]))];
  if (constraints) groups.sort(([one], [other]) => Number(other === grouping.focal) - Number(one === grouping.focal));
  return { groups: groups.map(([, places]) => places) };
}

/** Each stratum's rows in its own units, from its own first. */
function coordinatesOf({ subjects, scaling }: Study, strata: readonly Stratum[], count: number): Float64Array {
  const dimension = subjects.scores.length;
  const coordinates = new Float64Array(count * dimension);
  let filled = 0;
  for (const { rows } of strata) {
    const offset = scaling(rows);
    for (const row of rows) {
      for (let axis = 0; axis < dimension; axis++) coordinates[filled + axis] = offset(rows[0], row, axis);
      filled += dimension;
    }
  }
  return coordinates;
}

function constraintsFor(
  { subjects: { constraints } }: Study,
  strata: readonly Stratum[],
  rows: readonly number[],
): Constraints | undefined {
  if (!constraints) return undefined;
  const numbers =
    strata.length > 1
      ? Int32Array.from(strata.flatMap((stratum, number) => stratum.rows.map(() => number)))
      : undefined;
  return { ...constraintsOn(constraints, rows), strata: numbers };
}

/** Members are places in `rows`. */
function solve(study: Study, strata: readonly Stratum[], rows: readonly number[], solving: Solving): Matching {
  const { scores } = study.subjects;
  const { cost, seed, method, effort, onNotice, onProgress } = solving;
  const settings = { cost, seed, method, effort, onNotice, onProgress, stream: strata[0].name };
  const shape = shapeOf(study, rows);
  const constraints = constraintsFor(study, strata, rows);
  if (scores.length === 1 && method === "best" && fitsLine(shape, constraints)) {
    const [{ line, scale }] = scores;
    const found = solveOnLine(pick(line, rows), shape, settings, constraints);
    const unit = cost === "abs" ? scale : scale * scale;
    return { ...found, cost: found.cost / unit, lowerBound: found.lowerBound / unit };
  }
  const coordinates = coordinatesOf(study, strata, rows.length);
  return solveInSpace(
    { count: rows.length, dimension: scores.length, coordinates, cost },
    shape,
    settings,
    constraints,
  );
}

/** Solves strata together, and gives each its tuples. */
function matchTogether(study: Study, strata: readonly Stratum[], solving: Solving): Matching {
  const rows = strata.length === 1 ? strata[0].rows : strata.flatMap((stratum) => stratum.rows);
  const owners = strata.length === 1 ? undefined : strata.flatMap((stratum) => stratum.rows.map(() => stratum));
  try {
    const found = solve(study, strata, rows, solving);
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
