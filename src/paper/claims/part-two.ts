// Verifies the paper's claims about groups: Part 2, and the chaining of its conclusion. Every number here is whole.
import { range } from "../../base/counting.js";
import { createRandom } from "../../base/random.js";
import { inGaps } from "../../proof/algebra/gaps.js";
import * as P from "../../proof/algebra/polynomial.js";
import { cheapest, choices, permutations, sumOf } from "./brute-force.js";
import type { PaperClaim } from "./claim-row.js";

const { add, multiply: times, subtract: minus } = P;
const EXAMPLES = 40;

/** One way in which x_1 ≤ x_i and y_1 ≤ y_j can interleave. The difference's variables 1…4 are places in `order`. */
export interface Ordering {
  readonly order: readonly string[];
  readonly difference: P.Polynomial;
}

export function orderingsOfFour(): { row: PaperClaim; orderings: Ordering[] } {
  const orderings = choices([1, 2, 3, 4], 2).map(({ taken: [x1, xi], left: [y1, yj] }) => {
    const distance = (a: number, b: number) => minus(P.variable(Math.max(a, b)), P.variable(Math.min(a, b)));
    const names = { [x1]: "x_1", [xi]: "x_i", [y1]: "y_1", [yj]: "y_j" };
    return {
      order: Object.values(names),
      difference: minus(add(distance(x1, yj), distance(xi, y1)), add(distance(x1, y1), distance(xi, yj))),
    };
  });
  const row = {
    claim: "Theorem 2.1: bipartite, absolute",
    how: `bipartite_abs; here all ${orderings.length} orderings expanded`,
    extent: "coq",
    holds: orderings.every(({ difference }) => !P.hasNegativeTerm(inGaps(difference))),
  } as const;
  return { row, orderings };
}

/** Uncrossing two edges saves `factor` times the product of their ends' distances. */
export function squaredExchange(factor = 2): PaperClaim {
  const [x1, xi, y1, yj] = range(1, 4).map(P.variable);
  const weight = (x: P.Polynomial, y: P.Polynomial): P.Polynomial => P.power(minus(x, y), 2);
  const difference = minus(add(weight(x1, yj), weight(xi, y1)), add(weight(x1, y1), weight(xi, yj)));
  return {
    claim: "Theorem 2.2: bipartite, squared",
    how: "bipartite_squared; here its identity expanded",
    extent: "coq",
    holds: P.equal(difference, times(P.constant(factor), minus(xi, x1), minus(yj, y1))),
  };
}

export interface ProductExample {
  readonly row: PaperClaim;
  readonly values: readonly number[];
  /** The partners of the values in the cheapest matching. */
  readonly best: readonly number[];
  readonly sorted: number;
  readonly least: number;
}

export function productWeight(): ProductExample {
  const values = [1, 2, 3];
  const weight = (partners: readonly number[]): number => sumOf(values.map((x, i) => x * partners[i]));
  const best = cheapest(permutations(values), weight);
  const sorted = weight(values);
  const least = weight(best);
  const row = {
    claim: "The product weight is not LM",
    how: `counterexample computed: ${least} against ${sorted}`,
    extent: "finite",
    holds: least < sorted,
  } as const;
  return { row, values, best, sorted, least };
}

/** The weight of the edge from member i of group g to member j of the next group, round the three. */
type Weights = (g: number, i: number, j: number) => number;

/** By brute force: the bound of Theorem 2.3, and the least, the in-order and the chained tripartite matching. */
function tripartite(n: number, w: Weights): Record<"bound" | "least" | "inOrder" | "chained", number> {
  const orders = permutations(range(0, n - 1));
  const bipartite = (g: number, order: readonly number[]): number => sumOf(order.map((j, i) => w(g, i, j)));
  const weight = (b: readonly number[], c: readonly number[]): number =>
    sumOf(b.map((j, i) => w(0, i, j) + w(1, j, c[i]) + w(2, c[i], i)));
  const best = [0, 1, 2].map((g) => cheapest(orders, (order) => bipartite(g, order)));
  return {
    bound: sumOf(best.map((order, g) => bipartite(g, order))),
    least: Math.min(...orders.flatMap((b) => orders.map((c) => weight(b, c)))),
    inOrder: weight(orders[0], orders[0]),
    chained: weight(
      best[0],
      best[0].map((j) => best[1][j]),
    ),
  };
}

export function tripartiteClaims(): PaperClaim[] {
  const random = createRandom(23);
  const numbers = (count: number): number[] => range(1, count).map(() => random.below(50));
  const onExamples = (weightsFor: (n: number, trial: number) => Weights) =>
    range(1, EXAMPLES).map((trial) => {
      const n = 2 + (trial % 3);
      return tripartite(n, weightsFor(n, trial));
    });
  const next = (g: number): number => (g + 1) % 3;

  const arbitrary = onExamples((n) => {
    const table = numbers(3 * n * n);
    return (g, i, j) => table[(g * n + i) * n + j];
  });
  const onLine = onExamples((n, trial) => {
    const x = [0, 1, 2].map(() => numbers(n).sort((a, b) => a - b));
    return (g, i, j) => Math.abs(x[g][i] - x[next(g)][j]) ** (1 + (trial % 2));
  });
  // City-block distances obey the triangle inequality and stay whole.
  const metric = onExamples((n) => {
    const axes = [0, 1].map(() => [0, 1, 2].map(() => numbers(n)));
    return (g, i, j) => sumOf(axes.map((x) => Math.abs(x[g][i] - x[next(g)][j])));
  });
  return [
    {
      claim: "Theorem 2.3: the tripartite bound",
      how: `tripartite_bound; here ${EXAMPLES} graphs by brute force`,
      extent: "coq",
      holds: arbitrary.every(({ bound, least }) => bound <= least),
    },
    {
      claim: "Theorem 2.4: tripartite, on a line",
      how: `partite_minimal; here ${EXAMPLES} examples by brute force`,
      extent: "coq",
      holds: onLine.every(({ bound, least, inOrder }) => inOrder === least && least === bound),
    },
    {
      claim: "Conclusion: chaining is within 2",
      how: `chaining_within_two; here ${EXAMPLES} metric graphs by brute force`,
      extent: "coq",
      holds: metric.every(({ bound, chained }) => chained <= 2 * bound),
    },
  ];
}
