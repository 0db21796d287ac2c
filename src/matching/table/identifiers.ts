// The columns that name the subjects, and whether a cell is written like the others of its column.
import { positionsByLabel } from "../../base/counting.js";
import { isAmount, isMeasurement } from "./cells.js";
import { statisticNamed } from "./summary-statistics.js";

export const SAMPLE_ROWS = 300;
/** In a column of identifiers, at least this share of the rows is filled, and of those this share is different. */
const HALF = 0.5;
const NEARLY_ALL = 0.75;

type Rows = readonly (readonly string[])[];

export const isBlank = (cell: string): boolean => cell.trim() === "";

/** m1 and m12 have one shape, and so do Ann and Robert. */
export const shapeOf = (name: string): string =>
  name
    .trim()
    .replace(/\p{Lu}+/gu, "A")
    .replace(/[\p{Ll}\p{Lo}\p{M}]+/gu, "a")
    .replace(/\d+/g, "0");

/** The filled cells near the top of a column that are no summary words, unless all of them are. */
export function plainCells(rows: Rows, column: number): string[] {
  const cells = rows.slice(0, SAMPLE_ROWS).map((row) => (row[column] ?? "").trim());
  const filled = cells.filter((cell) => cell !== "");
  const plain = filled.filter((cell) => !statisticNamed(cell));
  return plain.length > 0 || filled.length < HALF * cells.length ? plain : filled;
}

export function isFull(rows: Rows, column: number): boolean {
  const cells = rows.slice(0, SAMPLE_ROWS).map((row) => row[column] ?? "");
  return cells.filter((cell) => !isBlank(cell)).length >= HALF * cells.length;
}

function holdsIdentifiers(rows: Rows, column: number): boolean {
  const cells = plainCells(rows, column);
  if (!isFull(rows, column) || cells.length < 2 || new Set(cells).size < NEARLY_ALL * cells.length) return false;
  if (cells.filter(isMeasurement).length < HALF * cells.length) return true;
  // Numbers name subjects only if they are whole, and come first or count up. Others are measurements.
  const numbers = cells.filter(isAmount);
  const countUp = numbers.every((cell, place) => place === 0 || Number(cell) > Number(numbers[place - 1]));
  return numbers.length > 0 && numbers.every((cell) => /^\d+$/.test(cell)) && (column === 0 || countUp);
}

/** A column without a name holds a program's own row numbers, which a summary row has too. It shapes only alone. */
export function identifyingColumns(header: readonly string[], rows: Rows, measured: readonly number[]): number[] {
  const columns = [...header.keys()].filter((column) => !measured.includes(column) && holdsIdentifiers(rows, column));
  const named = columns.filter((column) => !isBlank(header[column]));
  return named.length > 0 ? named : columns.filter((column) => column === 0);
}

/** Returns a function that says whether a row's cell has the shape of another cell of its column. */
export function likenessIn(rows: Rows): (row: number, column: number) => boolean {
  const shapesOfColumn = new Map<number, Map<string, number[]>>();
  return (row, column) => {
    const shapes = shapesOfColumn.get(column) ?? positionsByLabel(plainCells(rows, column).map(shapeOf));
    shapesOfColumn.set(column, shapes);
    const cell = rows[row][column].trim();
    const isCounted = row < SAMPLE_ROWS && !statisticNamed(cell);
    return (shapes.get(shapeOf(cell))?.length ?? 0) > Number(isCounted);
  };
}
