// The sections on the paper's two costs.
import { absoluteDifferences, anySplit, squaredDifferences } from "../../proof/listing/arguments/reductions.js";
import type { GreedyExample } from "../claims/part-one.js";
import { r, say, section, statement, tuple } from "./environments.js";

/** The numbered lines that prove one of the paper's theorems. */
export interface Listed {
  readonly theorem: string;
  readonly letter: string;
  readonly k: number;
  readonly lines: string;
}

export const tuplesOnALine = ({ values, greedy, greedyCost, best, bestCost }: GreedyExample): string =>
  section("Tuples on a line", [
    r`The paper gives a sorted $k$-tuple one of the costs
\[ A = \sum_{i<j} (x_j - x_i), \qquad S = \sum_{i<j} (x_j - x_i)^2, \]
and a partition the sum over its tuples. Say that a cost \emph{sorts}, at a given $k$, if for every $n$ no partition of $kn$
reals into $k$-tuples costs less than the one that sorts them and cuts them into consecutive tuples.`,
    statement({
      label: "weights",
      original: "Theorem 1.1",
      text: r`If $x_1 \le \dots \le x_k$, then $A = \sum_i (2i - k - 1)\,x_i$.`,
      proof: [r`The point $x_i$ is added in $i - 1$ pairs and subtracted in $k - i$.`],
    }),
    statement({
      kind: "example",
      label: "greedy",
      title: "Greedy matching fails",
      text: r`Under $A$, the cheapest triple of ${tuple(values)} is ${tuple(greedy[0])}. It leaves ${tuple(greedy[1])}, for a total of
$${greedyCost}$, while ${best.map(tuple).join(" and ")} cost $${bestCost}$.`,
    }),
    r`A \emph{split} is a partition of $2k$ points into two $k$-tuples. ${anySplit(say)} These letters keep their meaning
throughout. A split is fixed by the $k - 1$ companions of $x_1$, so there are $\binom{2k-1}{k-1}$. If testing one takes time in
proportion to $k$, the step from $k$ to $k + 1$ multiplies the work by
\[ \frac{k + 1}{k} \cdot \frac{2k(2k + 1)}{k(k + 1)} = 4 + \frac{2}{k}. \]`,
    statement({
      label: "two-tuples",
      title: "From two tuples to $n$",
      original: "Theorem 1.4",
      coq: ["two_tuples_suffice"],
      text: r`Under any cost, if the sorted split of any $2k$ reals is a cheapest one, then the cost sorts.`,
      proof: [
        r`Take any partition into $n$ tuples. Let one tuple meet each of the others in turn. At each meeting, replace the two by the
sorted split of their $2k$ points, and go on with the lower half. No meeting raises the cost, and none raises the largest point
of the tuple that goes on. So that tuple ends with no point above any point of the others: it holds the $k$ lowest. Set it aside
and repeat with the $n - 1$ that remain.`,
      ],
    }),
    statement({
      kind: "corollary",
      label: "time",
      original: "Corollary to Theorem 1.4",
      text: r`Under the hypothesis of Theorem~\ref{two-tuples}, a cheapest partition of $N = kn$ reals, given in any order, can be
found in time $O(N \log N)$.`,
      proof: [r`Sorting them takes $O(N \log N)$ comparisons, and cutting them into tuples takes $N$ steps.`],
    }),
    statement({
      label: "absolute",
      title: "Absolute differences",
      coq: ["sorting_minimal_abs"],
      text: r`The cost $A$ sorts, for every $k$.`,
      proof: [r`By Theorem~\ref{two-tuples} two tuples suffice. ${absoluteDifferences(say)}`],
    }),
    statement({
      label: "squared",
      title: "Squared differences",
      coq: ["sorting_minimal_squared"],
      text: r`The cost $S$ sorts, for every $k$.`,
      proof: [r`By Theorem~\ref{two-tuples} two tuples suffice. ${squaredDifferences(say)}`],
    }),
    statement({
      label: "variance",
      original: "Appendix",
      text: r`For $N$ reals with mean $\bar x$,
\[ \sum_{i=1}^{N} \sum_{j=1}^{N} (x_j - x_i)^2 = 2N \sum_{i=1}^{N} (x_i - \bar x)^2. \]
So the sample variance of a $k$-tuple is $S/(k(k - 1))$, and by Theorem~\ref{squared} it sorts.`,
      proof: [
        r`Let $s$ be the sum of the points and $m$ that of their squares. The left side is $2(Nm - s^2)$. On the right, the sum is
$m - 2s\bar x + N\bar x^2 = m - s^2/N$.`,
      ],
    }),
  ]);

export const TIES = section("When another split ties", [
  statement({
    label: "squared-ties",
    coq: ["squared_ties"],
    text: r`Under $S$, a split costs what the sorted one does only if its tuples have the same values as $L$ and $H$.`,
    proof: [
      r`By the proof of Theorem~\ref{squared}, a tie needs $p = l$ or $q = l$. The $i$-th lowest point of any $k$-tuple is at least
$x_i$. So a tuple with the sum of $L$ has the values of $L$, and the other tuple then has those of $H$.`,
    ],
  }),
  statement({
    label: "absolute-ties",
    coq: ["absolute_ties"],
    text: r`Under $A$ the same is true if $x_k < x_{k+1}$. Without that condition it is false.`,
    proof: [
      r`Take $t = k$ in the proof of Theorem~\ref{absolute}. In any split but the sorted one, both $a$ and $b$ are positive. So the
split costs at least $2ab\,(x_{k+1} - x_k) > 0$ more. On the other hand, $(0, 2)$ and $(1, 1)$ cost what $(0, 1)$ and $(1, 2)$ do.`,
    ],
  }),
]);

function listedTheorem({ theorem, letter, k, lines }: Listed): string {
  return statement({
    label: `${letter}-${k}`,
    original: `Theorem ${theorem}`,
    text: r`Under $${letter}$, no split of $x_1 \le \dots \le x_${2 * k}$ into two ${k === 2 ? "pairs" : "triples"} costs less than the
sorted one.`,
    proof: [`The other splits are these.\n${lines}No difference is negative.`],
  });
}

export const splitBySplit = (listings: readonly Listed[]): string =>
  section("Pairs and triples, split by split", [
    r`The paper proves Theorems~\ref{absolute} and~\ref{squared} for $k = 2$ and $k = 3$ by listing the splits. The order of the two
tuples does not matter, so let the first hold $x_1$. Each line takes the cost of the sorted split from that of another.`,
    ...listings.map(listedTheorem),
  ]);
