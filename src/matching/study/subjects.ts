// From a table to subjects: their scores, groups and strata, and the rows that cannot take part.
import { positionsByLabel } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { readScores, type ScoreColumn } from "../table/scores.js";
import { columnOf, listColumns, quoted, type Table } from "../table/table.js";
import { type MatchFileOptions, namesIn } from "./options.js";

/** Fewer than for scores: "None" and "-" can be real categories. */
const MISSING_LABEL = /^(|NA|N\/A|n\/a|<NA>|#N\/A|NaN|nan|NULL|null|\.)$/;

const TOTALS = /^\s*(grand total|totals?|sum|mean|average):?\s*$/i;

export interface Subjects {
  readonly scores: readonly ScoreColumn[];
  /** The usable rows of each stratum, from 0. Without `by` there is one, named "". */
  readonly strata: ReadonlyMap<string, readonly number[]>;
  /** With `group`: each row's label, and the labels of the usable rows in order of first appearance. */
  readonly grouping?: { readonly labels: readonly string[]; readonly names: readonly string[] };
  /** Why each unusable row is so. */
  readonly excluded: ReadonlyMap<number, string>;
}

/** A column's labels, "" where one is missing. */
function readLabels(table: Table, column: number): string[] {
  const cleaned = new Map<string, string>();
  const labels = table.rows.map(({ [column]: cell }) => {
    let label = cleaned.get(cell);
    if (label === undefined) {
      label = MISSING_LABEL.test(cell.trim()) ? "" : cell.trim().normalize();
      cleaned.set(cell, label);
    }
    return label;
  });
  const distinct = [...new Set(cleaned.values())];
  const alike = [...positionsByLabel(distinct.map((label) => label.toLowerCase())).values()].find(
    ({ length }) => length > 1,
  );
  if (alike) {
    const [one, other] = alike.map((i) => quoted(distinct[i]));
    throw new InputError(
      `column ${quoted(table.header[column])} has both ${one} and ${other}, which differ only in case; ` +
        "spell them alike if they are one, or apart if they are two",
    );
  }
  return labels;
}

export function readSubjects(table: Table, options: MatchFileOptions): Subjects {
  const names = namesIn(options.score);
  if (names.length === 0 && table.header.length > 1) {
    throw new InputError(`say with --score which column to match on; the columns are ${listColumns(table)}`);
  }
  const scoreColumns = names.length === 0 ? [0] : names.map((name) => columnOf(table, name));
  const byColumns = namesIn(options.by).map((name) => columnOf(table, name));
  const groupColumns = namesIn(options.group).map((name) => columnOf(table, name));
  for (const columns of [scoreColumns, [...byColumns, ...groupColumns]]) {
    const repeated = columns.find((column, i) => columns.indexOf(column) < i);
    if (repeated !== undefined) throw new InputError(`column ${quoted(table.header[repeated])} is named twice`);
  }

  const scores = scoreColumns.map((column) => readScores(table, column, options.decimal));
  const [by, groups] = [byColumns, groupColumns].map((columns) => columns.map((column) => readLabels(table, column)));
  const excluded = new Map<number, string>();
  // Spreadsheets often end in such rows, and their numbers would pass for scores.
  for (let row = table.rows.length - 1; row > 0 && TOTALS.test(table.rows[row][0]); row--) {
    if (table.rows.slice(0, row).some(([cell]) => cell === table.rows[row][0])) break;
    excluded.set(row, "a row of totals");
  }
  const exclude = (column: number, missing: (row: number) => boolean): void => {
    const reason = `missing ${table.header[column].trim()}`;
    for (let row = 0; row < table.rows.length; row++) if (missing(row) && !excluded.has(row)) excluded.set(row, reason);
  };
  scores.forEach(({ line }, i) => exclude(scoreColumns[i], (row) => Number.isNaN(line.high[row])));
  [...by, ...groups].forEach((labels, i) => exclude([...byColumns, ...groupColumns][i], (row) => labels[row] === ""));

  const usable = [...table.rows.keys()].filter((row) => !excluded.has(row));
  const stratumOf = (row: number): string => by.map((labels) => quotedIfNeeded(labels[row])).join(", ");
  const strata = new Map([["", usable]]);
  if (by.length > 0) {
    strata.clear();
    for (const [name, places] of positionsByLabel(usable.map(stratumOf))) {
      strata.set(
        name,
        places.map((i) => usable[i]),
      );
    }
  }
  const grouping = groups.map((labels) => ({ labels, names: [...new Set(usable.map((row) => labels[row]))] })).at(0);
  return { scores, strata, grouping, excluded };
}

/** Keeps the strata ("a, b", "c") and ("a", "b, c") apart. */
const quotedIfNeeded = (label: string): string => (/[,"]/.test(label) ? JSON.stringify(label) : label);
