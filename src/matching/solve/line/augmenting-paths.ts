// The cheapest pairs between two groups on a line.
//
// Successive shortest augmenting paths, one more pair at a time. No pair of a cheapest matching needs to pass over a
// free subject. So the matched ones lie in balanced intervals between free ones, and each step takes in two neighbours
// among the free, one of each group, and matches their interval anew.
//
// After each step the matching is the cheapest of its size. The time is about n log n under `abs`, and up to n² under
// `squared`.
import { Heap } from "../../../base/heap.js";
import type { MatchCost } from "../model/matching.js";
import { excursionsOf, intervalCosts, workOfSquares } from "./balanced-intervals.js";
import { type Sequence, subsequence } from "./sequence.js";

/** About ten seconds. Under `abs` the work is O(N log N), and has no limit. */
const MAX_WORK_OF_SQUARES = 1e10;

/** Thrown where exact pairs under `squared` would pass that limit. */
export class TooManySquares extends Error {}

/** 1 at each place that is matched. */
function matchedPlaces(sides: Uint8Array, costOf: (first: number, last: number) => number, most: number): Uint8Array {
  const count = sides.length;
  const isMatched = new Uint8Array(count);
  const next = Int32Array.from(sides, (_, place) => place + 1);
  const previous = Int32Array.from(sides, (_, place) => place - 1);
  /** What it would add to take in a free place and the next. */
  const steps = new Float64Array(count);
  const queue = new Heap();

  function offer(first: number): void {
    const last = next[first];
    const isPair = last < count && sides[first] !== sides[last];
    steps[first] = isPair ? costOf(first, last) - costOf(first + 1, last - 1) : Infinity;
    if (steps[first] < Infinity) queue.push(steps[first], first);
  }

  for (let place = 0; place < count; place++) offer(place);
  let pairs = 0;
  while (pairs < most && queue.size > 0) {
    const step = queue.leastKey();
    const first = queue.pop();
    if (isMatched[first] || steps[first] !== step) continue;
    const last = next[first];
    isMatched[first] = 1;
    isMatched[last] = 1;
    pairs += 1;
    const before = previous[first];
    const after = next[last];
    if (after < count) previous[after] = before;
    if (before < 0) continue;
    next[before] = after;
    offer(before);
  }
  return isMatched;
}

/** As many pairs as can be, up to `most`, each a focal place and a partner's. Both lists ascend; `focal` may repeat. */
export function cheapestPairs(
  sequence: Sequence,
  focal: readonly number[],
  partners: readonly number[],
  cost: MatchCost,
  most = Infinity,
): number[][] {
  const places = [...Int32Array.from([...focal, ...partners]).sort()];
  const isFocal = new Uint8Array(sequence.members.length);
  for (const place of focal) isFocal[place] = 1;
  const sides = Uint8Array.from(places, (place) => isFocal[place]);
  const excursions = excursionsOf(subsequence(sequence, places), sides);
  if (cost === "squared" && workOfSquares(excursions) > MAX_WORK_OF_SQUARES) throw new TooManySquares();

  const isMatched = matchedPlaces(sides, intervalCosts(excursions, cost), most);
  const [taken, takers] = [0, 1].map((side) => places.filter((_, place) => isMatched[place] && sides[place] === side));
  return takers.map((taker, rank) => [taker, taken[rank]]);
}
