// k-tuples in space without constraints: the heuristics of the paper's conclusion, and the default.
//
// Very few points, and pairs of a few hundred, are exact. Otherwise the default is simulated annealing and re-splitting
// from several starts, joined by partition crossover, with the nearest-neighbour bound. Its time is mostly that of the
// annealing.
import { indices } from "../../../base/counting.js";
import { InputError } from "../../../base/errors.js";
import type { Random } from "../../../base/random.js";
import { tuplesOnLine } from "../line/consecutive-tuples.js";
import type { Matching, Work } from "../model/matching.js";
import { leastWeights, nearest, type Neighbours } from "./nearest-neighbours.js";
import { neighbourBound } from "./neighbour-bound.js";
import { exactPairs } from "./nonbipartite.js";
import { partitionCrossover } from "./partition-crossover.js";
import { alongFittedLine, bisectIntoTuples } from "./principal-axis.js";
import { resplit, splitAnew } from "./resplitting.js";
import { anneal } from "./simulated-annealing.js";
import { centroids, matchingOf, type Space, totalCost } from "./space.js";
import { MAX_SUBSET_POINTS, tuplesBySubsets } from "./subset-program.js";

export const TUPLE_METHODS = ["best", "line", "contraction"] as const;
export type TupleMethod = (typeof TUPLE_METHODS)[number];

/** Up to this many points the default anneals several times, and runs the `line` method too so as never to do worse. */
const MAX_POINTS_FOR_RESTARTS = 3_000;
const RESTARTS = 4;
/** Up to this many points the heuristics pair exactly. */
const MAX_POINTS_PAIRED = 600;

export function neighboursFor(space: Space, k: number): Neighbours {
  const all = indices(space.count);
  return nearest(space, all, all, Math.min(space.count - 1, k + 8));
}

const onFittedLine = (space: Space, k: number): number[][] =>
  tuplesOnLine(alongFittedLine(space, indices(space.count)), k, space.cost).tuples;

/** Tuples by repeated bisection, of all but the loneliest N mod k points. */
function firstGuess(space: Space, k: number, neighbours: Neighbours): number[][] {
  const distanceToNearest = leastWeights(neighbours, k - 1);
  const kept = indices(space.count).sort((i, j) => distanceToNearest[i] - distanceToNearest[j]);
  return bisectIntoTuples(space, kept.subarray(0, space.count - (space.count % k)), k);
}

function best(
  space: Space,
  k: number,
  neighbours: Neighbours,
  random: Random,
  work: Work,
): { tuples: number[][]; method: string } {
  if (space.count <= MAX_SUBSET_POINTS) return { tuples: tuplesBySubsets(space, k), method: "subsets" };
  if (k === 2 && space.count <= MAX_POINTS_PAIRED) return { tuples: exactPairs(space), method: "blossom" };
  const guess = resplit(space, firstGuess(space, k, neighbours), neighbours);
  const line = onFittedLine(space, k);
  const small = space.count <= MAX_POINTS_FOR_RESTARTS;
  let tuples = small ? resplit(space, line, neighbours) : line;
  for (let run = 0; run < (small ? RESTARTS : 1); run++) {
    tuples = partitionCrossover(
      space,
      tuples,
      resplit(space, anneal(space, guess, neighbours, random, work), neighbours),
    );
  }
  return { tuples, method: "annealing" };
}

/** Pairs the points, finds triples of the pairs' midpoints in the same way, and splits each back into two triples. */
function contract(space: Space, random: Random, work: Work): number[][] {
  if (space.count === 3) return [[0, 1, 2]];
  const inOrder = onFittedLine(space, 2);
  const found = best(space, 2, neighboursFor(space, 2), random, work).tuples;
  // On a line, repeated points let one pair lie inside another at no cost, and that would spoil the triples.
  const pairs = totalCost(space, inOrder) <= totalCost(space, found) * (1 + 1e-12) ? inOrder : found;
  return contract(centroids(space, pairs), random, work).flatMap((triple) => {
    const six = triple.flatMap((pair) => pairs[pair]);
    const halves: [number[], number[]] = [six.slice(0, 3), six.slice(3)];
    return splitAnew(space, halves) ?? halves;
  });
}

function requireContractible(count: number, k: number): void {
  if (k !== 3) throw new InputError("the contraction method makes triples; it needs k = 3");
  const below = 3 * 2 ** Math.floor(Math.log2(count / 3));
  if (count === below) return;
  throw new InputError(`the contraction method needs 3·2^n points, such as ${below} or ${2 * below}, not ${count}`);
}

export function tuplesInSpace(space: Space, k: number, method: TupleMethod, random: Random, work: Work): Matching {
  if (space.count < k) return matchingOf(space, [], method, "exact");
  if (method === "contraction") requireContractible(space.count, k);
  const neighbours = neighboursFor(space, k);
  const found =
    method === "best"
      ? best(space, k, neighbours, random, work)
      : {
          method,
          tuples:
            method === "line" ? resplit(space, onFittedLine(space, k), neighbours) : contract(space, random, work),
        };
  const exact = found.method === "subsets" || found.method === "blossom" || space.count === k;
  return matchingOf(
    space,
    found.tuples,
    found.method,
    exact ? "exact" : neighbourBound(k, neighbours, found.tuples.length),
  );
}
