// The program that workbook.ts starts. It reads a workbook from standard input, and writes its cells as text, in JSON.
import { unzipSync } from "fflate";
import { createWriteStream, readFileSync } from "node:fs";
import readWorkbook from "read-excel-file/universal";
import type { Answer } from "./workbook.js";

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;
const MAX_UNPACKED_MB = 256;
const MAX_CELLS = 20_000_000;
/** Excel keeps this many, and any further ones are the noise of binary fractions. */
const DIGITS = 15;

/** As the archive declares it. No part is unpacked beyond its declared size. */
function unpackedSize(bytes: Uint8Array): number {
  let size = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (/\.(xml|rels)$/.test(name)) size += originalSize;
      return false;
    },
  });
  return size;
}

/** A time is a fraction of a day in a workbook, and may come out a millisecond off the second. */
function isoText(date: Date): string {
  const second = 1000 * Math.round(date.getTime() / 1000);
  const moment = Math.abs(second - date.getTime()) <= 1 ? new Date(second) : date;
  return moment.toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, "");
}

function numberText(stored: string): string {
  if (/^-?\d+$/.test(stored)) return stored;
  return String(Number(Number(stored).toPrecision(DIGITS)));
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return isoText(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "string" ? cell : "";
}

async function answerTo(bytes: Uint8Array): Promise<Answer> {
  const tooLarge = (limit: string): Answer => ({
    refusal: `the workbook passes the limit of ${limit}; save the sheet as CSV`,
  });
  if (unpackedSize(bytes) > MAX_UNPACKED_MB * 2 ** 20) return tooLarge(`${MAX_UNPACKED_MB} MB unpacked`);
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer, { trim: false, parseNumber: numberText });
  const cells = sheets.reduce((count, { data }) => count + data.length * (data.at(0)?.length ?? 0), 0);
  if (cells > MAX_CELLS) return tooLarge(`${MAX_CELLS / 1e6} million cells`);
  return { sheets: sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(cellText)) })) };
}

const answer = await answerTo(readFileSync(STANDARD_INPUT)).catch((error: Error) => ({
  refusal: `the Excel workbook cannot be read (${error.message}); open it and save it again, or save the sheet as CSV`,
}));
createWriteStream("", { fd: STANDARD_OUTPUT }).end(JSON.stringify(answer));
