// Whether a column's decimal mark is the point or the comma. 1,200 and 1.200 can be read with either.
import { quoted } from "../../base/wording.js";
import { NOT_CHOSEN } from "./chosen-rows.js";
import { cellError, type TextColumn } from "./text-column.js";
import { type DecimalMark, looksNumeric, markShownBy, normalized } from "./numbers.js";
import type { Table } from "./table.js";

const ROWS_OF_EVIDENCE = 200;
const ASK = "give --decimal point or --decimal comma";

const hasMark = (cell: string): boolean => cell.includes(".") || cell.includes(",");

/** The mark that other cells of the table show, if they agree. */
function markElsewhere({ rows, aside }: Table): DecimalMark | undefined {
  const cells = rows
    .slice(0, ROWS_OF_EVIDENCE)
    .filter((_, row) => aside.get(row) !== NOT_CHOSEN)
    .flat();
  const shown = new Set(cells.flatMap((cell) => markShownBy(cell) ?? []));
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** Whoever separates by commas or tabs writes 1.125 beside 2 as a matter of course, but not 1.200 beside 950. */
function suitsDecimalPoint(cells: readonly string[]): boolean {
  const largest = (some: readonly string[]): number =>
    some.reduce((most, cell) => Math.max(most, Math.abs(Number(normalized("point", cell)))), 0);
  const ofWhole = largest(cells.filter((cell) => !hasMark(cell)));
  // The two readings differ by a factor of 1,000, and the root of that is the border between them.
  return ofWhole >= 1_000 || ofWhole < Math.sqrt(1_000) * largest(cells.filter(hasMark));
}

/** `unitMatters` is false if multiplying the whole column by a thousand would change no tuple. */
export function decimalMarkOf(table: Table, column: TextColumn, unitMatters: boolean): DecimalMark {
  const cells = column.cells.filter((cell) => cell !== undefined);
  if (
    table.bare &&
    !table.isSheet &&
    cells.length > 0 &&
    cells.every((cell) => cell.includes(",") && !cell.includes("."))
  ) {
    throw cellError(
      column,
      column.cells.indexOf(cells[0]),
      `could be one number or two columns without a header; ${ASK}`,
    );
  }
  let doubtful;
  for (const cell of cells) {
    if (!hasMark(cell)) continue;
    const shown = markShownBy(cell);
    if (shown) return shown;
    if (doubtful === undefined && looksNumeric(cell)) doubtful = cell;
  }
  if (doubtful === undefined) return "point";

  const written = doubtful.includes(",") ? "comma" : "point";
  if (table.isSheet && written === "point") return written;
  const usual = table.separator === ";" && table.header.length > 1 ? "comma" : "point";
  const elsewhere = markElsewhere(table);
  const whole = cells.filter((cell) => !hasMark(cell) && !/^0*$/.test(cell.trim()));
  const isOrdinary = written === "point" && usual === "point" && suitsDecimalPoint(cells);
  const isShown = elsewhere === written || elsewhere === usual;
  if (!isShown && !isOrdinary && (whole.length > 0 || unitMatters)) {
    const readings = "could be a decimal fraction or a number with a thousands separator";
    throw cellError(column, column.cells.indexOf(doubtful), `${readings}; ${ASK}`);
  }

  const mark = isShown ? elsewhere : usual;
  if (!isOrdinary || elsewhere !== "point") {
    const reading = `${quoted(doubtful)} is read as ${Number(normalized(mark, doubtful))}`;
    const other = mark === "point" ? "comma" : "point";
    column.notice(`in column ${quoted(column.name)}, ${reading}; --decimal ${other} reads it the other way`);
  }
  return mark;
}
