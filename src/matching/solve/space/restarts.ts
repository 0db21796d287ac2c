// Cheaper tuples of three or more within the calipers, from starts that favour neither end of any score.
//
// The greedy sweep that counts the tuples gives each the lowest companions that fit, and exchanges of one member at a time
// cannot bring two far companions back together. So the descent starts again: from the scores' own matching, as far as
// it keeps the calipers, and from the known tuples with each member drawn to the first alone. The best
// of those is annealed.
import { createRandom } from "../../../base/random.js";
import { keepsCalipers } from "../model/constraints.js";
import type { Work } from "../model/matching.js";
import { byBlockDescent, drawnToFirstMembers } from "./block-descent.js";
import { companionsOf } from "./companions.js";
import { maximalPacking } from "./maximal-packing.js";
import { partitionCrossover } from "./partition-crossover.js";
import { cheapestTuples, groupOfEachPoint, inOrderOfGroups, type PackingProblem } from "./problem.js";
import { anneal } from "./simulated-annealing.js";

type Tuples = number[][];

/** As many tuples as `known` has, or more up to `most`, and no dearer if as many. `own` may break the calipers. */
export function byRestarts(problem: PackingProblem, known: Tuples, own: Tuples, most: number, work: Work): Tuples {
  const { space, calipers } = problem;
  const kept = inOrderOfGroups(problem, own).filter((tuple) => keepsCalipers(calipers, tuple));
  const completed = maximalPacking(problem, cheapestTuples(space, kept, most), most);
  const starts = [completed, drawnToFirstMembers(problem, completed, work), drawnToFirstMembers(problem, known, work)];
  let best = known;
  for (const start of starts) {
    if (start.length < best.length) continue;
    const found = byBlockDescent(problem, start, work);
    best = found.length > best.length ? found : partitionCrossover(space, best, found);
  }
  const groupOf = problem.groups && groupOfEachPoint(space.count, problem.groups);
  const annealed = anneal(space, best, companionsOf(problem), createRandom(0), work, { groupOf, calipers });
  return partitionCrossover(space, best, byBlockDescent(problem, annealed, work));
}
