// Project points onto their first principal axis, which turns matching in space into matching on a line.
//
// The axis is found by a fixed number of power iterations, each linear in the coordinates. It serves only heuristics,
// so it need not be exact.
import { emptyLine, type Line } from "../../../base/scores.js";
import { sortedOrder } from "../line/line.js";
import type { Space } from "./space.js";

const POWER_ITERATIONS = 30;

/** The places of `points` along their first principal axis, found by power iteration. */
export function alongFittedLine({ dimension, coordinates }: Space, points: ArrayLike<number>): Line {
  const centred = new Float64Array(points.length * dimension);
  for (let axis = 0; axis < dimension; axis++) {
    let mean = 0;
    for (let p = 0; p < points.length; p++) mean += coordinates[points[p] * dimension + axis] / points.length;
    for (let p = 0; p < points.length; p++) {
      centred[p * dimension + axis] = coordinates[points[p] * dimension + axis] - mean;
    }
  }
  const row = (p: number): Float64Array => centred.subarray(p * dimension, (p + 1) * dimension);
  // The direction of the farthest point is a start that no symmetry of the data can make useless.
  const lengths = Float64Array.from(points, (_, p) => Math.hypot(...row(p)));
  let direction = row(lengths.indexOf(lengths.reduce((most, length) => Math.max(most, length), 0)));
  const line = emptyLine(points.length);
  for (let iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
    const length = Math.hypot(...direction) || 1;
    const next = new Float64Array(dimension);
    for (let p = 0; p < points.length; p++) {
      let place = 0;
      for (let axis = 0; axis < dimension; axis++) place += centred[p * dimension + axis] * (direction[axis] / length);
      for (let axis = 0; axis < dimension; axis++) next[axis] += place * centred[p * dimension + axis];
      line.high[p] = place;
    }
    direction = next;
  }
  return line;
}

/** Fits a line, cuts it near the middle between two tuples, and does the same to each half. k divides the count. */
export function bisectIntoTuples(space: Space, points: Int32Array, k: number): number[][] {
  if (points.length <= k) return [[...points]];
  const inOrder = sortedOrder(alongFittedLine(space, points)).map((p) => points[p]);
  const cut = k * Math.floor(points.length / k / 2);
  return [inOrder.subarray(0, cut), inOrder.subarray(cut)].flatMap((half) => bisectIntoTuples(space, half, k));
}
