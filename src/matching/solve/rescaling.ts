// Solve a problem again at the scale of its answer.
//
// Every solver rounds, and a far outlier can set the scale at which it does so: through the coordinates, a penalty, a
// multiplier or a dual variable. But a pair that weighs more than a whole known matching is in no better one. So each
// empty stretch of an axis can be narrowed to a little more than the distance at which that begins. The best matchings
// stay the same, a lower bound still holds, and the points now span no more than their number times that distance.
import { indices } from "../../base/counting.js";
import { accurateSum } from "../../base/sums.js";
import type { Offset } from "./arm-balancing.js";
import type { Constraints } from "./model/constraints.js";
import { betterOf, type MatchCost, type Matching } from "./model/matching.js";
import { costOfPartners } from "./reductions/ratio-matching.js";
import { type Space, weightOfSquared } from "./space/space.js";

/** The points as exactly as they are known: by their differences within a stratum. */
export interface ExactPoints {
  readonly count: number;
  readonly dimension: number;
  readonly cost: MatchCost;
  readonly offset: Offset;
  readonly constraints?: Constraints;
}

/** How many times the answer a pair may weigh, so that the answer keeps about ten digits of 16, or of 31. */
export const MAX_EXCESS = { inSpace: 1e5, onLine: 1e18 };

/** The greatest distance along an axis from the first point of a stratum. */
function extentOf({ count, dimension, offset, constraints }: ExactPoints): number {
  const strata = constraints?.strata;
  const firstOf = new Map<number | undefined, number>();
  let extent = 0;
  for (let point = 0; point < count; point++) {
    const first = strata ? (firstOf.get(strata[point]) ?? point) : 0;
    if (first === point) firstOf.set(strata?.[point], point);
    for (let axis = 0; axis < dimension; axis++) extent = Math.max(extent, Math.abs(offset(first, point, axis)));
  }
  return extent;
}

function narrowed({ count, dimension, cost, offset, constraints }: ExactPoints, widest: number): Space {
  const stratumOf = (point: number): number => constraints?.strata?.[point] ?? 0;
  const coordinates = new Float64Array(count * dimension);
  for (let axis = 0; axis < dimension; axis++) {
    const order = indices(count).sort((one, other) => stratumOf(one) - stratumOf(other) || offset(other, one, axis));
    for (let place = 1; place < count; place++) {
      const below = order[place - 1];
      const point = order[place];
      if (stratumOf(below) !== stratumOf(point)) continue;
      const step = Math.min(widest, offset(below, point, axis));
      coordinates[point * dimension + axis] = coordinates[below * dimension + axis] + step;
    }
  }
  return { count, dimension, coordinates, cost };
}

/** The matching with its cost taken from the exact differences. */
export function repriced(points: ExactPoints, matching: Matching): Matching {
  const { dimension, offset, constraints } = points;
  function weight(one: number, other: number): number {
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++) squared += offset(one, other, axis) ** 2;
    return weightOfSquared(points, squared);
  }
  const ofPairs = (tuple: readonly number[]): number =>
    accurateSum(tuple.keys(), (place) => costOfPartners({ weight }, [tuple.slice(place)]));
  const cost = constraints?.ratio ? costOfPartners({ weight }, matching.tuples) : accurateSum(matching.tuples, ofPairs);
  return { ...matching, cost, lowerBound: matching.optimal ? cost : Math.min(cost, matching.lowerBound) };
}

/** What was claimed at too coarse a scale is not trusted. The tuples are, and they stand in a tie. */
const unproved = (coarse: Matching): Matching => ({ ...coarse, optimal: false, lowerBound: 0 });

/** `price` gives a result its exact cost, if the solver does not. */
export function atTheScaleOfItsAnswer(
  points: ExactPoints,
  found: Matching,
  maxExcess: number,
  solve: (space: Space) => Matching,
  price = (matching: Matching) => matching,
): Matching {
  let extent = extentOf(points);
  const isCoarseFor = ({ cost }: Matching): boolean => weightOfSquared(points, extent ** 2) > maxExcess * cost;
  if (!isCoarseFor(found)) return found;
  let best = price(found);
  while (best.cost > 0 && isCoarseFor(best)) {
    const reach = points.cost === "abs" ? best.cost : Math.sqrt(best.cost);
    // A power of two, so that whole numbers stay whole.
    const space = narrowed(points, 2 ** Math.ceil(Math.log2(2 * reach)));
    const narrower = space.coordinates.reduce((most, coordinate) => Math.max(most, coordinate));
    if (narrower > extent / 4) break;
    extent = narrower;
    best = betterOf(unproved(best), price(solve(space)));
  }
  return best;
}
