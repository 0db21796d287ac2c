// Minimum-cost non-bipartite matching of points in space.
//
// Edmonds' blossom algorithm with edge generation. It runs on the graph of near neighbours, and edges are added until
// its duals hold for all pairs, which proves the matching the cheapest. Each check of all pairs takes n² steps.
import { indices } from "../../../base/counting.js";
import { cheapestMatching, nesting, type Solution } from "../graph/blossom.js";
import { edgeKey, graphOf } from "../graph/graph.js";
import { withBigM } from "../reductions/big-m.js";
import { type Caliper, isCompatible } from "../model/constraints.js";
import type { Work } from "../model/matching.js";
import { type Costed, splicePairs, byLagrangian } from "../reductions/lagrangian.js";
import { bisectIntoTuples } from "./principal-axis.js";
import { nearest } from "./nearest-neighbours.js";
import { axesOf, fillSquares, heaviestPair, type Space, subspace, totalCost, weight } from "./space.js";

const NEIGHBOURS = 10;
const EDGES_ADDED_FOR_A_POINT = 3;
/** What staying single costs, in the whole units of the blossom algorithm. Its sums stay far below 2^53. */
const PENALTY = 2 ** 46;
/** The multiplier may be so many times the cost, which resolves distances to 10⁻¹⁰ of it. */
const MAX_EXCESS = 2e3;

interface Pairing {
  readonly space: Space;
  readonly calipers: readonly Caliper[];
  /** The edges that the solver sees, by their keys. */
  readonly edges: Set<number>;
  readonly progress?: Work["progress"];
}

/** In units in which a pair that costs the multiplier is as dear as two single points. */
function wholeCost({ space, calipers }: Pairing, multiplier: number, one: number, other: number): number {
  const share = weight(space, one, other) / multiplier;
  return share <= 1 && isCompatible(calipers, one, other) ? 2 * Math.round(PENALTY * share) : Infinity;
}

/** For each point, a few of its edges with negative slack: those that have the least. */
function violatedEdges(pairing: Pairing, multiplier: number, solution: Solution): number[] {
  const { space, progress } = pairing;
  const { order, shared } = nesting(solution);
  const potentials = Float64Array.from(order, (point) => solution.potentials[point]);
  const axes = axesOf(subspace(space, order));
  const squares = new Float64Array(space.count);
  const unit = ((1 + 1e-9) * multiplier) / (2 * PENALTY);
  const isAbsolute = space.cost === "abs";

  const kept = EDGES_ADDED_FOR_A_POINT;
  const slacks = new Float64Array(space.count * kept);
  const keys = new Float64Array(space.count * kept);
  function keep(place: number, slack: number, key: number): void {
    let mildest = place * kept;
    for (let slot = mildest + 1; slot < (place + 1) * kept; slot++) {
      if (slacks[slot] > slacks[mildest]) mildest = slot;
    }
    if (slack >= slacks[mildest]) return;
    slacks[mildest] = slack;
    keys[mildest] = key;
  }

  for (let place = 0; place < space.count; place++) {
    progress?.("checking all pairs", 1 - (1 - place / space.count) ** 2);
    fillSquares(space, order[place], axes, squares, place + 1);
    const own = potentials[place];
    let common = Infinity;
    for (let later = place + 1; later < squares.length; later++) {
      if (shared[later - 1] < common) common = shared[later - 1];
      const covered = own + potentials[later] - 2 * common;
      const limit = covered * unit;
      if (covered <= 0 || squares[later] > (isAbsolute ? limit * limit : limit)) continue;
      const slack = wholeCost(pairing, multiplier, order[place], order[later]) - covered;
      if (slack >= 0) continue;
      keep(place, slack, edgeKey(space.count, order[place], order[later]));
      keep(later, slack, edgeKey(space.count, order[place], order[later]));
    }
  }
  return [...keys.filter((_, slot) => slacks[slot] < 0)];
}

/** The pairs with the least cost less `multiplier` for each. */
function bestAt(pairing: Pairing, multiplier: number): Costed<number[]> {
  const { space, edges, progress } = pairing;
  for (;;) {
    const graph = graphOf(space.count, edges, (one, other) => wholeCost(pairing, multiplier, one, other));
    const solution = cheapestMatching(graph, PENALTY, (share) => progress?.("pairing neighbours", share));
    const violated = violatedEdges(pairing, multiplier, solution);
    if (violated.length === 0) {
      const tuples = [...solution.forest.mates.entries()].filter(([point, mate]) => point < mate);
      return { tuples, cost: totalCost(space, tuples) };
    }
    if (violated.some((key) => edges.has(key))) throw new Error("the blossom algorithm has left a negative slack");
    for (const key of violated) edges.add(key);
  }
}

function neighbourEdges(space: Space): Set<number> {
  const all = indices(space.count);
  const { each, lists } = nearest(space, all, all, Math.min(space.count - 1, NEIGHBOURS));
  return new Set(Array.from(lists, (neighbour, place) => edgeKey(space.count, Math.floor(place / each), neighbour)));
}

/** The cheapest of the largest matchings, and the best at any multiplier. There are at least two points. */
export function pairingOf(
  space: Space,
  calipers: readonly Caliper[],
  progress?: Work["progress"],
): { largest: Costed<number[]>; bestAt: (multiplier: number) => Costed<number[]> } {
  const guess = bisectIntoTuples(space, indices(space.count - (space.count % 2)), 2);
  const edges = neighbourEdges(space);
  for (const [one, other] of guess) edges.add(edgeKey(space.count, one, other));
  const pairing = { space, calipers, edges, progress };

  // At a multiplier above the cost of some largest matching, no smaller one can gain as much.
  const isAllowed = guess.every(([one, other]) => isCompatible(calipers, one, other));
  const ceiling = isAllowed ? totalCost(space, guess) : space.count * heaviestPair(space);
  const largest =
    ceiling === 0
      ? { tuples: guess, cost: 0 }
      : withBigM(2 * ceiling, MAX_EXCESS, (penalty) => bestAt(pairing, penalty));
  // A multiplier far above the cost that it yields is a big M too.
  return { largest, bestAt: (multiplier) => withBigM(multiplier, MAX_EXCESS, (lower) => bestAt(pairing, lower)) };
}

/** As many pairs as the calipers allow, up to `most`, at the least cost. */
export function exactPairs(
  space: Space,
  calipers: readonly Caliper[] = [],
  most = Infinity,
  progress?: Work["progress"],
): number[][] {
  const pairing = pairingOf(space, calipers, progress);
  return [...byLagrangian<number[]>(most, pairing.largest, { bestAt: pairing.bestAt, splice: splicePairs })];
}
