// Verifies what the paper says of its heuristics: that of section 1.3, and the one by midpoints. Every number is exact.
import { range } from "../../base/counting.js";
import { createRandom } from "../../base/random.js";
import { matchInSpace, matchOnLine } from "../../matching/solve/arrays.js";
import { cheapest, costOfTuples, partitions, sumOf } from "./brute-force.js";
import type { PaperClaim } from "./claim-row.js";

export function equalMeans(
  tuples: readonly number[][] = [
    [1, 1],
    [2, 2],
  ],
): PaperClaim {
  const firsts = sumOf(tuples.map((tuple) => Math.min(...tuple)));
  const lasts = sumOf(tuples.map((tuple) => Math.max(...tuple)));
  return {
    claim: "Section 1.3: unequal points can give equal means",
    how: `example computed: ${tuples.map((tuple) => `(${tuple.join(", ")})`).join(" and ")}`,
    extent: "finite",
    holds: firsts === lasts && new Set(tuples.flat()).size > 1,
  };
}

export interface BalancingExample {
  readonly row: PaperClaim;
  /** Of pairs, in descending order. */
  readonly widths: readonly number[];
  /** How far apart the heuristic leaves the two totals, and the least that is possible. */
  readonly left: number;
  readonly least: number;
}

export function balancingExample(widths: readonly number[] = [3, 3, 2, 2, 2]): BalancingExample {
  const left = widths.reduce((apart, width) => Math.abs(apart - width), 0);
  const differences = widths.reduce((all, width) => all.flatMap((apart) => [apart + width, apart - width]), [0]);
  const least = Math.min(...differences.map(Math.abs));
  const row = {
    claim: "Section 1.3: its heuristic is not exact",
    how: `counterexample computed: ${left} against ${least}`,
    extent: "finite",
    holds: left > least,
  } as const;
  return { row, widths, left, least };
}

export function contractionOnLine(): PaperClaim {
  const random = createRandom(3);
  const trials = [6, 12, 24, 48].map((count) => {
    const values = range(1, count).map(() => random.below(1_000));
    const { cost } = matchInSpace(
      values.map((value) => [value]),
      { k: 3, method: "contraction" },
    );
    return cost === matchOnLine(values, { k: 3 }).cost;
  });
  return {
    claim: "Conclusion: contraction on a line",
    how: `midpoints_exact, for sorted pairings; here ${trials.length} examples`,
    extent: "coq",
    holds: trials.every(Boolean),
  };
}

export interface NestedPairing {
  readonly row: PaperClaim;
  readonly values: readonly number[];
  /** The two pairs that are not those of the sorted pairing. */
  readonly nested: readonly (readonly number[])[];
  readonly cost: number;
  readonly least: number;
}

const bestTriples = (points: readonly number[]): number[][] =>
  cheapest(partitions(points, 3), (tuples) => costOfTuples(tuples));

export function nestedPairing(
  nested: readonly number[][] = [
    [0, 3],
    [1, 1],
  ],
): NestedPairing {
  const pairs = [[0, 0], [0, 0], ...nested, [3, 3], [3, 3]];
  const values = pairs.flat().sort((one, other) => one - other);
  // Twice the midpoints, which keeps them whole.
  const groups = cheapest(partitions(pairs, 3), (triples) => costOfTuples(triples.map((group) => group.map(sumOf))));
  const cost = costOfTuples(groups.flatMap((group) => bestTriples(group.flat())));
  const least = matchOnLine(values, { k: 3 }).cost;
  const row = {
    claim: "Conclusion: other cheapest pairings can fail",
    how: `counterexample computed: ${cost} against ${least}`,
    extent: "finite",
    holds: costOfTuples(pairs) === matchOnLine(values, { k: 2 }).cost && cost > least,
  } as const;
  return { row, values, nested, cost, least };
}
