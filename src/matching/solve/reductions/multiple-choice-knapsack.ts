// How many tuples should each stratum give, so that they add up to a total at the least cost?
//
// A multiple-choice knapsack problem. The lower convex hulls of the strata's costs give a bound, a multiplier and an
// allocation that is off the hull in one stratum at most. A choice whose reduced cost exceeds that gap is in no better
// allocation, and dynamic programming over the other choices is exact.
//
// The hulls take a sort, and the dynamic program at most MAX_CELLS steps. Past that the hulls' bound stands.
import { accurateSum } from "../../../base/sums.js";

/** For each stratum, what 0, 1, 2, … tuples cost there. */
type Curves = readonly (readonly number[])[];

const MAX_CELLS = 5e7;

export interface Allocation {
  readonly counts: readonly number[];
  /** No allocation costs less on these curves. */
  readonly bound: number;
}

function hullOf(curve: readonly number[]): { from: number; to: number; slope: number }[] {
  const segments: { from: number; to: number; slope: number }[] = [];
  for (let to = 1; to < curve.length; to++) {
    let from = to - 1;
    let slope = curve[to] - curve[from];
    while (segments.length > 0 && segments[segments.length - 1].slope > slope) {
      from = segments[segments.length - 1].from;
      slope = (curve[to] - curve[from]) / (to - from);
      segments.pop();
    }
    segments.push({ from, to, slope });
  }
  return segments;
}

function alongHulls(curves: Curves, total: number): { counts: number[]; multiplier: number; gap: number } {
  const segments = curves.flatMap((curve, stratum) => hullOf(curve).map((segment) => ({ ...segment, stratum })));
  segments.sort((one, other) => one.slope - other.slope);
  const counts = curves.map(() => 0);
  let missing = total;
  for (const { stratum, from, to, slope } of segments) {
    const taken = Math.min(missing, to - from);
    counts[stratum] += taken;
    missing -= taken;
    if (taken === to - from) continue;
    const gap = curves[stratum][from + taken] - curves[stratum][from] - taken * slope;
    return { counts, multiplier: slope, gap };
  }
  return { counts, multiplier: 0, gap: 0 };
}

/** The cheapest way to take one of each stratum's choices, which ascend. Undefined if the table would be too large. */
function amongChoices(curves: Curves, choices: Curves, total: number): number[] | undefined {
  const counts = choices.map(([fewest]) => fewest);
  const extra = total - accurateSum(counts, (count) => count);
  const open = [...choices.keys()].filter((stratum) => choices[stratum].length > 1);
  if (accurateSum(open, (stratum) => choices[stratum].length) * extra > MAX_CELLS) return undefined;
  let costs = new Float64Array(extra + 1).fill(Infinity, 1);
  const steps = open.map((stratum) => {
    const next = new Float64Array(extra + 1).fill(Infinity);
    const taken = new Int32Array(extra + 1);
    for (const choice of choices[stratum]) {
      const step = choice - counts[stratum];
      for (let sum = step; sum <= extra; sum++) {
        const cost = costs[sum - step] + curves[stratum][choice];
        if (cost >= next[sum]) continue;
        next[sum] = cost;
        taken[sum] = step;
      }
    }
    costs = next;
    return taken;
  });
  let rest = extra;
  for (let place = open.length - 1; place >= 0; place--) {
    counts[open[place]] += steps[place][rest];
    rest -= steps[place][rest];
  }
  return counts;
}

/** The strata together must be able to give `total`. */
export function allocate(curves: Curves, total: number): Allocation {
  const costOf = (counts: readonly number[]): number => accurateSum(counts.keys(), (at) => curves[at][counts[at]]);
  const { counts, multiplier, gap } = alongHulls(curves, total);
  if (gap <= 0) return { counts, bound: costOf(counts) };
  const choices = curves.map((curve, stratum) => {
    const reduced = curve.map((cost, count) => cost - multiplier * count);
    const ceiling = reduced.reduce((least, value) => Math.min(least, value)) + gap;
    return [...curve.keys()].filter((count) => reduced[count] <= ceiling || count === counts[stratum]);
  });
  const best = amongChoices(curves, choices, total);
  return best ? { counts: best, bound: costOf(best) } : { counts, bound: costOf(counts) - gap };
}
