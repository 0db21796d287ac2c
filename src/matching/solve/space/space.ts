// Points in Euclidean space, with the weight of a pair.
import { accurateSum } from "../../../base/sums.js";
import { leftOut, type MatchCost, type Matching } from "../model/matching.js";

export interface Space {
  readonly count: number;
  readonly dimension: number;
  /** Point after point. */
  readonly coordinates: Float64Array;
  readonly cost: MatchCost;
}

export function squaredDistance({ dimension, coordinates }: Space, i: number, j: number): number {
  let sum = 0;
  for (let axis = 0; axis < dimension; axis++) {
    const difference = coordinates[i * dimension + axis] - coordinates[j * dimension + axis];
    sum += difference * difference;
  }
  return sum;
}

export const weightOfSquared = ({ cost }: Pick<Space, "cost">, squared: number): number =>
  cost === "abs" ? Math.sqrt(squared) : squared;
export const weight = (space: Space, i: number, j: number): number =>
  weightOfSquared(space, squaredDistance(space, i, j));

export function tupleCost(space: Space, tuple: readonly number[]): number {
  let sum = 0;
  for (let a = 1; a < tuple.length; a++) for (let b = 0; b < a; b++) sum += weight(space, tuple[a], tuple[b]);
  return sum;
}

export const totalCost = (space: Space, tuples: readonly (readonly number[])[]): number =>
  accurateSum(tuples, (tuple) => tupleCost(space, tuple));

export function cheapestOf(space: Space, candidates: readonly number[][][]): number[][] {
  const costs = candidates.map((tuples) => totalCost(space, tuples));
  return candidates[costs.indexOf(Math.min(...costs))];
}

/** A space whose point i is the mean of the points in `sets[i]`. */
export function centroids(space: Space, sets: readonly (readonly number[])[]): Space {
  const { dimension } = space;
  const coordinates = new Float64Array(sets.length * dimension);
  sets.forEach((set, i) => {
    for (const member of set) {
      for (let axis = 0; axis < dimension; axis++) {
        coordinates[i * dimension + axis] += space.coordinates[member * dimension + axis] / set.length;
      }
    }
  });
  return { ...space, count: sets.length, coordinates };
}

/** A bound and a cost that are the same sum taken in another order can differ by this share. */
const ROUNDING = 1e-14;

/** The result for `tuples`. It is optimal if the method is exact, or if the cost meets the bound. */
export function matchingOf(space: Space, tuples: number[][], method: string, bound: number | "exact"): Matching {
  const cost = totalCost(space, tuples);
  const optimal = bound === "exact" || cost <= bound * (1 + ROUNDING);
  const lowerBound = optimal ? cost : bound;
  return { tuples, unmatched: leftOut(space.count, tuples), cost, optimal, lowerBound, method };
}

/** A space whose point i is point `chosen[i]`. */
export function subspace(space: Space, chosen: ArrayLike<number>): Space {
  const { dimension } = space;
  const coordinates = new Float64Array(chosen.length * dimension);
  for (let place = 0; place < chosen.length; place++) {
    for (let axis = 0; axis < dimension; axis++) {
      coordinates[place * dimension + axis] = space.coordinates[chosen[place] * dimension + axis];
    }
  }
  return { ...space, count: chosen.length, coordinates };
}

const AXES_AT_ONCE = 4;

/**
 * The coordinates along each axis, and zeros along further ones up to a multiple of four. Distances from one point to
 * many are found fastest four axes at a time.
 */
export function axesOf({ count, dimension, coordinates }: Space): Float64Array[] {
  const axes = Array.from(
    { length: AXES_AT_ONCE * Math.ceil(dimension / AXES_AT_ONCE) },
    () => new Float64Array(count),
  );
  for (let axis = 0; axis < dimension; axis++) {
    for (let point = 0; point < count; point++) axes[axis][point] = coordinates[point * dimension + axis];
  }
  return axes;
}

/** Adds the squared distances from `centre` along the four axes from `axis` on, or writes them if those are the first. */
function addSquares(
  centre: Float64Array,
  axes: readonly Float64Array[],
  axis: number,
  squares: Float64Array,
  first: number,
): void {
  const x = centre[axis];
  const y = centre[axis + 1];
  const z = centre[axis + 2];
  const w = centre[axis + 3];
  const xs = axes[axis];
  const ys = axes[axis + 1];
  const zs = axes[axis + 2];
  const ws = axes[axis + 3];
  for (let other = first; other < squares.length; other++) {
    const dx = xs[other] - x;
    const dy = ys[other] - y;
    const dz = zs[other] - z;
    const dw = ws[other] - w;
    squares[other] = (axis === 0 ? 0 : squares[other]) + (dx * dx + dy * dy) + (dz * dz + dw * dw);
  }
}

/** Writes the squared distances from a point of `space` to those of `axes`, from place `first` on. */
export function fillSquares(
  { dimension, coordinates }: Space,
  point: number,
  axes: readonly Float64Array[],
  squares: Float64Array,
  first = 0,
): void {
  const centre = new Float64Array(axes.length);
  centre.set(coordinates.subarray(point * dimension, (point + 1) * dimension));
  for (let axis = 0; axis < axes.length; axis += AXES_AT_ONCE) addSquares(centre, axes, axis, squares, first);
}

/** No pair weighs more than the diagonal of the box that holds all the points. It is never 0. */
export function heaviestPair(space: Space): number {
  const { count, dimension, coordinates } = space;
  const spans = new Float64Array(dimension).map((_, axis) => {
    let least = Infinity;
    let greatest = -Infinity;
    for (let point = 0; point < count; point++) {
      least = Math.min(least, coordinates[point * dimension + axis]);
      greatest = Math.max(greatest, coordinates[point * dimension + axis]);
    }
    return greatest - least;
  });
  const squared = accurateSum(spans, (span) => span * span);
  return weightOfSquared(space, squared) || 1;
}
