// Subset matching on a line: the most k-tuples within a caliper, or the cheapest so many.
//
// Some best choice leaves every tuple contiguous, so dynamic programming over the sorted subjects is exact. A pass
// takes linear time. A given number of tuples takes one pass for each step of a Lagrangian relaxation.
import type { Random } from "../../../base/random.js";
import { emptyLine, gap, type Line, setSum } from "../../../base/scores.js";
import { accurateSum } from "../../../base/sums.js";
import type { Constraints } from "../model/constraints.js";
import type { MatchCost, Matching } from "../model/matching.js";
import { type Costed, byLagrangian } from "../reductions/lagrangian.js";
import { exactMatching } from "./line.js";
import { type Sequence, sequenceOf } from "./sequence.js";
import { windowCosts } from "./consecutive-tuples.js";

/** What the tuple that starts at each place costs; Infinity where there is none within the caliper. */
function costsByStart({ line, reach }: Sequence, k: number, cost: MatchCost): Float64Array {
  const starts = Math.max(0, reach.length - k + 1);
  const costs = new Float64Array(starts);
  const ofWholeBlock = windowCosts(line, k, k - 1, cost);
  for (let first = 0; first < starts; first += k) {
    const size = Math.min(k, starts - first);
    const block = size === k ? ofWholeBlock(first) : windowCosts(line, k, size - 1, cost)(first);
    for (let start = first; start < first + size; start++) {
      costs[start] = reach[start] >= start + k - 1 ? block[start - first] : Infinity;
    }
  }
  return costs;
}

/** Returns the dynamic program over the first so many places. It gives the starts of the tuples that gain most. */
function dynamicProgramFor(costs: Float64Array, k: number): (multiplier: number) => Costed<number> {
  const places = costs.length + k - 1;
  const counts = new Int32Array(places + 1);
  const totals = emptyLine(places + 1);
  const endsTuple = new Uint8Array(places + 1);
  return (multiplier) => {
    for (let end = k; end <= places; end++) {
      const start = end - k;
      const moreTuples = counts[start] + 1 - counts[end - 1];
      const moreCost = gap(totals, end - 1, start) + costs[start];
      const gains = moreCost < (moreTuples === 0 ? 0 : multiplier * moreTuples);
      endsTuple[end] = Number(gains);
      counts[end] = gains ? counts[start] + 1 : counts[end - 1];
      if (gains) setSum(totals, end, start, costs[start]);
      else setSum(totals, end, end - 1, 0);
    }
    const starts = [];
    for (let end = places; end >= k; end -= endsTuple[end] ? k : 1) {
      if (endsTuple[end]) starts.push(end - k);
    }
    return { tuples: starts.reverse(), cost: accurateSum(starts, (start) => costs[start]) };
  };
}

/** Follows `more` until it is far enough ahead, and then `fewer`. The two other parts make a matching too. */
function spliceStarts(fewer: readonly number[], more: readonly number[], count: number): number[] {
  const lead = count - fewer.length;
  let passed = 0;
  while (passed < fewer.length && more[passed + lead] > fewer[passed]) passed += 1;
  return [...more.slice(0, passed + lead), ...fewer.slice(passed)];
}

export function subsetOfTuplesOnLine(
  line: Line,
  k: number,
  constraints: Constraints,
  cost: MatchCost,
  random?: Random,
): Matching {
  const sequence = sequenceOf(line, constraints, random);
  const bestAt = dynamicProgramFor(costsByStart(sequence, k, cost), k);
  const starts = byLagrangian(constraints.tuples ?? Infinity, bestAt(Infinity), { bestAt, splice: spliceStarts });
  const tuples = starts.map((start) => {
    const tuple = new Array<number>(k);
    for (let place = 0; place < k; place++) tuple[place] = sequence.members[start + place];
    return gap(line, tuple[0], tuple[k - 1]) < 0 ? tuple.reverse() : tuple;
  });
  return exactMatching(line, tuples, cost);
}
