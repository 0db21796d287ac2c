// Improve given tuples in space.
//
// Simulated annealing. A move brings one of a point's neighbours into its tuple, in exchange for a member. It proves
// nothing, and never returns dearer tuples than it was given. It makes MOVES_PER_POINT moves for each matched point, up
// to MAX_WORK.
import { placesIn } from "../../../base/counting.js";
import type { Random } from "../../../base/random.js";
import { type Caliper, isCompatible } from "../model/constraints.js";
import { leftOut, type Work } from "../model/matching.js";
import { listOf, type Lists } from "./nearest-neighbours.js";
import { cheapestOf, type Space, weight } from "./space.js";

const MOVES_PER_POINT = 2_000;
/** Bounds moves times the work of one, so that large inputs take seconds too. */
const MAX_WORK = 4e8;
const STAGES = 50;
/** Temperatures, as shares of a point's weight to its neighbours: dense and sparse regions then cool together. */
const HOT = 0.3;
const COLD = 0.06;

export interface Rules {
  /** Position g of each tuple holds a member of group g, and keeps one. */
  readonly groupOf?: Int32Array;
  readonly calipers?: readonly Caliper[];
}

/** Tuples that cost no more than `start`. Points in no tuple take part too. */
export function anneal(
  space: Space,
  start: number[][],
  neighbours: Lists,
  random: Random,
  work: Work,
  { groupOf, calipers = [] }: Rules = {},
): number[][] {
  const k = start[0].length;
  const matched = start.length * k;
  // Tuple t fills the seats from t·k on; the seats from `matched` on are of the points left out.
  const seats = Int32Array.from([...start.flat(), ...leftOut(space.count, start)]);
  const seatOf = placesIn(seats);
  const localScale = new Float64Array(space.count).map((_, point) => {
    const list = listOf(neighbours, point);
    return (Math.sqrt(k - 1) * list.reduce((sum, near) => sum + weight(space, point, near), 0)) / list.length;
  });

  /** What the cost gains if `newcomer` takes this seat. */
  const rise = (seat: number, newcomer: number): number => {
    if (seat >= matched) return 0;
    let change = 0;
    const first = seat - (seat % k);
    for (let mate = first; mate < first + k; mate++) {
      if (mate !== seat) change += weight(space, newcomer, seats[mate]) - weight(space, seats[seat], seats[mate]);
    }
    return change;
  };

  function fits(seat: number, newcomer: number): boolean {
    if (seat >= matched) return true;
    const first = seat - (seat % k);
    for (let mate = first; mate < first + k; mate++) {
      if (mate !== seat && !isCompatible(calipers, newcomer, seats[mate])) return false;
    }
    return true;
  }

  const moves = Math.min(MOVES_PER_POINT * matched, MAX_WORK / (k * (space.dimension + 4)));
  const { each, lists } = neighbours;
  // The last stage is at zero temperature. Going through the seats in order keeps memory access local.
  let seat = -1;
  for (let stage = 0; stage <= STAGES; stage++) {
    work.progress("annealing", stage / STAGES);
    const temperature = stage === STAGES ? 0 : HOT * (COLD / HOT) ** (stage / (STAGES - 1));
    for (let move = 0; move < moves / STAGES; move++) {
      seat = seat + 1 < matched ? seat + 1 : 0;
      const point = seats[seat];
      const base = seat - (seat % k);
      const draw = random.fraction() * each;
      const near = Math.floor(draw);
      const newcomer = lists[point * each + near];
      const from = seatOf[newcomer];
      if (from >= base && from < base + k) continue;
      const to = base + (groupOf ? groupOf[newcomer] : Math.floor((draw - near) * k));
      const leaver = seats[to];
      const change = rise(to, newcomer) + rise(from, leaver);
      const scale = temperature * localScale[point];
      if (change > 0 && (change >= 12 * scale || random.fraction() >= Math.exp(-change / scale))) continue;
      if (calipers.length > 0 && !(fits(to, newcomer) && fits(from, leaver))) continue;
      seats[to] = newcomer;
      seats[from] = leaver;
      seatOf[newcomer] = to;
      seatOf[leaver] = from;
    }
  }
  return cheapestOf(space, [start, start.map((_, t) => [...seats.subarray(t * k, (t + 1) * k)])]);
}
