// Quoted cells that span lines. They may be notes, or whole rows between two unbalanced quotation marks.
import { range } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { counted, type Notice } from "../../base/wording.js";
import { isMeasurement } from "./cells.js";
import { shapeOf } from "./identifiers.js";
import { isMissingScore } from "./missing.js";
import { linesOf, spansLines } from "./records.js";
import { holdsMeasurements } from "./ragged-rows.js";

const SAMPLE_ROWS = 200;

type Rows = readonly (readonly string[])[];

/** `firstLine` gives the line of the file on which a row starts. */
export function checkMultilineCells(
  rows: Rows,
  separator: string,
  firstLine: (row: number) => number,
  notice: Notice,
): void {
  const spanning = rows.flatMap((cells, row) => (cells.some(spansLines) ? [row] : []));
  if (spanning.length === 0) return;
  const unsplittable = (cell: string): string => (spansLines(cell) ? cell : cell.replaceAll(separator, ""));
  const linesIn = (row: number): string[] => linesOf(rows[row].map(unsplittable).join(separator));
  const where = (row: number): string => `lines ${firstLine(row)} to ${firstLine(row) + linesIn(row).length - 1}`;

  const width = rows[spanning[0]].length;
  const numeric = range(0, width - 1).filter((column) => holdsMeasurements(rows, column));
  // A line of an address may have as many commas as a row, but it does not start with a subject's number or category.
  const starts = new Set(rows.map(([first]) => first));
  const shapes = new Set([...starts].slice(0, SAMPLE_ROWS).map(shapeOf));
  const startsLikeRow = (cell: string): boolean => starts.has(cell) || (/\d/.test(cell) && shapes.has(shapeOf(cell)));
  const isLikeRow = (line: string): boolean => {
    const cells = line.split(separator);
    const fits = (column: number): boolean => isMeasurement(cells[column]) || isMissingScore(cells[column]);
    return width > 1 && cells.length === width && numeric.every(fits) && startsLikeRow(cells[0]);
  };
  const holdingRows = spanning.find((row) => linesIn(row).filter(isLikeRow).length > 1);
  if (holdingRows !== undefined) {
    throw new InputError(
      `row ${holdingRows + 1} has a quoted cell that spans ${where(holdingRows)}, which look like rows of their own; ` +
        "remove any stray quotation marks, or give --rows all if it is one cell",
    );
  }
  const others = spanning.length > 1 ? `, as in ${counted(spanning.length - 1, "more row")}` : "";
  notice(
    `row ${spanning[0] + 1} has a quoted cell that spans ${where(spanning[0])}; it is read as one cell${others}, and --rows all confirms that`,
  );
}
