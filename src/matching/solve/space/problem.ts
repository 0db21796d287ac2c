// A matching problem in space: as it is posed, and as the solvers for tuples of three or more take it.
import { indices } from "../../../base/counting.js";
import { type Caliper, type Constraints, isCompatible } from "../model/constraints.js";
import { type Space, tupleCost, weight } from "./space.js";

type Group = readonly number[];

export interface Problem {
  readonly space: Space;
  readonly k: number;
  readonly groups?: readonly (readonly number[])[];
  readonly constraints?: Constraints;
}

/** Choose disjoint k-tuples within the calipers. A stratum counts as a caliper of width 0. */
export interface PackingProblem {
  readonly space: Space;
  readonly k: number;
  /** If given, position g of each tuple holds a member of group g. */
  readonly groups?: readonly Group[];
  readonly calipers: readonly Caliper[];
}

/** The number of each point's group; 0 for all if there are no groups. */
export function groupOfEachPoint(count: number, groups: readonly Group[] = []): Int32Array {
  const groupOf = new Int32Array(count);
  for (const [group, members] of groups.entries()) {
    for (const member of members) groupOf[member] = group;
  }
  return groupOf;
}

type Grouped = Pick<Problem, "groups"> & { readonly space: Pick<Space, "count"> };

export function inOrderOfGroups({ space, groups }: Grouped, tuples: readonly Group[]): number[][] {
  const groupOf = groupOfEachPoint(space.count, groups);
  return tuples.map((tuple) => tuple.toSorted((one, other) => groupOf[one] - groupOf[other]));
}

/** The number of tuples that there would be without calipers. */
export const possibleTuples = ({ space, k, groups }: PackingProblem): number =>
  groups ? Math.min(...groups.map(({ length }) => length)) : Math.floor(space.count / k);

/** Whether a point is within the calipers of all these members. */
export const fitsWith = ({ calipers }: PackingProblem, point: number, members: Group): boolean =>
  members.every((member) => isCompatible(calipers, point, member));

export const weightTo = ({ space }: PackingProblem, point: number, members: Group): number =>
  members.reduce((sum, member) => sum + weight(space, point, member), 0);

/** The `count` cheapest, the cheapest first. */
export function cheapestTuples(space: Space, tuples: readonly number[][], count: number): number[][] {
  const costs = tuples.map((tuple) => tupleCost(space, tuple));
  const order = indices(tuples.length).sort((one, other) => costs[one] - costs[other]);
  return Array.from(order.subarray(0, Math.min(count, order.length)), (place) => tuples[place]);
}
