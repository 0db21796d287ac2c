// The summary statistics that people put under a column, and the words by which they label them.
import { accurateSum } from "../../base/sums.js";

/** Of at least two values. */
export interface Moments {
  readonly sorted: Float64Array;
  readonly total: number;
  readonly mean: number;
  /** Of a sample, and of a population. */
  readonly variances: readonly number[];
}

export function momentsOf(values: Float64Array): Moments {
  const total = accurateSum(values, (value) => value);
  const mean = total / values.length;
  const squares = accurateSum(values, (value) => (value - mean) ** 2);
  return { sorted: values.sort(), total, mean, variances: [squares / (values.length - 1), squares / values.length] };
}

export interface Statistic {
  readonly name: string;
  readonly words: string;
  /** Its values by each of the usual conventions. */
  readonly of: (moments: Moments) => readonly number[];
  /** True if its word is a name or an answer too. */
  readonly isAmbiguous?: boolean;
}

const median = ({ sorted }: Moments): number => (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;

export const TOTAL: Statistic = {
  name: "total",
  words:
    "(grand |sub-?)?total[es]?|sum|summ[ae]|gesamt|som(m[ae])?|suma|totaal|razem|toplam|итого|всего|сумма|[合总總][計计]|합계",
  of: ({ total }) => [total],
};
const MEAN: Statistic = {
  name: "mean",
  words:
    "means?|averages?|avg?|ave|mittel(wert)?|durchschnitt|moyenne|promedio|m[eé]dia|gemiddelde|medel|średnia|среднее|平均[値值]?|평균",
  of: ({ mean }) => [mean],
};
/** A row of totals often has a mean in one column and a sum in the next. */
const MARGIN: Statistic = {
  name: "mean or total",
  words: "\\(?all\\)?|overall|pooled|combined|alle|insgesamt|ensemble|[Σ∑]",
  of: ({ total, mean }) => [total, mean],
};

export const isUsual = (statistic: Statistic): boolean => [TOTAL, MEAN, MARGIN].includes(statistic);

export const STATISTICS: readonly Statistic[] = [
  TOTAL,
  MEAN,
  MARGIN,
  { name: "median", words: "m[eé]dian[ae]?|медиана|中央値|中位数", of: (moments) => [median(moments)] },
  {
    name: "standard deviation",
    words:
      "(std?|standard)[. ]{0,2}dev(iation)?([. ]?[sp])?|s\\.?d|stdv?|standardabweichung|stabw|écart[- ]type|" +
      "desv\\p{L}*\\.?( \\p{L}+)?|ст\\p{L}*\\.? ?откл\\p{L}*|標準偏差|标准差",
    of: ({ variances }) => variances.map(Math.sqrt),
  },
  {
    name: "standard error",
    words: "s\\.?e(\\.?m)?|(std|standard)[. ]{0,2}err(or)?",
    of: ({ variances, sorted }) => variances.map((variance) => Math.sqrt(variance / sorted.length)),
  },
  { name: "variance", words: "var|variance", of: ({ variances }) => variances },
  { name: "count", words: "count|anzahl|effectif|recuento|количество|件数", of: ({ sorted }) => [sorted.length] },
  { name: "count", words: "n|obs", of: ({ sorted }) => [sorted.length], isAmbiguous: true },
  {
    name: "minimum",
    words: "m[ií]n(imum|imo)?|мин(имум)?|最小[値值]?",
    of: ({ sorted }) => [sorted[0]],
    isAmbiguous: true,
  },
  {
    name: "maximum",
    words: "m[aá]x(imum|imo)?|макс(имум)?|最大[値值]?",
    of: ({ sorted }) => [...sorted.slice(-1)],
    isAmbiguous: true,
  },
  { name: "range", words: "range", of: ({ sorted }) => [sorted[sorted.length - 1] - sorted[0]], isAmbiguous: true },
  {
    name: "coefficient of variation",
    words: "%? ?cv ?%?",
    of: ({ variances, mean }) => [1, 100].map((unit) => (unit * Math.sqrt(variances[0])) / mean),
  },
  { name: "quantile", words: "(25|50|75) ?%|iqr|q[13]|mode|95 ?% ci|skew(ness)?|kurtosis", of: () => [] },
];

const LONGEST_LABEL = 40;
const aloneIn = (words: string): RegExp => new RegExp(`^(${words})\\.?( ?\\(.*\\)| ?±.*| ?\\+/-.*)? ?[:=]?$`, "iu");
const among = (words: string): RegExp => new RegExp(`(^|[ _.])(${words})([ _.:(±=]|$)`, "iu");
const ALONE = STATISTICS.map(({ words }) => aloneIn(words));
const AMONG_WORDS = STATISTICS.map(({ words }) => among(words));
const ANY = among(STATISTICS.map(({ words }) => words).join("|"));

/** The statistic that a cell names: alone, as "Mean" or "SD (g)" do, or among other words, as "Group A mean" does. */
export function statisticNamed(cell: string): { statistic: Statistic; isAlone: boolean } | undefined {
  if (cell.length > LONGEST_LABEL || /^[\d.:/ -]*$/.test(cell) || !ANY.test(cell)) return undefined;
  const alone = ALONE.findIndex((pattern) => pattern.test(cell.trim()));
  const place = alone >= 0 ? alone : AMONG_WORDS.findIndex((pattern) => pattern.test(cell.trim()));
  return place < 0 ? undefined : { statistic: STATISTICS[place], isAlone: alone >= 0 };
}
