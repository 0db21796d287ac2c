// Columns whose balance is reported, or that go into a regression. A column of text has an indicator for each level.
import { InputError } from "../../base/errors.js";
import { type Notice, quoted } from "../../base/wording.js";
import { isMeasurement } from "../table/cells.js";
import type { ScoreColumn } from "../table/text-column.js";
import { nameOf } from "../table/column-names.js";
import { readLabels } from "../table/labels.js";
import type { Table } from "../table/table.js";

const MAX_LEVELS = 200;
const ROWS_OF_EVIDENCE = 1_000;

export type Variable = ScoreColumn | { readonly name: string; readonly labels: readonly string[] };

export const isMissingIn = (variable: Variable, row: number): boolean =>
  "labels" in variable ? variable.labels[row] === "" : Number.isNaN(variable.line.high[row]);

/** A column that is mostly numbers is one of numbers, so that a slip in it is an error and not a level. */
export function readVariable(
  table: Table,
  column: number,
  readNumbers: (column: number) => ScoreColumn,
  notice: Notice,
): Variable {
  const present: string[] = [];
  for (let row = 0; row < table.rows.length && present.length < ROWS_OF_EVIDENCE; row++) {
    if (!table.aside.has(row) && !table.missing.isLabel(table.rows[row][column])) present.push(table.rows[row][column]);
  }
  const numbers = present.filter(isMeasurement).length;
  const isNumeric = numbers > (present.length - numbers) * 3 || present.length === 0;
  return isNumeric
    ? readNumbers(column)
    : { name: nameOf(table.header, column), labels: readLabels(table, column, notice) };
}

/** The variable itself, or an indicator for each level that it has in these rows, in alphabetical order. */
export function termsOf(variable: Variable, rows: readonly number[]): ScoreColumn[] {
  if (!("labels" in variable)) return [variable];
  const { name, labels } = variable;
  const levels = [...new Set(rows.map((row) => labels[row]))].filter((level) => level !== "").sort();
  if (levels.length > MAX_LEVELS) {
    throw new InputError(
      `column ${quoted(name)} is text with ${levels.length} different values, and the limit is ${MAX_LEVELS}`,
    );
  }
  const low = new Float64Array(labels.length);
  return levels.map((level) => ({
    name: `${name}=${level}`,
    line: { high: Float64Array.from(labels, (label) => (label === "" ? NaN : Number(label === level))), low },
    scale: 1,
  }));
}
