// A lower bound for set partitioning, from its linear relaxation.
//
// Column generation, with a Lagrangian bound. HiGHS only suggests duals. Whatever they are, a matching costs the duals
// of its points plus the reduced costs of its tuples, and no two of its tuples have the same leader (see pricing.ts).
// The bound is computed from that, over all tuples. Each of up to MAX_ROUNDS rounds solves one linear program and one
// pricing problem.
import { indices, nextCombination, range } from "../../../base/counting.js";
import { accurateSum } from "../../../base/sums.js";
import type { Work } from "../model/matching.js";
import { negativeColumns, type Pricer } from "./pricing.js";
import {
  columnsOf,
  leastTotalOfDuals,
  type IntegerProgram,
  rowsOf,
  type Tuple,
  unknownAmong,
} from "./integer-program.js";
import { askSolver } from "./highs-client.js";

const MAX_ROUNDS = 60;
const COLUMNS_FOR_A_LEADER = 4;
/** The first program has each point with every choice among this many more neighbours than it needs. */
const SPARE_NEIGHBOURS = 3;
/** Allows for the rounding of the sums, as a share of the duals' sizes. */
const ROUNDING = 1e-13;

export interface Relaxation {
  readonly bound: number;
  readonly duals: Float64Array;
  /** The bound that the same duals give for any number of tuples. */
  readonly boundFor: (count: number) => number;
}

function initialColumns({ k, count, weights }: Pricer): Tuple[] {
  const tuples: Tuple[] = [];
  for (let point = 0; point < count; point++) {
    const own = weights[point];
    const near = indices(count).sort((one, other) => own[one] - own[other]);
    const last = Math.min(count, k - 1 + SPARE_NEIGHBOURS) - 1;
    const chosen = range(0, k - 2);
    do {
      const tuple = [point, ...chosen.map((place) => near[place])];
      const isAllowed = tuple.every((one, place) =>
        tuple.slice(0, place).every((other) => weights[one][other] < Infinity),
      );
      if (isAllowed) tuples.push(tuple);
    } while (nextCombination(chosen, last));
  }
  return tuples;
}

/** The best bound of any round. Undefined if the pricer's budget does not last for one. */
export function relaxationOf(
  program: IntegerProgram,
  pricer: Pricer,
  start: readonly Tuple[],
  work: Work,
): Relaxation | undefined {
  const { problem, count, unit } = program;
  const known = new Set<string>();
  let added = unknownAmong([...start, ...initialColumns(pricer)], known);
  let best: Relaxation | undefined;
  for (let round = 0; round < MAX_ROUNDS && added.length > 0; round++) {
    work.progress("bounding the cost", 1 - 0.8 ** round);
    const answer = askSolver({
      kind: "relax",
      rows: round === 0 ? rowsOf(program) : undefined,
      columns: columnsOf(program, added),
    });
    const ofCount = answer.duals[problem.space.count] / problem.k;
    const duals = answer.duals.subarray(0, problem.space.count).map((dual) => (dual + ofCount) * unit);
    const lists = duals.every(Number.isFinite) ? negativeColumns(pricer, duals, COLUMNS_FOR_A_LEADER) : undefined;
    if (!lists) break;

    const worst = Float64Array.from(lists, ([{ reduced }]) => reduced).sort();
    const boundFor = (tuples: number): number =>
      leastTotalOfDuals({ ...program, count: tuples }, duals) +
      accurateSum(worst.subarray(0, tuples), (reduced) => reduced) -
      ROUNDING * accurateSum(duals, Math.abs);
    const bound = boundFor(count);
    if (!best || bound > best.bound) best = { bound, duals, boundFor };
    const gaining = lists.flat().filter(({ reduced }) => reduced < -1e-6 * unit);
    added = unknownAmong(
      gaining.map(({ members }) => members),
      known,
    );
  }
  return best;
}
