// Rows as CSV, in which no text can run as a formula.
import Papa from "papaparse";
import { looksNumeric } from "./numbers.js";

const ROWS_IN_A_PIECE = 2_000;
const FORMULA_START = /^(\s*[-=+@＝＋－＠]|[\t\r])/;

/** True for text that a spreadsheet would evaluate. A signed number is not that, nor is a lone dash. */
export const isFormula = (cell: string): boolean =>
  FORMULA_START.test(cell) && !looksNumeric(cell) && !/^\s*-?\s*$/.test(cell);

/** A leading apostrophe makes a spreadsheet keep a cell as text. */
export const asText = (cell: string): string => (isFormula(cell) ? `'${cell}` : cell);

export function* csvPieces(count: number, rowAt: (i: number) => string[], separator: string): Generator<string> {
  for (let from = 0; from < count; from += ROWS_IN_A_PIECE) {
    const rows = Array.from({ length: Math.min(ROWS_IN_A_PIECE, count - from) }, (_, i) => rowAt(from + i));
    yield `${Papa.unparse(rows, { delimiter: separator, newline: "\n" })}\n`;
  }
}
