// Minimum-cost bipartite matching of two groups in space, as an assignment problem.
//
// A focal member who may have m partners has m rows. Leaving a row without a partner costs a big-M penalty, and twice
// that for a member's first row, so the most tuples come first, then the most partners, then the least cost. A number
// of pairs is met by Lagrangian relaxation. It is exact. With ample partners a row costs about one search among its
// neighbours; at worst the time is rows² × partners.
import { indices, positionsByLabel } from "../../../base/counting.js";
import { type Assignment, assignRows, SHORTEST_LIST, type Shortlist } from "../graph/assignment.js";
import { withBigM } from "../reductions/big-m.js";
import { type Caliper, calipersOf, isCompatible, type Constraints } from "../model/constraints.js";
import { leftOut, type Matching, type Work } from "../model/matching.js";
import { costOfPartners, matchPartners, type PartnerMethods } from "../reductions/ratio-matching.js";
import { type Costed, splicePairs, byLagrangian } from "../reductions/lagrangian.js";
import { CaliperTree } from "./caliper-tree.js";
import { listOf, nearest } from "./nearest-neighbours.js";
import { axesOf, fillSquares, heaviestPair, type Space, subspace, totalCost, weight } from "./space.js";

type Group = readonly number[];

/** The penalty may be so many times the cost, which leaves it 13 digits. */
const MAX_EXCESS = 1e3;
/** With this many partners for each row, few are contested, and most rows never look beyond their nearest. */
export const AMPLE_PARTNERS = 4;

interface BipartiteGraph {
  readonly space: Space;
  readonly partners: Group;
  readonly calipers: readonly Caliper[];
  readonly progress: Work["progress"];
  /** Of the partners, where only the allowed pairs are looked at. */
  readonly tree?: CaliperTree;
  /** A heuristic goes on from the result. It must not get dearer than in a release, so the ties must fall as they did. */
  readonly keepsTies: boolean;
}

/** Each row's nearest partners, by their places among the partners. */
function nearestPartners({ space, partners, calipers }: BipartiteGraph, focal: Group): (row: number) => Shortlist {
  const partnersFirst = subspace(space, [...partners, ...focal]);
  const rows = indices(focal.length).map((row) => partners.length + row);
  const neighbours = nearest(partnersFirst, rows, indices(partners.length), SHORTEST_LIST);
  return (row) => {
    const columns = listOf(neighbours, row);
    const costs = Float64Array.from(columns, (column) =>
      isCompatible(calipers, focal[row], partners[column]) ? weight(space, focal[row], partners[column]) : Infinity,
    );
    return { columns, costs, floor: neighbours.floors[(row + 1) * SHORTEST_LIST - 1] };
  };
}

/** How the solver learns what a row's partners cost. */
function costsFor(graph: BipartiteGraph, focal: Group): Pick<Assignment, "fill" | "cheapest" | "nearby"> {
  const { space, partners, calipers, tree } = graph;
  let axes: Float64Array[] | undefined;
  function fill(row: number, costs: Float64Array): void {
    axes ??= axesOf(subspace(space, partners));
    fillSquares(space, focal[row], axes, costs);
    if (space.cost === "abs") {
      for (let column = 0; column < costs.length; column++) costs[column] = Math.sqrt(costs[column]);
    }
    if (calipers.length === 0) return;
    for (let column = 0; column < costs.length; column++) {
      if (!isCompatible(calipers, focal[row], partners[column])) costs[column] = Infinity;
    }
  }
  if (tree) {
    const nearby: Assignment["nearby"] = (row, reach, offer) =>
      tree.search(focal[row], reach, (column) => offer(column, weight(space, focal[row], partners[column])));
    return { fill, nearby };
  }
  const hasAmplePartners = partners.length >= Math.max(SHORTEST_LIST, AMPLE_PARTNERS * focal.length);
  return { fill, cheapest: hasAmplePartners ? nearestPartners(graph, focal) : undefined };
}

/** Pairs of a row and a place among the partners. */
function assigned(graph: BipartiteGraph, focal: Group, penalty: (row: number) => number): number[][] {
  const { partners, calipers, progress, keepsTies } = graph;
  const isComplete = calipers.length === 0 && penalty(0) === Infinity;
  const columns = assignRows({
    rows: focal.length,
    columns: partners.length,
    ...costsFor(graph, focal),
    penalty,
    startsFromSample: isComplete && (focal.length === partners.length || !keepsTies),
    progress: (share) => progress("assigning partners", share),
  });
  return [...columns.entries()].filter(([, column]) => column >= 0);
}

const membersOf = ({ partners }: BipartiteGraph, focal: Group, pairs: readonly Group[]): number[][] =>
  pairs.map(([row, column]) => [focal[row], partners[column]]);

/** As many rows as can be, those of a higher `rank` first, at the least cost. */
function largest(graph: BipartiteGraph, focal: Group, rank: (row: number) => number): Costed<number[]> {
  const { space, partners, calipers } = graph;
  function solveAt(penalty: number): Costed<number[]> {
    const tuples = assigned(graph, focal, (row) => rank(row) * penalty);
    return { tuples, cost: totalCost(space, membersOf(graph, focal, tuples)) };
  }
  if (calipers.length === 0 && focal.length <= partners.length) return solveAt(Infinity);
  const isPenaltyUnused = ({ tuples }: Costed<number[]>): boolean =>
    graph.tree !== undefined && tuples.length === focal.length;
  return withBigM(2 * focal.length * heaviestPair(space), MAX_EXCESS, solveAt, isPenaltyUnused);
}

function pairs(graph: BipartiteGraph, focal: Group, most: number): number[][] {
  // The search is quickest from the smaller side.
  if (focal.length > graph.partners.length) {
    const tree = graph.tree && new CaliperTree(focal, graph.calipers, graph.space);
    return pairs({ ...graph, partners: focal, tree }, graph.partners, most).map((pair) => pair.reverse());
  }
  function bestAt(multiplier: number): Costed<number[]> {
    const tuples = assigned(graph, focal, () => multiplier);
    return { tuples, cost: totalCost(graph.space, membersOf(graph, focal, tuples)) };
  }
  function splice(fewer: readonly Group[], more: readonly Group[], count: number): number[][] {
    const shifted = (some: readonly Group[], shift: number): number[][] =>
      some.map(([row, column]) => [row, column + shift]);
    return shifted(splicePairs(shifted(fewer, focal.length), shifted(more, focal.length), count), -focal.length);
  }
  return membersOf(
    graph,
    focal,
    byLagrangian(
      most,
      largest(graph, focal, () => 1),
      { bestAt, splice },
    ),
  );
}

function byRatio(graph: BipartiteGraph, focal: Group, ratio: number): number[][] {
  const copies = Array.from({ length: ratio }, () => focal).flat();
  const found = membersOf(graph, copies, largest(graph, copies, (row) => (row < focal.length ? 2 : 1)).tuples);
  const byMember = positionsByLabel(found.map(([member]) => member));
  return [...byMember].map(([member, places]) => [member, ...places.map((place) => found[place][1])]);
}

export interface PartnerOptions {
  /** Looks at the allowed pairs alone. */
  readonly isSparse?: boolean;
  readonly improve?: (methods: PartnerMethods, ...known: Parameters<Improve>) => ReturnType<Improve>;
}

type Improve = NonNullable<PartnerMethods["improve"]>;

/** The first group is the focal one. */
export function partnersInSpace(
  space: Space,
  [focal, partners]: readonly Group[],
  constraints: Constraints,
  { progress }: Work,
  { isSparse, improve }: PartnerOptions = {},
): Matching {
  const calipers = calipersOf(constraints);
  const tree = isSparse ? new CaliperTree(partners, calipers, space) : undefined;
  const keepsTies = constraints.ratio !== undefined && constraints.tuples !== undefined;
  const graph = { space, partners, calipers, progress, tree, keepsTies };
  const methods: PartnerMethods = {
    weight: (one, other) => weight(space, one, other),
    pairs: (chosen, most) => pairs(graph, chosen, most),
    byRatio: (chosen, ratio) => byRatio(graph, chosen, ratio),
    improve: (known, ratio) => improve?.(methods, known, ratio),
  };
  const { tuples, bound } = matchPartners(methods, focal, constraints);
  const cost = costOfPartners(methods, tuples);
  const optimal = bound === undefined;
  const lowerBound = Math.min(cost, bound ?? cost);
  return {
    tuples,
    unmatched: leftOut(space.count, tuples),
    cost,
    optimal,
    lowerBound,
    method: optimal ? "assignment" : "ranking",
  };
}
