// The set-partitioning program: a column for each tuple, a row for each point, and a last row that counts the tuples.
import { accurateSum } from "../../../base/sums.js";
import type { PackingProblem } from "../space/problem.js";
import { tupleCost } from "../space/space.js";
import { askSolver, type Columns, type Rows } from "./highs-client.js";

export type Tuple = readonly number[];

export interface IntegerProgram {
  readonly problem: PackingProblem;
  /** How many tuples are wanted. */
  readonly count: number;
  /** Costs are given to the solver in this unit, so that its tolerances are small beside them. */
  readonly unit: number;
}

/** The sets of points from which the tuples take a fixed number each. */
function poolsOf({ space, k, groups }: PackingProblem): { points: Tuple; each: number }[] {
  return groups?.map((points) => ({ points, each: 1 })) ?? [{ points: [...Array(space.count).keys()], each: k }];
}

export function rowsOf({ problem, count }: IntegerProgram): Rows {
  const lower = new Float64Array(problem.space.count + 1);
  const upper = new Float64Array(problem.space.count + 1).fill(1);
  const exhausted = poolsOf(problem).filter(({ points, each }) => points.length === each * count);
  for (const { points } of exhausted) {
    for (const point of points) lower[point] = 1;
  }
  // Where a pool is used up, the count follows from that, and the solver is quicker without it.
  lower[problem.space.count] = exhausted.length > 0 ? -Infinity : count;
  upper[problem.space.count] = exhausted.length > 0 ? Infinity : count;
  return { lower, upper };
}

export function columnsOf({ problem, unit }: IntegerProgram, tuples: readonly Tuple[]): Columns {
  return {
    costs: Float64Array.from(tuples, (tuple) => tupleCost(problem.space, tuple) / unit),
    rows: Int32Array.from(tuples.flatMap((tuple) => [...tuple, problem.space.count])),
  };
}

const keyOf = (tuple: Tuple): string => tuple.toSorted((one, other) => one - other).join();

/** Those of the tuples that are not yet known, which they then are. */
export function unknownAmong(tuples: readonly Tuple[], known: Set<string>): Tuple[] {
  return tuples.filter((tuple) => !known.has(keyOf(tuple)) && known.add(keyOf(tuple)));
}

/** The least that the duals of the points in `count` tuples can add up to. */
export function leastTotalOfDuals({ problem, count }: IntegerProgram, duals: Float64Array): number {
  return accurateSum(poolsOf(problem), ({ points, each }) => {
    const ascending = Float64Array.from(points, (point) => duals[point]).sort();
    return accurateSum(ascending.subarray(0, each * count), (dual) => dual);
  });
}

export interface Choice {
  readonly tuples: readonly Tuple[];
  /** True if the solver has shown that no choice among the candidates is better. */
  readonly isBest: boolean;
}

interface Choosing {
  readonly rows: Rows;
  readonly costsOf: (tuples: readonly Tuple[]) => Columns;
  readonly nodes: number;
  readonly work: number;
  readonly progress: (share: number) => void;
}

/** Lets the solver choose among a known solution and further tuples. What it returns is checked to be disjoint. */
export function chooseAmong(
  known: readonly Tuple[],
  others: readonly Tuple[],
  { rows, costsOf, nodes, work, progress }: Choosing,
): Choice {
  const candidates = unknownAmong([...known, ...others], new Set());
  const { values, isOptimal } = askSolver(
    { kind: "choose", rows, columns: costsOf(candidates), known: known.length, nodes, work },
    progress,
  );
  const tuples = candidates.filter((_, column) => values[column] > 0.5);
  const members = tuples.flat();
  const isSound = new Set(members).size === members.length && tuples.length >= known.length;
  return isSound ? { tuples, isBest: isOptimal } : { tuples: known, isBest: false };
}
