// A range of splits of a polynomial cost. Those that hold a doubtful chain (see chains.ts) each need a witness.
import type { Cost } from "../claim/cost.js";
import { pathsOnward } from "../claim/paths.js";
import { wrongUnless } from "../foundation/rejection.js";
import type { Domain, Witness } from "../reading/format.js";
import { forEachDoubtfulChain, type LatticePoint } from "./chains.js";
import { verifyWitness } from "../inequalities/witness.js";

/** From `start` up to, but without, `end`. */
export interface Ranks {
  readonly start: bigint;
  readonly end: bigint;
}

/** The start of a path. It has reached the point (a, b), where a is the length of `first`. */
interface Beginning {
  readonly first: readonly number[];
  readonly b: number;
  /** The lowest rank of a split that begins so. Those splits have consecutive ranks. */
  readonly rank: bigint;
}

export function verifySplits(
  cost: Cost,
  k: number,
  ranks: Ranks,
  witnesses: readonly Witness[],
  domain: Domain = "real",
): void {
  const onward = pathsOnward(k);
  const given = new Set(witnesses.map((witness) => witness.first.join(",")));
  const needed = new Set<string>();

  /** Requires a witness for each split in the range that begins so and goes on through all points of the chain. */
  function requireWitnesses({ first, b, rank }: Beginning, chain: readonly LatticePoint[]): void {
    const a = first.length;
    if (a > k || b > k) return;
    const meetsRange = ranks.start < ranks.end && rank < ranks.end && ranks.start < rank + onward[a][b];
    if (!meetsRange) return;
    const ahead = chain.filter((point) => point.a !== a || point.b !== b);
    const hasMissedOne = ahead.some((point) => point.a < a || point.b < b);
    if (hasMissedOne) return;

    if (a === k && b === k) {
      const tuple = first.join(",");
      wrongUnless(given.has(tuple), `the split with first tuple ${tuple} needs a witness and has none`);
      needed.add(tuple);
      return;
    }
    requireWitnesses({ first: [...first, a + b + 1], b, rank }, ahead);
    requireWitnesses({ first, b: b + 1, rank: rank + onward[a + 1][b] }, ahead);
  }

  forEachDoubtfulChain(cost, k, domain, (chain) => requireWitnesses({ first: [], b: 0, rank: 0n }, chain));
  wrongUnless(needed.size === witnesses.length, "there is a witness that no split in the range needs");
  for (const witness of witnesses) verifyWitness(cost, k, witness, domain);
}
