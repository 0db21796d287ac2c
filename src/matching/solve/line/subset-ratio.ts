// Subset matching with a variable ratio on a line: the best so many focal members, each with up to m partners.
//
// Dynamic programming. In some best matching the focal members take blocks of consecutive partners, in order, so it is
// exact. A state is a number of tuples and a number of partners passed; its value is the most partners taken, and then
// the least cost, among the focal members so far. The time is tuples × m × the pairs within the caliper.
import type { MatchCost } from "../model/matching.js";
import { firstWhere, pairWeight } from "./line.js";
import type { Sequence, Sides } from "./sequence.js";

/** Bounds on the back-pointers, a byte each, times the ratio; and on the table of values. */
const MAX_WORK = 8e8;
const MAX_TABLE = 2e7;

/** Any other back-pointer is the size of the block that the focal member takes. */
const TAKES_NONE = 0;
const STEPS_BACK = 255;

interface Program {
  readonly ratio: number;
  readonly count: number;
  /** By tuples, and then by partners passed. −1 marks a state that cannot be reached. */
  readonly taken: readonly Int32Array[];
  readonly costs: readonly Float64Array[];
}

/** No member needs to look past as many partners on either side as all the tuples hold. */
function narrowed(sides: Sides, most: number): Sides {
  const { focal, partners, from, to } = sides;
  const nearest = focal.map((place) => firstWhere(partners.length, (partner) => partners[partner] > place));
  return {
    ...sides,
    from: from.map((first, member) => Math.max(first, nearest[member] - most)),
    to: to.map((end, member) => Math.min(end, nearest[member] + most)),
  };
}

/** Lets one more focal member take part, whose weights to the partners from `from` on are given. */
function addMember({ ratio, count, taken, costs }: Program, from: number, weights: Float64Array): Uint8Array {
  const width = weights.length;
  const pointers = new Uint8Array(count * width);
  for (let tuples = count; tuples > 0; tuples--) {
    const takenNow = taken[tuples];
    const costsNow = costs[tuples];
    const offer = (end: number, partners: number, cost: number, pointer: number): void => {
      if (partners < takenNow[end] || (partners === takenNow[end] && cost >= costsNow[end])) return;
      takenNow[end] = partners;
      costsNow[end] = cost;
      pointers[(tuples - 1) * width + end - from - 1] = pointer;
    };
    for (let end = from + 1; end <= from + width; end++) {
      if (takenNow[end - 1] >= 0) offer(end, takenNow[end - 1], costsNow[end - 1], STEPS_BACK);
      let ofBlock = 0;
      for (let size = 1; size <= Math.min(ratio, end - from); size++) {
        ofBlock += weights[end - size - from];
        const before = taken[tuples - 1][end - size];
        if (before >= 0) offer(end, before + size, costs[tuples - 1][end - size] + ofBlock, size);
      }
    }
  }
  return pointers;
}

function traceBack({ focal, partners, from, to }: Sides, pointers: readonly Uint8Array[], count: number): number[][] {
  const tuples: number[][] = [];
  let end = partners.length;
  for (let member = focal.length - 1; tuples.length < count; member--) {
    const row = (count - tuples.length - 1) * (to[member] - from[member]);
    const pointerAt = (at: number): number =>
      at > from[member] ? pointers[member][row + at - from[member] - 1] : TAKES_NONE;
    end = Math.min(end, to[member]);
    while (pointerAt(end) === STEPS_BACK) end -= 1;
    const size = pointerAt(end);
    if (size !== TAKES_NONE) tuples.push([focal[member], ...partners.slice(end - size, end)]);
    end -= size;
  }
  return tuples.reverse();
}

/** `count` tuples of places, which must be possible. Undefined if the dynamic program is too large. */
export function bestSubsetByRatio(
  sequence: Sequence,
  all: Sides,
  ratio: number,
  count: number,
  cost: MatchCost,
): number[][] | undefined {
  const sides = narrowed(all, ratio * count);
  const { focal, partners, from, to } = sides;
  const states = count * to.reduce((sum, end, member) => sum + end - from[member], 0);
  if (states * ratio > MAX_WORK || count * partners.length > MAX_TABLE) return undefined;

  const taken = Array.from({ length: count + 1 }, (_, tuples) =>
    new Int32Array(partners.length + 1).fill(tuples === 0 ? 0 : -1),
  );
  const costs = taken.map(({ length }) => new Float64Array(length));
  const pointers = focal.map((place, member) => {
    // Passing further partners changes nothing for the earlier members.
    const reached = member === 0 ? 0 : to[member - 1];
    for (const values of [...taken, ...costs]) values.fill(values[reached], reached, to[member] + 1);
    const weights = Float64Array.from(partners.slice(from[member], to[member]), (partner) =>
      pairWeight(sequence.line, place, partner, cost),
    );
    return addMember({ ratio, count, taken, costs }, from[member], weights);
  });
  return traceBack(sides, pointers, count);
}
