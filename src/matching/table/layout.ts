// Works out a table's separator and header row from its first lines.
import Papa from "papaparse";
import { InputError } from "../../base/errors.js";
import { isMissingScore, looksNumeric } from "./numbers.js";

const SEPARATORS = [",", ";", "\t", "|", " "];
const SAMPLE_ROWS = 200;
const MAX_TITLE_ROWS = 50;

export interface Layout {
  readonly separator: string;
  /** Among the rows that are not empty; −1 for a bare column of numbers. */
  readonly headerRow: number;
  /** True where the header is one short, as R writes a table with row names. */
  readonly rowNames: boolean;
}

export const isEmptyRow = (row: readonly string[]): boolean => row.every((cell) => cell.trim() === "");

/** A name without what people and programs vary: case, spacing, quotes, and R's dots for spaces. */
const folded = (name: string): string =>
  name
    .normalize("NFKC")
    .toUpperCase()
    .replace(/["\u200b\ufeff]/g, "")
    .trim()
    .replace(/[\s_.]+/g, " ");

/** The columns that a name may mean: those that have it exactly, or else those that have it loosely. */
export function columnsNamed(header: readonly string[], name: string): number[] {
  const where = (same: (cell: string) => boolean): number[] => header.flatMap((cell, i) => (same(cell) ? [i] : []));
  const exact = where((cell) => cell.trim() === name.trim());
  return exact.length > 0 ? exact : where((cell) => folded(cell) === folded(name));
}

interface Candidate extends Layout {
  readonly found: number;
  /** The share of the rows below that are as wide as the header. */
  readonly fit: number;
  readonly names: number;
}

function candidatesFor(text: string, separator: string, wanted: readonly string[]): Candidate[] {
  const { data, errors } = Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: "\n",
    preview: 10 * SAMPLE_ROWS,
  });
  const rows = data.filter((row) => !isEmptyRow(row)).slice(0, SAMPLE_ROWS);
  const filledWidth = (row: readonly string[]): number => row.findLastIndex((cell) => cell.trim() !== "") + 1;
  return rows.slice(0, MAX_TITLE_ROWS).map((header, headerRow) => {
    const below = rows.slice(headerRow + 1);
    const share = (fits: (row: readonly string[]) => boolean): number =>
      (below.length === 0 ? 0.5 : below.filter(fits).length / below.length) / (errors.length > 0 ? 2 : 1);
    const plain = share((row) => row.length >= filledWidth(header) && filledWidth(row) <= header.length);
    // R quotes its row names; without that sign, a longer row is more likely a stray separator.
    const shifted = share((row) => row.length === header.length + 1 && row[0] !== "");
    const rowNames = plain === 0 && shifted === 1 && (header.length > 1 || /\n"/.test(text)) && /^"|\n"/.test(text);
    return {
      separator,
      headerRow,
      rowNames,
      found: wanted.filter((name) => columnsNamed(header, name).length > 0).length,
      fit: rowNames ? 1 : plain,
      names: header.filter((cell) => cell.trim() !== "" && !looksNumeric(cell)).length,
    };
  });
}

/** True if the first line and most others are one number each. */
function isBareColumn(text: string, wanted: readonly string[]): boolean {
  const lines = text
    .split("\n", SAMPLE_ROWS)
    .map((line) => line.trim().replace(/^"(.*)"$/, "$1"))
    .filter(Boolean);
  const fits = (line: string): boolean => looksNumeric(line) || isMissingScore(line);
  return (
    lines.length > 0 && fits(lines[0]) && !wanted.includes(lines[0]) && lines.filter(fits).length > lines.length / 2
  );
}

/** The header is the row that names the most of the `wanted` columns and that the rows below it fit best. */
export function layoutOf(text: string, wanted: readonly string[], separator?: string): Layout {
  if (separator !== undefined && !/^[^"\n\r]$/.test(separator)) throw new InputError("a separator is one character");
  const sample = text.trimStart().slice(0, 2 ** 20);
  if (isBareColumn(sample, wanted)) return { separator: ";", headerRow: -1, rowNames: false };

  const start = text.slice(0, text.lastIndexOf("\n", 2 ** 20) + 1 || undefined);
  const candidates = (separator === undefined ? SEPARATORS : [separator])
    .flatMap((candidate) => candidatesFor(text.length < 2 ** 20 ? text : start, candidate, wanted))
    // Spaces also stand within names and cells, so they separate only where every row bears that out.
    .filter(
      (candidate) =>
        separator !== undefined || candidate.separator !== " " || (candidate.fit === 1 && candidate.found > 0),
    );
  if (candidates.length === 0) throw new InputError("the file is empty");
  const merit = ({ found, fit, names }: Candidate): number[] => [found, Number(fit > 0.75), names, fit];
  return candidates.reduce((best, candidate) => {
    const difference = merit(candidate).map((value, i) => value - merit(best)[i]);
    return (difference.find((value) => value !== 0) ?? 0) > 0 ? candidate : best;
  });
}
