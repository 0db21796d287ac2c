// Cut sorted partners into consecutive blocks of one to `ratio`, a block for each focal member, at the least cost.
//
// Steepest descent for an L♮-convex function, with scaling. Boundary f is the first partner of focal member f. The cost
// is a sum of convex functions of the boundaries, and the constraints are on their differences. So a set of boundaries
// is best if no subset of them gains by moving one place up, or one place down. Finding the best such move takes linear
// time. The same problem at half the resolution gives a start from which few moves remain.

export interface BlockProblem {
  readonly ratio: number;
  /** Bounds on each boundary, and on the one past the last focal member. Each list of bounds is itself a solution. */
  readonly lowest: Int32Array;
  readonly highest: Int32Array;
  readonly weight: (focal: number, partner: number) => number;
}

const COARSEST = 32;
/** A move must gain more than rounding could account for. */
const ROUNDING = 1e-13;

/** Focal member f may have the partners from `from[f]` up to but without `to[f]`. Some solution must exist. */
export function boundsOfBoundaries(
  from: Int32Array,
  to: Int32Array,
  partners: number,
  ratio: number,
): Pick<BlockProblem, "lowest" | "highest"> {
  const lowest = Int32Array.from([...from, partners]);
  const highest = Int32Array.from([0, ...to]);
  for (let boundary = 1; boundary < lowest.length; boundary++) {
    lowest[boundary] = Math.max(lowest[boundary], lowest[boundary - 1] + 1);
    highest[boundary] = Math.min(highest[boundary], highest[boundary - 1] + ratio);
  }
  for (let boundary = lowest.length - 2; boundary >= 0; boundary--) {
    lowest[boundary] = Math.max(lowest[boundary], lowest[boundary + 1] - ratio);
    highest[boundary] = Math.min(highest[boundary], highest[boundary + 1] - 1);
  }
  return { lowest, highest };
}

/** What each boundary adds by moving one step; Infinity where it may not. */
function changesOf({ lowest, highest, weight }: BlockProblem, boundaries: Int32Array, step: number): Float64Array {
  return Float64Array.from(boundaries, (at, boundary) => {
    const isInner = boundary > 0 && boundary < boundaries.length - 1;
    if (!isInner || at + step < lowest[boundary] || at + step > highest[boundary]) return Infinity;
    const partner = Math.min(at, at + step);
    return step * (weight(boundary - 1, partner) - weight(boundary, partner));
  });
}

/** The subset that gains most, by dynamic programming with two states for each boundary: it stays, or it moves. */
function bestSubset(boundaries: Int32Array, changes: Float64Array, step: number, ratio: number): Uint8Array {
  const allows = (blockSize: number): boolean => blockSize >= 1 && blockSize <= ratio;
  /** Whether the boundary before one moves, if that one stays, and if it moves. */
  const earlierMoves = [new Uint8Array(boundaries.length), new Uint8Array(boundaries.length)];
  /** How much more the best choice so far costs if its last boundary moves. */
  let excess = Infinity;
  for (let boundary = 1; boundary < boundaries.length; boundary++) {
    const blockSize = boundaries[boundary] - boundaries[boundary - 1];
    const ifStays = allows(blockSize - step) ? Math.min(0, excess) : 0;
    const ifMoves = allows(blockSize + step) ? Math.min(0, excess) : excess;
    earlierMoves[0][boundary] = Number(ifStays < 0);
    earlierMoves[1][boundary] = Number(ifMoves !== 0 || !allows(blockSize + step));
    excess = ifMoves - ifStays + changes[boundary];
  }
  const moves = new Uint8Array(boundaries.length);
  for (let boundary = boundaries.length - 1; boundary > 0; boundary--) {
    moves[boundary - 1] = earlierMoves[moves[boundary]][boundary];
  }
  return moves;
}

/** Moves each run of the best subset that gains. True if any did. */
function move(problem: BlockProblem, boundaries: Int32Array, step: number): boolean {
  const changes = changesOf(problem, boundaries, step);
  const moves = bestSubset(boundaries, changes, step, problem.ratio);
  let hasMoved = false;
  let first = moves.indexOf(1);
  while (first >= 0) {
    const end = moves.indexOf(0, first);
    const run = changes.subarray(first, end);
    const change = run.reduce((sum, each) => sum + each, 0);
    const size = run.reduce((sum, each) => sum + Math.abs(each), 0);
    if (change < -ROUNDING * size) {
      for (let boundary = first; boundary < end; boundary++) boundaries[boundary] += step;
      hasMoved = true;
    }
    first = moves.indexOf(1, end);
  }
  return hasMoved;
}

function coarseGuess({ ratio, lowest, highest, weight }: BlockProblem): Int32Array {
  const halved = (bounds: Int32Array): Int32Array =>
    bounds.filter((_, boundary) => boundary % 2 === 0).map((at) => at >> 1);
  const coarse = bestBoundaries({
    ratio,
    lowest: halved(lowest),
    highest: halved(highest),
    weight: (focal, partner) => weight(2 * focal, 2 * partner),
  });
  const boundaries = lowest.slice();
  for (let boundary = 1; boundary < boundaries.length; boundary++) {
    const wished = coarse[boundary >> 1] + coarse[Math.min((boundary + 1) >> 1, coarse.length - 1)];
    const least = Math.max(lowest[boundary], boundaries[boundary - 1] + 1);
    const most = Math.min(highest[boundary], boundaries[boundary - 1] + ratio);
    boundaries[boundary] = Math.min(most, Math.max(least, wished));
  }
  return boundaries;
}

export function bestBoundaries(problem: BlockProblem): Int32Array {
  const boundaries = problem.lowest.length > COARSEST ? coarseGuess(problem) : problem.lowest.slice();
  let hasMoved = true;
  while (hasMoved) {
    const hasRisen = move(problem, boundaries, 1);
    hasMoved = move(problem, boundaries, -1) || hasRisen;
  }
  return boundaries;
}
