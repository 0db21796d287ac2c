// The ways of setting one text for people to read: LaTeX with or without amsthm, Markdown, and plain text.
import { type Notation, PLAIN } from "../../algebra/notation.js";
import { BREAK, breakable, foldSource, TEX } from "./latex.js";

/** What opens and closes a part of the text. */
export type Frame = readonly [string, string];

export interface Dialect {
  readonly notation: Notation;
  readonly isTex: boolean;
  /** Between the members of a tuple of this size. */
  readonly comma: (size: number) => string;
  readonly math: (formula: string) => string;
  readonly display: (formula: string) => string;
  readonly emphasis: (text: string) => string;
  readonly count: (n: bigint) => string;
  readonly document: (title?: string) => Frame;
  /** What surrounds the prose even in a fragment. */
  readonly prose: Frame;
  /** A part under a heading of one word. */
  readonly headed: (heading: string) => Frame;
  readonly theorem: Frame;
  readonly proof: Frame;
  readonly list: Frame;
  readonly item: (n: bigint, lines: readonly string[]) => string;
  /** Applied to each paragraph. */
  readonly source: (text: string) => string;
}

/** A tuple of up to this many points fits one column of two. */
const UNBROKEN_TUPLE = 5;

const PREAMBLE = String.raw`\documentclass[11pt,a4paper]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath}
`;

const latexDocument =
  (packages: string) =>
  (title?: string): Frame => [
    `${PREAMBLE}${packages}\\begin{document}\n${title ? `\\section*{${title}}\n` : ""}`,
    "\\end{document}\n",
  ];

const headedInLatex = (heading: string): Frame => [
  `\\par\\medskip\\noindent\\textbf{${heading}.}\n`,
  "\\par\\medskip\n",
];

export const LATEX: Dialect = {
  notation: TEX,
  isTex: true,
  comma: (size) => (size > UNBROKEN_TUPLE ? `,${BREAK}` : ","),
  math: (formula) => `$${formula}$`,
  // Unlike a true display, this can be broken where the column is narrow.
  display: (formula) => `\n\\begin{center}\n$\\displaystyle ${formula}$\n\\end{center}\n`,
  emphasis: (text) => `\\emph{${text}}`,
  count: (n) => breakable(`${n}`),
  document: latexDocument(""),
  // Within its own group, a loose line is preferred to an overfull one.
  prose: ["\\par\\begingroup\\tolerance=9999 \\emergencystretch=\\hsize\n", "\\endgroup\n"],
  headed: headedInLatex,
  theorem: headedInLatex("Theorem"),
  proof: [
    "\\par\\noindent\\emph{Proof.}\n",
    "\\nobreak\\hfil\\penalty50\\hbox{}\\nobreak\\hfill\\raisebox{.6ex}{\\fbox{}}\\par\\medskip\n",
  ],
  // Ragged lines may end after any sign but a relation, so none is overfull and no "=" stands alone.
  list: ["\\par\\begingroup\\raggedright\\relpenalty=10000\n", "\\endgroup\\smallskip\n"],
  item: (n, lines) =>
    foldSource(
      `\\smallskip\\noindent\\hangindent=2em ${breakable(`${n}`)})\\enspace ${lines.join("\\newline\n")}\\par\n`,
    ),
  source: foldSource,
};

export function withAmsthm(label?: string): Dialect {
  return {
    ...LATEX,
    document: latexDocument("\\usepackage{amsthm}\n\\newtheorem{theorem}{Theorem}\n"),
    theorem: [`\\begin{theorem}${label === undefined ? "" : `\\label{${label}}`}\n`, "\n\\end{theorem}\n"],
    proof: ["\\begin{proof}\n", "\n\\end{proof}\n"],
  };
}

/** A browser would take "<" for a tag, and breaks its own lines. */
const inBrowser = (formula: string): string => formula.replaceAll(BREAK, " ").replaceAll("<", "\\lt ");

const WITHOUT_MARKUP = {
  comma: () => ",",
  count: String,
  prose: ["", ""],
  list: ["", ""],
  source: (text: string) => text,
} as const;

export const MARKDOWN: Dialect = {
  ...WITHOUT_MARKUP,
  notation: TEX,
  isTex: true,
  math: (formula) => `$${inBrowser(formula)}$`,
  display: (formula) => `\n\n$$\n${inBrowser(formula)}\n$$\n\n`,
  emphasis: (text) => `*${text}*`,
  document: (title) => [title ? `# ${title}\n\n` : "", ""],
  headed: (heading) => [`**${heading}.** `, "\n\n"],
  theorem: ["**Theorem.** ", "\n\n"],
  proof: ["**Proof.** ", " ∎\n"],
  item: (n, lines) => `**${n})** ${lines.join("\\\n")}\n\n`,
};

export const TEXT: Dialect = {
  ...WITHOUT_MARKUP,
  notation: PLAIN,
  isTex: false,
  math: (formula) => formula,
  display: (formula) => `\n    ${formula}\n`,
  emphasis: (text) => `"${text}"`,
  document: (title) => [title ? `${title}\n\n` : "", ""],
  headed: (heading) => [`${heading}. `, "\n\n"],
  theorem: ["Theorem. ", "\n\n"],
  proof: ["Proof. ", "\n"],
  item: (n, lines) => `${n}) ${lines.join("\n   ")}\n\n`,
};
