// A lower bound on the cost of so many k-tuples in space.
//
// The nearest-neighbour bound. Charge half of each pair's weight to either end. A matched point then pays half its
// weight to k − 1 others, which are no nearer than its k − 1 nearest. Given the neighbour lists, the time is that of a
// sort.
import { accurateSum } from "../../../base/sums.js";
import { leastWeights, type Neighbours } from "./nearest-neighbours.js";

/** Each point's least weight to k − 1 others, ascending. */
const sortedWeights = (k: number, neighbours: Neighbours): Float64Array => leastWeights(neighbours, k - 1).sort();

const halfTotal = (weights: Float64Array): number => accurateSum(weights, (weight) => weight / 2);

export const neighbourBound = (k: number, neighbours: Neighbours, tuples: number): number =>
  halfTotal(sortedWeights(k, neighbours).subarray(0, k * tuples));

/** The bound for 0, 1, 2, … tuples. */
export function neighbourBounds(k: number, neighbours: Neighbours): number[] {
  const weights = sortedWeights(k, neighbours);
  const bounds = [0];
  for (let end = k; end <= weights.length; end += k) {
    bounds.push(bounds[bounds.length - 1] + halfTotal(weights.subarray(end - k, end)));
  }
  return bounds;
}
