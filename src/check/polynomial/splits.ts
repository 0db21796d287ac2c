// Verifies a range of splits for a polynomial cost, without going through them.
//
// Write the cost of a tuple in its own lowest point u0 and gaps u1…u(k−1), and let T(a_1, …, a_n) be the coefficient of
// u(a_1)⋯u(a_n) over its number of orderings. Take a path through (a_1, b_1), …, (a_n, b_n), where (0, 0) stands for x1
// and any other point for its gap. In that split's difference the product of these n has a coefficient with the sign of
// T(a…) + T(b…) − (the same for the sorted split). So each chain of points is looked at once for all splits, and only
// the splits through a bad chain need a witness.
import { degree, factors, q, sum, variable } from "../algebra.js";
import { type Cost, costOf, indexOf, overOneDenominator, upTo } from "../cost.js";
import type { Witness } from "../format.js";
import { pathsOnward } from "../lattice.js";
import { must, readable } from "../rejection.js";
import { verifyWitness } from "./witness.js";

/** T as a tree: the node of (a_1, …, a_n) is reached by those steps in ascending order. */
interface Tensor {
  value: bigint;
  readonly next: (Tensor | undefined)[];
}

type Point = readonly [number, number];

function tensorOf(cost: Cost, k: number): Tensor {
  const tuple = upTo(k).map((i) => sum(upTo(i).map((j) => variable(`u${j - 1}`))));
  const terms = [...costOf(cost, tuple)].map(([key, [n, d]]) => {
    const indices = factors(key)
      .map(indexOf)
      .sort((x, y) => x - y);
    // The orderings are n! over the factorial of each repeat, built up one factor at a time.
    const orderings = indices.reduce((count, a, i) => (count * BigInt(i + 1)) / BigInt(i + 1 - indices.indexOf(a)), 1n);
    return { indices, value: q(n, d * orderings) };
  });
  const { tops } = overOneDenominator(terms.map(({ value }) => value));
  const root: Tensor = { value: 0n, next: [] };
  terms.forEach(({ indices }, i) => {
    indices.reduce((node, a) => (node.next[a] ??= { value: 0n, next: [] }), root).value = tops[i];
  });
  return root;
}

/** Calls `found` for each chain whose coefficient is negative, or holds x1, which has no sign, and is not zero. */
function forEachBadChain(cost: Cost, k: number, found: (chain: readonly Point[]) => void): void {
  const chain: Point[] = [];
  const extend = ([leastA, leastB]: Point, [first, second, low, high]: (Tensor | undefined)[]): void => {
    for (let a = leastA; a <= k; a++) {
      for (let b = leastB; b <= k && (a > 0 || b === 0); b++) {
        const t = a + b;
        const nodes = [first?.next[a], second?.next[b], low?.next[Math.min(t, k)], high?.next[Math.max(t - k, 0)]];
        if (!nodes.some(Boolean)) continue; // T is zero here and for every longer chain.
        const value = (i: number): bigint => nodes[i]?.value ?? 0n;
        const coefficient = value(0) + value(1) - value(2) - value(3);
        chain.push([a, b]);
        if (coefficient < 0n || (coefficient > 0n && chain[0][0] === 0)) found(chain);
        if (nodes.some((node) => node?.next.length)) extend([a, b], nodes);
        chain.pop();
      }
    }
  };
  extend([0, 0], Array<Tensor>(4).fill(tensorOf(cost, k)));
}

export function verifySplits(cost: Cost, k: number, start: bigint, end: bigint, witnesses: readonly Witness[]): void {
  const tensorSize = upTo(degree(cost.p)).reduce((size, n) => (size * (k + n)) / n, 1);
  readable(tensorSize <= 7000, "the cost's degree is too high for this k");
  const onward = pathsOnward(k);
  const given = new Set(witnesses.map(({ first }) => String(first)));
  const needed = new Set<string>();

  /** Follows every path in the range from (a, b) through the points ahead. `rank` is that of the first from here. */
  const follow = (first: readonly number[], b: number, rank: bigint, points: readonly Point[]): void => {
    const a = first.length;
    const ahead = points.filter(([pa, pb]) => pa !== a || pb !== b);
    if (a > k || b > k || start === end || rank >= end || rank + onward[a][b] <= start) return;
    if (ahead.some(([pa, pb]) => pa < a || pb < b)) return;
    if (a + b === 2 * k) {
      must(given.has(String(first)), `the split with first tuple ${String(first)} needs a witness and has none`);
      needed.add(String(first));
    } else {
      follow([...first, a + b + 1], b, rank, ahead);
      follow(first, b + 1, rank + onward[a + 1][b], ahead);
    }
  };
  forEachBadChain(cost, k, (chain) => follow([], 0, 0n, chain));
  must(needed.size === witnesses.length, "there is a witness that no split in the range needs");
  for (const witness of witnesses) verifyWitness(cost, k, witness);
}
