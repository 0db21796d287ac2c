// Strata that share a number of tuples, each as a problem of its own.
import { positionsByLabel } from "../../../base/counting.js";
import { calipersOf, type Limits, limitsOn } from "../result/limits.js";
import { type Space, subspace } from "./space.js";
import type { Task } from "./caliper-sweep.js";

export interface StratumTask extends Task {
  /** The point of the whole problem that each of its own is. */
  readonly points: readonly number[];
}

export function stratumTasks(space: Space, k: number, groups: Task["groups"], limits: Limits): StratumTask[] {
  const groupOf = new Int32Array(space.count);
  groups?.forEach((members, group) => {
    for (const member of members) groupOf[member] = group;
  });
  return [...positionsByLabel(limits.strata ?? []).values()].map((points) => ({
    points,
    space: subspace(space, points),
    k,
    groups: groups?.map((_, group) => [...points.keys()].filter((place) => groupOf[points[place]] === group)),
    calipers: calipersOf(limitsOn({ ...limits, strata: undefined }, points)),
  }));
}

export const inWholeProblem = ({ points }: StratumTask, tuples: readonly (readonly number[])[]): number[][] =>
  tuples.map((tuple) => tuple.map((place) => points[place]));
