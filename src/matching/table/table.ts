// A CSV file as a header and rows of text.
import Papa from "papaparse";
import { InputError } from "../../base/errors.js";
import { decode } from "./decode.js";
import { columnsNamed, isEmptyRow, layoutOf } from "./layout.js";

const MAX_LISTED_COLUMNS = 60;

export interface Table {
  readonly header: readonly string[];
  /** Each as wide as the header. Title rows and empty rows are gone. */
  readonly rows: readonly (readonly string[])[];
  readonly separator: string;
  /** True for a bare column of numbers, whose header is made up. */
  readonly bare: boolean;
  /** True if the file was UTF-8 without a byte-order mark. */
  readonly plain: boolean;
}

export interface ReadOptions {
  /** By default found from the file. */
  readonly encoding?: string;
  readonly separator?: string;
}

export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** Brings every row to the header's width, less any columns at the right that are wholly empty. */
function squareOff(header: string[], rows: string[][], notice: (message: string) => void): void {
  let width = header.findLastIndex((name) => name.trim() !== "") + 1;
  const named = width;
  rows.forEach((row, i) => {
    if (row.length <= width) return;
    const filled = row.findLastIndex((cell) => cell.trim() !== "") + 1;
    if (filled > header.length) {
      throw new InputError(
        `row ${i + 1} has ${filled} cells but the header has ${header.length}; a cell that holds the separator needs quotes`,
      );
    }
    width = Math.max(width, filled);
  });
  const short = rows.findIndex((row) => row.length < named);
  if (short >= 0) {
    notice(`row ${short + 1} has fewer cells than the header; in such rows the last cells count as empty`);
  }
  header.length = width;
  for (const row of rows) {
    while (row.length < width) row.push("");
    if (row.length > width) row.length = width;
  }
}

/** Reads a table. The names of the `wanted` columns help to tell its header from any title above it. */
export function readTable(
  input: Uint8Array | string,
  wanted: readonly string[],
  options: ReadOptions,
  notice: (message: string) => void,
): Table {
  const decoded = decode(input, options.encoding, notice);
  // Excel reads a first line like "sep=;" as the separator.
  const declared = /^"?sep=(.)"?\n/i.exec(decoded.text);
  const text = decoded.text.slice(declared?.[0].length ?? 0);
  const { separator, headerRow, rowNames } = layoutOf(text, wanted, options.separator ?? declared?.[1]);

  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: "\n" });
  const filled = data.filter((row) => !isEmptyRow(row));
  if (errors.length > 0) {
    const row = data.slice(0, errors[0].row).filter((cells) => !isEmptyRow(cells)).length - headerRow;
    throw new InputError(`${row > 0 ? `row ${row}` : "the header"} has a quotation mark that is not closed properly`);
  }
  const bare = headerRow < 0;
  const header = bare ? [wanted.at(0) ?? "score"] : filled[headerRow];
  if (rowNames) header.unshift("");
  const rows = filled.slice(headerRow + 1);
  if (bare) notice(`the file is a bare column of numbers, so it is given the header ${quoted(header[0])}`);
  if (headerRow > 0) notice(`passed over ${headerRow} title row${headerRow > 1 ? "s" : ""} above the header`);

  const table = { header, rows, separator, bare, plain: decoded.plain };
  for (const name of wanted) columnOf(table, name);
  squareOff(header, rows, notice);
  if (rows.length === 0) throw new InputError("the file has a header but no rows");
  // Nothing in a file of one column shows a separator, and only a decimal comma rules out the usual one.
  if (header.length === 1) table.separator = text.includes(",") ? ";" : ",";
  return table;
}

export function listColumns({ header }: Pick<Table, "header">): string {
  const names = header.filter((name) => name.trim() !== "");
  const more = names.length > MAX_LISTED_COLUMNS ? ` and ${names.length - MAX_LISTED_COLUMNS} more` : "";
  return names.slice(0, MAX_LISTED_COLUMNS).map(quoted).join(", ") + more;
}

export function columnOf(table: Pick<Table, "header">, name: string): number {
  const found = columnsNamed(table.header, name);
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    throw new InputError(`there is no column ${quoted(name)}; the columns are ${listColumns(table)}`);
  }
  throw new InputError(`${quoted(name)} names more than one column: numbers ${found.map((i) => i + 1).join(" and ")}`);
}
