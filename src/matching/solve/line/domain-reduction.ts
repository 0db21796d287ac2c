// Shrink the domains of several groups on a line, so that dynamic programming over them becomes feasible.
//
// Two kinds of domain reduction, each of which keeps some best choice: iterated best responses, which rest on
// submodularity, and filtering by a bound on the cost. A round of either is linear in the sizes of the domains, for
// each pair of groups.
import { range } from "../../../base/counting.js";
import type { Line } from "../../../base/scores.js";
import type { MatchCost, Work } from "../model/matching.js";
import { pairWeight } from "./line.js";
import { bestPlaces, workOf } from "./dynamic-program.js";
import { widthAt, type Domain } from "./domains.js";

export interface LineProblem {
  readonly line: Line;
  readonly cost: MatchCost;
  readonly work: Work;
}

const pinnedAt = ({ members }: Domain, places: Int32Array): Domain => ({ members, from: places, to: places });

/** The best places in the `free` groups' domains, with each other group pinned at its `places`. */
export function bestFor(
  { line, cost }: LineProblem,
  domains: readonly Domain[],
  free: readonly number[],
  places: readonly Int32Array[],
): Int32Array[] {
  const fixed = range(0, domains.length - 1).filter((group) => !free.includes(group));
  const arranged = [
    ...free.map((group) => domains[group]),
    ...fixed.map((group) => pinnedAt(domains[group], places[group])),
  ];
  return bestPlaces(line, arranged, places[0].length, cost).slice(0, free.length);
}

const statesIn = (domain: Domain): number => workOf([domain]);

/**
 * The cost is submodular in the places. So if the other groups stand as low as they can, a group's best response is no
 * higher than its places in some best choice (Topkis), and likewise from above.
 */
export function reducedByBestResponses(problem: LineProblem, start: readonly Domain[], budget: number): Domain[] {
  const domains = [...start];
  const states = (): number => domains.reduce((sum, domain) => sum + statesIn(domain), 0);
  let left = budget;
  let before = Infinity;
  while (states() < 0.99 * before && 2 * states() * domains.length <= left) {
    before = states();
    left -= 2 * before * domains.length;
    problem.work.progress("narrowing the choice", 1 - left / budget);
    for (const group of range(0, domains.length - 2)) {
      for (const end of ["from", "to"] as const) {
        const [response] = bestFor(
          problem,
          domains,
          [group],
          domains.map((domain) => domain[end]),
        );
        domains[group] = { ...domains[group], [end]: response };
      }
    }
  }
  return domains;
}

/** For each tuple and each place in its domain, the least weight to the anchors of all the tuples on one side of it. */
function leastBeside(weights: readonly Float64Array[], { from, to }: Domain, side: 1 | -1): Float64Array[] {
  const least = weights.map(({ length }) => new Float64Array(length));
  const order = side === 1 ? range(1, weights.length - 1) : range(0, weights.length - 2).reverse();
  for (const tuple of order) {
    const neighbour = tuple - side;
    let best = Infinity;
    let next = side === 1 ? from[neighbour] : to[neighbour];
    for (let step = 0; step < weights[tuple].length; step++) {
      const place = side === 1 ? from[tuple] + step : to[tuple] - step;
      while (side * (place - next) > 0 && next >= from[neighbour] && next <= to[neighbour]) {
        best = Math.min(best, least[neighbour][next - from[neighbour]] + weights[neighbour][next - from[neighbour]]);
        next += side;
      }
      least[tuple][place - from[tuple]] = best;
    }
  }
  return least;
}

/** Drops the places with which the group's weight to the anchors alone would exceed its least by more than `slack`. */
export function reducedByCostBound(
  { line, cost }: LineProblem,
  domain: Domain,
  anchors: Int32Array,
  slack: number,
): Domain {
  const weights = Array.from(anchors, (anchor, tuple) =>
    new Float64Array(widthAt(domain, tuple)).map((_, step) =>
      pairWeight(line, anchor, domain.members[domain.from[tuple] + step], cost),
    ),
  );
  const below = leastBeside(weights, domain, 1);
  const above = leastBeside(weights, domain, -1);
  const totalsAt = (tuple: number): Float64Array =>
    weights[tuple].map((weight, step) => below[tuple][step] + weight + above[tuple][step]);
  const allowed = (totalsAt(0).reduce((least, total) => Math.min(least, total)) + slack) * (1 + 1e-9);

  const from = domain.from.map((first, tuple) => first + totalsAt(tuple).findIndex((total) => total <= allowed));
  const to = domain.from.map((first, tuple) => first + totalsAt(tuple).findLastIndex((total) => total <= allowed));
  for (let tuple = 1; tuple < from.length; tuple++) from[tuple] = Math.max(from[tuple], from[tuple - 1] + 1);
  for (let tuple = to.length - 2; tuple >= 0; tuple--) to[tuple] = Math.min(to[tuple], to[tuple + 1] - 1);
  return { members: domain.members, from, to };
}
