// Which so many focal members have the most partners under a ratio, and then the cheapest?
//
// A capacitated facility location problem, solved as a mixed-integer program: a whole variable for each focal member
// and a share for each pair. Each member is offered its nearest partners, and any number of others at the cost of the
// next nearest. That is a relaxation, so the choice is optimal if its true cost meets the solver's; if not, the lists grow.
//
// The problem is NP-hard in general, and ALLOWANCES bounds the work.
import { accurateSum } from "../../../base/sums.js";
import type { Work } from "../model/matching.js";
import { costOfPartners, type PartnerMethods, partnersIn } from "../reductions/ratio-matching.js";
import { withSolver } from "./set-partitioning.js";
import { askSolver, type LinearConstraint } from "./highs-client.js";

const ALLOWANCES = {
  quick: { pairs: 0, nodes: 0, work: 0 },
  normal: { pairs: 1e5, nodes: 2_000, work: 3e8 },
  thorough: { pairs: 1e6, nodes: 20_000, work: 1e10 },
};
/** The solver's costs add up to about this, and its tolerances are about 10⁻⁶. */
const TYPICAL_TOTAL = 1e5;
const CLOSED = 1e-10;
/** The number of partners is whole, so a smaller gap in it is closed. */
const UNDER_ONE_PARTNER = 0.4;

type Tuples = readonly (readonly number[])[];

interface Arc {
  /** Undefined for any partner beyond the list. */
  readonly partner?: number;
  readonly cost: number;
  readonly capacity: number;
}

interface Selection {
  /** For each focal member. */
  readonly arcs: readonly (readonly Arc[])[];
  readonly ratio: number;
  readonly count: number;
  readonly leastPartners: number;
  readonly gap: number;
  /** The places of the focal members in the best known choice. */
  readonly start: readonly number[];
}

/** The places of the chosen focal members, and the least cost if the solver has proved it. */
function select(selection: Selection, work: Work): { places: number[]; least?: number } {
  const { arcs, ratio, count, leastPartners, gap, start } = selection;
  const members = [...arcs.keys()];
  const costs = members.map(() => 0);
  const capacities = members.map(() => 1);
  const sumOf = (variables: readonly number[]): [number, number][] => variables.map((variable) => [variable, 1]);
  const constraints: LinearConstraint[] = [{ terms: sumOf(members), lower: count, upper: count }];
  const ofPartner = new Map<number, number[]>();
  for (const member of members) {
    const own = [];
    for (const { partner, cost, capacity } of arcs[member]) {
      const variable = costs.length;
      costs.push(cost);
      capacities.push(capacity);
      own.push(variable);
      constraints.push({ terms: [...sumOf([variable]), [member, -capacity]], lower: -Infinity, upper: 0 });
      if (partner !== undefined) ofPartner.set(partner, [...(ofPartner.get(partner) ?? []), variable]);
    }
    constraints.push({ terms: [...sumOf(own), [member, -ratio]], lower: -Infinity, upper: 0 });
    constraints.push({ terms: [...sumOf(own), [member, -1]], lower: 0, upper: Infinity });
  }
  for (const variables of ofPartner.values()) constraints.push({ terms: sumOf(variables), lower: 0, upper: 1 });
  constraints.push({ terms: sumOf([...costs.keys()].slice(members.length)), lower: leastPartners, upper: Infinity });

  const request = {
    kind: "mixed",
    costs,
    capacities,
    whole: members.length,
    start,
    constraints,
    gap,
    ...ALLOWANCES[work.effort],
  } as const;
  const { values, isOptimal } = askSolver(request, (share) => work.progress("choosing the focal members", share));
  const least = accurateSum(costs.keys(), (variable) => costs[variable] * values[variable]);
  return { places: members.filter((member) => values[member] > 0.5), least: isOptimal ? least : undefined };
}

export interface FocalProblem {
  readonly methods: PartnerMethods;
  readonly focal: readonly number[];
  readonly partners: readonly number[];
  readonly isAllowed: (focal: number, partner: number) => boolean;
  readonly ratio: number;
}

/** Each member's allowed partners, the nearest first. Of the first `most`, one is always free to replace a further one. */
function arcsByCost({ methods, focal, partners, isAllowed }: FocalProblem, most: number): Arc[][] {
  return focal.map((member) =>
    partners
      .filter((partner) => isAllowed(member, partner))
      .map((partner) => ({ partner, cost: methods.weight(member, partner), capacity: 1 }))
      .sort((one, other) => one.cost - other.cost)
      .slice(0, most),
  );
}

/** No pair of a better matching costs more than `ceiling`, which is also what sets the solver's unit. */
function shortened(ranked: readonly Arc[], length: number, ceiling: number): Arc[] {
  const affordable = ranked
    .filter(({ cost }) => cost <= ceiling)
    .map((arc) => ({ ...arc, cost: (arc.cost / ceiling) * TYPICAL_TOTAL }));
  if (affordable.length <= length) return affordable;
  return [...affordable.slice(0, length), { cost: affordable[length].cost, capacity: affordable.length - length }];
}

function solveWithGrowingLists(problem: FocalProblem, known: Tuples, work: Work): { tuples: Tuples; isBest: boolean } {
  const { methods, focal, partners, ratio } = problem;
  const count = known.length;
  const ranked = arcsByCost(problem, ratio * count);
  let tuples = known;
  function tryOut(arcs: Selection["arcs"], gap = 0): number | undefined {
    const start = tuples.map(([member]) => focal.indexOf(member));
    const { places, least } = select({ start, arcs, ratio, count, gap, leastPartners: partnersIn(tuples) }, work);
    const chosen = places.map((place) => focal[place]);
    const found = chosen.length === count ? methods.byRatio(chosen, ratio) : [];
    const gain =
      partnersIn(found) - partnersIn(tuples) || costOfPartners(methods, tuples) - costOfPartners(methods, found);
    if (found.length === count && gain > 0) tuples = found;
    return least;
  }

  if (partnersIn(tuples) < Math.min(ratio * count, partners.length)) {
    const least = tryOut(
      ranked.map((arcs) => arcs.map((arc) => ({ ...arc, cost: -1 }))),
      UNDER_ONE_PARTNER,
    );
    if (least === undefined || Math.round(-least) !== partnersIn(tuples)) return { tuples, isBest: false };
  }
  // Where most partners are needed, short lists leave out too much to prove anything.
  const isScarce = 3 * partnersIn(tuples) > 2 * new Set(ranked.flat().map(({ partner }) => partner)).size;
  for (let length = (isScarce ? count : 3) * ratio; ; length *= 2) {
    const ceiling = costOfPartners(methods, tuples);
    if (ceiling === 0) return { tuples, isBest: true };
    const least = tryOut(ranked.map((arcs) => shortened(arcs, length, ceiling)));
    if (least === undefined) return { tuples, isBest: false };
    const share = costOfPartners(methods, tuples) / ceiling;
    // After a large gain the unit was too coarse to trust, and the search is made again.
    if (share < 1 / 2) continue;
    const isBest = share * (1 - CLOSED) <= least / TYPICAL_TOTAL;
    if (isBest || length >= ratio * count) return { tuples, isBest };
  }
}

/** As many tuples, no worse than the known ones. Undefined where the effort does not reach. */
export function bestFocalMembers(
  problem: FocalProblem,
  known: Tuples,
  work: Work,
): { tuples: Tuples; isBest: boolean } | undefined {
  if (problem.focal.length * problem.partners.length > ALLOWANCES[work.effort].pairs) return undefined;
  return withSolver(work, () => solveWithGrowingLists(problem, known, work));
}
