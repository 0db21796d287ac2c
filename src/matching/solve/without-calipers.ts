// What the matching of a design without its calipers shows of the design with them.
import { calipersOf, type Constraints, keepsCalipers } from "./model/constraints.js";
import { betterOf, type Matching, type TupleShape } from "./model/matching.js";
import { inOrderOfGroups } from "./space/problem.js";

/** Undefined if no other constraint is left. */
export function withoutCalipers(constraints: Constraints): Constraints | undefined {
  const { ratio, tuples } = constraints;
  return ratio === undefined && tuples === undefined ? undefined : { ...constraints, caliper: undefined, calipers: [] };
}

/** It is a candidate if it keeps the calipers. Otherwise its bound holds for a matching of the same size. */
export function noWorseThan(
  unhindered: Matching | undefined,
  found: Matching,
  constraints: Constraints,
  shape: TupleShape,
): Matching {
  if (!unhindered) return found;
  const calipers = calipersOf(constraints);
  const count = found.tuples.flat().length + found.unmatched.length;
  const tuples = inOrderOfGroups({ space: { count }, ...shape }, unhindered.tuples);
  if (tuples.every((tuple) => keepsCalipers(calipers, tuple, constraints.ratio !== undefined))) {
    return betterOf(found, { ...unhindered, tuples });
  }
  const isSameSize = tuples.length === found.tuples.length && unhindered.unmatched.length === found.unmatched.length;
  if (!isSameSize) return found;
  return { ...found, lowerBound: Math.min(found.cost, Math.max(found.lowerBound, unhindered.lowerBound)) };
}
