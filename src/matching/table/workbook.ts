// The sheet of an Excel workbook that holds the table.
//
// The library that reads workbooks runs in a process of its own. That bounds its memory, and keeps the machine's time
// zone from it.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { fileURLToPath } from "node:url";
import { InputError } from "../../base/errors.js";
import { packageFile } from "../../base/package.js";
import { type Notice, quoted } from "../../base/wording.js";
import { isSameName, namesAll, type Wanted } from "./column-names.js";
import { firstHeaderWithData } from "./layout.js";
import { isEmptyRow } from "./records.js";

const MAX_HEAP_MB = 2_048;
const MAX_ANSWER_BYTES = 400 * 2 ** 20;
const ROWS_SEARCHED = 100;

/** A row and a column, from 0. */
export type Cell = readonly [number, number];

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly rows: string[][];
  /** The formulas that have no saved value. Such a cell's text is its formula. */
  readonly uncomputed: readonly Cell[];
  /** The formulas that refer to other cells of their own column. */
  readonly overOwnColumn: readonly Cell[];
  /** The rows that are hidden, by hand or by a filter. */
  readonly hidden: readonly number[];
  /** Merged cells. Only the top one has their text. */
  readonly merged: readonly { readonly column: number; readonly top: number; readonly bottom: number }[];
}

export type Answer = { readonly sheets: readonly Sheet[] } | { readonly refusal: string };

/** Stands on both sides of the answer, since a module that NODE_OPTIONS preloads may print too. */
export const ANSWER_MARK = "\0kmatch sheets\0";

function failureOf({ error, status, signal, stderr }: SpawnSyncReturns<Buffer>): Error {
  const complaints = String(stderr ?? "").trim();
  const isTooLarge =
    (error !== undefined && "code" in error && error.code === "ENOBUFS") ||
    /heap out of memory|Invalid string length/.test(complaints);
  if (isTooLarge) return new InputError("the workbook is too large to read; save the sheet as CSV");
  const cause = error?.message ?? `it ended with ${signal ?? `code ${status}`}`;
  return new Error(
    `the process that reads workbooks failed (${cause}) ${/^\w*Error.*/m.exec(complaints)?.[0] ?? ""}`.trim(),
  );
}

function sheetsIn(bytes: Uint8Array): readonly Sheet[] {
  const program = fileURLToPath(packageFile("dist/bundled/sheets.js"));
  const result = spawnSync(process.execPath, [`--max-old-space-size=${MAX_HEAP_MB}`, program], {
    input: bytes,
    env: { ...process.env, TZ: "UTC" },
    maxBuffer: MAX_ANSWER_BYTES,
  });
  const [, json] = result.status === 0 ? result.stdout.toString().split(ANSWER_MARK) : [];
  if (json === undefined) throw failureOf(result);
  const answer = JSON.parse(json) as Answer;
  if ("refusal" in answer) throw new InputError(answer.refusal);
  return answer.sheets;
}

const listed = (sheets: readonly Sheet[]): string => sheets.map(({ name }) => quoted(name)).join(", ");

/** The sheet that is named, or else the only visible one that has the wanted columns. */
export function readSheet(bytes: Uint8Array, name: string | undefined, wanted: Wanted, notice: Notice): Sheet {
  const sheets = sheetsIn(bytes);
  if (name !== undefined) {
    const named = sheets.find((sheet) => sheet.name === name) ?? sheets.find((sheet) => isSameName(sheet.name, name));
    if (!named) throw new InputError(`there is no sheet ${quoted(name)}; the sheets are ${listed(sheets)}`);
    return named;
  }
  const withCells = sheets.filter(({ rows }) => !rows.every(isEmptyRow));
  const filled = withCells.filter(({ isHidden }) => !isHidden);
  if (withCells.length === 0) throw new InputError("the file is empty");
  if (filled.length === 0) {
    throw new InputError(`only the hidden sheets ${listed(withCells)} have cells; --sheet reads one`);
  }
  if (filled.length === 1) return filled[0];
  const naming = filled.filter(({ rows }) => rows.slice(0, ROWS_SEARCHED).some((row) => namesAll(row, wanted.all)));
  // A codebook has the names too, but no measurements beneath them.
  const hasData = ({ rows }: Sheet): boolean =>
    firstHeaderWithData(rows.slice(0, 2 * ROWS_SEARCHED), wanted) < Infinity;
  const fitting = naming.length > 1 ? naming.filter(hasData) : naming;
  if (fitting.length !== 1) {
    throw new InputError(`the workbook has the sheets ${listed(filled)}; say which with --sheet`);
  }
  notice(`the sheet ${listed(fitting)} is read, as the only visible one with these columns; --sheet names another`);
  return fitting[0];
}
