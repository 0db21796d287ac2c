// The three ways of setting a listing for people to read.
import { type Notation, PLAIN } from "../algebra/notation.js";
import { breakable, DOCUMENT_END, DOCUMENT_START, foldSource, TEX } from "./latex.js";

export interface Dialect {
  readonly notation: Notation;
  readonly isTex: boolean;
  /** A letter with an index that is no number, such as x_j. */
  readonly indexed: (letter: string, index: string) => string;
  readonly symbols: Readonly<Record<"le" | "ge" | "dots" | "phi" | "comma" | "sumOverPairs", string>>;
  readonly math: (formula: string) => string;
  readonly count: (n: bigint) => string;
  readonly start: (title: string) => string;
  readonly end: string;
  /** What surrounds the text even in a fragment. */
  readonly group: readonly [string, string];
  readonly paragraph: (text: string, label?: string) => string;
  readonly item: (n: bigint, lines: readonly string[]) => string;
}

/** A tuple of up to this many points fits a line of any usual page. */
const UNBROKEN_TUPLE = 8;
const TEX_SYMBOLS = {
  le: "\\le",
  ge: "\\ge",
  dots: "\\dots",
  phi: "\\varphi",
  comma: ",",
  sumOverPairs: "\\sum_{i<j}",
};

const inTex = { isTex: true, indexed: (letter: string, index: string): string => `${letter}_{${index}}` };

const latex = (k: number): Dialect => ({
  ...inTex,
  notation: TEX,
  symbols: { ...TEX_SYMBOLS, comma: k > UNBROKEN_TUPLE ? ",\\allowbreak " : "," },
  math: (formula) => `$${formula}$`,
  count: (n) => breakable(`${n}`),
  start: (title) => `${DOCUMENT_START}\\section*{${title}}\n`,
  end: DOCUMENT_END,
  // Ragged lines let TeX break a formula after any sign, so none is overfull.
  group: ["\\begingroup\\raggedright\n", "\\endgroup\n"],
  paragraph: (text, label) => foldSource(`\\medskip\\noindent${label ? `\\textbf{${label}.}` : ""} ${text}\\par\n`),
  item: (n, lines) =>
    foldSource(
      `\\smallskip\\noindent\\hangindent=2em ${breakable(`${n}`)})\\enspace ${lines.join("\\newline\n")}\\par\n`,
    ),
});

const MARKDOWN: Dialect = {
  ...inTex,
  notation: { ...TEX, number: ({ n, d }) => (d === 1n ? `${n}` : `\\frac{${n}}{${d}}`) },
  symbols: { ...TEX_SYMBOLS, sumOverPairs: "\\sum_{i \\lt j}" },
  math: (formula) => `$${formula}$`,
  count: String,
  start: (title) => `# ${title}\n\n`,
  end: "",
  group: ["", ""],
  paragraph: (text, label) => `${label ? `**${label}.** ` : ""}${text}\n\n`,
  item: (n, lines) => `**${n})** ${lines.join("\\\n")}\n\n`,
};

const TEXT: Dialect = {
  notation: PLAIN,
  isTex: false,
  indexed: (letter, index) => (index.length > 1 ? `${letter}(${index})` : letter + index),
  symbols: { le: "<=", ge: ">=", dots: "...", phi: "phi", comma: ",", sumOverPairs: "the sum over i < j of" },
  math: (formula) => formula,
  count: String,
  start: (title) => `${title}\n\n`,
  end: "",
  group: ["", ""],
  paragraph: (text, label) => `${label ? `${label}. ` : ""}${text}\n\n`,
  item: (n, lines) => `${n}) ${lines.join("\n   ")}\n\n`,
};

export function dialectOf(format: "latex" | "markdown" | "text", k: number): Dialect {
  if (format === "latex") return latex(k);
  return format === "markdown" ? MARKDOWN : TEXT;
}
