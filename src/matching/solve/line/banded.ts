// Groups on a line that are too unequal for dynamic programming over every choice of members.
//
// Banded dynamic programming, whose released `method` is "corridors". Each group is first matched to the smallest
// alone. The dynamic program then runs in a band around that choice while it gains. If domain reduction leaves few
// enough states, it runs once more on those, and the result is exact. Otherwise group-descent.ts goes on from the best
// choice so far, and only past its limits does the result come with a lower bound.
//
// BUDGETS bounds the work of each stage.
import { indices, pairsOf, range } from "../../../base/counting.js";
import { pick } from "../../../base/scores.js";
import { accurateSum } from "../../../base/sums.js";
import { pairWeight } from "./line.js";
import { bestFor, reducedByBestResponses, reducedByCostBound, type LineProblem } from "./domain-reduction.js";
import { partnersOnLine } from "./two-groups.js";
import { bestPlaces, MAX_WORK, workOf } from "./dynamic-program.js";
import { bestPlacesByDescent } from "./group-descent.js";
import type { Domain } from "./domains.js";

/** States times groups, for each of the three stages. */
const BUDGETS = { quick: 3e7, normal: 3e8, thorough: MAX_WORK };
const RUNS_IN_BUDGET = 24;
/** Groups that move together in one band. */
const MAX_FREE_GROUPS = 3;
/** Reduction by the cost bound keeps three numbers for each place of each domain. */
const MAX_PLACES = 1.5e7;

type Places = readonly Int32Array[];

/** The cheapest `count` pairs between two sorted groups: the places taken in the second, and a floor on their weight. */
function between({ line, cost }: LineProblem, one: Int32Array, other: Int32Array, count: number) {
  const groups = [range(0, one.length - 1), range(one.length, one.length + other.length - 1)];
  const { tuples, lowerBound } = partnersOnLine(
    pick(line, [...one, ...other]),
    groups,
    { calipers: [], tuples: count },
    cost,
  );
  return { places: Int32Array.from(tuples, ([, partner]) => partner - one.length).sort(), floor: lowerBound };
}

function costAt({ line, cost }: LineProblem, domains: readonly Domain[], places: Places): number {
  const memberOf = (group: number, tuple: number): number => domains[group].members[places[group][tuple]];
  return accurateSum(pairsOf([...domains.keys()]), ([one, other]) =>
    accurateSum(places[0].keys(), (tuple) => pairWeight(line, memberOf(one, tuple), memberOf(other, tuple), cost)),
  );
}

function band({ members, from, to }: Domain, places: Int32Array, radius: number): Domain {
  return {
    members,
    from: places.map((place, tuple) => Math.max(from[tuple], place - radius)),
    to: places.map((place, tuple) => Math.min(to[tuple], place + radius)),
  };
}

/** The sets of groups that take turns to move: each alone, for long moves, and a few together. */
function turnsOf(movable: number): number[][] {
  const alone = range(0, movable - 1).map((group) => [group]);
  if (movable <= MAX_FREE_GROUPS) return [range(0, movable - 1), ...alone];
  return [...alone.map(([group]) => range(group, group + MAX_FREE_GROUPS - 1).map((each) => each % movable)), ...alone];
}

function improvedInBands(problem: LineProblem, domains: readonly Domain[], start: Places, budget: number): Places {
  const places = [...start];
  const turns = turnsOf(domains.length - 1);
  const perRun = budget / Math.max(RUNS_IN_BUDGET, 2 * turns.length);
  let left = budget;
  let before = Infinity;
  while (left > 0 && costAt(problem, domains, places) < before) {
    before = costAt(problem, domains, places);
    for (const free of turns) {
      const width = (perRun / domains.length / places[0].length) ** (1 / free.length);
      const radius = Math.max(1, Math.floor(width / 2));
      const bands = domains.map((domain, group) => band(domain, places[group], free.includes(group) ? radius : 0));
      left -= workOf(bands);
      if (left < -budget) break;
      bestFor(problem, bands, free, places).forEach((best, turn) => {
        places[free[turn]] = best;
      });
      problem.work.progress("improving in bands", Math.min(1, 1 - left / budget));
    }
  }
  return places;
}

/** The domains come widest first, and the last has no surplus. `bound` is given unless the places are the best. */
export function chooseInBands(problem: LineProblem, domains: readonly Domain[]): { taken: Places; bound?: number } {
  const { line, cost, work } = problem;
  const budget = BUDGETS[work.effort];
  const others = domains.slice(0, -1);
  const anchors = domains[others.length].members;
  const count = anchors.length;

  // Theorem 2.3: the tuples hold a matching between each two groups.
  const toAnchors = others.map(({ members }) => between(problem, anchors, members, count));
  const amongOthers = pairsOf(others).map(([one, other]) => between(problem, one.members, other.members, count));
  const bound = accurateSum([...toAnchors, ...amongOthers], ({ floor }) => floor);
  const start = [...toAnchors.map(({ places }) => places), indices(count)];
  if (others.length === 1 && costAt(problem, domains, start) <= bound * (1 + 1e-13)) return { taken: start };

  let narrow = reducedByBestResponses(problem, domains, budget);
  const within = start.map((places, group) =>
    places.map((place, tuple) => Math.min(Math.max(place, narrow[group].from[tuple]), narrow[group].to[tuple])),
  );
  const taken = improvedInBands(problem, narrow, within, budget);
  const slack = costAt(problem, domains, taken) * (1 + 1e-9) - bound;
  narrow = narrow.map((domain) =>
    workOf([domain]) <= MAX_PLACES ? reducedByCostBound(problem, domain, anchors, slack) : domain,
  );
  narrow = reducedByBestResponses(problem, narrow, budget);
  if (workOf(narrow) <= budget) return { taken: bestPlaces(line, narrow, count, cost, work.progress) };

  // Without a caliper, all members have the same interval.
  const groups = domains.map(({ members }) => {
    const zeros = new Int32Array(members.length);
    return { members, starts: zeros, ends: zeros };
  });
  const { places, isBest } = bestPlacesByDescent({ line, groups, cost }, count, work, taken);
  return { taken: places, bound: isBest ? undefined : bound };
}
