// Poses the rows of one stratum, or of several that share a number of tuples, to the solvers. Members are places in `rows`.
import { positionsByLabel } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { pick } from "../../base/scores.js";
import type { Offset } from "../solve/arm-balancing.js";
import { withEarlierTies } from "../solve/earlier-ties.js";
import { type Constraints, constraintsOn } from "../solve/model/constraints.js";
import type { MatchCost, Matching, TupleShape } from "../solve/model/matching.js";
import { fitsLine } from "../solve/on-a-line.js";
import { type Settings, solveInSpace, solveOnLine } from "../solve/solve.js";
import type { Space } from "../solve/space/space.js";
import { noWorseThan, withoutCalipers } from "../solve/without-calipers.js";
import type { Study } from "./study.js";

export interface Task {
  readonly study: Study;
  /** The rows of each stratum, and of all in that order. */
  readonly strata: readonly (readonly number[])[];
  readonly rows: readonly number[];
  readonly settings: Settings & { readonly cost: MatchCost };
}

function shapeOf({ study: { subjects, k }, rows }: Task, constraints?: Constraints): TupleShape {
  const { grouping } = subjects;
  if (!grouping) return { k };
  const groups = [...positionsByLabel(rows.map((row) => grouping.labels[row]))];
  if (constraints) groups.sort(([one], [other]) => Number(other === grouping.focal) - Number(one === grouping.focal));
  return { groups: groups.map(([, places]) => places) };
}

/** The number of each row's stratum, if there are several. */
const numbersOf = ({ strata }: Task): Int32Array | undefined =>
  strata.length > 1 ? Int32Array.from(strata.flatMap((rows, number) => rows.map(() => number))) : undefined;

/** Each stratum's rows in its own units, from its own first. */
function pointsOf(task: Task): { space: Space; offset: Offset } {
  const { study, strata, rows, settings } = task;
  const dimension = study.subjects.scores.length;
  const offsets = strata.map((own) => study.scaling(own));
  const numbers = numbersOf(task);
  const coordinates = new Float64Array(rows.length * dimension);
  for (const [place, row] of rows.entries()) {
    const number = numbers?.[place] ?? 0;
    for (let axis = 0; axis < dimension; axis++) {
      coordinates[place * dimension + axis] = offsets[number](strata[number][0], row, axis);
    }
  }
  return {
    space: { count: rows.length, dimension, coordinates, cost: settings.cost },
    offset: (one, other, axis) => offsets[numbers?.[one] ?? 0](rows[one], rows[other], axis),
  };
}

const hasOneScore = ({ study, settings }: Task): boolean =>
  study.subjects.scores.length === 1 && settings.method === "best";

function onLine(task: Task, constraints?: Constraints): Matching {
  const { study, rows, settings } = task;
  const [{ line, scale }] = study.subjects.scores;
  const found = solveOnLine(pick(line, rows), shapeOf(task, constraints), settings, constraints);
  const unit = settings.cost === "abs" ? scale : scale * scale;
  return { ...found, cost: found.cost / unit, lowerBound: found.lowerBound / unit };
}

function solveUnder(task: Task, constraints?: Constraints, relaxed?: Settings["relaxed"]): Matching {
  const { study, settings } = task;
  if (!hasOneScore(task) || !fitsLine(constraints)) {
    const { space, offset } = pointsOf(task);
    return solveInSpace(space, shapeOf(task, constraints), { ...settings, offset, relaxed }, constraints);
  }
  const found = onLine(task, constraints);
  if (!constraints || !study.subjects.grouping || study.k === 2) return found;
  const { space, offset } = pointsOf(task);
  return withEarlierTies(found, space, shapeOf(task, constraints), { ...settings, offset }, constraints);
}

/** Returns a function that solves the design without its calipers, once. Undefined if that is too large. */
function solverWithoutCalipers(task: Task, constraints: Constraints): () => Matching | undefined {
  let known: { matching?: Matching } | undefined;
  return () => {
    try {
      known ??= { matching: solveUnder(task, withoutCalipers(constraints)) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      known = {};
    }
    return known.matching;
  };
}

export function solveTask(task: Task): Matching {
  const whole = task.study.subjects.constraints;
  const constraints = whole && { ...constraintsOn(whole, task.rows), strata: numbersOf(task) };
  if (!constraints?.caliper && !constraints?.calipers.length) return solveUnder(task, constraints);

  const unhindered = solverWithoutCalipers(task, constraints);
  // On one score, the caliper on it and the number of tuples can be kept at little cost.
  const relaxed = (tuples: number): Matching | undefined =>
    hasOneScore(task) ? onLine(task, { ...constraints, calipers: [], tuples }) : unhindered();
  const found = solveUnder(task, constraints, relaxed);
  return found.optimal ? found : noWorseThan(unhindered(), found, constraints, shapeOf(task, constraints));
}
