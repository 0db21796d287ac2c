// A column of text as the labels of groups or strata.
import { pairsOf, positionsByLabel } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { counted, listRows, type Notice, quoted } from "../../base/wording.js";
import { nameOf } from "./column-names.js";
import { isMissingLabel } from "./missing.js";
import type { Table } from "./table.js";

/** Among more labels than this, similar ones are no surprise. */
const MAX_COMPARED = 200;
const DITTO_MARK = /^(["“”„〃]|''|-"-)$/;

/** A number without the zeros at its ends. Any other label stays as it is. */
function asNumber(label: string): string {
  const [, sign, whole, fraction = ""] = /^\+?(-?)(\d+)(?:[.,](\d*))?$/.exec(label) ?? [];
  if (whole === undefined) return label;
  const end = [...fraction].findLastIndex((digit) => digit !== "0") + 1;
  return `${sign}${whole.replace(/^0+/, "")}.${fraction.slice(0, end)} `;
}

/** Two labels with the same form may be one or two, and only the user knows which. */
const LIKENESSES: readonly (readonly [string, (label: string) => string])[] = [
  ["differ only in case", (label) => label.toLowerCase()],
  ["differ only in spacing", (label) => label.replace(/\p{Cf}/gu, "").replace(/\s+/g, " ")],
  ["are the same number", asNumber],
];

function requireDistinct(name: string, labels: readonly string[]): void {
  for (const [likeness, formOf] of LIKENESSES) {
    const alike = [...positionsByLabel(labels.map(formOf)).values()].find(({ length }) => length > 1);
    if (!alike) continue;
    const [one, other] = alike.map((place) => quoted(labels[place]));
    throw new InputError(
      `column ${quoted(name)} has both ${one} and ${other}, which ${likeness}; ` +
        "spell them alike if they are one, or give --labels exact if they are two",
    );
  }
}

/** `null` is a genotype, and `NA` a region among other such abbreviations. `cleaned` has the label of each cell. */
function pointOutLabelsTakenForMissing(
  { header, rows }: Table,
  column: number,
  cleaned: ReadonlyMap<string, string>,
  notice: Notice,
): void {
  const others = [...cleaned.values()].filter((label) => label !== "");
  const isAmongWords = others.some((label) => /\p{L}/u.test(label) && !/^(true|false)$/i.test(label));
  const isAmongAbbreviations =
    isAmongWords &&
    2 * others.filter((label) => /^[A-Z]{2,5}$/.test(label) && !/^(TRUE|FALSE|YES|NO)$/.test(label)).length >=
      others.length;
  for (const [cell, label] of cleaned) {
    const word = cell.trim();
    const looksLikeLabel = word === "NA" ? isAmongAbbreviations : /^null$/i.test(word) && isAmongWords;
    if (label !== "" || !looksLikeLabel) continue;
    const holders = [...rows.keys()].filter((row) => rows[row][column] === cell);
    notice(
      `warning: ${quoted(word)} in column ${quoted(header[column])} is taken for missing, in ${listRows(holders)}; if it is a ` +
        'label, name the words that mean missing with --missing, or none with --missing ""',
    );
  }
}

function pointOutMissingTakenForLabels(name: string, labels: readonly string[], notice: Notice): void {
  for (const word of new Set(labels.filter((label) => label !== "" && isMissingLabel(label)))) {
    notice(
      `warning: ${quoted(word)} in column ${quoted(name)} is a label like any other, since --missing replaces the usual ` +
        `words; if it means missing, add --missing ${quoted(word)}`,
    );
  }
}

/** A column's labels, "" where one is missing or the row is no subject. */
export function readLabels(table: Table, column: number, notice: Notice): string[] {
  const name = nameOf(table.header, column);
  const cleaned = new Map<string, string>();
  const labels = table.rows.map(({ [column]: cell }, row) => {
    if (table.aside.has(row)) return "";
    let label = cleaned.get(cell);
    if (label !== undefined) return label;
    label = table.missing.isLabel(cell) ? "" : cell.trim().normalize();
    if (!table.areLabelsExact && DITTO_MARK.test(label)) {
      throw new InputError(
        `row ${row + 1}, column ${quoted(name)} has a ditto mark; write the label out, or give --labels exact if it is one`,
      );
    }
    cleaned.set(cell, label);
    return label;
  });
  if (!table.areLabelsExact) requireDistinct(name, [...new Set(cleaned.values())]);
  if (table.missing.isNamed) pointOutMissingTakenForLabels(name, [...cleaned.values()], notice);
  else pointOutLabelsTakenForMissing(table, column, cleaned, notice);
  return labels;
}

/** The label that was typed, or else the only one that differs from it in case alone or is the same number. */
export function labelMeant(text: string, labels: readonly string[]): string | undefined {
  const typed = text.trim().normalize();
  const alike = labels.filter(
    (label) => label.normalize().toLowerCase() === typed.toLowerCase() || Number(label) === Number(typed || NaN),
  );
  return labels.find((label) => label === typed) ?? (alike.length === 1 ? alike[0] : undefined);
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
