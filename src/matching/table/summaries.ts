// Rows that sum up other rows, and whose numbers would pass for scores.
//
// A word alone does not make one: Max is a name, N an answer, and "average" a rating. What counts beside the word is
// whether the figure is right, whether the row leaves blanks that subjects fill, and what stands above it.
import { type Notice, quoted } from "../../base/wording.js";
import { isStatisticOf, MEAN, PERCENTILE, type Statistic, statisticNamed, TOTAL } from "./statistics.js";

/** Only rows this near the end are compared with all the subjects; others are with those since the last summary. */
const CLOSING_ROWS = 20;
/** A word that fills a larger share of its column is a category. */
const MAX_SHARE_OF_SUMMARIES = 0.4;
const MAX_SUMMARIES = 20_000;
/** A word is not weighed further once so many more of its rows have been subjects than summaries. */
const HOPELESS = 3;
const SAMPLE_ROWS = 200;

type Row = readonly string[];

export interface Body {
  readonly rows: readonly Row[];
  readonly measured: readonly number[];
  /** The rows that follow an empty one. */
  readonly afterGaps: ReadonlySet<number>;
  /** Why each row that is no subject is so. Summary rows are added to it. */
  readonly aside: Map<number, string>;
}

interface Label {
  readonly text: string;
  readonly column: number;
  readonly statistic: Statistic;
  readonly isAlone: boolean;
  /** Shared by the labels that name this statistic in this way and in this column, which are `count` in all. */
  readonly kind: string;
  readonly count: number;
}

type Labels = ReadonlyMap<number, Label>;

const isBlank = (cell: string): boolean => cell.trim() === "";

const shapeOf = (name: string): string =>
  name
    .trim()
    .replace(/\p{Lu}+/gu, "A")
    .replace(/\p{Ll}+/gu, "a")
    .replace(/\d+/g, "0");

function labelsIn(row: Row): Omit<Label, "count">[] {
  const labels = [];
  for (let column = 0; column < row.length; column++) {
    const named = statisticNamed(row[column]);
    if (!named) continue;
    const text = row[column].trim();
    labels.push({
      ...named,
      text,
      column,
      kind: `${column} ${named.isAlone ? text.toLowerCase() : named.statistic.words}`,
    });
  }
  return labels;
}

/** The likeliest label of each row that has one. */
function findLabels({ rows, aside }: Body): Labels {
  const counts = new Map<string, number>();
  const found = new Map<number, Omit<Label, "count">[]>();
  rows.forEach((cells, row) => {
    const continuesList = (column: number): boolean =>
      found.get(row - 1)?.some((above) => above.column === column) ?? false;
    const named = aside.has(row) ? [] : labelsIn(cells);
    const labels = named.filter(({ statistic, column }) => statistic !== PERCENTILE || continuesList(column));
    for (const { kind } of labels) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    if (labels.length > 0) found.set(row, labels);
  });
  const most = Math.max(1, Math.min(MAX_SUMMARIES, MAX_SHARE_OF_SUMMARIES * rows.length));
  const chosen = new Map<number, Label>();
  for (const [row, labels] of found) {
    const rare = labels.filter(({ kind }) => (counts.get(kind) ?? 0) <= most);
    const counted = rare.map((label) => ({ ...label, count: counts.get(label.kind) ?? 0 }));
    counted.sort((one, other) => Number(other.isAlone) - Number(one.isAlone) || one.count - other.count);
    if (counted.length > 0) chosen.set(row, counted[0]);
  }
  return chosen;
}

/** What is known of a row before its label is weighed. */
interface Setting {
  /** It leaves a cell blank that the subjects above it all fill; and that is so of the first such column. */
  readonly isSparse: boolean;
  readonly isNameless: boolean;
  /** Its name is not written like that of any subject: Skew is not like m1 or m2. */
  readonly isStranger: () => boolean;
  readonly followsGap: boolean;
  readonly followsSummary: boolean;
  /** It is sparse, or follows an empty row, or is next to a summary. */
  readonly standsApart: boolean;
  /** Every row from it to the end has a label or is sparse. */
  readonly isClosing: boolean;
  /** How many rows come after it, and how many subjects before. */
  readonly rowsAfter: number;
  readonly subjectsBefore: number;
  /** Whether its figure is this statistic of the subjects above. */
  readonly holds: (statistic: Statistic) => boolean;
}

/** Other labels repeat in the column, as the names or numbers of subjects do not. */
function isCategorical({ rows }: Body, { column, text }: Label): boolean {
  const cells = rows.slice(0, SAMPLE_ROWS).map((row) => row[column].trim());
  const others = cells.filter((cell) => cell !== text);
  return new Set(others).size < others.length;
}

/** For words such as Max, N and SD, which need more than themselves. */
function isSummaryDespiteName(body: Body, label: Label, { isSparse, standsApart, isClosing, holds }: Setting): boolean {
  const isUnlikeName = label.isAlone && isClosing && label.count === 1 && !/^(max|min)$/i.test(label.text);
  if (isUnlikeName && isSparse) return true;
  return (standsApart || (isUnlikeName && !isCategorical(body, label))) && holds(label.statistic);
}

function isLabelledSummary(body: Body, label: Label, setting: Setting): boolean {
  const { statistic, isAlone, count, column } = label;
  const { standsApart, followsSummary, isClosing, holds } = setting;
  if (followsSummary && isClosing) return true;
  if (statistic.isAlsoName) return isSummaryDespiteName(body, label, setting);
  if (!isAlone) return (standsApart && isClosing && column === 0) || ((standsApart || column <= 1) && holds(statistic));
  if (standsApart || !isCategorical(body, label)) return true;
  return (count === 1 && column === 0 && isClosing) || holds(statistic);
}

const isMeanOrTotal = ({ subjectsBefore, rowsAfter, holds }: Setting): boolean =>
  subjectsBefore > 2 && rowsAfter < CLOSING_ROWS && [MEAN, TOTAL].some(holds);

const isNamelessSummary = (setting: Setting): boolean =>
  setting.isNameless &&
  setting.isClosing &&
  setting.rowsAfter < CLOSING_ROWS &&
  (setting.followsSummary || isMeanOrTotal(setting));

/** What to say of a row that is taken for a subject, if anything. */
function doubtAbout(label: Label | undefined, setting: Setting): string | undefined {
  if (label?.isAlone && label.count === 1 && (setting.isClosing || !label.statistic.isAlsoName)) {
    return `has the word ${quoted(label.text)}`;
  }
  if (setting.followsSummary && setting.rowsAfter < 3) return "follows a summary row";
  const isLast = setting.rowsAfter === 0;
  // A subject's figure is often the rounded mean of the others', but hardly ever their total.
  const isSuspect = setting.followsGap || (isLast && (setting.isStranger() || setting.holds(TOTAL)));
  return isSuspect && isMeanOrTotal(setting) ? "may be the mean or total of the rows above it" : undefined;
}

/** The columns, other than the measured ones, that every row without a label fills, the closing ones aside. */
function filledColumns({ rows, measured, aside }: Body, labels: Labels): number[] {
  const early = Math.max(Math.ceil(rows.length / 2), rows.length - CLOSING_ROWS);
  const isFilled = (column: number): boolean =>
    rows.every((cells, row) => row >= early || !isBlank(cells[column]) || labels.has(row) || aside.has(row));
  return [...rows[0].keys()].filter((column) => !measured.includes(column) && isFilled(column));
}

/** A pass down the table. */
interface Scan {
  readonly body: Body;
  readonly labels: Labels;
  readonly filled: readonly number[];
  readonly firstClosing: number;
  readonly subjects: number[];
  /** Where among the subjects those since the last summary begin. */
  blockStart: number;
  readonly summaries: Map<number, Label | undefined>;
  /** For each kind of label, how many more of its rows have been summaries than subjects. */
  readonly leads: Map<string, number>;
  readonly doubts: string[];
}

function settingOf(
  { body, labels, filled, firstClosing, subjects, blockStart, summaries }: Scan,
  row: number,
): Setting {
  const { rows, measured, afterGaps } = body;
  const rowsAfter = rows.length - 1 - row;
  function holds(statistic: Statistic): boolean {
    const starts = rowsAfter < CLOSING_ROWS ? [...new Set([blockStart, 0])] : [blockStart];
    const cellsFrom = (start: number, column: number): string[] =>
      subjects.slice(start).map((subject) => rows[subject][column]);
    return measured.some((column) =>
      starts.some((start) => isStatisticOf(statistic, rows[row][column], cellsFrom(start, column))),
    );
  }
  function isStranger(): boolean {
    const shapeAt = (place: number): string => shapeOf(rows[place][filled[0]]);
    if (filled.length === 0 || subjects.length === 0) return false;
    const known = new Set(subjects.slice(-SAMPLE_ROWS).map(shapeAt));
    // A new series of numbered names, or a label that repeats, starts more subjects.
    const startsSeries = /0/.test(shapeAt(row)) && row + 1 < rows.length && shapeAt(row + 1) === shapeAt(row);
    const startsGroup = row + 1 < rows.length && rows[row + 1][filled[0]] === rows[row][filled[0]];
    return !known.has(shapeAt(row)) && !startsSeries && !startsGroup;
  }
  const isClosing = row >= firstClosing;
  const next = labels.get(row + 1);
  const precedesSummary = isClosing && next?.isAlone === true && next.count === 1;
  const isSparse = filled.some((column) => isBlank(rows[row][column]));
  const followsGap = afterGaps.has(row);
  const followsSummary = summaries.has(row - 1);
  return {
    isSparse,
    isNameless: isSparse && isBlank(rows[row][filled[0]]),
    isStranger,
    followsGap,
    followsSummary,
    standsApart: isSparse || followsGap || followsSummary || precedesSummary,
    isClosing,
    rowsAfter,
    subjectsBefore: subjects.length,
    holds,
  };
}

/** True if the row is a summary. */
function weigh(scan: Scan, row: number): boolean {
  const label = scan.labels.get(row);
  const lead = label ? (scan.leads.get(label.kind) ?? 0) : 0;
  const isLate = row >= scan.body.rows.length - CLOSING_ROWS;
  if (label ? lead <= -HOPELESS : !isLate) return false;

  const setting = settingOf(scan, row);
  const isFurtherStatistic = isLate && setting.followsSummary && !setting.followsGap && setting.isStranger();
  const isSummary =
    isFurtherStatistic || (label ? isLabelledSummary(scan.body, label, setting) : isNamelessSummary(setting));
  if (label) scan.leads.set(label.kind, lead + (isSummary ? 1 : -1));
  const doubt = isSummary ? undefined : doubtAbout(label, setting);
  if (doubt) scan.doubts.push(`row ${row + 1} ${doubt}, and is matched as a subject; remove it if it is none`);
  return isSummary;
}

function scanned(body: Body, labels: Labels): Scan {
  const { rows, aside } = body;
  const filled = filledColumns(body, labels);
  const lastPlain = rows.findLastIndex(
    (cells, row) => !labels.has(row) && !filled.some((column) => isBlank(cells[column])),
  );
  const scan: Scan = {
    body,
    labels,
    filled,
    firstClosing: lastPlain + 1,
    subjects: [],
    blockStart: 0,
    summaries: new Map(),
    leads: new Map(),
    doubts: [],
  };
  for (let row = 0; row < rows.length; row++) {
    if (aside.has(row)) continue;
    if (weigh(scan, row)) {
      scan.summaries.set(row, labels.get(row));
      continue;
    }
    if (scan.summaries.has(row - 1)) scan.blockStart = scan.subjects.length;
    scan.subjects.push(row);
  }
  return scan;
}

export function setSummariesAside(body: Body, notice: Notice): void {
  const labels = findLabels(body);
  let scan = scanned(body, labels);
  // A word whose rows are mostly subjects is a category, even where one of them has the right figure by chance.
  const { leads } = scan;
  const isCategory = (label?: Label): boolean =>
    label !== undefined && label.count > 1 && (leads.get(label.kind) ?? 0) <= 0;
  if ([...scan.summaries.values()].some(isCategory)) {
    scan = scanned(body, new Map([...labels].filter(([, label]) => !isCategory(label))));
  }
  for (const [row, label] of scan.summaries) {
    body.aside.set(row, label?.statistic === TOTAL || label?.statistic === MEAN ? "a row of totals" : "a summary row");
  }
  for (const doubt of scan.doubts.slice(0, CLOSING_ROWS)) notice(doubt);
}
