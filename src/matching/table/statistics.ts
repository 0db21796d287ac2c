// The figures that people put under a column, and the words that they put beside them.
import { accurateSum } from "../../base/sums.js";
import { type DecimalMark, normalized, PLAIN, readsWith, splitUnit } from "./numbers.js";

type Values = readonly number[];

export interface Statistic {
  readonly words: string;
  /** Its values by each of the usual conventions. */
  readonly of: (values: Values) => number[];
  /** True if its words are also names of people and places, or answers. */
  readonly isAlsoName?: boolean;
}

const sum = (values: Values): number => accurateSum(values, (value) => value);
const mean = (values: Values): number => sum(values) / values.length;
const least = (values: Values): number => values.reduce((one, other) => Math.min(one, other), Infinity);
const greatest = (values: Values): number => values.reduce((one, other) => Math.max(one, other), -Infinity);

function variances(values: Values): number[] {
  const centre = mean(values);
  const squares = accurateSum(values, (value) => (value - centre) ** 2);
  return [squares / (values.length - 1), squares / values.length];
}

function median(values: Values): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

export const TOTAL: Statistic = {
  words: "(grand |sub-?)?totals?|sum|summe|gesamt|somme|suma",
  of: (values) => [sum(values)],
};
export const MEAN: Statistic = {
  words: "mean|average|avg|mittelwert|durchschnitt|moyenne|promedio|média",
  of: (values) => [mean(values)],
};

/** It is a label only straight below another. Anywhere else 25% is a value. */
export const PERCENTILE: Statistic = { words: "(25|50|75) ?%", of: () => [], isAlsoName: true };

const STATISTICS: readonly Statistic[] = [
  TOTAL,
  MEAN,
  PERCENTILE,
  // The margin of a pivot table, which does not say how it sums up.
  {
    words: "\\(?all\\)?|overall|pooled|combined|alle|insgesamt|ensemble|[Σ∑]",
    of: (values) => [sum(values), mean(values), median(values), values.length],
    isAlsoName: true,
  },
  { words: "median|médiane", of: (values) => [median(values)] },
  {
    words: "(std?|standard)[. ]*dev(iation)?([. ]?[sp])?|standardabweichung|stabw|écart[- ]type",
    of: (values) => variances(values).map(Math.sqrt),
  },
  { words: "s\\.?d|std", of: (values) => variances(values).map(Math.sqrt), isAlsoName: true },
  {
    words: "s\\.?e(\\.?m)?|(std|standard)[. ]*err(or)?",
    of: (values) => variances(values).map((variance) => Math.sqrt(variance / values.length)),
    isAlsoName: true,
  },
  { words: "var|variance", of: variances, isAlsoName: true },
  { words: "n|count|anzahl|obs", of: (values) => [values.length], isAlsoName: true },
  { words: "min|minimum", of: (values) => [least(values)], isAlsoName: true },
  { words: "max|maximum", of: (values) => [greatest(values)], isAlsoName: true },
  { words: "range", of: (values) => [greatest(values) - least(values)], isAlsoName: true },
  {
    words: "%? ?cv",
    of: (values) => [1, 100].map((unit) => (unit * Math.sqrt(variances(values)[0])) / mean(values)),
    isAlsoName: true,
  },
  { words: "iqr|q[13]|mode|95 ?% ci", of: () => [], isAlsoName: true },
];

const aloneIn = (words: string): RegExp => new RegExp(`^(${words})\\.?( ?\\(.*\\)| ?±.*| ?\\+/-.*)? ?[:=]?$`, "i");
const ALONE = STATISTICS.map(({ words }) => aloneIn(words));
const AMONG_WORDS = STATISTICS.map(({ words }) => new RegExp(`(^|[ _])(${words})([ _:]|$)`, "i"));
const ANY = new RegExp(`(^|[ _])(${STATISTICS.map(({ words }) => words).join("|")})([^\\p{L}\\d]|$)`, "iu");

/** The statistic that a cell names: alone, as "Mean" or "SD (g)" do, or among other words, as "Group A mean" does. */
export function statisticNamed(cell: string): { statistic: Statistic; isAlone: boolean } | undefined {
  if (cell.length > 40 || !ANY.test(cell)) return undefined;
  const alone = ALONE.findIndex((pattern) => pattern.test(cell.trim()));
  const place = alone >= 0 ? alone : AMONG_WORDS.findIndex((pattern) => pattern.test(cell.trim()));
  return place < 0 ? undefined : { statistic: STATISTICS[place], isAlone: alone >= 0 };
}

/** A cell's number under a decimal mark, as JavaScript writes it. */
function readingOf(cell: string, mark: DecimalMark): string {
  if (mark === "point" && PLAIN.test(cell)) return cell;
  const { number } = splitUnit(cell);
  return readsWith(mark, number) ? normalized(mark, number) : "NaN";
}

/** Whether the cell is the statistic of these others, to as many decimals as it shows. */
export function isStatisticOf({ of }: Statistic, cell: string, cells: readonly string[]): boolean {
  const hasMarks = /[.,]/.test(cell) || cells.some((other) => /[.,]/.test(other));
  const marks: DecimalMark[] = hasMarks ? ["point", "comma"] : ["point"];
  return marks.some((mark) => {
    const text = readingOf(cell, mark);
    if (text === "NaN") return false;
    const values = cells.map((other) => Number(readingOf(other, mark))).filter((value) => !Number.isNaN(value));
    const rounding = 0.5 * 10 ** -(text.split(".")[1]?.length ?? 0);
    return (
      values.length > 0 &&
      of(values).some((value) => Math.abs(value - Number(text)) <= rounding + 1e-9 * Math.abs(value))
    );
  });
}
