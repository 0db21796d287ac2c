// Improve given tuples in space, as the paper's conclusion proposes.
//
// Local search: join two tuples, and split their points anew in the best way. It ends at a local minimum, and gives no
// bound. One pair of tuples takes up to C(2k − 1, k − 1) steps for small k, and k² for larger.
import { indices } from "../../../base/counting.js";
import { listOf, type Neighbours } from "./nearest-neighbours.js";
import { type Space, tupleCost, weight } from "./space.js";

/** Up to this many tuples every pair is tried; past it, those that hold neighbours. */
const FEW_TUPLES = 300;
/** Up to these k all C(2k − 1, k − 1) splits of a pair are searched; past them, those one exchange away. */
const MAX_ENUMERATED_K = { few: 7, many: 5 };
/** A gain below this share of the cost may be rounding. */
const LEAST_GAIN = 1e-12;

type Pair = [number[], number[]];

/** Searches all splits, dropping a branch once it costs `limit`. */
function cheapestSplit(space: Space, points: readonly number[], limit: number): Pair | undefined {
  const size = points.length;
  const weights = new Float64Array(size * size);
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < a; b++) weights[a * size + b] = weight(space, points[a], points[b]);
  }
  const sides: Pair = [[0], []];
  let found: Pair | undefined;
  const place = (next: number, cost: number): void => {
    if (cost >= limit) return;
    if (next === size) {
      limit = cost;
      found = [sides[0].map((a) => points[a]), sides[1].map((a) => points[a])];
      return;
    }
    for (const side of sides) {
      if (side.length === size / 2) continue;
      let added = 0;
      for (const member of side) added += weights[next * size + member];
      side.push(next);
      place(next + 1, cost + added);
      side.pop();
    }
  };
  place(1, 0);
  return found;
}

function cheapestExchange(space: Space, [first, second]: Pair, leastGain: number): Pair | undefined {
  const toAll = (point: number, tuple: readonly number[]): number =>
    tuple.reduce((sum, member) => sum + weight(space, point, member), 0);
  const leaving = first.map((point) => toAll(point, first) - toAll(point, second));
  const joining = second.map((point) => toAll(point, second) - toAll(point, first));
  let found: Pair | undefined;
  first.forEach((p, a) =>
    second.forEach((q, b) => {
      const gain = leaving[a] + joining[b] + 2 * weight(space, p, q);
      if (gain <= leastGain) return;
      leastGain = gain;
      found = [first.with(a, q), second.with(b, p)];
    }),
  );
  return found;
}

/** A cheaper split of two tuples' points, if there is one. */
export function splitAnew(space: Space, pair: Pair): Pair | undefined {
  const cost = tupleCost(space, pair[0]) + tupleCost(space, pair[1]);
  const k = pair[0].length;
  if (k > MAX_ENUMERATED_K[space.count / k <= FEW_TUPLES ? "few" : "many"]) {
    return cheapestExchange(space, pair, cost * LEAST_GAIN);
  }
  return cheapestSplit(space, [...pair[0], ...pair[1]], cost * (1 - LEAST_GAIN));
}

/** Re-splits pairs of tuples until none that is tried gains. */
export function resplit(space: Space, start: readonly number[][], neighbours: Neighbours): number[][] {
  const tuples = [...start];
  const tupleOf = new Int32Array(space.count).fill(-1);
  const record = (t: number): void => {
    for (const member of tuples[t]) tupleOf[member] = t;
  };
  tuples.forEach((_, t) => record(t));
  const partnersOf = (t: number): Iterable<number> => {
    if (tuples.length <= FEW_TUPLES) return indices(tuples.length);
    const partners = new Set<number>();
    for (const member of tuples[t]) for (const near of listOf(neighbours, member)) partners.add(tupleOf[near]);
    return partners;
  };

  // A set goes on to what is added to it meanwhile, so it serves as the queue of tuples to look at again.
  const waiting = new Set(indices(tuples.length));
  for (const t of waiting) {
    waiting.delete(t);
    for (const u of partnersOf(t)) {
      const better = u >= 0 && u !== t && splitAnew(space, [tuples[t], tuples[u]]);
      if (!better) continue;
      [tuples[t], tuples[u]] = better;
      for (const changed of [t, u]) {
        record(changed);
        waiting.add(changed);
      }
    }
  }
  return tuples;
}
