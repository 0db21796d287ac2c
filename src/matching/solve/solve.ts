// Chooses the algorithm for a problem, within the stated limits.
import { indices, placesIn } from "../../base/counting.js";
import { InputError, oneOf, wholeNumber } from "../../base/errors.js";
import { createRandom } from "../../base/random.js";
import { emptyLine, type Line } from "../../base/scores.js";
import { grouped } from "../../base/wording.js";
import { groupsOnLine } from "./line/groups.js";
import { tuplesOnLine } from "./line/tuples.js";
import type { MatchCost, Matching } from "./result/matching.js";
import { GROUP_METHODS, groupsInSpace } from "./space/groups.js";
import { matchingOf, type Space } from "./space/space.js";
import { TUPLE_METHODS, tuplesInSpace } from "./space/tuples.js";

export const MAX_GROUPS = 100;
const MAX_POINTS = 200_000;
const MAX_DIMENSION = 200;
const MAX_K_IN_SPACE = 50;

/** Tuples of k from everyone, or of one member from each group. */
export type Design = { readonly k: number } | { readonly groups: readonly (readonly number[])[] };

export interface Settings {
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

export function solveOnLine(line: Line, design: Design, settings: Settings): Matching {
  requireTupleSize(design);
  const cost = costNamed(settings.cost);
  const random = randomFor(settings);
  return "k" in design ? tuplesOnLine(line, design.k, cost, random) : groupsOnLine(line, design.groups, cost, random);
}

/** The points as scores, if they differ along one axis at most. */
function asLine({ count, dimension, coordinates }: Space): Line | undefined {
  const column = (axis: number): Float64Array =>
    new Float64Array(count).map((_, i) => coordinates[i * dimension + axis]);
  const varying = [...indices(dimension)].filter((axis) => column(axis).some((value) => value !== coordinates[axis]));
  return varying.length > 1 ? undefined : { ...emptyLine(count), high: column(varying.at(0) ?? 0) };
}

/** The same problem with its points in another order: new point i is the old point order[i]. */
function reordered(space: Space, design: Design, order: Int32Array): [Space, Design] {
  const { dimension } = space;
  const coordinates = space.coordinates.map(
    (_, c) => space.coordinates[order[Math.floor(c / dimension)] * dimension + (c % dimension)],
  );
  if ("k" in design) return [{ ...space, coordinates }, design];
  const placeOf = placesIn(order);
  const groups = design.groups.map((group) => group.map((point) => placeOf[point]).sort((i, j) => i - j));
  return [{ ...space, coordinates }, { groups }];
}

export function solveInSpace(space: Space, design: Design, settings: Settings): Matching {
  const k = requireTupleSize(design);
  const { method = "best" } = settings;
  if (space.count > MAX_POINTS || space.dimension > MAX_DIMENSION || k > MAX_K_IN_SPACE) {
    throw new InputError(
      `matching in space is limited to ${grouped(MAX_POINTS)} points, ${MAX_DIMENSION} scores and tuples of ` +
        `${MAX_K_IN_SPACE}; this has ${grouped(space.count)}, ${space.dimension} and ${k}`,
    );
  }
  const line = method === "best" && asLine(space);
  if (line) return solveOnLine(line, design, settings);

  // Every method breaks its ties by position, so a seed has only to shuffle the positions.
  const seeded = randomFor(settings);
  const order = seeded?.shuffle(indices(space.count)) ?? indices(space.count);
  const [points, plan] = reordered(space, design, order);
  const random = seeded ?? createRandom(0);
  const found =
    "k" in plan
      ? tuplesInSpace(points, k, oneOf("the method for k-tuples", method, TUPLE_METHODS), random)
      : groupsInSpace(points, plan.groups, oneOf("the method for groups", method, GROUP_METHODS), random);
  const tuples = found.tuples.map((tuple) => tuple.map((point) => order[point]));
  if ("k" in plan) tuples.forEach((tuple) => tuple.sort((i, j) => i - j));
  tuples.sort(([i], [j]) => i - j);
  return matchingOf(space, tuples, found.method, found.optimal ? "exact" : found.lowerBound);
}
