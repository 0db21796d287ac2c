// The section on Part 2 of the paper.
import { formatPolynomial } from "../../proof/algebra/notation.js";
import { TEX } from "../../proof/listing/setting/latex.js";
import type { Ordering, ProductExample } from "../claims/part-two.js";
import { r, section, statement, tuple } from "./environments.js";

function orderingRow({ order, difference }: Ordering): string {
  const named = { ...TEX, variable: (_: string, place: number) => order[place - 1] };
  return r`${order.join(r` \le `)} & ${formatPolynomial(difference, "x", named)} \\`;
}

export const oneFromEachGroup = (orderings: readonly Ordering[], product: ProductExample): string =>
  section("One member from each group", [
    r`The paper calls a weight $w(x, y)$ \emph{LM} if two sorted lists of $n$ reals are always matched most cheaply in order
\cite[Definition 2.4]{bukac}.`,
    statement({
      label: "monge",
      title: "Which weights are LM",
      coq: ["line_matching_by_pairs"],
      text: r`A weight $w$ is LM if and only if it has the Monge property:
\[ w(x, y) + w(x', y') \le w(x, y') + w(x', y) \quad \text{whenever } x \le x' \text{ and } y \le y'. \]`,
      proof: [
        r`The inequality is the definition at $n = 2$. Conversely, suppose that a matching joins $x_1$ to $y_j$ and $x_i$ to $y_1$.
Joining $x_1$ to $y_1$ and $x_i$ to $y_j$ instead saves
\[ w(x_1, y_j) + w(x_i, y_1) - w(x_1, y_1) - w(x_i, y_j), \]
which is not negative. So some cheapest matching joins $x_1$ to $y_1$, and induction settles the rest.`,
      ],
    }),
    r`For a smooth weight that saving is the integral of $-\partial^2 w / \partial x\,\partial y$ over $[x_1, x_i] \times [y_1, y_j]$.
So such a weight is LM exactly when its mixed derivative is nowhere positive.`,
    statement({
      label: "bipartite-absolute",
      original: "Theorem 2.1",
      coq: ["bipartite_abs"],
      text: r`The weight $|x - y|$ is LM.`,
      proof: [
        r`The saving in the proof of Theorem~\ref{monge} depends on the order of the four points:
\[ \begin{array}{c@{\qquad}c} \text{order} & \text{saving} \\ \hline ${orderings.map(orderingRow).join(" ")} \end{array} \]
It is never negative.`,
      ],
    }),
    statement({
      label: "bipartite-squared",
      original: "Theorem 2.2",
      coq: ["bipartite_squared"],
      text: r`The weight $(x - y)^2$ is LM.`,
      proof: [r`The saving in the proof of Theorem~\ref{monge} is $2(x_i - x_1)(y_j - y_1)$, which is not negative.`],
    }),
    statement({
      label: "convex-difference",
      title: "Weights of a difference",
      coq: ["line_matching_convex_difference"],
      text: r`If $f$ is convex on the whole line, then $f(x - y)$ is LM.`,
      proof: [
        r`For $x \le x'$ and $y \le y'$, the differences $x - y$ and $x' - y'$ lie between $x - y'$ and $x' - y$, and have the same sum.
So Theorem~\ref{monge} applies.`,
      ],
    }),
    statement({
      kind: "example",
      label: "product",
      title: "Not every weight is LM",
      text: r`With $w(x, y) = xy$, matching ${tuple(product.values)} to itself weighs $${product.sorted}$, and to ${tuple(product.best)} only
$${product.least}$.`,
    }),
    statement({
      label: "tripartite-bound",
      original: "Theorem 2.3",
      coq: ["tripartite_bound"],
      text: r`With any weights, a perfect matching of three equal groups into triples weighs at least as much as the three cheapest
bipartite matchings between the groups together.`,
      proof: [
        r`The triples make a perfect matching between each two groups, and their weight is that of these three matchings. None is
cheaper than the cheapest of its kind. The same goes for any number of groups.`,
      ],
    }),
    statement({
      label: "partite",
      original: "Theorem 2.4",
      coq: ["partite_minimal"],
      text: r`With an LM weight, sorted groups are matched most cheaply by taking the $i$-th member of each into the $i$-th tuple.`,
      proof: [
        r`Between each two groups this is the cheapest matching, so it meets the bound of Theorem~\ref{tripartite-bound}.`,
      ],
    }),
  ]);
