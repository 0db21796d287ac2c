// Scores on a line. The algorithms use only differences of scores, so a large common offset costs no precision.
import { indices } from "../../../base/counting.js";
import type { Random } from "../../../base/random.js";
import { gap, type Line } from "../../../base/scores.js";
import { accurateSum } from "../../../base/sums.js";
import { leftOut, type MatchCost, type Matching } from "../model/matching.js";

/** The first of `count` positions at which `reached` holds; it must then hold at all later ones. */
export function firstWhere(count: number, reached: (position: number) => boolean): number {
  let from = 0;
  let to = count;
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (reached(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** The indices by ascending score. Equal scores keep their order, or with `random` take a random one. */
export function sortedOrder({ high, low }: Line, random?: Random): Int32Array {
  const count = high.length;
  // The engine's sort of bare doubles and a search for each is several times as fast as a sort with a comparator.
  const sorted = high.slice().sort();
  const order = new Int32Array(count);
  const placed = new Int32Array(count);
  for (const i of random ? random.shuffle(indices(count)) : indices(count)) {
    const score = high[i];
    const first = firstWhere(count, (position) => sorted[position] >= score);
    order[first + placed[first]] = i;
    placed[first] += 1;
  }
  if (low.some((part) => part !== 0)) {
    for (const [first, run] of placed.entries()) {
      if (run > 1) order.subarray(first, first + run).sort((i, j) => low[i] - low[j]);
    }
  }
  return order;
}

export const negatedLine = ({ high, low }: Line): Line => ({
  high: high.map((part) => -part),
  low: low.map((part) => -part),
});

/** With `random`, the line is turned round half of the time, so that ties between equal costs favour neither end. */
export function oriented(line: Line, random?: Random): Line {
  return !random || random.below(2) === 0 ? line : negatedLine(line);
}

/** The cost of a tuple whose members are in order of score, in O(k) and without cancellation to speak of. */
function sortedTupleCost(line: Line, tuple: readonly number[], cost: MatchCost): number {
  const k = tuple.length;
  let sum = 0;
  let squares = 0;
  for (let a = 1; a < k; a++) {
    if (cost === "abs") sum += a * (k - a) * gap(line, tuple[a - 1], tuple[a]);
    else {
      const offset = gap(line, tuple[0], tuple[a]);
      sum += offset;
      squares += offset * offset;
    }
  }
  return cost === "abs" ? sum : k * squares - sum * sum;
}

/** The result of an exact algorithm. `inOrder` gives a tuple's members in order of score. */
export function exactMatching(
  line: Line,
  tuples: number[][],
  cost: MatchCost,
  inOrder: (tuple: number[]) => number[] = (tuple) => tuple,
): Matching {
  const total = accurateSum(tuples, (tuple) => sortedTupleCost(line, inOrder(tuple), cost));
  const unmatched = leftOut(line.high.length, tuples);
  return { tuples, unmatched, cost: total, optimal: true, lowerBound: total, method: "sorting" };
}

/** The same for tuples whose members are in the order of their groups. */
export const exactMatchingOfGroups = (line: Line, tuples: number[][], cost: MatchCost): Matching =>
  exactMatching(line, tuples, cost, (tuple) => tuple.toSorted((one, other) => gap(line, other, one)));

export function pairWeight(line: Line, one: number, other: number, cost: MatchCost): number {
  const distance = gap(line, one, other);
  return cost === "abs" ? Math.abs(distance) : distance * distance;
}
