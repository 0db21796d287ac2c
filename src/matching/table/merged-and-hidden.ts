// Where a sheet shows a person something else than its cells hold: formulas, merged cells and hidden rows.
import { InputError } from "../../base/errors.js";
import { listRows, type Notice, quoted } from "../../base/wording.js";
import { columnsNamed, type Wanted } from "./column-names.js";
import type { Layout } from "./layout.js";
import { isEmptyRow } from "./records.js";
import type { Cell, Sheet } from "./workbook.js";

const MAX_HEADER_ROWS = 4;

/** The part of a sheet that will be read. */
interface Body {
  /** The sheet's first row below the header, from 0. */
  readonly start: number;
  readonly header: readonly string[];
  readonly columns: ReadonlySet<number>;
}

function bodyOf({ rows }: Sheet, { headerRow }: Layout, { all }: Wanted): Body {
  if (headerRow < 0) return { start: 0, header: [all.at(0) ?? "score"], columns: new Set([0]) };
  const place = [...rows.keys()].filter((row) => !isEmptyRow(rows[row]))[headerRow];
  const header = rows[place];
  const named = all.flatMap((name) => columnsNamed(header, name));
  return { start: place + 1, header, columns: new Set(all.length > 0 ? named : header.keys()) };
}

/** Gives the value of cells that are merged downwards to each of their rows, in place. */
export function fillMergedCells(sheet: Sheet, layout: Layout, wanted: Wanted, notice: Notice): void {
  const { rows, merged } = sheet;
  const { start, header, columns } = bodyOf(sheet, layout, wanted);
  for (const { column, top, bottom } of merged) {
    if (top < start || top === bottom || top >= rows.length || !columns.has(column)) continue;
    for (const cells of rows.slice(top + 1, bottom + 1)) {
      if (!isEmptyRow(cells)) cells[column] = rows[top][column];
    }
    notice(`column ${quoted(header[column] ?? "")} has merged cells; each of their rows is given their value`);
  }
}

/** A sheet's table. `places` has the sheet's own number, from 0, for each of its rows. */
export interface SheetTable {
  readonly sheet: Sheet;
  readonly header: readonly string[];
  readonly places: readonly number[];
}

/** The rows of the table that have one of these cells in one of these columns. */
export function rowsWith(cells: readonly Cell[], columns: readonly number[], { places }: SheetTable): Set<number> {
  const ofSheet = new Set(cells.filter(([, column]) => columns.includes(column)).map(([row]) => row));
  return new Set(ofSheet.size === 0 ? [] : [...places.keys()].filter((row) => ofSheet.has(places[row])));
}

/** The rows into which the header's merged cells reach down. */
export function rowsOfHeader({ sheet: { merged }, places }: SheetTable): number[] {
  const reach = merged.reduce((lowest, { top, bottom }) => (top < places[0] ? Math.max(lowest, bottom) : lowest), -1);
  return [...places.slice(0, MAX_HEADER_ROWS).keys()].filter((row) => places[row] <= reach);
}

export function requireSavedValues(
  table: SheetTable,
  columns: readonly number[],
  aside: ReadonlyMap<number, string>,
): void {
  for (const column of columns) {
    const rows = [...rowsWith(table.sheet.uncomputed, [column], table)].filter((row) => !aside.has(row));
    if (rows.length === 0) continue;
    throw new InputError(
      `column ${quoted(table.header[column])} has a formula with no saved value in ${listRows(rows)}; open the workbook in ` +
        "Excel and save it, or in LibreOffice recalculate it first (Ctrl+Shift+F9), or leave such rows out with --rows",
    );
  }
}

export function pointOutHiddenRows(
  { sheet, places }: SheetTable,
  aside: ReadonlyMap<number, string>,
  notice: Notice,
): void {
  const hidden = new Set(sheet.hidden);
  const rows = hidden.size === 0 ? [] : [...places.keys()].filter((row) => hidden.has(places[row]) && !aside.has(row));
  if (rows.length === 0) return;
  notice(`the sheet hides ${listRows(rows)}; hidden rows are subjects like the others, unless --rows leaves them out`);
}
