// Two groups in space, as an assignment. A focal member who may have several partners has a row for each.
import { indices, positionsByLabel } from "../../../base/counting.js";
import { type Assignment, assignRows, SHORTEST_LIST, type Shortlist } from "../graph/assignment.js";
import { type Caliper, calipersOf, isCompatible, type Limits } from "../result/limits.js";
import { leftOut, type Matching, type Work } from "../result/matching.js";
import { costOfStars, matchPartners, type PartnerMethods } from "../result/partners.js";
import { type Priced, splicePairs, withAtMost } from "../result/price.js";
import { CaliperTree } from "./caliper-tree.js";
import { listOf, nearest } from "./neighbours.js";
import { axesOf, fillSquares, heaviestPair, type Space, subspace, totalCost, weight } from "./space.js";

type Group = readonly number[];

/** A result that costs this many times less than the penalty has lost precision to it, and is found again. */
const COARSE = 1e3;
/** With this many partners for each row, few are contested, and most rows never look beyond their nearest. */
export const PLENTY = 4;

interface Market {
  readonly space: Space;
  readonly partners: Group;
  readonly calipers: readonly Caliper[];
  readonly progress: Work["progress"];
  /** Of the partners, where only the allowed pairs are looked at. */
  readonly tree?: CaliperTree;
}

/** Each row's nearest partners, by their places among the partners. */
function nearestPartners({ space, partners, calipers }: Market, focal: Group): (row: number) => Shortlist {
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
function costsFor(market: Market, focal: Group): Pick<Assignment, "fill" | "cheapest" | "nearby"> {
  const { space, partners, calipers, tree } = market;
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
  const hasPlenty = partners.length >= Math.max(SHORTEST_LIST, PLENTY * focal.length);
  return { fill, cheapest: hasPlenty ? nearestPartners(market, focal) : undefined };
}

/** Pairs of a row and a place among the partners. */
function assigned(market: Market, focal: Group, penalty: (row: number) => number): number[][] {
  const { partners, calipers, progress } = market;
  const columns = assignRows({
    rows: focal.length,
    columns: partners.length,
    ...costsFor(market, focal),
    penalty,
    isComplete: calipers.length === 0 && penalty(0) === Infinity,
    progress: (share) => progress("assigning partners", share),
  });
  return [...columns.entries()].filter(([, column]) => column >= 0);
}

const membersOf = ({ partners }: Market, focal: Group, pairs: readonly Group[]): number[][] =>
  pairs.map(([row, column]) => [focal[row], partners[column]]);

/** As many rows as can be, those of a higher `rank` first, at the least cost. */
function largest(market: Market, focal: Group, rank: (row: number) => number): Priced<number[]> {
  const { space, partners, calipers } = market;
  const hasRoomForAll = calipers.length === 0 && focal.length <= partners.length;
  let penalty = hasRoomForAll ? Infinity : 2 * focal.length * heaviestPair(space);
  for (;;) {
    const tuples = assigned(market, focal, (row) => rank(row) * penalty);
    const cost = totalCost(space, membersOf(market, focal, tuples));
    const isPenaltyUnused = market.tree !== undefined && tuples.length === focal.length;
    if (hasRoomForAll || isPenaltyUnused || cost === 0 || cost > penalty / COARSE) return { tuples, cost };
    penalty = 2 * cost;
  }
}

function pairs(market: Market, focal: Group, most: number): number[][] {
  // The search is quickest from the smaller side.
  if (focal.length > market.partners.length) {
    const tree = market.tree && new CaliperTree(focal, market.calipers, market.space);
    return pairs({ ...market, partners: focal, tree }, market.partners, most).map((pair) => pair.reverse());
  }
  function bestAt(price: number): Priced<number[]> {
    const tuples = assigned(market, focal, () => price);
    return { tuples, cost: totalCost(market.space, membersOf(market, focal, tuples)) };
  }
  function splice(fewer: readonly Group[], more: readonly Group[], count: number): number[][] {
    const shifted = (some: readonly Group[], shift: number): number[][] =>
      some.map(([row, column]) => [row, column + shift]);
    return shifted(splicePairs(shifted(fewer, focal.length), shifted(more, focal.length), count), -focal.length);
  }
  return membersOf(
    market,
    focal,
    withAtMost(
      most,
      largest(market, focal, () => 1),
      { bestAt, splice },
    ),
  );
}

function byRatio(market: Market, focal: Group, ratio: number): number[][] {
  const copies = Array.from({ length: ratio }, () => focal).flat();
  const found = membersOf(market, copies, largest(market, copies, (row) => (row < focal.length ? 2 : 1)).tuples);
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
  limits: Limits,
  { progress }: Work,
  { isSparse, improve }: PartnerOptions = {},
): Matching {
  const calipers = calipersOf(limits);
  const tree = isSparse ? new CaliperTree(partners, calipers, space) : undefined;
  const market = { space, partners, calipers, progress, tree };
  const methods: PartnerMethods = {
    weight: (one, other) => weight(space, one, other),
    pairs: (chosen, most) => pairs(market, chosen, most),
    byRatio: (chosen, ratio) => byRatio(market, chosen, ratio),
    improve: (known, ratio) => improve?.(methods, known, ratio),
  };
  const { tuples, bound } = matchPartners(methods, focal, limits);
  const cost = costOfStars(methods, tuples);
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
