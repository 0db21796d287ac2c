// Matching with a variable ratio, on a line or in space. A tuple is a focal member and up to m partners.
//
// With a number of tuples too it is subset matching. Where no exact method reaches, the focal members are ranked by how
// they fare when all are matched, which is the released `method` "ranking".
import { accurateSum } from "../../../base/sums.js";

type Tuples = readonly (readonly number[])[];

/** Exact methods for chosen focal members, against all the partners. */
export interface PartnerMethods {
  readonly weight: (focal: number, partner: number) => number;
  /** As many pairs as can be, up to `most`. A focal member may be listed more than once. */
  pairs(focal: readonly number[], most: number): number[][];
  byRatio(focal: readonly number[], ratio: number): number[][];
  /** The best `count` tuples, if there is a method for that at this size. */
  bestSubset?(ratio: number, count: number): number[][] | undefined;
  /** As many tuples as these and no worse, if there is a method for that at this size. */
  improve?(known: Tuples, ratio: number): { tuples: Tuples; isBest: boolean } | undefined;
}

export const costOfPartners = ({ weight }: Pick<PartnerMethods, "weight">, tuples: Tuples): number =>
  accurateSum(tuples, ([focal, ...partners]) => accurateSum(partners, (partner) => weight(focal, partner)));

export const partnersIn = (tuples: Tuples): number => tuples.reduce((count, tuple) => count + tuple.length - 1, 0);

/** The focal members that fare best among all, matched again by themselves. Nothing shows that no others do better. */
function bestRanked(methods: PartnerMethods, all: Tuples, ratio: number, count: number): number[][] {
  const ranked = all.map((tuple) => ({ tuple, cost: costOfPartners(methods, [tuple]) }));
  ranked.sort((one, other) => other.tuple.length - one.tuple.length || one.cost - other.cost);
  return methods.byRatio(
    ranked.slice(0, count).map(({ tuple }) => tuple[0]),
    ratio,
  );
}

/** `bound` is given where the tuples are not known to be the best. */
export function matchPartners(
  methods: PartnerMethods,
  focal: readonly number[],
  { ratio = 1, tuples: count = Infinity }: { readonly ratio?: number; readonly tuples?: number },
): { tuples: number[][]; bound?: number } {
  if (ratio === 1) return { tuples: methods.pairs(focal, count) };
  const all = methods.byRatio(focal, ratio);
  if (all.length <= count) return { tuples: all };
  const best = methods.bestSubset?.(ratio, count);
  if (best) return { tuples: best };

  const ranked = bestRanked(methods, all, ratio, count);
  const byBlockDescent = methods.improve?.(ranked, ratio);
  const tuples = byBlockDescent?.tuples.map((tuple) => [...tuple]) ?? ranked;
  if (byBlockDescent?.isBest) return { tuples };
  // As many partners cost no less than they would if any number of focal members could have them.
  const copies = focal.flatMap((member) => Array<number>(ratio).fill(member));
  return { tuples, bound: costOfPartners(methods, methods.pairs(copies, partnersIn(tuples))) };
}
