// The proofs for every k in words. Their mathematics is LaTeX that Markdown readers set too.
import type { Method } from "../claim/verdict.js";

const r = String.raw;

const NOTATION = r`Take $x_1 \le \dots \le x_{2k}$, with gaps $g_t = x_{t+1} - x_t \ge 0$. Let $(P, Q)$ be any split, and $(L, H)$ the sorted one.`;

const ABSOLUTE = [
  r`${NOTATION} A pair pays each gap that lies between its two points. So a tuple with $a$ of its points below a gap pays it $f(a) = a(k - a)$ times.`,
  r`Let $a$ of the first $t$ points lie in $P$, and $b = t - a$ in $Q$. For $t \le k$, the coefficient of $g_t$ in $A(P) + A(Q) - A(L) - A(H)$ is`,
  r`\[ f(a) + f(b) - f(a + b) - f(0) = 2ab, \]`,
  r`and for $t \ge k$ it is`,
  r`\[ f(a) + f(b) - f(k) - f(a + b - k) = 2(k - a)(k - b). \]`,
  r`Neither is negative, as $0 \le a, b \le k$.`,
];

const SQUARED = [
  r`If $k$ points have sum $s$ and sum of squares $m$, then $S = km - s^2$. This is true of the empty tuple, and a new point $y$ adds $ky^2 - 2ys + m$ to $S$, where`,
  r`\[ (km - s^2) + (ky^2 - 2ys + m) = (k + 1)(m + y^2) - (s + y)^2. \]`,
  r`Now let $(P, Q)$ be any split of $2k$ points and $(L, H)$ the sorted one, and let $p$, $q$ and $l$ be the sums of $P$, $Q$ and $L$. Both splits have the same sum of squares, and $H$ sums to $p + q - l$, so`,
  r`\[ S(P) + S(Q) - S(L) - S(H) = l^2 + (p + q - l)^2 - p^2 - q^2 = 2(p - l)(q - l). \]`,
  r`No $k$ of the points sum to less than the $k$ lowest, so neither factor is negative.`,
];

const FOUR_POINTS = [
  r`For $a, c \le b, d$ put`,
  r`\[ F(a, b, c, d) = \varphi(b - a) + \varphi(d - c) - \varphi(|c - a|) - \varphi(|d - b|). \]`,
  r`Let $(P, Q)$ be any split of $2k$ points and $(L, H)$ the sorted one. Say that $P$ has the points $a_1, \dots, a_m$ of $L$ and $b_1, \dots, b_{k-m}$ of $H$. Then $Q$ has the other points $c_1, \dots, c_{k-m}$ of $L$ and $d_1, \dots, d_m$ of $H$. A pair of two points with the same letter occurs in both splits and cancels, which leaves`,
  r`\[ C(P) + C(Q) - C(L) - C(H) = \sum_{i=1}^{m} \sum_{j=1}^{k-m} F(a_i, b_j, c_j, d_i). \]`,
  r`So it is enough that $F \ge 0$, and this is the claim for $k = 2$.`,
];

export const CONVEX = [
  ...FOUR_POINTS,
  r`Put $u = |c - a|$ and $v = |d - b|$. If the pairs $(a, b)$ and $(c, d)$ cross, one of them spans $u$ and the other spans $v$, and $F \ge 0$ because $\varphi$ does not decrease. Otherwise one lies inside the other. The outer pair spans at least $u + v$ and the inner at least $0$, and convexity gives $\varphi(u + v) + \varphi(0) \ge \varphi(u) + \varphi(v)$.`,
];

export const MANY_TUPLES = [
  r`Take any partition into $n$ tuples. Let one tuple meet each of the others in turn. At each meeting, replace the two by the sorted split of their $2k$ points, and go on with the lower half. No meeting raises the cost, and none raises the largest point of the tuple that goes on. So that tuple ends with no point above any point of the others: it holds the $k$ lowest. Set it aside and repeat with the $n - 1$ that remain.`,
];

/** The paragraphs that prove the claim for two tuples, by the method that settled it. */
export function proofForEveryK(method: Method, cost: string): readonly string[] {
  if (method === "symbolic") return cost === "abs" ? ABSOLUTE : SQUARED;
  if (method === "four-points") return [...FOUR_POINTS, r`The lines at the end prove that claim.`];
  return [
    r`Sturm sequences show that $\varphi' \ge 0$ and $\varphi'' \ge 0$ for all $d \ge 0$, so $\varphi$ is convex and non-decreasing.`,
    ...CONVEX,
  ];
}

/** Joins paragraphs so that a displayed formula stays within the sentence around it. */
export function joinProof(paragraphs: readonly string[], format: "latex" | "markdown"): string {
  const text = paragraphs.join("\n\n");
  if (format === "markdown") return text.replace(/\\\[ (.*) \\\]/g, "$$$$\n$1\n$$$$");
  return text.replace(/\n(\n\\\[.*\\\]\n)\n/g, "$1");
}
