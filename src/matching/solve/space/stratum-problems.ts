// Strata that share a number of tuples, each as a problem of its own.
import { positionsByLabel } from "../../../base/counting.js";
import { calipersOf, type Constraints, constraintsOn } from "../model/constraints.js";
import { groupOfEachPoint, type PackingProblem } from "./problem.js";
import { type Space, subspace } from "./space.js";

export interface StratumProblem extends PackingProblem {
  /** The point of the whole problem that each of its own is. */
  readonly points: readonly number[];
}

export function stratumProblems(
  space: Space,
  k: number,
  groups: PackingProblem["groups"],
  constraints: Constraints,
): StratumProblem[] {
  const groupOf = groupOfEachPoint(space.count, groups);
  return [...positionsByLabel(constraints.strata ?? []).values()].map((points) => ({
    points,
    space: subspace(space, points),
    k,
    groups: groups?.map((_, group) => [...points.keys()].filter((place) => groupOf[points[place]] === group)),
    calipers: calipersOf(constraintsOn({ ...constraints, strata: undefined }, points)),
  }));
}

export const inWholeProblem = ({ points }: StratumProblem, tuples: readonly (readonly number[])[]): number[][] =>
  tuples.map((tuple) => tuple.map((place) => points[place]));
