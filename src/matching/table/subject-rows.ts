// Which rows of a table are subjects: as the user says, or else by the evidence, which is then reported.
import { InputError } from "../../base/errors.js";
import { listRows, type Notice } from "../../base/wording.js";
import { isSameName, namesAll, type Wanted } from "./column-names.js";
import { findNonSubjects, HEADERS } from "./non-subjects.js";
import { looksNumeric, PLAIN } from "./numbers.js";
import type { Body } from "./row-marks.js";

const MAX_WARNINGS = 20;

/** Files that were pasted together repeat their header. Its columns must then be in the same places. */
function repeatedHeaders({ header, rows, measured }: Body, wanted: Wanted): Map<number, string> {
  const names = wanted.all.length > 0 ? wanted.all : header;
  const first = names[0].replace(/#\d+$/, "").trim().toUpperCase();
  const repeats = new Map<number, string>();
  const hasScore = (cells: readonly string[]): boolean => measured.length > 0 && PLAIN.test(cells[measured[0]]);
  rows.forEach((cells, row) => {
    const mayRepeat =
      (!hasScore(cells) || PLAIN.test(first)) && cells.some((cell) => cell.toUpperCase().includes(first));
    if (!mayRepeat || !namesAll(cells, names)) return;
    const agreeing = cells.filter(
      (cell) => cell.trim() !== "" && !looksNumeric(cell) && header.some((name) => isSameName(name, cell)),
    );
    const isInPlace = header.every(
      (name, column) => [name, cells[column]].includes("") || isSameName(name, cells[column]),
    );
    if (isInPlace) repeats.set(row, HEADERS.repeated);
    else if (agreeing.length > 1) {
      throw new InputError(
        `row ${row + 1} repeats the header, but with other columns or in another order; --rows says which rows to read`,
      );
    }
  });
  return repeats;
}

/** The rows that are no subjects, each with what it is. `ofHeader` are those that a sheet shows as part of its header. */
export function guessNonSubjects(
  body: Body,
  wanted: Wanted,
  ofHeader: readonly number[],
  notice: Notice,
): Map<number, string> {
  const aside = repeatedHeaders(body, wanted);
  for (const row of ofHeader) aside.set(row, HEADERS.second);
  const doubts = findNonSubjects(body, aside);
  if (aside.size > 0) {
    const rows = [...aside.keys()].sort((one, other) => one - other);
    notice(
      `${listRows(rows)} ${rows.length === 1 ? "is taken for no subject" : "are taken for no subjects"}; --rows says which rows are subjects`,
    );
  }
  for (const [row, doubt] of [...doubts].slice(-MAX_WARNINGS)) {
    notice(`warning: row ${row + 1} ${doubt}, and is kept as a subject; if it is none, leave it out with --rows`);
  }
  return aside;
}
