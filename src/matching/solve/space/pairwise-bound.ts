// A lower bound on the cost of so many tuples with one member from each group, within the calipers.
//
// The tuples hold as many pairs between each two groups, so the cheapest such pairs bound their cost (Theorem 2.3). The
// time is that of a few assignment problems for each two groups.
import { pairsOf } from "../../../base/counting.js";
import { accurateSum } from "../../../base/sums.js";
import type { Work } from "../model/matching.js";
import { partnersInSpace } from "./bipartite.js";
import type { PackingProblem } from "./problem.js";

/** Of members of different groups. */
const MAX_PAIRS = { quick: 1e5, normal: 4e6, thorough: 1e8 };

/** 0 where the effort does not reach. */
export function pairwiseBound({ space, groups = [], calipers }: PackingProblem, tuples: number, work: Work): number {
  const sides = pairsOf(groups);
  if (accurateSum(sides, ([one, other]) => one.length * other.length) > MAX_PAIRS[work.effort]) return 0;
  return accurateSum(sides, (pair) => partnersInSpace(space, pair, { calipers, tuples }, work).lowerBound);
}
