// Chooses among the methods in space: an exact one where the effort reaches, and otherwise the best that can be had.
import { InputError, oneOf } from "../../base/errors.js";
import type { Random } from "../../base/random.js";
import { grouped } from "../../base/wording.js";
import { improveByProgramme, mostByProgramme } from "./partition/partition.js";
import type { Tuple } from "./partition/programme.js";
import { calipersOf, type Limits } from "./result/limits.js";
import type { Matching, Work } from "./result/matching.js";
import { fitsAssignment, MAX_SUBSET_POINTS } from "./space/exact.js";
import { GROUP_METHODS, groupsInSpace } from "./space/groups.js";
import { exactPairs } from "./space/pairs.js";
import { partnersInSpace } from "./space/partners.js";
import { matchingOf, type Space, totalCost } from "./space/space.js";
import { cheapestFew, improved, swept, type Task } from "./space/sweep.js";
import { neighbourBound, neighboursFor, TUPLE_METHODS, tuplesInSpace } from "./space/tuples.js";

/** Bounds on the pairs that an exact method looks at, in up to four dimensions. Under limits the largest applies. */
const MAX_PAIRS = { quick: 1e6, normal: 7.2e7, thorough: 1.25e9 };

export interface Problem {
  readonly space: Space;
  readonly k: number;
  readonly groups?: readonly (readonly number[])[];
  readonly limits?: Limits;
}

function pairsLookedAt({ space, groups, limits }: Problem): number {
  const pairs = groups ? (limits?.ratio ?? 1) * groups[0].length * groups[1].length : space.count ** 2 / 2;
  return pairs * Math.max(1, space.dimension / 4);
}

function exactlyInPairs({ space, groups, limits = { calipers: [] } }: Problem, work: Work): Matching {
  if (groups) return partnersInSpace(space, groups, limits, work);
  return matchingOf(space, exactPairs(space, calipersOf(limits), limits.tuples, work.progress), "blossom", "exact");
}

function byHeuristics({ space, k, groups }: Problem, method: string, random: Random, work: Work): Matching {
  if (groups) return groupsInSpace(space, groups, oneOf("the method for groups", method, GROUP_METHODS), random, work);
  return tuplesInSpace(space, k, oneOf("the method for k-tuples", method, TUPLE_METHODS), random, work);
}

/** The solver's tuples list their members in any order. */
function inOrderOfGroups({ groups }: Task, tuples: readonly Tuple[]): number[][] {
  const groupOf = new Map(groups?.flatMap((members, group) => members.map((member) => [member, group] as const)));
  return tuples.map((tuple) => tuple.toSorted((one, other) => (groupOf.get(one) ?? 0) - (groupOf.get(other) ?? 0)));
}

function refined(task: Task, found: Matching, work: Work): Matching {
  const improvement = found.optimal ? undefined : improveByProgramme(task, found.tuples, work);
  if (!improvement) return found;
  const { tuples, bound } = improvement;
  const method = tuples === found.tuples && bound !== "exact" ? found.method : "set partitioning";
  return matchingOf(
    task.space,
    inOrderOfGroups(task, tuples),
    method,
    bound === "exact" ? bound : Math.max(bound, found.lowerBound),
  );
}

/** As many tuples as can be found within the calipers, up to `wanted`, and whether no more can be. */
function mostTuples(task: Task, wanted: number, work: Work): { tuples: number[][]; isMost: boolean } {
  const { space, calipers } = task;
  const [eager, choosy] = [false, true].map((isChoosy) => cheapestFew(space, swept(task, isChoosy), wanted));
  const isChoosyBetter =
    choosy.length > eager.length ||
    (choosy.length === eager.length && totalCost(space, choosy) < totalCost(space, eager));
  const tuples = isChoosyBetter ? choosy : eager;
  if (tuples.length === wanted || calipers.length === 1) return { tuples, isMost: true };
  const choice = mostByProgramme(task, tuples, work) ?? { tuples, isBest: false };
  const most = cheapestFew(space, inOrderOfGroups(task, choice.tuples), wanted);
  return { tuples: most, isMost: choice.isBest || most.length === wanted };
}

function largerTuplesUnderLimits(problem: Problem, limits: Limits, random: Random, work: Work): Matching {
  const { space, k, groups } = problem;
  const task = { space, k, groups, calipers: calipersOf(limits) };
  const possible = groups ? Math.min(...groups.map(({ length }) => length)) : Math.floor(space.count / k);
  const wanted = Math.min(possible, limits.tuples ?? Infinity);
  const start =
    task.calipers.length > 0
      ? mostTuples(task, wanted, work)
      : { tuples: cheapestFew(space, byHeuristics(problem, "best", random, work).tuples, wanted), isMost: true };
  const tuples = improved(task, start.tuples, work);
  const bound = neighbourBound(space, k, neighboursFor(space, k), tuples.length);
  const found = refined(task, matchingOf(space, tuples, "exchanges", bound), work);
  return { ...found, optimal: found.optimal && start.isMost };
}

function underLimits(problem: Problem, limits: Limits, random: Random, work: Work): Matching {
  if (problem.k > 2) return largerTuplesUnderLimits(problem, limits, random, work);
  if (pairsLookedAt(problem) <= MAX_PAIRS.thorough) return exactlyInPairs(problem, work);
  throw new InputError(
    `with several scores or a caliper on another column, a design with --caliper, --ratio or --tuples is limited to ` +
      `${grouped(MAX_PAIRS.thorough)} possible pairs, and this has ${grouped(Math.round(pairsLookedAt(problem)))}; ` +
      "match within strata, or on one score",
  );
}

export function matchInSpaceBy(problem: Problem, method: string, random: Random, work: Work): Matching {
  const { space, k, groups, limits } = problem;
  if (space.count < k) return matchingOf(space, [], method, "exact");
  if (limits) return underLimits(problem, limits, random, work);
  if (method !== "best") return byHeuristics(problem, method, random, work);
  if (k > 2) return refined({ space, k, groups, calipers: [] }, byHeuristics(problem, method, random, work), work);

  const sizes = groups?.map(({ length }) => length);
  const isSmall = sizes && fitsAssignment(Math.min(...sizes), Math.max(...sizes));
  const isExact = isSmall || (pairsLookedAt(problem) <= MAX_PAIRS[work.effort] && space.count > MAX_SUBSET_POINTS);
  return isExact ? exactlyInPairs(problem, work) : byHeuristics(problem, method, random, work);
}
