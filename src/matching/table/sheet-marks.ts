// Where a sheet shows a person something else than its cells hold: formulas, merged cells and hidden rows.
import { InputError } from "../../base/errors.js";
import { counted, type Notice, quoted } from "../../base/wording.js";
import { columnsNamed, type Wanted } from "./columns.js";
import type { Layout } from "./layout.js";
import { isEmptyRow } from "./records.js";
import type { Sheet } from "./workbook.js";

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

function requireSavedValues({ uncomputed }: Sheet, { start, header, columns }: Body): void {
  const found = uncomputed.find(([row, column]) => row >= start && columns.has(column));
  if (!found) return;
  const [row, column] = found;
  throw new InputError(
    `column ${quoted(header[column] ?? "")} has a formula with no saved value, in row ${row + 1} of the sheet; ` +
      "open the workbook in Excel and save it, or in LibreOffice recalculate it first (Ctrl+Shift+F9)",
  );
}

function fillMergedCells({ rows, merged }: Sheet, { start, header, columns }: Body, notice: Notice): void {
  for (const { column, top, bottom } of merged) {
    if (top < start || top === bottom || top >= rows.length || !columns.has(column)) continue;
    for (const cells of rows.slice(top + 1, bottom + 1)) {
      if (!isEmptyRow(cells)) cells[column] = rows[top][column];
    }
    notice(`column ${quoted(header[column] ?? "")} has merged cells; each of their rows is given their value`);
  }
}

function pointOutHiddenRows({ rows, hidden }: Sheet, { start }: Body, notice: Notice): void {
  const filled = hidden.filter((row) => row >= start && !isEmptyRow(rows.at(row) ?? []));
  if (filled.length === 0) return;
  notice(
    `the sheet hides ${counted(filled.length, "row")}, first its row ${filled[0] + 1}; ` +
      "hidden rows are matched like the others, so delete any that are no subjects",
  );
}

/** It fills in merged cells, in place. */
export function accountForMarks(sheet: Sheet, layout: Layout, wanted: Wanted, notice: Notice): void {
  const body = bodyOf(sheet, layout, wanted);
  requireSavedValues(sheet, body);
  fillMergedCells(sheet, body, notice);
  pointOutHiddenRows(sheet, body, notice);
}
