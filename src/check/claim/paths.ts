// Splits as lattice paths, and how many of them there are.
//
// Go through the sorted points, and take a step in a for each point of the first tuple and a step in b for each of the
// second. A split is then a path from (0, 0) to (k, k) whose first step is in a. At (a, b) the path crosses gap a + b.
// In the paper's order, a path that steps in a comes before one that agrees with it so far and steps in b.
import { range, repeated } from "../foundation/lists.js";

/** A count for each lattice point (a, b), as grid[a][b]. */
export type Grid = bigint[][];

/** Zeros, for a and b from 0 to k + 1. The last row and column lie outside the lattice, and stay zero. */
const emptyGrid = (k: number): Grid => range(0, k + 1).map(() => repeated(0n, k + 2));

/** How many paths lead from each point to (k, k). Each starts with a step in a or with one in b. */
export function pathsOnward(k: number): Grid {
  const onward = emptyGrid(k);
  for (let a = k; a >= 0; a--) {
    for (let b = k; b >= 0; b--) {
      const isEnd = a === k && b === k;
      onward[a][b] = isEnd ? 1n : onward[a + 1][b] + onward[a][b + 1];
    }
  }
  return onward;
}

/** C(2k − 1, k − 1): the splits are the paths onward from (1, 0). */
export const countOfSplits = (k: number): bigint => pathsOnward(k)[1][0];

/**
 * For each point, how many splits of rank below `rank` pass through it.
 *
 * Such a split follows the path of that rank for a while, and then leaves it: it steps in a where that path steps in b.
 * From there it goes on freely. So a visit to a point happens either along that path or after leaving it.
 */
export function visitsBelow(k: number, rank: bigint): Grid {
  const onward = pathsOnward(k);
  const visits = emptyGrid(k);
  const waysAfterLeaving = emptyGrid(k);

  let a = 0;
  let b = 0;
  let stillFollowing = rank;
  while (a + b < 2 * k) {
    visits[a][b] = stillFollowing;
    const steppingInA = onward[a + 1][b];
    if (stillFollowing < steppingInA) {
      a += 1;
    } else {
      waysAfterLeaving[a + 1][b] = 1n;
      stillFollowing -= steppingInA;
      b += 1;
    }
  }

  for (const row of range(1, k)) {
    for (const column of range(0, k)) {
      const byStepInA = waysAfterLeaving[row - 1][column];
      const byStepInB = column === 0 ? 0n : waysAfterLeaving[row][column - 1];
      waysAfterLeaving[row][column] += byStepInA + byStepInB;
      visits[row][column] += waysAfterLeaving[row][column] * onward[row][column];
    }
  }
  return visits;
}
