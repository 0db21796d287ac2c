// LaTeX that needs only a basic TeX installation.
import type { Notation } from "../algebra/notation.js";

export const CREDIT = "J. Bukac, Matching on a line, arXiv:1805.00214";

const DIGITS_IN_A_PIECE = 24;
const LONGEST_SOURCE_LINE = 1_000;

/** A number of any length, with places for TeX to break it. */
export const breakable = (digits: string): string =>
  digits.replace(new RegExp(`\\d{${DIGITS_IN_A_PIECE}}(?=\\d)`, "g"), "$&\\allowbreak ");

export const TEX: Notation = {
  number({ n, d }) {
    if (d === 1n) return breakable(`${n}`);
    const short = Math.max(`${n}`.length, `${d}`.length) <= DIGITS_IN_A_PIECE;
    return short ? `\\frac{${n}}{${d}}` : `(${breakable(`${n}`)}/\\allowbreak ${breakable(`${d}`)})`;
  },
  variable: (letter, index) => (index === 0 ? letter : `${letter}_{${index}}`),
  power: (base, exponent) => `${base}^{${exponent}}`,
  call(name, operands) {
    if (name === "abs") return `\\vert ${operands}\\vert `;
    if (name === "sqrt") return `\\sqrt{${operands}}`;
    return /^(min|max|exp|log|cosh|sinh|tanh)$/.test(name)
      ? `\\${name}(${operands})`
      : `\\operatorname{${name}}(${operands})`;
  },
  times: "",
};

/** TeX reads its input a line at a time, into a buffer of fixed size. */
export const foldSource = (text: string): string =>
  text.length < LONGEST_SOURCE_LINE ? text : text.replace(/([^\n]{100,}?) (?=\S)/g, "$1\n");

export const DOCUMENT_START = String.raw`\documentclass[11pt,a4paper]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,amssymb,array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6ex plus 0.3ex}
\begin{document}
`;

export const DOCUMENT_END = "\\end{document}\n";
