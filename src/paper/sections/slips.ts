// The section on small errors in the paper. docs/paper-slips.md has the same list.
import { r, section } from "./environments.js";

const SLIPS = [
  [
    "After Definition 1.4",
    r`The number $(kn)!/(k!)^n$ counts partitions whose tuples are in order. Unordered, there are $n!$ times fewer.`,
  ],
  ["Section 1.2", r`The sums that define $S$ run to $N$, where $k$ is meant.`],
  [
    "Section 1.3",
    r`The first and last means agree whenever every tuple is constant, and not only when all points are equal (Theorem~\ref{means}).`,
  ],
  [
    "Theorem 2.1, case 3",
    r`The second distance should be $x_i - y_j$, not $x_i - y_1$. The difference is then $2(y_j - y_1)$, twice what is printed
(Theorem~\ref{bipartite-absolute}).`,
  ],
  ["Theorem 2.2, Definition 2.4", r`For $1 \ge i, j \le n$ read $1 \le i, j \le n$.`],
  [
    "Remarks 1 and 3 of section 2.2, and the conclusion",
    r`They cite the paper's Theorem 2.2 for the bound of its Theorem 2.3.`,
  ],
  ["Section 2.3", r`The distance called $D$ is the $A$ of Definition 1.1.`],
  [
    "Conclusion",
    r`The midpoint heuristic can fail on a line unless ties between pairings go to the sorted one (Theorem~\ref{midpoints} and
Example~\ref{nested}).`,
  ],
  ["Appendix", r`Brackets and factors go astray in the last displays. The identity holds (Theorem~\ref{variance}).`],
];

export const SLIPS_IN_THE_PAPER = section("Slips in the paper", [
  r`None of these affects a numbered theorem of \cite{bukac}, and its 22 lines for pairs and triples are all right.
\begin{enumerate}
${SLIPS.map(([where, slip]) => r`\item \emph{${where}.} ${slip}`).join("\n")}
\end{enumerate}`,
]);
