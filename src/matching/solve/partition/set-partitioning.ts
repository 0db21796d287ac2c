// The cheapest tuples of three or more in space: a set-partitioning problem, solved by column generation and HiGHS.
//
// Reduced-cost fixing: a tuple whose reduced cost exceeds the gap between a known matching and the linear program's
// bound is in no cheaper matching. So branch and bound chooses among the tuples with the least reduced costs, and its
// choice is optimal if those were all within the gap. The problem is NP-hard, and ALLOWANCES bounds the work.
import { ThreadError } from "../../../base/blocking.js";
import type { Effort, Work } from "../model/matching.js";
import type { PackingProblem } from "../space/problem.js";
import { totalCost, tupleCost } from "../space/space.js";
import { type Relaxation, relaxationOf } from "./column-generation.js";
import { type Choice, chooseAmong, columnsOf, type IntegerProgram, rowsOf, type Tuple } from "./integer-program.js";
import { bestColumns, type Column, type Pricer, pricerFor } from "./pricing.js";

interface Allowance {
  /** The largest k, and the most points, for a bound and for a search. */
  readonly k: number;
  readonly bounded: number;
  readonly branchAndBound: number;
  /** Steps of pricing, columns for a proof, and nodes of branch and bound. */
  readonly steps: number;
  readonly columns: number;
  readonly nodes: number;
  /** Simplex iterations times columns, in one search. */
  readonly pivots: number;
}

const ALLOWANCES: Readonly<Record<Effort, Allowance>> = {
  quick: { k: 0, bounded: 0, branchAndBound: 0, steps: 0, columns: 0, nodes: 0, pivots: 0 },
  normal: { k: 4, bounded: 1_200, branchAndBound: 130, steps: 1e9, columns: 20_000, nodes: 1_000, pivots: 1e8 },
  thorough: { k: 8, bounded: 4_000, branchAndBound: 1_500, steps: 2e10, columns: 40_000, nodes: 5_000, pivots: 1e9 },
};

/** The first search, for a better matching and so a smaller gap, has this many columns for each point. */
const FIRST_COLUMNS = 8;
/** Past so many points no search is expected to end, and each has fewer nodes. */
export const PROVABLE_POINTS = 200;
/** Such a search has the allowance of nodes times this, over its number of points. */
const NODES_SHARE = 10;
/** So many points that stay unmatched weigh on a linear program about as one that is matched. */
const SPARE_POINTS = 4;
/** The solver's costs are about this large for a tuple, and its tolerances about 10⁻⁶. */
const TYPICAL_COST = 1e3;
/** A gap of this share of the cost is closed, as far as the solver can tell. */
const CLOSED = 1e-9;

/** How far the effort reaches for a problem of this size. */
export function reachOf(k: number, points: number, effort: Effort): "none" | "bound" | "search" {
  const allowance = ALLOWANCES[effort];
  if (k > allowance.k || points > allowance.bounded) return "none";
  return points > allowance.branchAndBound ? "bound" : "search";
}

export interface Improvement {
  readonly tuples: readonly Tuple[];
  /** "exact" if the tuples are the cheapest of their number. */
  readonly bound: number | "exact";
  /** A bound for any other number of tuples. */
  readonly boundFor?: (count: number) => number;
}

function branchAndBound(
  program: IntegerProgram,
  pricer: Pricer,
  { bound, duals }: Relaxation,
  start: readonly Tuple[],
  work: Work,
  widestGap: number,
): Improvement {
  const { space } = program.problem;
  const allowance = ALLOWANCES[work.effort];
  const isProvable = space.count <= Math.min(PROVABLE_POINTS, allowance.branchAndBound);
  const nodes = isProvable ? allowance.nodes : Math.ceil((allowance.nodes * NODES_SHARE) / space.count);
  const gapOf = (tuples: readonly Tuple[]): number => totalCost(space, tuples) - bound;
  const isClosed = (tuples: readonly Tuple[]): boolean => gapOf(tuples) <= CLOSED * totalCost(space, tuples);

  // A tuple that costs more than a whole matching is in no better one, and would only strain the solver's tolerances.
  const affordable = (columns: readonly Column[], ceiling: number): Tuple[] =>
    columns.map(({ members }) => members).filter((tuple) => tupleCost(space, tuple) <= ceiling);

  let best = start;
  const sizes =
    space.count > allowance.branchAndBound && !(gapOf(start) > widestGap * Math.abs(bound))
      ? []
      : [FIRST_COLUMNS * space.count, ...(isProvable ? [allowance.columns] : [])];
  for (const size of sizes) {
    if (isClosed(best)) break;
    const { columns, reach } = bestColumns(pricer, duals, gapOf(best), size);
    // The second search is for a proof, and gives none if it lacks some of the tuples within the gap.
    if (size === allowance.columns && reach < gapOf(best)) break;
    const choice = chooseAmong(best, affordable(columns, totalCost(space, best)), {
      rows: rowsOf(program),
      costsOf: (tuples) => columnsOf(program, tuples),
      nodes,
      work: allowance.pivots,
      progress: (share) => work.progress("searching for better tuples", share),
    });
    if (choice.tuples.length === best.length && gapOf(choice.tuples) < gapOf(best)) best = choice.tuples;
    if (choice.isBest && reach >= gapOf(best)) return { tuples: best, bound: "exact" };
  }
  return { tuples: best, bound: isClosed(best) ? "exact" : bound };
}

/** The result of `attempt`, or undefined, with a notice, on a machine where the solver cannot run. */
export function withSolver<Result>(work: Work, attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof ThreadError)) throw error;
    work.notice(`the solver HiGHS failed (${error.message}), so the result is that of --effort quick`);
    return undefined;
  }
}

function improveOnce(
  problem: PackingProblem,
  start: readonly Tuple[],
  work: Work,
  widestGap: number,
): Improvement | undefined {
  const cost = totalCost(problem.space, start);
  if (cost === 0) return { tuples: start, bound: "exact" };
  const program = { problem, count: start.length, unit: cost / start.length / TYPICAL_COST };
  const pricer = pricerFor(problem, ALLOWANCES[work.effort].steps);
  return withSolver(work, () => {
    const relaxation = relaxationOf(program, pricer, start, work);
    return (
      relaxation && {
        ...branchAndBound(program, pricer, relaxation, start, work, widestGap),
        boundFor: relaxation.boundFor,
      }
    );
  });
}

/**
 * As many tuples at no higher cost, with a bound. Undefined where the effort does not reach. A gap of more than
 * `widestGap` times the bound is searched even at a size that otherwise gets only the bound, and spare points count less.
 */
export function improveBySetPartitioning(
  problem: PackingProblem,
  start: readonly Tuple[],
  work: Work,
  widestGap = Infinity,
): Improvement | undefined {
  const { k, space } = problem;
  const size = widestGap === Infinity ? space.count : Math.max(k * start.length, space.count / SPARE_POINTS);
  if (reachOf(k, size, work.effort) === "none") return undefined;
  const found = improveOnce(problem, start, work, widestGap);
  if (!found || totalCost(problem.space, found.tuples) >= totalCost(problem.space, start) / 2) return found;
  // The solver's unit came from a much dearer matching, so its tolerances are too wide to vouch for this one.
  return improveBySetPartitioning(problem, found.tuples, work, widestGap) ?? { tuples: found.tuples, bound: 0 };
}

/** At least as many tuples within the calipers, and whether no more can be. Undefined where the effort does not reach. */
export function mostBySetPacking(problem: PackingProblem, start: readonly Tuple[], work: Work): Choice | undefined {
  const { bounded, steps, columns: most, nodes, pivots } = ALLOWANCES[work.effort];
  const { count } = problem.space;
  if (problem.k > ALLOWANCES.thorough.k || count > bounded) return undefined;
  const { columns, reach } = bestColumns(
    pricerFor(problem, steps),
    new Float64Array(count),
    Number.MAX_VALUE,
    most / 2,
  );
  const isWhole = reach === Number.MAX_VALUE;
  if (columns.length === 0) return { tuples: start, isBest: isWhole };
  if (!isWhole && count > PROVABLE_POINTS) return undefined;
  const choice = withSolver(work, () =>
    chooseAmong(
      start,
      columns.map(({ members }) => members),
      {
        rows: { lower: new Float64Array(count), upper: new Float64Array(count).fill(1) },
        costsOf: (tuples) => ({
          costs: new Float64Array(tuples.length).fill(-1),
          rows: Int32Array.from(tuples.flat()),
        }),
        nodes: Math.ceil(nodes / 10),
        work: pivots,
        progress: (share) => work.progress("searching for more tuples", share),
      },
    ),
  );
  return choice && { tuples: choice.tuples, isBest: choice.isBest && isWhole };
}
