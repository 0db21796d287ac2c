// The program that workbook.ts starts. It reads a workbook from standard input, and writes its sheets as text, in JSON.
//
// The library is SheetJS, under the name by which npm has its current version. It tells a formula from its saved value
// and gives each cell's format, without which a placeholder would pass for a score, and 20% for 0.2.
import { type CellObject, read, utils, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate";
import { readFileSync, writeSync } from "node:fs";
import { cellText } from "./sheet-cells.js";
import { repaired } from "./sheet-repairs.js";
import { type Answer, ANSWER_MARK, type Cell, type Sheet } from "./workbook.js";

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;
const MAX_UNPACKED_MB = 256;
const MAX_CELLS = 20_000_000;
/** With `cellStyles`, hidden rows are marked, and a formula with no value is kept. */
const OPTIONS = { dense: true, cellNF: true, cellStyles: true, cellText: false, cellHTML: false };

class TooLarge extends Error {}

/** The same archive without its pictures, and not compressed. No part is unpacked beyond the size that it declares. */
function unpacked(bytes: Uint8Array): Uint8Array {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += originalSize;
      if (size > MAX_UNPACKED_MB * 2 ** 20) throw new TooLarge(`${MAX_UNPACKED_MB} MB unpacked`);
      return true;
    },
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, repaired(part)])), { level: 0 });
}

const hasFormula = ({ f: formula, F: array }: CellObject): boolean => formula !== undefined || array !== undefined;

/** A program that cannot work out formulas saves no value for them, or else 0 for all, and asks Excel to work them out. */
function areZerosPlaceholders(book: WorkBook): boolean {
  const { CalcPr } = (book.Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: string } };
  if (!["1", "true"].includes(CalcPr?.fullCalcOnLoad ?? "")) return false;
  const isComputed = (cell: CellObject): boolean => hasFormula(cell) && cell.t !== "z" && cell.v !== 0;
  return !Object.values(book.Sheets).some((sheet) => sheet["!data"]?.some((cells) => cells.some(isComputed)));
}

/** Whether a formula refers to another cell of its own column, on its own sheet. */
function refersToOwnColumn(formula: string, [row, column]: Cell): boolean {
  const references =
    formula.replace(/"[^"]*"/g, "").match(/(?<![\w!$:])\$?[A-Z]{1,3}\$?\d+(:\$?[A-Z]{1,3}\$?\d+)?(?![\w(!])/g) ?? [];
  const inOwnColumn = references
    .map((text) => utils.decode_range(text.replaceAll("$", "")))
    .filter(({ s, e }) => s.c === column && e.c === column);
  return inOwnColumn.some(({ s, e }) => s.r !== row || e.r !== row) || /^SUBTOTAL\(\d+,\w*\[/.test(formula);
}

/** Rows end at their last filled cell, however far the formatting reaches. */
function cellsOf(sheet: WorkSheet, book: WorkBook): Pick<Sheet, "rows" | "uncomputed" | "overOwnColumn"> {
  const isFrom1904 = book.Workbook?.WBProps?.date1904 ?? false;
  const rows: (string | undefined)[][] = [];
  const uncomputed: Cell[] = [];
  const overOwnColumn: Cell[] = [];
  const distrustsZeros = areZerosPlaceholders(book);
  // Both lists have holes where the sheet has nothing, and `forEach` passes over them.
  sheet["!data"]?.forEach((cells, row) => {
    cells.forEach((cell, column) => {
      const lacksValue = hasFormula(cell) && (cell.t === "z" || (distrustsZeros && cell.v === 0));
      const text = lacksValue ? `=${cell.f ?? ""}` : cellText(cell, isFrom1904);
      if (lacksValue) uncomputed.push([row, column]);
      if (cell.f !== undefined && refersToOwnColumn(cell.f, [row, column])) overOwnColumn.push([row, column]);
      if (text === "") return;
      rows[row] ??= [];
      rows[row][column] = text;
    });
  });
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  if (rows.length * width > MAX_CELLS) throw new TooLarge(`${MAX_CELLS / 1e6} million cells`);
  const filledUp = (cells: (string | undefined)[] = []): string[] =>
    Array.from({ length: width }, (_, column) => cells[column] ?? "");
  return { rows: Array.from(rows, filledUp), uncomputed, overOwnColumn };
}

function sheetNamed(name: string, book: WorkBook): Sheet {
  // The library leaves out a sheet that it cannot read, and says nothing.
  if (!Object.hasOwn(book.Sheets, name)) throw new Error(`the sheet ${JSON.stringify(name)} is damaged`);
  const sheet = book.Sheets[name];
  const isHidden = Boolean(book.Workbook?.Sheets?.[book.SheetNames.indexOf(name)]?.Hidden);
  if (sheet["!type"] === "chart") {
    return { name, isHidden, rows: [], uncomputed: [], overOwnColumn: [], hidden: [], merged: [] };
  }
  const hidden = (sheet["!rows"] ?? []).flatMap((row, place) => (row.hidden ? [place] : []));
  const merged = (sheet["!merges"] ?? []).map(({ s: start, e: end }) => ({
    column: start.c,
    top: start.r,
    bottom: end.r,
  }));
  return { name, isHidden, ...cellsOf(sheet, book), hidden, merged };
}

function answerTo(bytes: Uint8Array): Answer {
  try {
    const book = read(Buffer.from(unpacked(bytes).buffer), OPTIONS);
    return { sheets: book.SheetNames.map((name) => sheetNamed(name, book)) };
  } catch (error) {
    const { message } = error as Error;
    if (error instanceof TooLarge) {
      return { refusal: `the workbook passes the limit of ${message}; save the sheet as CSV` };
    }
    return {
      refusal: `the Excel workbook cannot be read (${message}); open it and save it again, or save the sheet as CSV`,
    };
  }
}

/** A module that NODE_OPTIONS preloads may have made the pipe non-blocking, so that it is full at times. */
function writeAll(bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(STANDARD_OUTPUT, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    }
  }
}

const answer = JSON.stringify(answerTo(readFileSync(STANDARD_INPUT)));
writeAll(Buffer.from(ANSWER_MARK + answer + ANSWER_MARK));
