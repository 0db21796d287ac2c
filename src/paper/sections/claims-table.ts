// The table of claims in LaTeX. Its cells are plain text, since the terminal shows them too.
import { type PaperClaim, verdictOf } from "../claims/claim-row.js";

const r = String.raw;

/** A formula opens with a variable, a count or a sum, and runs on as long as operators join its parts. */
const FORMULA = /C\(2k-1, k-1\)|\(kn\)!\/\(k!\)\^n|4 \+ 2\/k|\b(?:k, )?[Aiknw-zN]\b!?(?: <?= \d+(?:\.\.\d+)?)?/g;
const THEOREM_NAME = /\b[^\W_]+_\w+/g;

function asMathematics(formula: string): string {
  const latex = formula
    .replace(/^C\((.*), (.*)\)$/, r`\binom{$1}{$2}`)
    .replace("<=", r`\le`)
    .replace("..", r`, \dots, `);
  return `$${latex}$`;
}

function cell(text: string): string {
  const withFormulas = text.replace(FORMULA, asMathematics);
  return withFormulas.replace(THEOREM_NAME, (name) => r`\texttt{${name.replaceAll("_", r`\_`)}}`);
}

export function tableOfClaims(claims: readonly PaperClaim[]): string {
  const column = (share: number): string => r`>{\raggedright\arraybackslash}p{${share}\textwidth}`;
  const rows = claims.map((row) => r`${[row.claim, row.how, verdictOf(row)].map(cell).join(" & ")} \\`);
  return r`{\footnotesize\renewcommand{\arraystretch}{1.15}
\begin{longtable}{@{}${[0.31, 0.39, 0.24].map(column).join("")}@{}}
\textbf{Claim} & \textbf{How it was verified} & \textbf{Verdict} \\ \hline
\endhead
${rows.join("\n")}
\end{longtable}}`;
}
