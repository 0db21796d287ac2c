// The summary statistics that people put under a column, and the words by which they label them.
import { accurateSum } from "../../base/sums.js";
import { type DecimalMark, normalized, PLAIN, readsWith, splitUnit } from "./numbers.js";

type Values = readonly number[];

export interface Statistic {
  readonly words: string;
  /** Its values by each of the usual conventions. */
  readonly of: (values: Values) => number[];
  /** True if a subject's score is often this figure by chance, and its word is a name or an answer too. */
  readonly isOftenChance?: boolean;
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
  words: "means?|averages?|avg?|ave|mittelwert|durchschnitt|moyenne|promedio|média",
  of: (values) => [mean(values)],
};

const PERCENTILE: Statistic = { words: "(25|50|75) ?%", of: () => [] };

const STATISTICS: readonly Statistic[] = [
  TOTAL,
  MEAN,
  PERCENTILE,
  // The margin of a pivot table, which does not say how it sums up.
  {
    words: "\\(?all\\)?|overall|pooled|combined|alle|insgesamt|ensemble|[Σ∑]",
    of: (values) => [sum(values), mean(values), median(values), values.length],
  },
  { words: "median|médiane", of: (values) => [median(values)] },
  {
    words: "(std?|standard)[. ]*dev(iation)?([. ]?[sp])?|standardabweichung|stabw|écart[- ]type",
    of: (values) => variances(values).map(Math.sqrt),
  },
  { words: "s\\.?d|std|stdv", of: (values) => variances(values).map(Math.sqrt) },
  {
    words: "s\\.?e(\\.?m)?|(std|standard)[. ]*err(or)?",
    of: (values) => variances(values).map((variance) => Math.sqrt(variance / values.length)),
  },
  { words: "var|variance", of: variances },
  { words: "n|count|anzahl|obs", of: (values) => [values.length], isOftenChance: true },
  { words: "min|minimum", of: (values) => [least(values)], isOftenChance: true },
  { words: "max|maximum", of: (values) => [greatest(values)], isOftenChance: true },
  { words: "range", of: (values) => [greatest(values) - least(values)] },
  {
    words: "%? ?cv",
    of: (values) => [1, 100].map((unit) => (unit * Math.sqrt(variances(values)[0])) / mean(values)),
  },
  { words: "iqr|q[13]|mode|95 ?% ci|skew(ness)?|kurtosis", of: () => [] },
];

const aloneIn = (words: string): RegExp => new RegExp(`^(${words})\\.?( ?\\(.*\\)| ?±.*| ?\\+/-.*)? ?[:=]?$`, "i");
const ALONE = STATISTICS.map(({ words }) => aloneIn(words));
const AMONG_WORDS = STATISTICS.map(({ words }) => new RegExp(`(^|[ _.])(${words})([ _.:]|$)`, "i"));
const ANY = new RegExp(`(^|[ _.])(${STATISTICS.map(({ words }) => words).join("|")})([^\\p{L}\\d]|$)`, "iu");

/** The statistic that a cell names: alone, as "Mean" or "SD (g)" do, or among other words, as "Group A mean" does. */
export function statisticNamed(cell: string): { statistic: Statistic; isAlone: boolean } | undefined {
  if (cell.length > 40 || /^[\d.:/ -]*$/.test(cell) || !ANY.test(cell)) return undefined;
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

/** The numbers of some cells, under each decimal mark that they may have. */
export function readingsOf(cells: readonly string[]): Values[] {
  const marks: DecimalMark[] = cells.some((cell) => /[.,]/.test(cell)) ? ["point", "comma"] : ["point"];
  return marks.map((mark) =>
    cells.map((cell) => Number(readingOf(cell, mark))).filter((value) => !Number.isNaN(value)),
  );
}

/** Whether the cell is the statistic of at least two values, to as many decimals as it shows. */
export function isStatisticOf({ of }: Statistic, cell: string, readings: readonly Values[]): boolean {
  const figures = readings.filter(({ length }) => length > 1).flatMap(of);
  return (["point", "comma"] as const).some((mark) => {
    const text = readingOf(cell, mark);
    const rounding = 0.5 * 10 ** -(text.split(".")[1]?.length ?? 0);
    return figures.some((figure) => Math.abs(figure - Number(text)) <= rounding + 1e-9 * Math.abs(figure));
  });
}
