// How alike the groups are before and after matching. For two, the figures are those of MatchIt's summary().
import { gap } from "../../base/scores.js";
import { accurateSum } from "../../base/sums.js";
import { deviationOf, meanOf } from "../statistics/moments.js";
import type { ScoreColumn } from "../table/column.js";
import type { Grouping } from "./grouping.js";
import type { GroupBalance, GroupFigures, MatchReport } from "./report.js";

type Tuples = readonly (readonly number[])[];

/** Each row's weight after matching. The members of one group in a tuple share a weight of 1. */
function weightsOf({ labels }: Grouping, tuples: Tuples): Float64Array {
  const weights = new Float64Array(labels.length);
  for (const tuple of tuples) {
    for (const row of tuple) weights[row] = 1 / tuple.filter((other) => labels[other] === labels[row]).length;
  }
  return weights;
}

/** The deviation before matching: the focal group's, or with more than two groups the root of their mean variance. */
function unitOf(groups: Tuples, focal: number, binaryStep?: number): number {
  function spreadOf(values: readonly number[]): number {
    if (binaryStep === undefined) return deviationOf(values);
    const share = Math.abs(meanOf(values)) / binaryStep;
    return binaryStep * Math.sqrt(share * (1 - share));
  }
  const own =
    groups.length === 2 ? spreadOf(groups[focal]) : Math.sqrt(meanOf(groups.map((values) => spreadOf(values) ** 2)));
  return own || spreadOf(groups.flat()) || Infinity;
}

function balanceOf({ name, line, scale }: ScoreColumn, grouping: Grouping, weights: Float64Array): GroupBalance {
  const groups = grouping.members.map((rows) => rows.filter((row) => !Number.isNaN(line.high[row])));
  const origin = groups.find(({ length }) => length > 0)?.[0] ?? 0;
  const offsetOf = (row: number): number => gap(line, origin, row);
  const focal = grouping.names.indexOf(grouping.focal);
  const isBinary = groups.every((rows) => rows.every((row) => line.high[row] === 0 || line.high[row] === scale));
  const unit = unitOf(
    groups.map((rows) => rows.map(offsetOf)),
    focal,
    isBinary ? scale : undefined,
  );

  function figuresBy(weightOf: (row: number) => number): GroupFigures {
    const offsets = groups.map(
      (rows) => accurateSum(rows, (row) => weightOf(row) * offsetOf(row)) / accurateSum(rows, weightOf),
    );
    const difference =
      groups.length === 2 ? offsets[focal] - offsets[1 - focal] : Math.max(...offsets) - Math.min(...offsets);
    return { means: offsets.map((offset) => (line.high[origin] + offset) / scale), difference: difference / unit };
  }
  return { name, before: figuresBy(() => 1), after: figuresBy((row) => weights[row]) };
}

export function reportOnGroups(
  grouping: Grouping,
  columns: readonly ScoreColumn[],
  tuples: Tuples,
): Pick<MatchReport, "groups" | "groupBalance" | "focal" | "covariates"> {
  const weights = weightsOf(grouping, tuples);
  const groups = grouping.members.map((rows, group) => ({
    label: grouping.names[group],
    size: rows.length,
    matched: rows.filter((row) => weights[row] > 0).length,
  }));
  const groupBalance = columns.map((column) => balanceOf(column, grouping, weights));
  if (groups.length > 2) return { groups, groupBalance };
  const covariates = groupBalance.map(({ name, before, after }) => ({
    name,
    before: before.difference,
    after: after.difference,
  }));
  return { groups, focal: grouping.focal, covariates, groupBalance };
}
