// What a row shows by itself that sets it apart from subjects: a summary word, its identifier, or text for a score.
import { positionsByLabel } from "../../base/counting.js";
import { isAmount, isMeasurement } from "./cells.js";
import { isBlank, isFull, likenessIn, plainCells, SAMPLE_ROWS } from "./identifiers.js";
import type { DecimalMark } from "./numbers.js";
import { type Statistic, statisticNamed } from "./summary-statistics.js";

/** Fewer different words after the scores may be remarks. */
const MANY_NAMES = 8;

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
  readonly usualMark: DecimalMark;
}

interface Word {
  readonly text: string;
  readonly statistic: Statistic;
  /** `striking` in a column of other labels, `plain` if it could be a name or a group, `remark` among remarks. */
  readonly force: "striking" | "telling" | "plain" | "remark";
}

export interface Marks {
  readonly word?: Word;
  /**
   * `numbered` as the others are, in a column with a name; `like` theirs in a weaker way; `odd` with a shape of its own,
   * or an empty cell beside it; `unlike` if it is empty, or lacks the others' number.
   */
  readonly identifier?: "numbered" | "like" | "odd" | "unlike";
  /** In the place of a score. It is `odd` if the row is unusual in some other way too. */
  readonly text?: "odd" | "plain";
  /** True for a first row without a subject's identifier, beneath a name that stands over several columns. */
  readonly isSecondHeader?: boolean;
}

export const isLikeOthers = ({ identifier }: Marks): boolean => identifier === "numbered" || identifier === "like";

export const isMarked = ({ word, identifier, text }: Marks): boolean =>
  (word !== undefined && word.force !== "remark") || text !== undefined || identifier === "unlike";

/** The table's own columns. A panel beside it lies beyond a column that has no name and is mostly empty. */
export function ownColumns({ header, rows, measured: [score = 0] }: Body): number[] {
  const gutters = [...header.keys()].filter((column) => column > 0 && isBlank(header[column]) && !isFull(rows, column));
  const isCutOff = (column: number): boolean => gutters.some((gutter) => (gutter - column) * (gutter - score) <= 0);
  return [...header.keys()].filter((column) => !isCutOff(column));
}

export function marksIn(body: Body): (row: number) => Marks {
  const { header, rows, measured, identifying, isMissing } = body;
  const isLike = likenessIn(rows);
  const isMostly = (column: number, test: (cell: string) => boolean): boolean =>
    2 * plainCells(rows, column).filter(test).length >= plainCells(rows, column).length;
  const own = ownColumns(body);
  const names = identifying.filter(
    (column) => own.includes(column) && (column < measured[0] || plainCells(rows, column).length >= MANY_NAMES),
  );
  const name = names.at(0);
  const isNumbered = name !== undefined && isMostly(name, (cell) => /\d/.test(cell));
  const dates = measured.filter((column) => !isMostly(column, (cell) => isAmount(cell) || !isMeasurement(cell)));
  // A label stands to the left of the scores, or in a column that the subjects fill.
  const full = own.filter((column) => isFull(rows, column));
  const labelled = own.filter(
    (column) =>
      !measured.includes(column) && (column < measured[0] || (!isBlank(header[column]) && full.includes(column))),
  );

  const categories = full.filter((column) => column !== name && !isMostly(column, isMeasurement));
  const hasLabels = (row: number): boolean =>
    categories.length > 0 && categories.every((column) => isLike(row, column));

  const sample = rows.slice(0, SAMPLE_ROWS);
  const holders = header.map((_, column) => positionsByLabel(sample.map((cells) => cells[column].trim())));

  const isRegular =
    name !== undefined && 2 * sample.filter((_, row) => isLike(row, name)).length >= plainCells(rows, name).length;

  function identifierOf(row: number): Marks["identifier"] {
    const lacksLabel = full.some((column) => column < measured[0] && isBlank(rows[row][column]));
    if (name === undefined) return lacksLabel ? "unlike" : undefined;
    const cell = rows[row][name];
    if (isBlank(cell) || (isNumbered && !/\d/.test(cell))) return "unlike";
    if (isNumbered && !statisticNamed(cell)) return isBlank(header[name]) ? "like" : "numbered";
    if (lacksLabel || (isRegular && !isLike(row, name))) return "odd";
    return isNumbered || hasLabels(row) ? "like" : undefined;
  }

  function isBesideOtherWord(row: number, column: number): boolean {
    const neighbours = [row - 1, row + 1].map((other) => rows[other]?.[column] ?? "");
    return neighbours.some((cell) => cell !== rows[row][column] && statisticNamed(cell));
  }

  function wordAt(row: number, column: number): Word | undefined {
    const text = rows[row][column].trim();
    const named = statisticNamed(text);
    if (!named) return undefined;
    const { statistic, isAlone } = named;
    const isUsual = isLike(row, column);
    if (isUsual && /\d/.test(text)) return undefined;
    if (names.includes(column)) {
      return { text, statistic, force: (isAlone || !isUsual) && !statistic.isAmbiguous ? "telling" : "plain" };
    }
    const isRemark = column > measured[0] && (isUsual || !isAlone);
    const times = holders[column].get(text)?.length ?? 0;
    const isAnswer = isUsual && statistic.isAmbiguous && !isBesideOtherWord(row, column);
    const isCategory = times > 1 && (isRemark || isAnswer || 2 * times >= sample.length);
    if (isCategory) return undefined;
    if (isRemark) return { text, statistic, force: "remark" };
    return { text, statistic, force: isUsual ? "plain" : "striking" };
  }

  function wordOf(row: number, identifier: Marks["identifier"]): Word | undefined {
    for (const column of labelled) {
      const word = isLikeOthers({ identifier }) && !full.includes(column) ? undefined : wordAt(row, column);
      if (word) return word;
    }
    return undefined;
  }

  function textOf(row: number): Marks["text"] {
    const misfit = measured.find((column) => {
      const cell = rows[row][column];
      return !isMissing(cell) && (!isMeasurement(cell) || (dates.includes(column) && isAmount(cell)));
    });
    if (misfit === undefined || !sample.some((cells) => isMeasurement(cells[misfit]))) return undefined;
    const isOdd =
      /^\s*[([{]/.test(rows[row][misfit]) || full.some((column) => column !== misfit && !isLike(row, column));
    return isOdd ? "odd" : "plain";
  }

  return (row) => {
    const identifier = identifierOf(row);
    const isSpanned = (column: number): boolean => column > 0 && isBlank(header[column]) && !isBlank(rows[0][column]);
    const isSecondHeader = row === 0 && (identifier === "odd" || identifier === "unlike") && full.some(isSpanned);
    return { word: wordOf(row, identifier), identifier, text: textOf(row), isSecondHeader };
  };
}
