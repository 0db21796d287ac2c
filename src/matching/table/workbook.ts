// The sheet of an Excel workbook that holds the table.
//
// The library that reads workbooks runs in a process of its own. That bounds its memory, and keeps the machine's time
// zone from it.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { InputError } from "../../base/errors.js";
import { packageFile } from "../../base/package.js";
import { type Notice, quoted } from "../../base/wording.js";
import { isSameName, namesAll, type Wanted } from "./columns.js";
import { isEmptyRow } from "./records.js";

const MAX_HEAP_MB = 2_048;
const MAX_ANSWER_BYTES = 400 * 2 ** 20;
const ROWS_SEARCHED = 100;

export interface Sheet {
  readonly name: string;
  readonly rows: string[][];
  /** The row and column of each formula that has no saved value. Its text is the formula. */
  readonly uncomputed: readonly (readonly [number, number])[];
  /** The rows that are hidden, by hand or by a filter. */
  readonly hidden: readonly number[];
  /** Merged cells. Only the top one has their text. */
  readonly merged: readonly { readonly column: number; readonly top: number; readonly bottom: number }[];
}

export type Answer = { readonly sheets: readonly Sheet[] } | { readonly refusal: string };

function sheetsIn(bytes: Buffer): readonly Sheet[] {
  const program = fileURLToPath(packageFile("dist/bundled/sheets.js"));
  const { status, stdout } = spawnSync(process.execPath, [`--max-old-space-size=${MAX_HEAP_MB}`, program], {
    input: bytes,
    env: { ...process.env, TZ: "UTC" },
    maxBuffer: MAX_ANSWER_BYTES,
  });
  if (status !== 0) throw new InputError("the workbook is too large to read; save the sheet as CSV");
  const answer = JSON.parse(stdout.toString()) as Answer;
  if ("refusal" in answer) throw new InputError(answer.refusal);
  return answer.sheets;
}

const listed = (sheets: readonly Sheet[]): string => sheets.map(({ name }) => quoted(name)).join(", ");

/** The sheet that is named, or else the only one that has the wanted columns. */
export function readSheet(bytes: Buffer, name: string | undefined, wanted: Wanted, notice: Notice): Sheet {
  const sheets = sheetsIn(bytes);
  if (name !== undefined) {
    const named = sheets.find((sheet) => sheet.name === name) ?? sheets.find((sheet) => isSameName(sheet.name, name));
    if (!named) throw new InputError(`there is no sheet ${quoted(name)}; the sheets are ${listed(sheets)}`);
    return named;
  }
  const filled = sheets.filter(({ rows }) => !rows.every(isEmptyRow));
  if (filled.length === 0) throw new InputError("the file is empty");
  if (filled.length === 1) return filled[0];
  const fitting = filled.filter(({ rows }) => rows.slice(0, ROWS_SEARCHED).some((row) => namesAll(row, wanted.all)));
  if (fitting.length !== 1) {
    throw new InputError(`the workbook has the sheets ${listed(filled)}; say which with --sheet`);
  }
  notice(`the sheet ${listed(fitting)} is read, as the only one with these columns; --sheet names another`);
  return fitting[0];
}
