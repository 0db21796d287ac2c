// Brings a table's rows to the width of its header, and refuses any that may be shifted against it.
import { range } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import type { Notice } from "../../base/wording.js";
import { isMeasurement } from "./cells.js";
import { filledWidth } from "./layout.js";
import { isMissingScore } from "./missing.js";

const SAMPLE_ROWS = 200;
const NEEDS_QUOTES = "a cell that holds the separator needs quotes";

type Rows = readonly (readonly string[])[];

/** True if the column has measurements, and nothing else but missing values. */
export function holdsMeasurements(rows: Rows, column: number): boolean {
  const cells = rows.slice(0, SAMPLE_ROWS).map((row) => row[column] ?? "");
  const present = cells.filter((cell) => !isMissingScore(cell));
  return present.length > 0 && present.every(isMeasurement);
}

export interface RawTable {
  readonly header: readonly string[];
  readonly rows: Rows;
  readonly separator: string;
  /** The columns that must hold measurements, by their places in the header. */
  readonly measured: readonly number[];
  readonly hasQuotedFirstCells: boolean;
}

/** R leaves the header one cell short of rows that start with their names. So does a separator at the end of each row. */
export function hasRowNames({ header, rows, separator, measured, hasQuotedFirstCells }: RawTable): boolean {
  if (!rows.every((row) => row.length === header.length + 1 && row[0] !== "")) return false;
  if (rows.some((row) => filledWidth(row) > header.length)) {
    // Between commas, one cell too many is more likely a decimal comma.
    return hasQuotedFirstCells || (separator !== "," && new Set(rows.map(([name]) => name)).size === rows.length);
  }
  const fitsShifted = measured.length > 0 && measured.every((column) => holdsMeasurements(rows, column + 1));
  if (!fitsShifted || new Set(rows.map(([name]) => name)).size < rows.length) return false;
  if (!measured.every((column) => holdsMeasurements(rows, column))) return true;
  throw new InputError(
    `the header has ${header.length} cells and every row has ${header.length + 1}; if the rows start with row names, ` +
      "put a name for them at the start of the header, and if not, put a separator at its end",
  );
}

/** A stray separator would have pushed text under a measurement, or a measurement into the column after it. */
function mayBeShifted(row: readonly string[], measured: readonly number[], numeric: readonly number[]): boolean {
  const hasMisfit = numeric.some((column) => !isMissingScore(row[column]) && !isMeasurement(row[column]));
  return hasMisfit || measured.some((column) => row.slice(column + 1).some(isMeasurement));
}

/** The columns that must hold measurements, and the rows whose cells are not read. */
interface Reading {
  readonly measured: readonly number[];
  readonly unread?: ReadonlyMap<number, string>;
}

function requireUnshifted(header: readonly string[], all: Rows, { measured, unread }: Reading): void {
  const rows = unread ? all.map((row, place) => (unread.has(place) ? header : row)) : all;
  const tooFull = rows.findIndex((row) => row.length > header.length && filledWidth(row) > header.length);
  if (tooFull >= 0) {
    const cells = filledWidth(rows[tooFull]);
    const mayHaveRowNames = rows.every((row) => row.length === header.length + 1);
    const advice = mayHaveRowNames
      ? "if the rows start with R's row names, put a name for them at the start of the header"
      : "--rows leaves a row out";
    throw new InputError(
      `row ${tooFull + 1} has ${cells} cells but the header has ${header.length}; ${NEEDS_QUOTES}, and ${advice}`,
    );
  }
  const usual = rows.reduce((least, { length }) => Math.min(least, Math.max(length, header.length)), Infinity);
  if (rows.every(({ length }) => length <= usual)) return;
  const models = rows.filter(({ length }) => length <= usual);
  const numeric = range(0, header.length - 1).filter((column) => holdsMeasurements(models, column));
  const shifted = rows.findIndex((row) => row.length > usual && mayBeShifted(row, measured, numeric));
  if (shifted < 0) return;
  throw new InputError(
    `row ${shifted + 1} has ${rows[shifted].length} cells but others have ${usual}; ${NEEDS_QUOTES}, and --rows leaves a row out`,
  );
}

/** Columns at the right that are wholly empty are dropped. */
export function padToHeader(header: string[], rows: string[][], reading: Reading, notice: Notice): void {
  requireUnshifted(header, rows, reading);
  const named = filledWidth(header);
  const width = rows.reduce((most, row) => (row.length > most ? Math.max(most, filledWidth(row)) : most), named);
  const short = rows.findIndex((row, place) => row.length < named && !reading.unread?.has(place));
  if (short >= 0) {
    notice(`row ${short + 1} has fewer cells than the header; in such rows the last cells count as empty`);
  }
  header.length = width;
  for (const row of rows) {
    while (row.length < width) row.push("");
    if (row.length > width) row.length = width;
  }
}
