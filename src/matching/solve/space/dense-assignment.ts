// The assignment problem on a stored matrix, as a step of the heuristics for groups.
//
// The Hungarian method, from the package munkres. It is exact, and takes rows² × columns steps. graph/assignment.ts is
// quicker, but breaks ties otherwise. A heuristic that starts from another of two equal assignments can end dearer, and
// no release may make a result dearer.
import { munkres } from "munkres";

/** Rows times columns of an assignment's matrix, and rows squared times columns, which bounds its time. */
const MAX_CELLS = 2e7;
const MAX_ASSIGNMENT_WORK = 8e9;

export const fitsAssignment = (rows: number, columns: number): boolean =>
  rows * columns <= MAX_CELLS && rows * rows * columns <= MAX_ASSIGNMENT_WORK;

/** The column for each row, at least total cost. There are at least as many columns as rows. */
export function assign(rows: number, columns: number, cost: (row: number, column: number) => number): Int32Array {
  const matrix = Array.from({ length: rows }, (_, row) =>
    new Float64Array(columns).map((_, column) => cost(row, column)),
  );
  const chosen = new Int32Array(rows);
  for (const [row, column] of munkres(matrix)) chosen[row] = column;
  return chosen;
}
