// Finds the rows that are no subjects: summaries, notes, lines of units and second headers. docs/files.md has the
// rules.
//
// A word alone is no evidence: Sum is a surname, and "average" a rating. A row that is in doubt stays a subject, with a
// warning.
import { isAmount, isMeasurement } from "./cells.js";
import { type FigureTest, figureTestOf, type Scope } from "./summary-figures.js";
import { isBlank, likenessIn } from "./identifiers.js";
import { MEAN, type Statistic, statisticNamed, TOTAL } from "./summary-statistics.js";

/** A word in more rows than this is a category, and no reason for a warning. */
const MAX_WARNED_ALIKE = 3;
/** A total under an unknown word is looked for in so many last rows. */
const CLOSING_ROWS = 20;

export interface Body {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly measured: readonly number[];
  readonly identifying: readonly number[];
  /** The rows that follow an empty one. */
  readonly afterGaps: ReadonlySet<number>;
  /** The rows of a workbook whose score is a formula over its own column. */
  readonly formulas: ReadonlySet<number>;
  readonly isMissing: (cell: string) => boolean;
}

export interface RowFindings {
  /** What each row that is no subject is. */
  readonly aside: Map<number, string>;
  /** Why each doubtful subject may be none. */
  readonly doubts: Map<number, string>;
}

interface Label {
  readonly column: number;
  readonly statistic: Statistic;
  readonly isAlone: boolean;
}

/** A pass down the table. */
interface RowScan extends RowFindings {
  readonly body: Body;
  readonly isLike: (row: number, column: number) => boolean;
  readonly holds: FigureTest;
  readonly labels: ReadonlyMap<number, Label>;
  readonly subjects: number[];
  /** Where among the subjects the latest block begins. */
  blockStart: number;
}

/** The first cell of each row that names a statistic, in a column with a heading or at the left edge. */
function labelsOf({ header, rows, measured }: Body): Map<number, Label> {
  const columns = [...header.keys()].filter(
    (column) => !measured.includes(column) && (column < measured[0] || !isBlank(header[column])),
  );
  const labels = new Map<number, Label>();
  rows.forEach((cells, row) => {
    for (const column of columns) {
      const named = statisticNamed(cells[column]);
      if (named && !labels.get(row)?.isAlone && (named.isAlone || !labels.has(row))) {
        labels.set(row, { ...named, column });
      }
    }
  });
  return labels;
}

/** Whether it has an identifier like the others', apart from any word of statistics. */
function isIdentified({ body, isLike, labels }: RowScan, row: number): boolean {
  const label = labels.get(row);
  const isNumbered = (column: number): boolean => !label?.isAlone && /\d/.test(body.rows[row][column]);
  return body.identifying.some((column) => (column !== label?.column || isNumbered(column)) && isLike(row, column));
}

/** Whether all its cells are empty or numbers, but for a label. */
function hasOnlyNumbers({ body, labels }: RowScan, row: number): boolean {
  return body.rows[row].every((cell, column) => column === labels.get(row)?.column || isBlank(cell) || isAmount(cell));
}

const hasEmptyIdentifier = ({ body }: RowScan, row: number): boolean =>
  body.identifying.length > 0 && body.identifying.every((column) => isBlank(body.rows[row][column]));

/** Whether no subject follows it before an empty row or the end. */
function closesBlock(scan: RowScan, row: number): boolean {
  const { rows, afterGaps } = scan.body;
  for (let next = row + 1; next < rows.length && !afterGaps.has(next); next++) {
    const isPlain =
      isIdentified(scan, next) || (!scan.labels.has(next) && !hasEmptyIdentifier(scan, next) && !holdsText(scan, next));
    if (isPlain || next > row + CLOSING_ROWS) return false;
  }
  return true;
}

function scopeOf({ body, labels, subjects, blockStart }: RowScan): Scope {
  if (subjects.length > 0) return { subjects, blockStart };
  const unlabelled = [...body.rows.keys()].filter((row) => !labels.has(row));
  return { subjects: unlabelled, blockStart: 0 };
}

/** Whether a score is text, or a plain number among dates. */
function holdsText({ body: { rows, measured, isMissing }, subjects }: RowScan, row: number): boolean {
  return measured.some((column) => {
    const cell = rows[row][column];
    const usual = rows[subjects[0] ?? row][column];
    if (isMissing(cell)) return false;
    return !isMeasurement(cell) || (isAmount(cell) && isMeasurement(usual) && !isAmount(usual));
  });
}

function isNamedStatistic(scan: RowScan, row: number, { column, statistic, isAlone }: Label): boolean {
  const { body, aside, isLike } = scan;
  const isName = body.identifying.includes(column);
  const isUnlike = !isLike(row, column);
  const followsSummary =
    aside.has(row - 1) && !["a repeated header", "a second header row"].includes(aside.get(row - 1) ?? "");
  const closes = hasOnlyNumbers(scan, row) && closesBlock(scan, row);
  const isFooter = followsSummary || (body.afterGaps.has(row) && closes && isAlone);
  if (isFooter && isUnlike && (isName || hasOnlyNumbers(scan, row))) return true;

  const precedesLabel = closes && scan.labels.get(row + 1)?.column === column;
  const isSetOff = isFooter || (precedesLabel && (isUnlike || !statistic.isOftenChance));
  const isOutOfPlace = isUnlike && (isName || hasOnlyNumbers(scan, row));
  const isStriking = !statistic.isOftenChance && (isOutOfPlace || (isName && closes));
  return (isSetOff || isStriking) && scan.holds(row, statistic, scopeOf(scan), isUnlike || isSetOff);
}

function isMeanOrTotal(scan: RowScan, row: number, statistics = [MEAN, TOTAL]): boolean {
  const scope = scopeOf(scan);
  return scan.subjects.length > 2 && statistics.some((statistic) => scan.holds(row, statistic, scope, false));
}

function isSecondHeader({ body: { header, rows } }: RowScan, row: number): boolean {
  return (
    row === 0 &&
    header.some(
      (name, column) => column > 0 && isBlank(name) && !isBlank(rows[0][column]) && !isBlank(rows[1]?.[column] ?? ""),
    )
  );
}

/** What a row without an identifier like the others' is, if there is evidence that it is no subject. */
function evidenceAgainst(scan: RowScan, row: number): string | undefined {
  const { body, aside } = scan;
  const label = scan.labels.get(row);
  if (label && isNamedStatistic(scan, row, label)) {
    return label.statistic === TOTAL || label.statistic === MEAN ? "a row of totals" : "a summary row";
  }
  if (hasEmptyIdentifier(scan, row) && isSecondHeader(scan, row)) return "a second header row";
  const isSetOff = body.identifying.length > 0 || body.afterGaps.has(row) || aside.has(row - 1);
  if (holdsText(scan, row)) {
    const isBracketed = body.measured.some((column) => /^\s*[([].*[)\]]\s*$/.test(body.rows[row][column]));
    if (row === 0 && (isSetOff || isBracketed)) return "a line of units";
    return isSetOff && closesBlock(scan, row) ? "a note" : undefined;
  }
  const isFooter = hasEmptyIdentifier(scan, row) && hasOnlyNumbers(scan, row) && closesBlock(scan, row);
  return isFooter && (aside.has(row - 1) || isMeanOrTotal(scan, row)) ? "a summary row" : undefined;
}

/** A formula from the second row on, such as a running total, makes scores. So does one in a numbered subject's row. */
function isSummaryFormula(scan: RowScan, row: number): boolean {
  const { rows, formulas, identifying } = scan.body;
  const isNumbered = identifying.some((column) => /\d/.test(rows[row][column]) && scan.isLike(row, column));
  return formulas.has(row) && !isNumbered && scan.subjects.length !== 1 && !formulas.has(scan.subjects.at(-1) ?? -1);
}

function doubtAbout(scan: RowScan, row: number, timesOf: (row: number) => number): string | undefined {
  const { body, labels, aside } = scan;
  if (body.formulas.has(row) && 2 * body.formulas.size < body.rows.length) return "has a formula over its own column";
  const label = labels.get(row);
  const identified = isIdentified(scan, row);
  if (label && timesOf(row) <= MAX_WARNED_ALIKE) {
    const { column, statistic, isAlone } = label;
    const isOdd = !identified && (!scan.isLike(row, column) || (isAlone && closesBlock(scan, row)));
    const isRight =
      !statistic.isOftenChance && scan.subjects.length > 2 && scan.holds(row, statistic, scopeOf(scan), false);
    if (isOdd || isRight) return `has the word ${JSON.stringify(body.rows[row][column].trim())}`;
  }
  const lacksIdentifier = !identified && body.identifying.length > 0;
  if (lacksIdentifier && aside.has(row - 1) && closesBlock(scan, row)) return "follows a row that is no subject";
  // A subject's score is often the rounded mean of the others', but hardly ever their total.
  const isLast = row === body.rows.length - 1;
  const isSuspect = (lacksIdentifier || body.afterGaps.has(row)) && closesBlock(scan, row);
  const statistics = isSuspect ? [MEAN, TOTAL] : [TOTAL];
  return (isSuspect || isLast) && isMeanOrTotal(scan, row, statistics)
    ? "may be the mean or total of the rows above it"
    : undefined;
}

/** `aside` holds the rows that are already known to be no subjects. */
export function findNonSubjects(body: Body, aside: Map<number, string>): RowFindings {
  const { rows, measured, afterGaps, formulas } = body;
  const labels = labelsOf(body);
  const wordOf = (row: number): string => rows[row][labels.get(row)?.column ?? 0].trim().toLowerCase();
  const times = new Map<string, number>();
  for (const row of labels.keys()) times.set(wordOf(row), (times.get(wordOf(row)) ?? 0) + 1);
  const scan: RowScan = {
    body,
    aside,
    doubts: new Map(),
    isLike: likenessIn(rows),
    holds: figureTestOf(rows, measured),
    labels,
    subjects: [],
    blockStart: 0,
  };

  for (let row = 0; row < rows.length; row++) {
    if (aside.has(row)) continue;
    // Any other row is in the midst of subjects, and has nothing to say against it.
    const isAtEdge =
      row === 0 ||
      row >= rows.length - CLOSING_ROWS ||
      afterGaps.has(row) ||
      afterGaps.has(row + 1) ||
      aside.has(row - 1);
    if (isAtEdge || labels.has(row) || formulas.has(row)) {
      const ofFormula = isSummaryFormula(scan, row) ? "a formula over its own column" : undefined;
      const reason = ofFormula ?? (isIdentified(scan, row) ? undefined : evidenceAgainst(scan, row));
      if (reason) aside.set(row, reason);
      if (reason) continue;
      const doubt = doubtAbout(scan, row, (labelled) => times.get(wordOf(labelled)) ?? 0);
      if (doubt) scan.doubts.set(row, doubt);
    }
    if (aside.has(row - 1) || afterGaps.has(row)) scan.blockStart = scan.subjects.length;
    scan.subjects.push(row);
  }
  return scan;
}
