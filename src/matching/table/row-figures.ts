// The best figure that a row has of the rows that it may sum up: its block, all above or below it, or one group of them.
import { positionsByLabel, range } from "../../base/counting.js";
import { isAmount } from "./cells.js";
import { plainCells } from "./identifiers.js";
import { type Body, isMarked, type Marks, ownColumns } from "./row-marks.js";
import { type Figure, figureOf, type NumberColumn, numberColumnOf, type Sample, samplesOf } from "./summary-figures.js";
import { isUsual, STATISTICS } from "./summary-statistics.js";

/** A number that a greater share of the subjects have, as in a column of 0 and 1, shows nothing by itself. */
const MAX_REPEATS = 0.5;
/** A block may begin after any of the last few doubtful rows. */
const MAX_STARTS = 3;
const MAX_GROUPS = 12;
const MAX_COLUMNS = 20;
/** So many further summaries may stand between one at the top and the subjects. */
const MAX_BETWEEN = 3;
/** Once so many cells are read, a row amid a long table is held only against a small block, so that it stays quick. */
const MAX_WORK = 5e6;
export const SMALL_TABLE = 200;
export const MAX_SUMMARY_ROWS = 20;

type Rows = readonly number[];

/** A pass down the table. */
export interface Scan {
  readonly body: Body;
  readonly marksOf: (row: number) => Marks;
  /** What each row that is no subject is, and why each doubtful subject may be none. */
  readonly aside: Map<number, string>;
  readonly doubts: Map<number, string>;
  /** The rows so far that are not set aside. */
  readonly kept: number[];
  /** The places in `kept` at which the latest block may begin: after the last break, or after a doubtful row since. */
  readonly starts: number[];
}

export const isAtTop = ({ kept, doubts, marksOf }: Scan): boolean =>
  kept.length === doubts.size && kept.every((row) => marksOf(row).identifier !== "numbered");

function setsAbove({ kept, doubts, starts }: Scan, most: number): Rows[] {
  const firsts = [...new Set([0, ...starts.slice(0, 1), ...starts.slice(-MAX_STARTS)])].filter(
    (first) => kept.length - first <= most,
  );
  return firsts.flatMap((first) => {
    const all = kept.slice(first);
    const sure = all.filter((row) => !doubts.has(row));
    return sure.length < all.length ? [sure, all] : [all];
  });
}

function setsBelow(scan: Scan, row: number): Rows[] {
  const { rows, afterGaps } = scan.body;
  const below = range(row + 1, rows.length - 1);
  const plain = below.filter((other) => !isMarked(scan.marksOf(other)));
  const end = plain.findIndex((next, place) => place > 0 && (afterGaps.has(next) || next > plain[place - 1] + 1));
  const between = isAtTop(scan) && rows.length <= SMALL_TABLE ? range(0, MAX_BETWEEN) : [];
  const further = between.map((count) => below.slice(count)).filter(({ length }) => length !== plain.length);
  return [plain, ...further, ...(end < 0 ? [] : [plain.slice(0, end)])];
}

/** By each column of categories, or of names such as c1, c2, t1, t2. */
function groupsAbove({ body, kept, doubts }: Scan): Rows[] {
  const subjects = kept.filter((row) => !doubts.has(row));
  const columns = ownColumns(body).filter((column) => !body.measured.includes(column));
  return columns.flatMap((column) => {
    const labels = subjects.map((row) => body.rows[row][column].trim());
    return [labels, labels.map((label) => /^\D*/.exec(label)?.[0])].flatMap((labelling) => {
      const groups = [...positionsByLabel(labelling).values()];
      const isGrouping = groups.length > 1 && groups.length <= MAX_GROUPS;
      return isGrouping ? groups.map((places) => places.map((place) => subjects[place])) : [];
    });
  });
}

function holdsNumbers(cells: readonly string[]): boolean {
  const countsUp = cells.slice(1, 3).every((cell, place) => Number(cell) === Number(cells[place]) + 1);
  return 2 * cells.filter(isAmount).length > cells.length && !countsUp;
}

/** Returns a function that gives the numbers of each set of rows that a row may sum up. */
export function samplesIn(scan: Scan): (row: number) => Sample[][] {
  const { rows, header, measured, afterGaps, usualMark } = scan.body;
  const numeric = ownColumns(scan.body).filter((column) => holdsNumbers(plainCells(rows, column)));
  const all = [...new Set([...measured, ...numeric])].slice(0, MAX_COLUMNS);
  const known: (NumberColumn | undefined)[] = [];
  let work = 0;
  return (row) => {
    const marks = scan.marksOf(row);
    const isLong = rows.length * header.length > MAX_WORK / 10 && !isMarked(marks);
    const sets = setsAbove(scan, work < MAX_WORK || row >= rows.length - MAX_SUMMARY_ROWS ? Infinity : SMALL_TABLE);
    const opensBlock = isAtTop(scan) || (isMarked(marks) && afterGaps.has(row));
    if (work < MAX_WORK && opensBlock && !isLong) sets.push(...setsBelow(scan, row));
    if (work < MAX_WORK && isMarked(marks)) sets.push(...groupsAbove(scan));
    const columns = isLong ? measured : all;
    for (const column of columns) known[column] ??= numberColumnOf(rows, column, usualMark);
    for (const { length } of sets) work += length * header.length;
    const numbers = columns.flatMap((column) => known[column] ?? []);
    return sets.filter(({ length }) => length > (marks.word ? 1 : 2)).map((set) => samplesOf(numbers, set));
  };
}

/** The figure of the row's own word, or else the least likely one. Its chance allows for the search. */
export function bestFigure(samples: readonly Sample[][], row: number, marks: Marks): Figure | undefined {
  const { word, identifier } = marks;
  const maxRepeats = word && !word.statistic.isAmbiguous && identifier === "unlike" ? 1 : MAX_REPEATS;
  // "Total" may well label a mean, but "Max" labels no variance.
  const statistics = STATISTICS.filter((statistic) => !word || statistic === word.statistic || isUsual(statistic));
  const figures = samples.flatMap((set) =>
    statistics.flatMap((statistic) => figureOf(statistic, set, row, maxRepeats) ?? []),
  );
  const named = figures.filter(({ statistic }) => statistic === word?.statistic);
  const tries = ({ statistic }: Figure): number => (named.length > 0 || isUsual(statistic) ? 1 : STATISTICS.length);
  return (named.length > 0 ? named : figures)
    .map((figure) => ({ ...figure, chance: figure.chance * tries(figure) * samples.length }))
    .sort((one, other) => one.chance - other.chance)
    .at(0);
}
