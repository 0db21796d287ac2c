// Rows that sum up other rows, and whose numbers would pass for scores.
//
// A word alone does not make one: Max is a name, N an answer, and "average" a rating. What counts beside the word is
// whether the figure is right, whether the row leaves blanks that subjects fill, and what stands above it.
import { type Notice, quoted } from "../../base/wording.js";
import { isStatisticOf, MEAN, type Statistic, statisticNamed, TOTAL } from "./statistics.js";

/** Only rows this near the end are compared with all the subjects; others are with those since the last summary. */
const CLOSING_ROWS = 20;
/** A word that fills a larger share of its column is a category. */
const MAX_SHARE_OF_SUMMARIES = 0.4;
const MAX_SUMMARIES = 20_000;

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
}

const isBlank = (cell: string): boolean => cell.trim() === "";

function labelsIn(row: Row): Label[] {
  const labels = [];
  for (let column = 0; column < row.length; column++) {
    const named = statisticNamed(row[column]);
    if (named) labels.push({ ...named, text: row[column].trim(), column });
  }
  return labels;
}

/** The likeliest label of each row that has one, and how often each label occurs in its column. */
function findLabels({ rows, aside }: Body): Map<number, Label & { readonly count: number }> {
  const keyOf = ({ column, text }: Label): string => `${column} ${text.toLowerCase()}`;
  const counts = new Map<string, number>();
  const found = new Map<number, Label[]>();
  rows.forEach((cells, row) => {
    const labels = aside.has(row) ? [] : labelsIn(cells);
    for (const label of labels) counts.set(keyOf(label), (counts.get(keyOf(label)) ?? 0) + 1);
    if (labels.length > 0) found.set(row, labels);
  });
  const most = Math.max(1, Math.min(MAX_SUMMARIES, MAX_SHARE_OF_SUMMARIES * rows.length));
  const chosen = new Map<number, Label & { count: number }>();
  for (const [row, labels] of found) {
    const counted = labels.map((label) => ({ ...label, count: counts.get(keyOf(label)) ?? 0 }));
    const [rarest] = counted.sort(
      (one, other) => Number(other.isAlone) - Number(one.isAlone) || one.count - other.count,
    );
    if (rarest.count <= most) chosen.set(row, rarest);
  }
  return chosen;
}

/** What is known of a row before its label is weighed. */
interface Setting {
  /** It leaves a cell blank that the subjects above it all fill. */
  readonly isSparse: boolean;
  readonly followsSummary: boolean;
  /** It is sparse, or follows an empty row, or is next to a summary. */
  readonly standsApart: boolean;
  /** Every row from it to the end has a label or is sparse. */
  readonly isClosing: boolean;
  /** Whether its figure is this statistic of the subjects above. */
  readonly holds: (statistic: Statistic) => boolean;
}

/** Other labels repeat in the column, as the names or numbers of subjects do not. */
function isCategorical(rows: readonly Row[], column: number, word: string): boolean {
  const cells = rows.slice(0, 200).map((row) => row[column].trim());
  const others = cells.filter((cell) => cell !== word);
  return new Set(others).size < others.length;
}

type CountedLabel = Label & { readonly count: number };

/** For words such as Max, N and SD, which need more than themselves. */
function isSummaryDespiteName({ rows }: Body, label: CountedLabel, setting: Setting): boolean {
  const { statistic, isAlone, count, column, text } = label;
  const { isSparse, standsApart, isClosing, holds } = setting;
  const isUnlikeName = isAlone && isClosing && count === 1 && !/^(max|min)$/i.test(text);
  if (isUnlikeName && isSparse) return true;
  return (standsApart || (isUnlikeName && !isCategorical(rows, column, text))) && holds(statistic);
}

function isSummary(body: Body, label: CountedLabel, setting: Setting): boolean {
  const { statistic, isAlone, count, column, text } = label;
  const { standsApart, followsSummary, isClosing, holds } = setting;
  if (followsSummary && isClosing) return true;
  if (statistic.isAlsoName) return isSummaryDespiteName(body, label, setting);
  if (!isAlone) return count === 1 && ((standsApart && isClosing && column === 0) || holds(statistic));
  if (standsApart || !isCategorical(body.rows, column, text)) return true;
  return (count === 1 && column === 0 && isClosing) || holds(statistic);
}

function reasonFor(statistic?: Statistic): string {
  return statistic === TOTAL || statistic === MEAN ? "a row of totals" : "a summary row";
}

/** The columns, other than the measured ones, that every row without a label fills, the closing ones aside. */
function filledColumns({ rows, measured, aside }: Body, labelled: ReadonlyMap<number, Label>): number[] {
  const early = Math.max(Math.ceil(rows.length / 2), rows.length - CLOSING_ROWS);
  const isFilled = (column: number): boolean =>
    rows.every((cells, row) => row >= early || !isBlank(cells[column]) || labelled.has(row) || aside.has(row));
  return [...rows[0].keys()].filter((column) => !measured.includes(column) && isFilled(column));
}

export function setSummariesAside(body: Body, notice: Notice): void {
  const { rows, measured, afterGaps, aside } = body;
  const labels = findLabels(body);
  const filled = filledColumns(body, labels);
  const isSparse = (row: number): boolean => filled.some((column) => isBlank(rows[row][column]));
  const isNameless = (row: number): boolean => isBlank(rows[row][filled[0]]);
  const firstClosing = rows.findLastIndex((_, row) => !labels.has(row) && !isSparse(row)) + 1;

  const subjects: number[] = [];
  const summaries = new Set<number>();
  const doubts: string[] = [];
  let blockStart = 0;
  for (let row = 0; row < rows.length; row++) {
    if (aside.has(row)) continue;
    const label = labels.get(row);
    const followsSummary = summaries.has(row - 1);
    const isClosing = row >= firstClosing;
    const isLate = row >= rows.length - CLOSING_ROWS;
    const holds = (statistic: Statistic): boolean => {
      const blocks = isLate && blockStart > 0 ? [subjects.slice(blockStart), subjects] : [subjects.slice(blockStart)];
      return measured.some((column) =>
        blocks.some((block) =>
          isStatisticOf(
            statistic,
            rows[row][column],
            block.map((subject) => rows[subject][column]),
          ),
        ),
      );
    };

    let found = false;
    if (label && (label.count <= 3 || isLate || isSparse(row) || subjects.length - blockStart < 1_000)) {
      const next = labels.get(row + 1);
      const precedesSummary =
        isClosing && next !== undefined && next.isAlone && next.text !== label.text && next.count === 1;
      const standsApart = isSparse(row) || followsSummary || precedesSummary || afterGaps.has(row);
      found = isSummary(body, label, { isSparse: isSparse(row), followsSummary, standsApart, isClosing, holds });
    } else if (!label && isLate && isClosing && isNameless(row)) {
      found = followsSummary || (subjects.length > 2 && [MEAN, TOTAL].some(holds));
    }

    if (found) {
      summaries.add(row);
      aside.set(row, reasonFor(label?.statistic));
      continue;
    }
    if (label?.isAlone && label.count === 1 && (isClosing || !label.statistic.isAlsoName)) {
      doubts.push(`row ${row + 1} has the word ${quoted(label.text)}, and is matched as a subject`);
    } else if (isLate && followsSummary && rows.length - row <= 3) {
      doubts.push(`row ${row + 1} follows a summary row, and is matched as a subject`);
    } else if (isLate && afterGaps.has(row) && subjects.length > 2 && [MEAN, TOTAL].some(holds)) {
      doubts.push(`row ${row + 1} may be the mean or total of the rows above it, and is matched as a subject`);
    }
    if (followsSummary) blockStart = subjects.length;
    subjects.push(row);
  }
  for (const doubt of doubts.slice(0, CLOSING_ROWS)) notice(`${doubt}; remove it if it is none`);
}
