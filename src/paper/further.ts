// The theorems of the document that go beyond the paper. Each names its counterpart in proofs/coq.
import { proof } from "./proof.js";

const r = String.raw;

const heading = (title: string, theorem: string): string =>
  r`\paragraph{${title}} (\texttt{${theorem.replaceAll("_", r`\_`)}})`;

export const OTHER_COSTS = r`Say that a cost \emph{sorts} if, for every $n$, the consecutive $k$-tuples of $kn$ sorted reals cost no more than any
other partition. Call $\varphi$ on $[0, \infty)$ \emph{admissible} if it is non-decreasing and
\[ \varphi(a + c) + \varphi(0) \ge \varphi(a) + \varphi(c) \quad \text{for all } a, c \ge 0. \]
Every convex, non-decreasing function is admissible. So is $d^4 - 14d^3 + 63d^2$, which is not convex.

${heading("The exact condition.", "pair_condition")} Let $k \ge 2$. The pair cost $C$ sorts if and only if $\varphi$ is
admissible.

${proof([
  r`The proof for convex costs uses only the two inequalities that make $\varphi$ admissible.`,
  r`Conversely, let $C$ sort, and write $y^{*}$ for $k - 1$ copies of $y$. Of the points $0$, $a^{*}$, $(a + c)^{*}$, $2a + c$, the split that joins $0$ to $(a + c)^{*}$ has the difference $2(k - 1)(\varphi(a + c) - \varphi(a))$. Of the points $0$, $a^{*}$, $a$, $(a + c)^{*}$, that split has the difference`,
  r`\[ (k - 1)(\varphi(a + c) + \varphi(0) - \varphi(a) - \varphi(c)). \]`,
  r`Neither can be negative.`,
])}

${heading("Functions of the range.", "range_condition")} Let $k \ge 2$. The cost $\varphi(x_k - x_1)$ sorts if and only if
$\varphi$ is admissible.

${proof([
  r`Let the sorted tuples have ranges $a$ and $c$. In any split, the tuple that holds $x_1$ reaches at least to $x_k$, so its range is at least $a$. Likewise the tuple that holds $x_{2k}$ has range at least $c$. If these are two tuples, monotonicity gives the claim. If they are one, its range is at least $a + c$ and that of the other at least $0$, and the second inequality gives it. The converse follows from the same two splits as above.`,
])}

${heading("The widest tuple.", "widest_tuple_narrowest")} No partition has a narrower widest tuple than the sorted one.

${proof([
  r`Suppose that no tuple of some partition is wider than $r$. The function $\max(0, d - r)$ is admissible, and as a function of the range it gives that partition the cost $0$. So the sorted partition costs $0$ too.`,
])}

${heading("Non-decreasing weights.", "rising_weights")} If $w_1 \le \dots \le w_k$, then the cost $\sum_i w_i x_i$ sorts.

${proof([
  r`Put $f(a) = w_{a+1} + \dots + w_k$, which is concave in $a$. As for absolute differences, the coefficient of $g_t$ in the difference of a split is`,
  r`\[ f(a) + f(b) - f(\min(t, k)) - f(\max(t - k, 0)), \qquad a + b = t. \]`,
  r`The last two arguments have the same sum as $a$ and $b$, and lie at least as far apart. By concavity the coefficient is not negative.`,
])}

The range has the weights $-1, 0, \dots, 0, 1$. The sum of the distances to the median has the weight $-1$ on the lower
half of the points and $1$ on the upper half. The sample variance is $S/(k(k - 1))$. So each of these sorts, and so does
any sum of costs that sort.`;

export const WHICH_WEIGHTS = r`${heading("Which weights are LM.", "line_matching_by_pairs")} A weight $w$ is LM if and only if
\[ w(x, y) + w(x', y') \le w(x, y') + w(x', y) \quad \text{whenever } x \le x' \text{ and } y \le y'. \]
For a polynomial this says that $\partial^2 w / \partial x\,\partial y \le 0$ on the whole plane.

${proof([
  r`The inequality is the definition at $n = 2$. It also says that the saving in the proof above is never negative, which is all that proof needs. The saving is the integral of $-\partial^2 w / \partial x\,\partial y$ over $[x, x'] \times [y, y']$.`,
])}`;
