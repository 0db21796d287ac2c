// What it costs to pair off a balanced interval: a run of sorted subjects with as many of one group as of the other.
//
// Such an interval matches in order. Read the two groups as steps up and down. The interval then falls into excursions:
// the shortest balanced intervals, within each of which one group leads throughout. At most one excursion ends at any
// place, so running totals over excursions give the cost of every interval in constant time.
import { emptyLine, gap, type Line, setSum } from "../../../base/scores.js";
import type { MatchCost } from "../model/matching.js";
import type { Sequence } from "./sequence.js";

export interface Excursions {
  readonly line: Line;
  /** 1 at a focal member's place, 0 at a partner's. */
  readonly sides: Uint8Array;
  /** How many focal members stand before each place. */
  readonly focalBefore: Int32Array;
  /** The first place of the excursion that ends at each place, or −1. */
  readonly openings: Int32Array;
  /** 1 where that excursion would break the caliper. */
  readonly isBroken: Uint8Array;
}

const countBefore = ({ focalBefore }: Excursions, side: number, place: number): number =>
  side === 1 ? focalBefore[place] : place - focalBefore[place];

/**
 * Excursions that one side leads nest like brackets. In each, the leader of rank i takes the other side's member of rank
 * i + shift. A leader's room is the least shift that would take it past its caliper.
 */
function findExcursionsLedBy(side: number, excursions: Excursions, reach: Int32Array): void {
  const open: number[] = [];
  const leastRooms: number[] = [];
  for (let place = 0; place < reach.length; place++) {
    if (excursions.sides[place] === side) {
      open.push(place);
      leastRooms.push(countBefore(excursions, 1 - side, reach[place] + 1) - countBefore(excursions, side, place));
      continue;
    }
    const opening = open.pop();
    const room = leastRooms.pop();
    if (opening === undefined || room === undefined) continue;
    const shift = countBefore(excursions, 1 - side, opening) - countBefore(excursions, side, opening);
    excursions.openings[place] = opening;
    excursions.isBroken[place] = Number(shift >= room);
    const outer = leastRooms.length - 1;
    if (outer >= 0) leastRooms[outer] = Math.min(leastRooms[outer], room);
  }
}

export function excursionsOf({ line, reach }: Sequence, sides: Uint8Array): Excursions {
  const count = sides.length;
  const focalBefore = new Int32Array(count + 1);
  for (let place = 0; place < count; place++) focalBefore[place + 1] = focalBefore[place] + sides[place];
  const excursions = {
    line,
    sides,
    focalBefore,
    openings: new Int32Array(count).fill(-1),
    isBroken: new Uint8Array(count),
  };
  for (const side of [0, 1]) findExcursionsLedBy(side, excursions, reach);
  return excursions;
}

/** The pairs whose squared distances `intervalCosts` would add up. */
export function workOfSquares({ openings, isBroken }: Excursions): number {
  return openings.reduce(
    (work, opening, place) => (opening < 0 || isBroken[place] ? work : work + (place - opening + 1) / 2),
    0,
  );
}

type ExcursionCost = (first: number, end: number) => number;

/** All pairs of an excursion point one way, so their distances add up to the difference of the two sides' totals. */
function absoluteCosts({ line, sides }: Excursions): ExcursionCost {
  const totals = emptyLine(sides.length + 1);
  for (let place = 0; place < sides.length; place++) {
    const sign = sides[place] === 1 ? 1 : -1;
    setSum(totals, place + 1, place, sign * line.high[place]);
    totals.low[place + 1] += sign * line.low[place];
  }
  return (first, end) => Math.abs(gap(totals, first, end));
}

function squaredCosts({ line, sides, focalBefore }: Excursions): ExcursionCost {
  const [partners, focal] = [0, 1].map((side) => ({
    high: line.high.filter((_, place) => sides[place] === side),
    low: line.low.filter((_, place) => sides[place] === side),
  }));
  return (first, end) => {
    const shift = first - 2 * focalBefore[first];
    let sum = 0;
    for (let rank = focalBefore[first]; rank < focalBefore[end]; rank++) {
      const distance = partners.high[rank + shift] - focal.high[rank] + (partners.low[rank + shift] - focal.low[rank]);
      sum += distance * distance;
    }
    return sum;
  };
}

/** Returns the cost of the places from `first` to `last`, which must be balanced; Infinity if the caliper forbids it. */
export function intervalCosts(excursions: Excursions, cost: MatchCost): (first: number, last: number) => number {
  const { openings, isBroken } = excursions;
  const costOfExcursion = cost === "abs" ? absoluteCosts(excursions) : squaredCosts(excursions);
  const totals = emptyLine(openings.length + 1);
  const brokenCounts = new Int32Array(openings.length + 1);
  openings.forEach((opening, place) => {
    if (opening < 0) return;
    brokenCounts[place + 1] = brokenCounts[opening] + isBroken[place];
    setSum(totals, place + 1, opening, isBroken[place] ? 0 : costOfExcursion(opening, place + 1));
  });
  return (first, last) => (brokenCounts[first] === brokenCounts[last + 1] ? gap(totals, first, last + 1) : Infinity);
}
