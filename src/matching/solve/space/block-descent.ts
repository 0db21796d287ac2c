// Lower the cost of given tuples, keeping their number and the calipers.
//
// Block coordinate descent. With the other members fixed, the best members for one position of all the tuples are an
// assignment problem. The positions take turns. The result is a local minimum at best, and comes with no bound. A round
// solves k assignments, cut into parts of MAX_CELLS.
import { indices } from "../../../base/counting.js";
import { assignRows } from "../graph/assignment.js";
import { sortedOrder } from "../line/line.js";
import { leftOut, type Work } from "../model/matching.js";
import { alongFittedLine } from "./principal-axis.js";
import { fitsWith, type PackingProblem, weightTo } from "./problem.js";
import { totalCost } from "./space.js";

/** Tuples times candidates in one assignment. Larger ones are cut into parts. */
const MAX_CELLS = 1e6;
const ROUNDS = { quick: 1, normal: 4, thorough: 20 };

type Group = readonly number[];

/** Only so many of a tuple's other members, from the first, count for the cost. All count for the calipers. */
type Descent = PackingProblem & { readonly weighed?: number };

/** Gives each of these tuples the best member for one position, from their own and the spare points. */
function reassignPart(problem: Descent, tuples: readonly number[][], position: number, spare: Group): void {
  const pool = [...tuples.map((tuple) => tuple[position]), ...spare];
  function fill(row: number, costs: Float64Array): void {
    const others = tuples[row].toSpliced(position, 1);
    const weighed = others.slice(0, problem.weighed);
    pool.forEach((point, column) => {
      costs[column] = fitsWith(problem, point, others) ? weightTo(problem, point, weighed) : Infinity;
    });
  }
  assignRows({ rows: tuples.length, columns: pool.length, fill, penalty: () => Infinity }).forEach((column, row) => {
    tuples[row][position] = pool[column];
  });
}

function reassign(problem: Descent, tuples: readonly number[][], position: number, order: Int32Array): void {
  const { space, groups } = problem;
  const eligible = groups && new Set(groups[position]);
  const spare = new Set(leftOut(space.count, tuples).filter((point) => eligible?.has(point) ?? true));
  const tupleOf = new Map(tuples.map((tuple) => [tuple[position], tuple]));
  let part: { tuples: number[][]; spare: number[] } = { tuples: [], spare: [] };
  for (const point of order) {
    const tuple = tupleOf.get(point);
    if (tuple) part.tuples.push(tuple);
    if (spare.has(point)) part.spare.push(point);
    if (part.tuples.length * (part.tuples.length + part.spare.length) < MAX_CELLS) continue;
    reassignPart(problem, part.tuples, position, part.spare);
    part = { tuples: [], spare: [] };
  }
  reassignPart(problem, part.tuples, position, part.spare);
}

const orderOf = ({ space, calipers }: PackingProblem): Int32Array =>
  sortedOrder(calipers.at(0)?.line ?? alongFittedLine(space, indices(space.count)));

/** As many tuples, within the calipers, whose other members lie as near to the first as two rounds can bring them. */
export function drawnToFirstMembers(problem: PackingProblem, start: readonly Group[], work: Work): number[][] {
  const tuples = start.map((tuple) => [...tuple]);
  const order = orderOf(problem);
  for (let round = 0; round < 2; round++) {
    for (let position = 1; position < problem.k; position++) {
      work.progress("drawing members together", (round + position / problem.k) / 2);
      reassign({ ...problem, weighed: 1 }, tuples, position, order);
    }
  }
  return tuples;
}

/** As many tuples, within the calipers, at no higher cost. */
export function byBlockDescent(problem: PackingProblem, start: readonly Group[], work: Work): number[][] {
  const { space, k } = problem;
  const tuples = start.map((tuple) => [...tuple]);
  const order = orderOf(problem);
  const rounds = ROUNDS[work.effort];
  let before = Infinity;
  for (let round = 0; round < rounds && totalCost(space, tuples) < before; round++) {
    before = totalCost(space, tuples);
    for (let position = 0; position < k; position++) {
      work.progress("exchanging members", (round + position / k) / rounds);
      reassign(problem, tuples, position, order);
    }
  }
  return tuples;
}
