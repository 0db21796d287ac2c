// The theorems of the document that go beyond the paper. Each names its counterpart in proofs/coq.
import { proof } from "./proof-environment.js";

const r = String.raw;

const heading = (title: string, theorem: string): string =>
  r`\paragraph{${title}} (\texttt{${theorem.replaceAll("_", r`\_`)}})`;

export const OTHER_COSTS = r`Say that a cost \emph{sorts} if, for every $n$, the consecutive $k$-tuples of $kn$ sorted reals cost no more than any
other partition.

${heading("Submodular costs sort.", "sorting_minimal_submodular")} Let $f$ be a symmetric function of $k$ scores from any
set of reals. Write $u \wedge v$ and $u \vee v$ for the minimum and the maximum, place by place. If
\[ f(u \wedge v) + f(u \vee v) \le f(u) + f(v) \quad \text{for all } u, v, \]
then $f$ sorts.

${proof([
  r`By Theorem 1.4 two tuples suffice. Write one of them ascending, as $u$, and the other descending, as $v$.`,
  r`If $i \le j$ then $u_i \le u_j$, and if $i \ge j$ then $v_i \le v_j$. So $\min(u_i, v_i) \le \max(u_j, v_j)$ for all $i$ and $j$.`,
  r`Hence $u \wedge v$ holds the $k$ lowest points and $u \vee v$ the $k$ highest, and the inequality is the claim.`,
])}

A convex function of $x_i - x_j$ is submodular, and so is a sum of such functions. So this is the shortest proof of the
paper's theorems on $A$ and $S$, for every $k$. Three more results are as short.

${heading("Concave functions of the sum.", "sorting_minimal_concave_sum")} If $g$ is concave, then $g(x_1 + \dots + x_k)$ sorts.

${proof([r`The sums of the two tuples of a split lie between those of the sorted two, and have the same total.`])}

${heading("A change of variable.", "change_of_variable")} If $f$ sorts and $h$ is non-decreasing, then
so does this cost, on the scores for which $h$ is defined:
\[ f(h(x_1), \dots, h(x_k)). \]

${proof([r`Applying $h$ keeps the points in order.`])}

With $h = \log$ on positive scores, $x_k/x_1$ is $\exp$ of a range, and $-x_1 \cdots x_k$ is a concave function of a sum.

${heading("Weights of a difference.", "line_matching_convex_difference")} If $g$ is convex on the whole line, then two
sorted lists match in order under the weight $g(x - y)$.

${proof([
  r`For $x \le x'$ and $y \le y'$, the differences $x - y$ and $x' - y'$ lie between $x - y'$ and $x' - y$, and have the same sum.`,
])}

Submodularity is not necessary. Call $\varphi$ on $[0, \infty)$ \emph{admissible} if it is non-decreasing and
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
