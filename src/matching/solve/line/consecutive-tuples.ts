// k-tuples on a line: sort, and cut into consecutive tuples (Theorem 1.4).
//
// When r = N mod k points must stay out, some best choice still leaves every tuple contiguous. Tuple j then starts at
// jk + s, where s ≤ r counts the points skipped before it, and dynamic programming over (j, s) is exact. It
// has at most N states, so the time is that of the sort.
import type { Random } from "../../../base/random.js";
import { gap, type Line, pick } from "../../../base/scores.js";
import type { MatchCost, Matching } from "../model/matching.js";
import { exactMatching, oriented, sortedOrder } from "./line.js";

/**
 * Returns a function that gives the cost of the k points from `first + s`, for each s ≤ spare, in O(k) in all. These
 * windows share the point first + k − 1, and running sums taken outwards from it hold nothing from beyond the window,
 * so a far outlier cannot drown the costs near it.
 */
export function windowCosts(sorted: Line, k: number, spare: number, cost: MatchCost): (first: number) => Float64Array {
  const costs = new Float64Array(k);
  const sums = new Float64Array(k);
  const seconds = new Float64Array(k);
  // The second sum is of the squares, or of the offsets weighted by their signed distance in places.
  const second = (offset: number, places: number): number => offset * (cost === "abs" ? places : offset);
  return (first) => {
    const pivot = first + k - 1;
    for (let below = 1; below < k; below++) {
      const offset = gap(sorted, pivot, pivot - below);
      sums[below] = sums[below - 1] + offset;
      seconds[below] = seconds[below - 1] + second(offset, -below);
    }
    let sumAbove = 0;
    let secondAbove = 0;
    for (let above = 0; above <= spare; above++) {
      const offset = gap(sorted, pivot, pivot + above);
      sumAbove += offset;
      secondAbove += second(offset, above);
      const below = k - 1 - above;
      const sum = sums[below] + sumAbove;
      const other = seconds[below] + secondAbove;
      // For abs, Theorem 1.1 gives the point p places from the pivot the weight 2p + below − above.
      costs[above] = cost === "abs" ? 2 * other + (below - above) * sum : k * other - sum * sum;
    }
    return costs;
  };
}

/** For each tuple, how many points are skipped before it. */
function bestSkips(sorted: Line, k: number, count: number, cost: MatchCost): Int32Array {
  const spare = sorted.high.length - count * k;
  const skips = new Int32Array(count);
  if (spare === 0) return skips;
  const costsFrom = windowCosts(sorted, k, spare, cost);
  // best[s]: the least cost of the tuples so far with at most s points skipped, less that with `spare`.
  const best = new Float64Array(spare + 1);
  const startsHere = new Uint8Array(count * (spare + 1));
  for (let j = 0; j < count; j++) {
    const costs = costsFrom(j * k);
    const floor = best[spare];
    for (let s = 0; s <= spare; s++) {
      const total = best[s] - floor + costs[s];
      const better = s === 0 || total < best[s - 1];
      best[s] = better ? total : best[s - 1];
      startsHere[j * (spare + 1) + s] = Number(better);
    }
  }
  let s = spare;
  for (let j = count - 1; j >= 0; j--) {
    while (!startsHere[j * (spare + 1) + s]) s--;
    skips[j] = s;
  }
  return skips;
}

export function tuplesOnLine(line: Line, k: number, cost: MatchCost, random?: Random): Matching {
  const facing = oriented(line, random);
  const order = sortedOrder(facing, random);
  const count = Math.floor(order.length / k);
  const skips = count === 0 ? [] : bestSkips(pick(facing, order), k, count, cost);
  const tuples = Array.from(skips, (skipped, j) => {
    const tuple = new Array<number>(k);
    for (let a = 0; a < k; a++) tuple[a] = order[j * k + skipped + a];
    return facing === line ? tuple : tuple.reverse();
  });
  return exactMatching(line, facing === line ? tuples : tuples.reverse(), cost);
}
