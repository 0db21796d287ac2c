// Works out a table's separator and header row from its first lines.
import { InputError } from "../../base/errors.js";
import { isMeasurement } from "./cells.js";
import { columnsNamed, namesAll, type Wanted } from "./column-names.js";
import { isMissingScore } from "./missing.js";
import { looksNumeric } from "./numbers.js";
import { isEmptyRow, linesOf, recordsOf } from "./records.js";

const SEPARATORS = [",", ";", "\t", "|", " "];
/** Single spaces may stand within the cells of aligned columns. Quoted text is matched so that it stays as it is. */
const ALIGNMENTS = [/"[^"]*"?|[ \t]+/g, /"[^"]*"?|[ \t]{2,}/g];
const SAMPLE_ROWS = 200;
const MAX_TITLE_ROWS = 50;

type Rows = readonly (readonly string[])[];

export interface Layout {
  readonly separator: string;
  /** Among the rows that are not empty; −1 for a bare column of numbers. */
  readonly headerRow: number;
  /** What stands between columns that are aligned with spaces. They are read, and written, as if it were a tab. */
  readonly alignment?: RegExp;
}

interface Candidate extends Layout {
  readonly found: number;
  /** The share of the rows below that are as wide as the header, or else all wider by a row name. */
  readonly fit: number;
  readonly names: number;
  readonly width: number;
  readonly hasBlankName: boolean;
}

export const filledWidth = (row: readonly string[]): number => row.findLastIndex((cell) => cell.trim() !== "") + 1;

/** A row that names the wanted columns and has measurements beneath it is the header, whatever follows. */
export function firstHeaderWithData(rows: Rows, { measured, variables, all }: Wanted): number {
  const headers = rows.flatMap((row, place) => (namesAll(row, all) ? [place] : []));
  const hasData = (header: number, place: number): boolean =>
    rows
      .slice(header + 1, headers.at(place + 1))
      .some((row) =>
        [...measured, ...variables].some((name) => isMeasurement(row[columnsNamed(rows[header], name)[0]] ?? "")),
      );
  return headers.find(hasData) ?? Infinity;
}

function candidatesIn(records: Rows, separator: string, wanted: Wanted, isBroken: boolean): Candidate[] {
  const rows = records.filter((row) => !isEmptyRow(row)).slice(0, SAMPLE_ROWS);
  const last = Math.min(MAX_TITLE_ROWS - 1, firstHeaderWithData(rows, wanted));
  return rows.slice(0, last + 1).map((header, headerRow) => {
    const below = rows.slice(headerRow + 1);
    const share = (fits: (row: readonly string[]) => boolean): number =>
      (below.length === 0 ? 0.5 : below.filter(fits).length / below.length) / (isBroken ? 2 : 1);
    const plain = share((row) => row.length >= filledWidth(header) && filledWidth(row) <= header.length);
    const shifted = share((row) => row.length === header.length + 1 && row[0] !== "");
    return {
      separator,
      headerRow,
      found: wanted.all.filter((name) => columnsNamed(header, name).length > 0).length,
      fit: shifted === 1 && (header.length > 1 || separator !== ",") ? 1 : plain,
      names: header.filter((cell) => cell.trim() !== "" && !looksNumeric(cell)).length,
      width: header.length,
      hasBlankName: header.slice(1, filledWidth(header)).includes(""),
    };
  });
}

/** The header is the row that names the most of the wanted columns and that the rows below it fit best. */
function bestOf(candidates: readonly Candidate[]): Layout {
  if (candidates.length === 0) throw new InputError("the file is empty");
  const merit = ({ found, fit, names, width }: Candidate): number[] => [found, Number(fit > 0.75), names, fit, width];
  return candidates.reduce((best, candidate) => {
    const difference = merit(candidate).map((value, i) => value - merit(best)[i]);
    return (difference.find((value) => value !== 0) ?? 0) > 0 ? candidate : best;
  });
}

/** True if the first line and most others are one number each. */
function isBareColumn(lines: readonly string[], { all }: Wanted): boolean {
  const cells = lines.map((line) => line.trim().replace(/^"(.*)"$/, "$1")).filter(Boolean);
  const fits = (cell: string): boolean => isMeasurement(cell) || isMissingScore(cell);
  return cells.length > 0 && fits(cells[0]) && !all.includes(cells[0]) && cells.filter(fits).length > cells.length / 2;
}

/** The first lines of the text, with any quoted cell closed that they leave open. */
function sampleOf(text: string): string {
  const line = /[^\r\n]+/g;
  for (let count = 0; count < 2 * SAMPLE_ROWS; count++) {
    if (!line.exec(text)) return text;
  }
  const start = text.slice(0, line.lastIndex);
  return start.split('"').length % 2 === 1 ? start : `${start}"`;
}

export const withTabs = (text: string, alignment: RegExp): string =>
  linesOf(text)
    .map((line) => line.trim().replace(alignment, (found) => (found.startsWith('"') ? found : "\t")))
    .join("\n");

export function layoutOfText(text: string, wanted: Wanted, separator?: string): Layout {
  if (separator !== undefined && !/^[^"\n\r]$/.test(separator)) throw new InputError("a separator is one character");
  const sample = sampleOf(text);
  if (isBareColumn(linesOf(sample.trimStart()).slice(0, SAMPLE_ROWS), wanted)) return { separator: ";", headerRow: -1 };

  function candidatesBy(tried: string, alignment?: RegExp): Candidate[] {
    const { cells, brokenAt } = recordsOf(alignment ? withTabs(sample, alignment) : sample, tried);
    const candidates = candidatesIn(cells, tried, wanted, brokenAt !== undefined && brokenAt < SAMPLE_ROWS);
    if (!alignment && (tried !== " " || separator === " ")) return candidates;
    // Spaces also stand within names and cells, so they separate only where every row bears that out.
    const borneOut = candidates.filter(({ fit, found, hasBlankName }) => fit === 1 && found > 0 && !hasBlankName);
    return borneOut.map((candidate) => ({ ...candidate, alignment }));
  }
  return bestOf([
    ...(separator === undefined ? SEPARATORS : [separator]).flatMap((tried) => candidatesBy(tried)),
    ...((separator ?? " ") === " " ? ALIGNMENTS.flatMap((alignment) => candidatesBy("\t", alignment)) : []),
  ]);
}

export function layoutOfSheet(rows: Rows, wanted: Wanted): Layout {
  const lines = rows.slice(0, SAMPLE_ROWS).map((row) => row.slice(0, filledWidth(row)).join("\t"));
  return isBareColumn(lines, wanted)
    ? { separator: ",", headerRow: -1 }
    : bestOf(candidatesIn(rows, ",", wanted, false));
}
