// The signs of all coefficients of all splits of a polynomial cost, without going through the splits.
//
// Write the cost of a tuple in its own lowest point u0 and its own gaps u1…u(k−1). Let T(a_1, …, a_n) be the
// coefficient of u(a_1)⋯u(a_n), divided by the number of orderings of that product. A tuple's u(a) is the sum of those
// gaps of all 2k points that have exactly a of its members below them.
//
// Now take a path through the chain of points (a_1, b_1), …, (a_n, b_n), where (0, 0) stands for x1 and any other
// point for its gap. In that split's difference, the product of these n has a coefficient with the sign of
//     T(a_1, …, a_n) + T(b_1, …, b_n) − (the same two for the sorted split).
// That does not depend on the rest of the path, so each chain is looked at once for all splits.
import { type Cost, costOfTuple, indexOf } from "../claim/cost.js";
import { range } from "../foundation/lists.js";
import { degree, sum, variable } from "../foundation/polynomial.js";
import { fraction, overOneDenominator, times } from "../foundation/rational.js";
import { tooLargeUnless } from "../foundation/rejection.js";
import type { Domain } from "../reading/format.js";

export interface LatticePoint {
  readonly a: number;
  readonly b: number;
}

/** A positive multiple of T, as a tree: the steps a_1 ≤ … ≤ a_n lead to T(a_1, …, a_n). A missing branch is all zero. */
interface Tree {
  value: bigint;
  readonly branches: (Tree | undefined)[];
}

/** Where a chain leads in the tree for each of four tuples: the split's two, and the sorted split's two. */
type Places = Readonly<Record<"first" | "second" | "low" | "high", Tree | undefined>>;

const MAX_TREE_SIZE = 7_000;

/** T has C(k + degree, degree) entries at most, and the work here grows with the square of that. */
function requireSmallTree(cost: Cost, k: number): void {
  let size = 1;
  for (const n of range(1, degree(cost.polynomial))) size = (size * (k + n)) / n;
  tooLargeUnless(size <= MAX_TREE_SIZE, "the cost's degree is too high for this k");
}

/** n! over the factorial of each repeat. The i-th index, if it is the r-th of its value, multiplies that by i/r. */
function orderingsOf(ascending: readonly number[]): bigint {
  let orderings = 1n;
  for (const [place, index] of ascending.entries()) {
    const repeats = place - ascending.indexOf(index) + 1;
    orderings = (orderings * BigInt(place + 1)) / BigInt(repeats);
  }
  return orderings;
}

function treeOf(cost: Cost, k: number): Tree {
  const ownGaps = range(0, k - 1).map((a) => variable(`u${a}`));
  const tuple = range(1, k).map((member) => sum(ownGaps.slice(0, member)));
  const entries = costOfTuple(cost, tuple).terms.map(({ coefficient, factors }) => {
    const steps = factors.map(indexOf).sort((left, right) => left - right);
    return { steps, value: times(coefficient, fraction(1n, orderingsOf(steps))) };
  });
  const { numerators } = overOneDenominator(entries.map((entry) => entry.value));

  const root: Tree = { value: 0n, branches: [] };
  for (const [place, { steps }] of entries.entries()) {
    let node = root;
    for (const step of steps) {
      const branch = node.branches[step] ?? { value: 0n, branches: [] };
      node.branches[step] = branch;
      node = branch;
    }
    node.value = numerators[place];
  }
  return root;
}

/** Of the a + b points below a gap, the sorted split has min(a + b, k) in its lower tuple and the rest in its upper. */
function stepTo(places: Places, a: number, b: number, k: number): Places {
  return {
    first: places.first?.branches[a],
    second: places.second?.branches[b],
    low: places.low?.branches[Math.min(a + b, k)],
    high: places.high?.branches[Math.max(a + b - k, 0)],
  };
}

const valueAt = (node: Tree | undefined): bigint => node?.value ?? 0n;
const hasBranches = (node: Tree | undefined): boolean => node !== undefined && node.branches.length > 0;

/**
 * Calls `found` for each doubtful chain: one whose coefficient is negative, or is positive and belongs to a product
 * with x1, if that has no sign. A split whose path holds no doubtful chain has a non-negative difference.
 */
export function forEachDoubtfulChain(
  cost: Cost,
  k: number,
  domain: Domain,
  found: (chain: readonly LatticePoint[]) => void,
): void {
  requireSmallTree(cost, k);
  const chain: LatticePoint[] = [];

  function extend(last: LatticePoint, places: Places): void {
    for (let a = last.a; a <= k; a++) {
      // Every path starts with a step in a, so (0, 0) is its only point with a = 0.
      const highestB = a === 0 ? 0 : k;
      for (let b = last.b; b <= highestB; b++) {
        const next = stepTo(places, a, b, k);
        const coefficient = valueAt(next.first) + valueAt(next.second) - valueAt(next.low) - valueAt(next.high);
        chain.push({ a, b });
        const isSignless = chain[0].a === 0 && domain === "real";
        if (coefficient < 0n || (coefficient > 0n && isSignless)) found(chain);
        if ([next.first, next.second, next.low, next.high].some(hasBranches)) extend({ a, b }, next);
        chain.pop();
      }
    }
  }

  const root = treeOf(cost, k);
  extend({ a: 0, b: 0 }, { first: root, second: root, low: root, high: root });
}
