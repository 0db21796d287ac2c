// How alike the groups are before and after matching. For two, the figures are those of MatchIt's summary().
import { gap } from "../../base/scores.js";
import { deviationOf, meanOf, momentsOf } from "../statistics/moments.js";
import type { ScoreColumn } from "../table/text-column.js";
import type { Grouping } from "./grouping.js";
import type { GroupBalance, GroupFigures, MatchReport, VarianceRatio } from "./report.js";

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

function balanceOf(
  { name, line, scale }: ScoreColumn,
  grouping: Grouping,
  weights: Float64Array,
): GroupBalance & { varianceRatio: VarianceRatio | null } {
  const groups = grouping.members.map((rows) => rows.filter((row) => !Number.isNaN(line.high[row])));
  const origin = groups.find(({ length }) => length > 0)?.[0] ?? 0;
  const offsetsOf = (rows: readonly number[]): number[] => rows.map((row) => gap(line, origin, row));
  const offsets = groups.map(offsetsOf);
  const focal = grouping.names.indexOf(grouping.focal);
  const isBinary = groups.every((rows) => rows.every((row) => line.high[row] === 0 || line.high[row] === scale));
  const unit = unitOf(offsets, focal, isBinary ? scale : undefined);

  const before = offsets.map((values) => momentsOf(values));
  const after = groups
    .map((rows) => rows.filter((row) => weights[row] > 0))
    .map((rows) =>
      momentsOf(
        offsetsOf(rows),
        rows.map((row) => weights[row]),
      ),
    );
  function figuresOf(moments: typeof before): GroupFigures {
    const means = moments.map(({ mean }) => mean);
    const difference = groups.length === 2 ? means[focal] - means[1 - focal] : Math.max(...means) - Math.min(...means);
    return { means: means.map((mean) => (line.high[origin] + mean) / scale), difference: difference / unit };
  }
  function ratioOf(moments: typeof before): number | null {
    const ratio = moments[focal].variance / moments[1 - focal].variance;
    return Number.isFinite(ratio) ? ratio : null;
  }
  const varianceRatio = isBinary || groups.length > 2 ? null : { before: ratioOf(before), after: ratioOf(after) };
  return { name, before: figuresOf(before), after: figuresOf(after), varianceRatio };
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
    rows: grouping.rows[group],
  }));
  const balances = columns.map((column) => balanceOf(column, grouping, weights));
  const groupBalance = balances.map(({ name, before, after }) => ({ name, before, after }));
  if (groups.length > 2) return { groups, groupBalance };
  const covariates = balances.map(({ name, before, after, varianceRatio }) => ({
    name,
    before: before.difference,
    after: after.difference,
    varianceRatio,
  }));
  return { groups, focal: grouping.focal, covariates, groupBalance };
}
