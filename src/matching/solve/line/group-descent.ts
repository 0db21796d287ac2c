// The cheapest so many tuples of one member from each of several groups on a line, within a caliper.
//
// Steepest descent for an L♮-convex function. Count each group's chosen members up to each point of the line. The cost
// is a sum of convex functions of differences of those counts, and the caliper bounds such differences. So a matching is
// the cheapest if no set of counts gains by rising by one, or by falling by one. best-move.ts finds the best such set.
// The same problem at half the resolution gives a start from which few moves remain.
import { sumOver } from "../../../base/sums.js";
import type { Work } from "../model/matching.js";
import { placesAfterBestMove } from "./best-move.js";
import { pairWeight } from "./line.js";
import { halved, lowestPlaces, mirrored, mirroredPlaces, type Places, type SortedGroups } from "./sorted-groups.js";

/** About 500 MB. */
const MAX_ARCS = 2 ** 25;
/** Arcs, times the passes over them. */
const BUDGETS = { quick: 1e9, normal: 4e9, thorough: 1e11 };
/** A move must gain more than rounding could account for, as a share of what the tuples that it moves cost. */
const ROUNDING = 1e-14;

class TooMuchWork extends Error {}

interface Descent {
  readonly work: Work;
  budget: number;
}

export interface Descended {
  readonly places: Places;
  readonly isBest: boolean;
}

function tupleCosts({ line, groups, cost }: SortedGroups, places: Places): Float64Array {
  const memberOf = (group: number, tuple: number): number => groups[group].members[places[group][tuple]];
  const costs = new Float64Array(places[0].length);
  for (let one = 1; one < groups.length; one++) {
    for (let other = 0; other < one; other++) {
      for (let tuple = 0; tuple < costs.length; tuple++) {
        costs[tuple] += pairWeight(line, memberOf(one, tuple), memberOf(other, tuple), cost);
      }
    }
  }
  return costs;
}

/** The places after the best move down, or undefined if none gains. */
function movedDown(problem: SortedGroups, places: Places, lowest: Places, descent: Descent): Places | undefined {
  const before = tupleCosts(problem, places);
  const ceiling = sumOver(before.length, (tuple) => before[tuple]);
  if (ceiling === 0) return undefined;
  function onWork(arcs: number, isPass: boolean): void {
    if (isPass) descent.budget -= arcs;
    // A finer resolution would have more arcs still, so it is not tried.
    if (arcs > MAX_ARCS) descent.budget = -1;
    if (descent.budget < 0) throw new TooMuchWork();
  }
  const moved = placesAfterBestMove({ problem, places, lowest, ceiling, onWork });
  const after = tupleCosts(problem, moved);
  const gain = sumOver(before.length, (tuple) => before[tuple] - after[tuple]);
  const size = sumOver(before.length, (tuple) => (before[tuple] === after[tuple] ? 0 : before[tuple]));
  return gain > ROUNDING * size ? moved : undefined;
}

/** Moves down while that gains, and then up, until neither does. */
function descended(problem: SortedGroups, start: Places, descent: Descent): Descended {
  const directions = [problem, mirrored(problem)].map((facing) => ({
    facing,
    lowest: lowestPlaces(facing, start[0].length),
    turned: (places: Places) => (facing === problem ? places : mirroredPlaces(problem, places)),
  }));
  let places = start;
  let turn = 0;
  let fruitless = 0;
  try {
    while (fruitless < directions.length) {
      const { facing, lowest, turned } = directions[turn % directions.length];
      const moved = movedDown(facing, turned(places), lowest, descent);
      if (moved) places = turned(moved);
      else turn += 1;
      fruitless = moved ? 0 : fruitless + 1;
      descent.work.progress("moving the tuples", 1 - descent.budget / BUDGETS[descent.work.effort]);
    }
  } catch (error) {
    if (!(error instanceof TooMuchWork)) throw error;
  }
  return { places, isBest: fruitless === directions.length };
}

/** The lowest matching at or above the best one of half the resolution. */
function coarseGuess(problem: SortedGroups, count: number, descent: Descent): Places {
  if (problem.groups.every(({ members }) => members.length === 1)) return lowestPlaces(problem, count);
  const coarse = halved(problem);
  const { places } = descended(coarse, coarseGuess(coarse, Math.ceil(count / 2), descent), descent);
  const highest = mirroredPlaces(problem, lowestPlaces(mirrored(problem), count));
  const wished = highest.map((ofGroup, group) =>
    ofGroup.map((limit, tuple) => {
      const between = places[group][tuple >> 1] + (places[group].at((tuple + 1) >> 1) ?? places[group][tuple >> 1]);
      return Math.min(limit, between);
    }),
  );
  return lowestPlaces(problem, count, wished);
}

/** `count` tuples, at least one, which must be possible. They cost no more than `start`. */
export function bestPlacesByDescent(problem: SortedGroups, count: number, work: Work, start?: Places): Descended {
  const descent = { work, budget: BUDGETS[work.effort] };
  return descended(problem, start ?? coarseGuess(problem, count, descent), descent);
}
