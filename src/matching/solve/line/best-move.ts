// The best way for the tuples of several groups to move down, each member at most to the place of the tuple below.
//
// A minimum cut. There is a node for each step from one place to the one below, and the cheapest set holds the steps
// that are taken. What two members cost is a convex function of their distance, so two steps in one tuple cost no more
// together than apart, and that saving is an arc. All the supplies add up to at most the present cost.
//
// Under `abs` the arcs are about as many as the members times the groups. Under `squared` each two steps that one tuple
// can take have one.
import { gap } from "../../../base/scores.js";
import { cheapestSet, Network } from "../graph/minimum-cut.js";
import type { Places, SortedGroup, SortedGroups } from "./sorted-groups.js";

/** What one tuple may do in one group: take any place from `bottom` to its present one, `top`. */
interface Slide extends SortedGroup {
  bottom: number;
  top: number;
  /** The step down to place p is the node with this number plus p. */
  readonly firstNode: number;
}

export interface Move {
  readonly problem: SortedGroups;
  readonly places: Places;
  /** No matching of as many tuples has lower places. */
  readonly lowest: Places;
  /** What the tuples cost now. A pair that weighs more is in no better matching. */
  readonly ceiling: number;
  /** Is told how many arcs there are, while they are made and at each pass over them. It may throw. */
  readonly onWork: (arcs: number, isPass: boolean) => void;
}

/** What a pair weighs if `upper` lies above `lower`, and 0 otherwise. */
function weightUpTo({ line, cost }: SortedGroups, lower: number, upper: number): number {
  const distance = Math.max(0, gap(line, lower, upper));
  return cost === "abs" ? distance : distance * distance;
}

/** Arcs from the step of `own` down to `place`, to each step of `other` that ends from `from` up to but without `to`. */
function joinSteps(network: Network, move: Move, own: Slide, place: number, other: Slide, from: number, to: number) {
  const { problem } = move;
  const savingAt = (otherPlace: number): number =>
    weightUpTo(problem, own.members[place], other.members[otherPlace]) -
    weightUpTo(problem, own.members[place + 1], other.members[otherPlace]);
  let below = savingAt(from);
  for (let step = from; step < to; step++) {
    if (problem.cost === "abs" && gap(problem.line, own.members[place + 1], other.members[step]) >= 0) return;
    const above = savingAt(step + 1);
    if (above > below) network.join(own.firstNode + place, other.firstNode + step, above - below);
    below = above;
  }
}

/** Prices what the member of `other` weighs with that of `own`, as far as it lies above it. */
function pricePair(network: Network, move: Move, own: Slide, other: Slide): void {
  const { problem, ceiling } = move;
  const weight = (place: number, otherPlace: number): number =>
    weightUpTo(problem, own.members[place], other.members[otherPlace]);
  for (let step = other.bottom; step < other.top; step++) {
    network.charge(other.firstNode + step, weight(own.top, step) - weight(own.top, step + 1));
  }

  // The highest place of `other` that is within reach, and the lowest step of it that starts above `own`.
  let highest = other.top;
  let firstAbove = other.top;
  for (let place = own.top - 1; place >= own.bottom; place--) {
    const node = own.firstNode + place;
    const before = highest;
    while (highest >= other.bottom && (other.starts[highest] > own.ends[place] || weight(place, highest) > ceiling)) {
      highest -= 1;
    }
    if (highest < other.bottom) return network.charge(node, Infinity);
    if (highest < before) network.join(node, other.firstNode + highest, Infinity);
    if (gap(problem.line, own.members[place], own.members[place + 1]) === 0) continue;
    while (firstAbove > other.bottom && weight(place, firstAbove) > 0) firstAbove -= 1;
    network.charge(node, weight(place, other.bottom) - weight(place + 1, other.bottom));
    joinSteps(network, move, own, place, other, firstAbove, highest);
    move.onWork(network.arcs, false);
  }
}

/** A step needs the one before it. The last needs the tuple below to make room. */
function orderSteps(network: Network, { bottom, top, firstNode }: Slide, placeBelow: number): void {
  for (let step = bottom; step < top - 1; step++) network.join(firstNode + step, firstNode + step + 1, Infinity);
  if (bottom === placeBelow) network.join(firstNode + bottom, firstNode + bottom - 1, Infinity);
}

export function placesAfterBestMove(move: Move): Places {
  const { problem, places, lowest, onWork } = move;
  let nodes = 0;
  const slides = problem.groups.map((group): Slide => {
    nodes += group.members.length;
    return { ...group, bottom: 0, top: 0, firstNode: nodes - group.members.length };
  });
  const placeBelow = (group: number, tuple: number): number => (tuple > 0 ? places[group][tuple - 1] : -1);
  const bottomOf = (group: number, tuple: number): number => Math.max(lowest[group][tuple], placeBelow(group, tuple));

  const network = new Network(nodes);
  for (let tuple = 0; tuple < places[0].length; tuple++) {
    for (const [group, slide] of slides.entries()) {
      slide.bottom = bottomOf(group, tuple);
      slide.top = places[group][tuple];
      orderSteps(network, slide, placeBelow(group, tuple));
    }
    for (const own of slides) {
      for (const other of slides) if (other !== own) pricePair(network, move, own, other);
    }
  }

  const isTaken = cheapestSet(network, () => onWork(network.arcs, true));
  return places.map((ofGroup, group) =>
    ofGroup.map((top, tuple) => {
      let place = top;
      while (place > bottomOf(group, tuple) && isTaken(slides[group].firstNode + place - 1)) place -= 1;
      return place;
    }),
  );
}
