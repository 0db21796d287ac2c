// Chooses the algorithm for a problem, within the stated limits.
import { indices, placesIn } from "../../base/counting.js";
import { InputError, oneOf, wholeNumber } from "../../base/errors.js";
import { createRandom } from "../../base/random.js";
import { emptyLine, type Line } from "../../base/scores.js";
import { grouped } from "../../base/wording.js";
import { matchInSpaceBy } from "./in-space.js";
import { subsetOfTuplesOnLine } from "./line/subset-tuples.js";
import { groupsOnLine } from "./line/multipartite.js";
import { partnersOnLine } from "./line/two-groups.js";
import { tuplesOnLine } from "./line/consecutive-tuples.js";
import { type Problem, requireShape } from "./problem.js";
import { type Limits, limitsOn } from "./result/limits.js";
import type { MatchCost, Matching } from "./result/matching.js";
import { type Effort, leftOut, type MatchProgress, type Work } from "./result/matching.js";
import { type Space, subspace, totalCost } from "./space/space.js";

export const MAX_GROUPS = 100;

/** Tuples of k from everyone, or of one member from each group. */
export type Design = { readonly k: number } | { readonly groups: readonly (readonly number[])[] };

export const EFFORTS = ["quick", "normal", "thorough"] as const;

export interface WorkOptions {
  /** How hard to work where no exact method is at hand. Default `normal`. */
  readonly effort?: Effort;
  readonly onProgress?: (progress: MatchProgress) => void;
  /** Things worth knowing that are no error. */
  readonly onNotice?: (message: string) => void;
}

export interface Settings extends WorkOptions {
  readonly cost?: MatchCost;
  readonly seed?: number;
  /** Keeps the random numbers of strata apart. */
  readonly stream?: string;
  readonly method?: string;
}

export const costNamed = (cost = "abs"): MatchCost => oneOf("the cost of a matching", cost, ["abs", "squared"]);

export function requireTupleSize(design: Design): number {
  if ("k" in design) return wholeNumber("k", design.k, 2);
  const { length } = design.groups;
  if (length >= 2 && length <= MAX_GROUPS) return length;
  throw new InputError(`matching across groups takes from 2 to ${MAX_GROUPS} groups, not ${grouped(length)}`);
}

const randomFor = ({ seed, stream }: Settings) =>
  seed === undefined ? undefined : createRandom(wholeNumber("the seed", seed, Number.MIN_SAFE_INTEGER), stream);

function workFor({ effort = "normal", onProgress, onNotice }: Settings): Work {
  return {
    effort: oneOf("the effort", effort, EFFORTS),
    progress: (stage, share) => onProgress?.({ stage, share }),
    notice: (message) => onNotice?.(message),
  };
}

/** The line's own methods take limits for k-tuples and for two groups, with no caliper on another column. */
export const fitsLine = (design: Design, limits?: Limits): boolean =>
  !limits || (limits.calipers.length === 0 && ("k" in design || design.groups.length === 2));

/** Any limits must be ones that `fitsLine` accepts. */
export function solveOnLine(line: Line, design: Design, settings: Settings, limits?: Limits): Matching {
  requireTupleSize(design);
  const cost = costNamed(settings.cost);
  const random = randomFor(settings);
  const work = workFor(settings);
  if ("k" in design) {
    return limits
      ? subsetOfTuplesOnLine(line, design.k, limits, cost, random)
      : tuplesOnLine(line, design.k, cost, random);
  }
  return limits
    ? partnersOnLine(line, design.groups, limits, cost, random)
    : groupsOnLine(line, design.groups, cost, work, random);
}

/** The points as scores, if they differ along one axis at most. */
function asLine({ count, dimension, coordinates }: Space): Line | undefined {
  const column = (axis: number): Float64Array =>
    new Float64Array(count).map((_, i) => coordinates[i * dimension + axis]);
  const varying = [...indices(dimension)].filter((axis) => column(axis).some((value) => value !== coordinates[axis]));
  return varying.length > 1 ? undefined : { ...emptyLine(count), high: column(varying.at(0) ?? 0) };
}

/** The same problem with its points in another order: new point i is the old point order[i]. */
function reordered({ space, k, groups, limits }: Problem, order: Int32Array): Problem {
  const placeOf = placesIn(order);
  return {
    space: subspace(space, order),
    k,
    groups: groups?.map((group) => Array.from(new Int32Array(group.map((point) => placeOf[point])).sort())),
    limits: limits && limitsOn(limits, order),
  };
}

export function solveInSpace(space: Space, design: Design, settings: Settings, limits?: Limits): Matching {
  const k = requireTupleSize(design);
  const { method = "best" } = settings;
  requireShape({ space, k });
  const line = method === "best" && !limits?.caliper && fitsLine(design, limits) && asLine(space);
  if (line) return solveOnLine(line, design, settings, limits);

  // Every method breaks its ties by position, so a seed has only to shuffle the positions.
  const seeded = randomFor(settings);
  const order = seeded?.shuffle(indices(space.count)) ?? indices(space.count);
  const groups = "groups" in design ? design.groups : undefined;
  const problem = reordered({ space, k, groups, limits }, order);
  const found = matchInSpaceBy({ ...problem, method, random: seeded ?? createRandom(0), work: workFor(settings) });
  const tuples = found.tuples.map((tuple) => tuple.map((point) => order[point]));
  if (!groups) tuples.forEach((tuple) => tuple.sort((i, j) => i - j));
  tuples.sort(([i], [j]) => i - j);
  // The cost is added up again in the order given, so that it does not depend on the seed.
  const cost = limits?.ratio === undefined ? totalCost(space, tuples) : found.cost;
  const lowerBound = found.optimal ? cost : Math.min(cost, found.lowerBound);
  return {
    tuples,
    unmatched: leftOut(space.count, tuples),
    cost,
    optimal: found.optimal,
    lowerBound,
    method: found.method,
    ...(found.mostTuples !== undefined && { mostTuples: found.mostTuples }),
  };
}
