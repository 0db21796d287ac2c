// The cheapest matching with a given number of tuples, where the least cost is convex in that number.
//
// Lagrangian relaxation of that number. If each tuple earns the multiplier, the matching that gains most is the
// cheapest of its size. The multiplier is set to the slope between the nearest known matchings on either side of the
// wanted size, until no other lies between them. Both are then best at that multiplier, and so is a splice of the two,
// which makes the result exact. Each step solves the relaxed problem once and brings the two sizes closer.

export interface Costed<Tuple> {
  readonly tuples: readonly Tuple[];
  readonly cost: number;
}

export interface Relaxed<Tuple> {
  /** The matching with the least cost less `multiplier` for each tuple. */
  bestAt(multiplier: number): Costed<Tuple>;
  /** A matching of `count` tuples, made from two that are both best at one multiplier. */
  splice(fewer: readonly Tuple[], more: readonly Tuple[], count: number): readonly Tuple[];
}

/** `largest` is the cheapest matching among those with the most tuples. */
export function byLagrangian<Tuple>(count: number, largest: Costed<Tuple>, relaxed: Relaxed<Tuple>): readonly Tuple[] {
  let fewer: Costed<Tuple> = { tuples: [], cost: 0 };
  let more = largest;
  while (more.tuples.length > count) {
    const multiplier = (more.cost - fewer.cost) / (more.tuples.length - fewer.tuples.length);
    const found = multiplier > 0 ? relaxed.bestAt(multiplier) : more;
    const size = found.tuples.length;
    if (size <= fewer.tuples.length || size >= more.tuples.length) {
      return relaxed.splice(fewer.tuples, more.tuples, count);
    }
    if (size < count) fewer = found;
    else more = found;
  }
  return more.tuples;
}

type Pair = readonly number[];

const matesIn = (pairs: readonly Pair[]): Map<number, number> =>
  new Map(pairs.flatMap(([one, other]) => [[one, other] as const, [other, one] as const]));

/** Two sets of pairs differ along alternating paths. Each path that starts and ends in the larger adds one pair. */
export function splicePairs(fewer: readonly Pair[], more: readonly Pair[], count: number): number[][] {
  const mates = matesIn(fewer);
  const otherMates = matesIn(more);
  let size = fewer.length;
  for (const start of otherMates.keys()) {
    if (size === count) break;
    if (mates.has(start)) continue;
    const path: [number, number][] = [];
    let from: number | undefined = start;
    while (from !== undefined) {
      const to = otherMates.get(from);
      if (to === undefined) break;
      path.push([from, to]);
      from = mates.get(to);
    }
    if (from !== undefined) continue;
    for (const [one, other] of path) mates.set(one, other).set(other, one);
    size += 1;
  }
  return [...mates].filter(([one, other]) => one < other);
}
