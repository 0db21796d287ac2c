// Variable-ratio matching on a line: up to m partners for each focal member. The best matching has the most tuples,
// then the most partners, then the least cost.
//
// The Dulmage–Mendelsohn decomposition divides the subjects into three parts, which every matching with the most tuples
// and partners respects, so solving them apart is exact. Where partners are too few for one each, the tuples are pairs.
// Where they are too few for m each, all are used, in the blocks that steepest-descent.ts finds. Elsewhere each focal
// member has m partners, which are pairs with m copies of that member. The decomposition takes linear time.
import type { MatchCost } from "../model/matching.js";
import { pairWeight } from "./line.js";
import { cheapestPairs } from "./augmenting-paths.js";
import { type Sequence, type Sides, sidesOf } from "./sequence.js";
import { bestBoundaries, boundsOfBoundaries } from "./steepest-descent.js";

/** The places of the focal members who cannot all have `wanted` partners, and of the partners that they compete for. */
function deficientPlaces({ focal, partners, from, to }: Sides, wanted: number): Set<number> {
  // Taking the lowest free partners in turn matches as many as can be.
  const starts = new Int32Array(focal.length);
  const ends = new Int32Array(focal.length);
  for (let member = 0; member < focal.length; member++) {
    starts[member] = Math.max(member === 0 ? 0 : ends[member - 1], from[member]);
    ends[member] = Math.max(starts[member], Math.min(to[member], starts[member] + wanted));
  }
  // Whoever holds a partner that a deficient member could take is deficient too.
  const deficient = new Set<number>();
  let lowestWanted = Infinity;
  for (let member = focal.length - 1; member >= 0; member--) {
    if (ends[member] - starts[member] === wanted && ends[member] <= lowestWanted) continue;
    lowestWanted = from[member];
    deficient.add(focal[member]);
    for (let partner = starts[member]; partner < ends[member]; partner++) deficient.add(partners[partner]);
  }
  return deficient;
}

function inConsecutiveBlocks(
  sequence: Sequence,
  { focal, partners, from, to }: Sides,
  ratio: number,
  cost: MatchCost,
): number[][] {
  const boundaries = bestBoundaries({
    ratio,
    ...boundsOfBoundaries(from, to, partners.length, ratio),
    weight: (member, partner) => pairWeight(sequence.line, focal[member], partners[partner], cost),
  });
  return focal.map((place, member) => [place, ...partners.slice(boundaries[member], boundaries[member + 1])]);
}

function withAllPartners(sequence: Sequence, { focal, partners }: Sides, ratio: number, cost: MatchCost): number[][] {
  const copies = focal.flatMap((place) => Array<number>(ratio).fill(place));
  const taken = cheapestPairs(sequence, copies, partners, cost).map(([, partner]) => partner);
  return focal.map((place, member) => [place, ...taken.slice(member * ratio, (member + 1) * ratio)]);
}

/** Tuples of places, the focal member's first. */
export function tuplesByRatio(sequence: Sequence, sides: Sides, ratio: number, cost: MatchCost): number[][] {
  const shortOfOne = deficientPlaces(sides, 1);
  const shortOfAll = deficientPlaces(sides, ratio);
  const where = (belongs: (place: number) => boolean): Sides =>
    sidesOf(sequence, sides.focal.filter(belongs), sides.partners.filter(belongs));
  const scarce = where((place) => shortOfOne.has(place));
  const tight = where((place) => shortOfAll.has(place) && !shortOfOne.has(place));
  const ample = where((place) => !shortOfAll.has(place));
  const tuples = [
    ...cheapestPairs(sequence, scarce.focal, scarce.partners, cost),
    ...inConsecutiveBlocks(sequence, tight, ratio, cost),
    ...withAllPartners(sequence, ample, ratio, cost),
  ];
  return tuples.sort(([one], [other]) => one - other);
}
