// A column of text as scores, without rounding: the decimals are shifted away and the scores kept as whole numbers.
import { InputError } from "../../base/errors.js";
import { emptyLine, type Line, MAX_SCORE, setScore } from "../../base/scores.js";
import { type DecimalMark, isMissingScore, looksNumeric, markShownBy, normalized, readsWith } from "./numbers.js";
import { quoted, type Table } from "./table.js";

/** Scores that span more digits than this, from the largest to the last decimal, are read as doubles. */
const MAX_DIGITS = 80;
const ROWS_OF_EVIDENCE = 200;
const PLAIN = /^-?\d+(\.\d+)?$/;

export interface ScoreColumn {
  readonly name: string;
  /** Each score times `scale`; NaN where it is missing. */
  readonly line: Line;
  readonly scale: number;
}

/** The column's own cells decide, then those of other columns, then the habits that go with the separator. */
function decimalMarkOf({ rows, separator, header, bare }: Table, column: number): DecimalMark {
  const unclear = (cell: string, row: number, readings: string): InputError =>
    new InputError(
      `row ${row + 1}, column ${quoted(header[column])}: ${quoted(cell)} could be ${readings}; give --decimal point or --decimal comma`,
    );
  if (bare && rows.every(([cell]) => /^[^.]*,[^.]*$/.test(cell))) {
    throw unclear(rows[0][0], 0, "one number or two columns without a header");
  }
  let doubtful = -1;
  for (let row = 0; row < rows.length; row++) {
    const cell = rows[row][column];
    if (!cell.includes(".") && !cell.includes(",")) continue;
    const shown = markShownBy(cell);
    if (shown) return shown;
    if (doubtful < 0 && looksNumeric(cell)) doubtful = row;
  }
  if (doubtful < 0) return "point";

  // All that is left are cells like 1.234 and 1,234.
  const cell = rows[doubtful][column];
  const written = cell.includes(",") ? "comma" : "point";
  const elsewhere = new Set(
    rows
      .slice(0, ROWS_OF_EVIDENCE)
      .flat()
      .flatMap((other) => markShownBy(other) ?? []),
  );
  const usual = separator === ";" && header.length > 1 ? "comma" : "point";
  if (elsewhere.size === 1 && (elsewhere.has(written) || elsewhere.has(usual))) return [...elsewhere][0];
  if (written === usual) return written;
  throw unclear(cell, doubtful, "a decimal fraction or a number with a thousands separator");
}

/** A normalized number as digits · 10^−decimals. */
function decimalsOf(text: string): number {
  const point = text.indexOf(".");
  const e = text.search(/e/i);
  return (point < 0 ? 0 : (e < 0 ? text.length : e) - point - 1) - (e < 0 ? 0 : Number(text.slice(e + 1)));
}

export function readScores(table: Table, column: number, given?: DecimalMark): ScoreColumn {
  const name = table.header[column].trim();
  const mark = given ?? decimalMarkOf(table, column);
  const line = emptyLine(table.rows.length);
  let decimals = 0;
  let largest = 0;

  const texts = table.rows.map((cells, row) => {
    const cell = cells[column];
    const refuse = (problem: string): never => {
      throw new InputError(`row ${row + 1}, column ${quoted(name)}: ${quoted(cell)} ${problem}`);
    };
    let text = cell;
    if (mark === "comma" || !PLAIN.test(cell)) {
      line.high[row] = NaN;
      if (isMissingScore(cell)) return undefined;
      if (/^\s*[-+−]?(inf|infinity|∞)\s*$/i.test(cell)) refuse("is infinite, and a score must be finite");
      if (!looksNumeric(cell)) refuse("is not a number");
      if (!readsWith(mark, cell)) refuse(`is not a number with a decimal ${mark}, as this column is read`);
      text = normalized(mark, cell);
    }
    line.high[row] = Number(text);
    const size = Math.abs(line.high[row]);
    if (size > MAX_SCORE) refuse(`is past the limit of ${MAX_SCORE} for a score`);
    largest = Math.max(largest, size);
    decimals = Math.max(decimals, decimalsOf(text));
    return size === 0 ? undefined : text;
  });

  const scale = Number(`1e${decimals}`);
  if (!(largest * scale < 10 ** MAX_DIGITS)) return { name, line, scale: 1 };
  const powers = Array.from({ length: decimals + 101 }, (_, n) => 10n ** BigInt(n));
  texts.forEach((text, row) => {
    if (text === undefined) return;
    const scaled = line.high[row] * scale;
    // Below 2^50 the errors of reading and of scaling stay under a half, so rounding gives the exact whole number.
    if (Math.abs(scaled) < 2 ** 50) line.high[row] = Math.round(scaled);
    else setScore(line, row, BigInt(text.replace(/\.|e.*/gi, "")) * powers[decimals - decimalsOf(text)]);
  });
  return { name, line, scale };
}
