// A column of text as the labels of groups or strata.
import { pairsOf, positionsByLabel } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { counted, type Notice, quoted } from "../../base/wording.js";
import { isMissingLabel } from "./missing.js";
import type { Table } from "./table.js";

/** Among more labels than this, similar ones are no surprise. */
const MAX_COMPARED = 200;
const DITTO_MARK = /^(["“”„〃]|''|-"-)$/;

/** Two labels with the same form may be one or two, and only the user knows which. */
const LIKENESSES: readonly (readonly [string, (label: string) => string])[] = [
  ["differ only in case", (label) => label.toLowerCase()],
  ["differ only in spacing", (label) => label.replace(/\p{Cf}/gu, "").replace(/\s+/g, " ")],
  ["are the same number", (label) => label.replace(/^\+?(-?)0*(\d+)(?:[.,](\d*?)0*)?$/, "$1$2.$3 ")],
];

function requireDistinct(name: string, labels: readonly string[]): void {
  for (const [likeness, formOf] of LIKENESSES) {
    const alike = [...positionsByLabel(labels.map(formOf)).values()].find(({ length }) => length > 1);
    if (!alike) continue;
    const [one, other] = alike.map((place) => quoted(labels[place]));
    throw new InputError(
      `column ${quoted(name)} has both ${one} and ${other}, which ${likeness}; ` +
        "spell them alike if they are one, or apart if they are two",
    );
  }
}

/** A column's labels, "" where one is missing or the row is no subject. */
export function readLabels(table: Table, column: number): string[] {
  const name = table.header[column];
  const cleaned = new Map<string, string>();
  const labels = table.rows.map(({ [column]: cell }, row) => {
    if (table.aside.has(row)) return "";
    let label = cleaned.get(cell);
    if (label !== undefined) return label;
    label = isMissingLabel(cell) ? "" : cell.trim().normalize();
    if (DITTO_MARK.test(label)) {
      throw new InputError(`row ${row + 1}, column ${quoted(name)} has a ditto mark; write the label out`);
    }
    cleaned.set(cell, label);
    return label;
  });
  requireDistinct(name, [...new Set(cleaned.values())]);
  return labels;
}

/** One letter added, dropped or changed, or two exchanged. Numbers and a closing A or B are meant to differ. */
function isSlipOf(one: string, other: string): boolean {
  const stemOf = (label: string): string => label.replace(/\d+|\b\w$/g, "");
  if (Math.max(one.length, other.length) < 4 || stemOf(one) === stemOf(other)) return false;
  let start = 0;
  while (one[start] === other[start]) start += 1;
  const agreeAfter = (skipped: number, otherSkipped: number): boolean =>
    one.slice(start + skipped) === other.slice(start + otherSkipped);
  const isExchange = one[start] === other[start + 1] && one[start + 1] === other[start] && agreeAfter(2, 2);
  return agreeAfter(1, 0) || agreeAfter(0, 1) || agreeAfter(1, 1) || isExchange;
}

/** Points at labels that may be slips. With `areGroups`, one that is merely rare counts, since it caps the tuples. */
export function pointOutSlips(name: string, labels: readonly string[], areGroups: boolean, notice: Notice): void {
  const rowsOf = positionsByLabel(labels);
  rowsOf.delete("");
  if (rowsOf.size > MAX_COMPARED) return;
  const rarestFirst = [...rowsOf].sort(([, rows], [, others]) => rows.length - others.length);
  const doubts = new Map<string, string>();
  const [rarest, next] = rarestFirst;
  if (areGroups && rowsOf.size > 2 && rarest[1].length <= Math.min(2, next[1].length / 2)) {
    doubts.set(rarest[0], "is it a group of its own?");
  }
  for (const [[rare, rows], [common, others]] of pairsOf(rarestFirst)) {
    if (2 * rows.length <= others.length && isSlipOf(rare, common)) {
      doubts.set(rare, `is it meant to be ${quoted(common)}?`);
    }
  }
  for (const [label, rows] of rarestFirst) {
    const doubt = label.includes("\ufffd") ? "it has lost a character, and may stand for several" : doubts.get(label);
    if (!doubt) continue;
    notice(
      `column ${quoted(name)} has ${quoted(label)} in ${counted(rows.length, "row")}, first in row ${rows[0] + 1}; ${doubt}`,
    );
  }
}
