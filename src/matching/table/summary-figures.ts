// Whether a row's numbers are a statistic of other rows, and how likely a subject is to have such numbers by chance.
import { type DecimalMark, looksNumeric, markShownBy, normalized, PLAIN, splitUnit } from "./numbers.js";
import { isUsual, type Moments, momentsOf, type Statistic } from "./summary-statistics.js";

/** A subject has more decimals than all the others about so often. */
const FURTHER_DECIMALS = 0.02;

type Rows = readonly (readonly string[])[];

export interface NumberColumn {
  readonly column: number;
  /** NaN where a cell is no number. */
  readonly values: Float64Array;
  readonly decimals: Uint8Array;
}

export function numberColumnOf(rows: Rows, column: number, usual: DecimalMark): NumberColumn {
  const shownIn = (cell: string): DecimalMark | undefined => markShownBy(splitUnit(cell).number);
  const telling = rows.find(({ [column]: cell }) => /[.,]/.test(cell) && shownIn(cell));
  const mark = (telling && shownIn(telling[column])) ?? usual;
  const values = new Float64Array(rows.length).fill(NaN);
  const decimals = new Uint8Array(rows.length);
  rows.forEach(({ [column]: cell }, row) => {
    const isPlain = mark === "point" && PLAIN.test(cell);
    const number = isPlain ? cell : splitUnit(cell).number;
    if (!isPlain && !looksNumeric(number)) return;
    const text = isPlain ? cell : normalized(markShownBy(number) ?? mark, number);
    values[row] = Number(text);
    decimals[row] = text.includes(".") ? text.length - 1 - text.indexOf(".") : 0;
  });
  return { column, values, decimals };
}

/** A column's numbers in some rows. */
export interface Sample extends NumberColumn, Moments {
  readonly mostDecimals: number;
}

export function samplesOf(columns: readonly NumberColumn[], rows: readonly number[]): Sample[] {
  return columns.flatMap((column) => {
    const filled = rows.filter((row) => !Number.isNaN(column.values[row]));
    if (filled.length < 2) return [];
    const mostDecimals = filled.reduce((most, row) => Math.max(most, column.decimals[row]), 0);
    return { ...column, mostDecimals, ...momentsOf(new Float64Array(filled.map((row) => column.values[row]))) };
  });
}

const spreadOf = ({ sorted }: Sample): number => sorted[sorted.length - 1] - sorted[0];
const outsideOf = ({ sorted, values }: Sample, row: number): number =>
  Math.max(0, sorted[0] - values[row], values[row] - sorted[sorted.length - 1]);

const repeatsOf = ({ sorted, values }: Sample, row: number): number =>
  sorted.filter((value) => value === values[row]).length / (sorted.length + 1);

/** How often a further subject would have the row's number, to as many decimals as it shows. */
function chanceOf(sample: Sample, row: number): number {
  const { decimals, mostDecimals, sorted } = sample;
  const unit = 10 ** -decimals[row];
  // One wild value does not make the others' neighbourhood sparse.
  const quartile = Math.floor(sorted.length / 4);
  const middleHalf = sorted[sorted.length - 1 - quartile] - sorted[quartile];
  const spread = Math.min(spreadOf(sample), 4 * middleHalf) + unit;
  const density = (2 * unit) / spread / (1 + outsideOf(sample, row) / spread) ** 3;
  return Math.max(repeatsOf(sample, row), density * (decimals[row] > mostDecimals ? FURTHER_DECIMALS : 1));
}

/** Whether a number of the row lies further outside the others than they span. */
export const isFarOut = (samples: readonly Sample[], row: number): boolean =>
  samples.some((sample) => outsideOf(sample, row) > spreadOf(sample));

function isRight(statistic: Statistic, sample: Sample, row: number): boolean {
  const unit = 10 ** -sample.decimals[row];
  return statistic.of(sample).some((figure) => {
    // A mean may be rounded until none of its digits is left, but nobody writes 1 for a ratio of 0.58.
    const rounding = isUsual(statistic) || Math.abs(figure) >= unit ? unit / 2 : 0;
    return Math.abs(figure - sample.values[row]) <= rounding + 1e-9 * Math.abs(figure);
  });
}

export interface Figure {
  readonly statistic: Statistic;
  /** Those in which it is right; at least one. */
  readonly columns: readonly number[];
  /** True if they are at least half of those that the row fills. */
  readonly isInMost: boolean;
  /** That a subject would have as many right, in any of the columns. */
  readonly chance: number;
}

/** A number that more than the share `maxRepeats` of the other rows have is no figure. */
export function figureOf(
  statistic: Statistic,
  samples: readonly Sample[],
  row: number,
  maxRepeats: number,
): Figure | undefined {
  const filled = samples.filter(({ values }) => !Number.isNaN(values[row]));
  const right = filled.filter((sample) => isRight(statistic, sample, row) && repeatsOf(sample, row) <= maxRepeats);
  if (right.length === 0) return undefined;
  const chance = right.reduce(
    (product, sample, at) => (product * chanceOf(sample, row) * (filled.length - at)) / (at + 1),
    1,
  );
  return { statistic, columns: right.map(({ column }) => column), isInMost: 2 * right.length >= filled.length, chance };
}
