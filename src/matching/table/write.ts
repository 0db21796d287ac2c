// Rows as CSV, in which no text can run as a formula.
import Papa from "papaparse";
import { isAmount } from "./cells.js";

const ROWS_IN_A_PIECE = 2_000;
const FORMULA_START = /^(\s*[-=+@＝＋－＠]|[\t\r])/;

/** Genotypes and test results such as +/+, -/Y and ++. No formula has an operator straight after its first sign. */
const SIGNS = /^([-+/ ;,]*|[-+]\/[\w-]+)$/;

/** True for text that a spreadsheet would evaluate. A signed amount is not that, nor are signs alone. */
export const isFormula = (cell: string): boolean =>
  FORMULA_START.test(cell) && !isAmount(cell) && !SIGNS.test(cell.trimStart());

/** A leading apostrophe makes a spreadsheet keep a cell as text. */
export const asText = (cell: string): string => (isFormula(cell) ? `'${cell}` : cell);

/** Between spaces R skips an empty cell, takes ' for a quote and # for a comment, and wants \" within quotes. */
const FOR_R = { quotes: (cell: string): boolean => /^$|['#\s]/.test(cell), escapeChar: "\\" };

export function* csvPieces(count: number, rowAt: (i: number) => string[], separator: string): Generator<string> {
  for (let from = 0; from < count; from += ROWS_IN_A_PIECE) {
    const rows = Array.from({ length: Math.min(ROWS_IN_A_PIECE, count - from) }, (_, i) => rowAt(from + i));
    yield `${Papa.unparse(rows, { delimiter: separator, newline: "\n", ...(separator === " " && FOR_R) })}\n`;
  }
}
