// The matching algorithms as the library offers them: on plain arrays, which are checked and never changed.
import { positionsByLabel } from "../../base/counting.js";
import { InputError, oneOf } from "../../base/errors.js";
import { createRandom } from "../../base/random.js";
import { emptyLine, gap, type Line, MAX_SCORE, setScore } from "../../base/scores.js";
import { balanceArms, MAX_ARMS, type Offset } from "./arm-balancing.js";
import type { MatchCost, Matching, TupleShape } from "./model/matching.js";
import { costNamed, type Settings, solveInSpace, solveOnLine, type WorkOptions } from "./solve.js";
import type { Space } from "./space/space.js";

/** Big integers keep 31 digits. */
export type Scores = ArrayLike<number | bigint>;
export type Points = readonly ArrayLike<number>[];

/** Either `k`, for tuples of k from everyone, or `groups`, a label for each subject, for one member from each group. */
export type MatchOptions = ({ readonly k: number } | { readonly groups: ArrayLike<string | number | boolean> }) & {
  /** Default `abs`. */
  readonly cost?: MatchCost;
  /** Breaks ties at random. Without it they go by position. */
  readonly seed?: number;
} & WorkOptions;

export type SpaceOptions = MatchOptions & { readonly method?: "best" | "line" | "contraction" | "chain" };

export interface ArmOptions extends Pick<WorkOptions, "onNotice"> {
  readonly assign?: "balanced" | "random";
  readonly seed?: number;
}

function requireScore(score: unknown, name: () => string): void {
  if ((typeof score === "number" || typeof score === "bigint") && Math.abs(Number(score)) <= MAX_SCORE) return;
  throw new InputError(`${name()} is ${String(score)}; it must be a number of size at most ${MAX_SCORE}`);
}

function lineOf(scores: Scores): Line {
  const line = emptyLine(scores.length);
  for (let i = 0; i < scores.length; i++) {
    requireScore(scores[i], () => `score ${i}`);
    setScore(line, i, scores[i]);
  }
  return line;
}

function spaceOf(points: Points, cost?: MatchCost): Space {
  const dimension = points.at(0)?.length ?? 1;
  const coordinates = new Float64Array(points.length * dimension);
  points.forEach((point, i) => {
    if (!point.length || point.length !== dimension) {
      throw new InputError(`point ${i} does not have ${dimension || 1} coordinates`);
    }
    for (let axis = 0; axis < dimension; axis++) {
      requireScore(point[axis], () => `coordinate ${axis} of point ${i}`);
      coordinates[i * dimension + axis] = Number(point[axis]);
    }
  });
  return { count: points.length, dimension, coordinates, cost: costNamed(cost) };
}

function shapeOf(options: MatchOptions, count: number): TupleShape {
  if (!("groups" in options) || options.groups === undefined) return { k: "k" in options ? options.k : NaN };
  if (options.groups.length !== count) {
    throw new InputError(`${count} subjects have ${options.groups.length} group labels`);
  }
  return { groups: [...positionsByLabel(options.groups).values()] };
}

function settingsOf({ cost, seed, effort, onProgress, onNotice }: MatchOptions): Settings {
  return { cost, seed, effort, onProgress, onNotice };
}

export function matchOnLine(scores: Scores, options: MatchOptions): Matching {
  return solveOnLine(lineOf(scores), shapeOf(options, scores.length), settingsOf(options));
}

export function matchInSpace(points: Points, options: SpaceOptions): Matching {
  const { cost, method } = options;
  return solveInSpace(spaceOf(points, cost), shapeOf(options, points.length), { ...settingsOf(options), method });
}

export function assignArms(
  subjects: Scores | Points,
  tuples: readonly (readonly number[])[],
  { assign = "balanced", seed = 0 }: ArmOptions = {},
): number[][] {
  const members = tuples.flat();
  const valid = members.every((member) => Number.isInteger(member) && member >= 0 && member < subjects.length);
  if (!valid || new Set(members).size < members.length || tuples.some((tuple) => tuple.length !== tuples[0].length)) {
    throw new InputError("the tuples must be of one size and hold each subject's index at most once");
  }
  if (oneOf("the assignment", assign, ["balanced", "random"]) === "random") {
    const random = createRandom(seed);
    return tuples.map((tuple) => random.shuffle([...tuple]));
  }
  if (tuples.length > 0 && tuples[0].length > MAX_ARMS) {
    throw new InputError(`at most ${MAX_ARMS} arms can be balanced`);
  }
  if (typeof subjects[0] !== "object") {
    const line = lineOf(subjects as Scores);
    return balanceArms(tuples, 1, (origin, member) => gap(line, origin, member));
  }
  const { dimension, coordinates } = spaceOf(subjects as Points);
  const offset: Offset = (origin, member, axis) =>
    coordinates[member * dimension + axis] - coordinates[origin * dimension + axis];
  return balanceArms(tuples, dimension, offset);
}
