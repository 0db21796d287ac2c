// Matches the subjects of one stratum, as if they were the whole file.
import { positionsByLabel } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { createRandom } from "../../base/random.js";
import { gap, pick } from "../../base/scores.js";
import { accurateSum } from "../../base/sums.js";
import { balanceArms, type Offset } from "../solve/arms.js";
import type { Matching } from "../solve/result/matching.js";
import { costNamed, type Design, solveInSpace, solveOnLine } from "../solve/solve.js";
import type { ScoreColumn } from "../table/scores.js";
import { quoted } from "../table/table.js";
import type { MatchFileOptions } from "./options.js";
import type { Subjects } from "./subjects.js";

/** Members are rows of the table, from 0. All that are unmatched share one reason. */
export type StratumMatching = Matching & { readonly reason: string };

/** The sample standard deviation over `rows`, in the units of the column's line. */
export function deviationOf({ line }: ScoreColumn, rows: readonly number[]): number {
  const mean = accurateSum(rows, (row) => gap(line, rows[0], row)) / rows.length;
  return Math.sqrt(accurateSum(rows, (row) => (gap(line, rows[0], row) - mean) ** 2) / (rows.length - 1));
}

/** Differences between rows in the units that the cost is in. A score that does not vary counts for nothing. */
export function offsetsOf(
  scores: readonly ScoreColumn[],
  rows: readonly number[],
  { scale }: MatchFileOptions,
): Offset {
  const standardised = scores.length > 1 && scale !== "none";
  const units = scores.map((column) => (standardised ? deviationOf(column, rows) || 1 : column.scale));
  return (origin, member, axis) => gap(scores[axis].line, origin, member) / units[axis];
}

function solve(
  { scores }: Subjects,
  rows: readonly number[],
  design: Design,
  stream: string,
  options: MatchFileOptions,
): Matching {
  const { seed, method = "best" } = options;
  const cost = costNamed(options.cost);
  if (scores.length === 1 && method === "best") {
    const [{ line, scale }] = scores;
    const found = solveOnLine(pick(line, rows), design, { cost, seed, stream });
    const total = found.cost / (cost === "abs" ? scale : scale * scale);
    return { ...found, cost: total, lowerBound: total };
  }
  const dimension = scores.length;
  const offset = offsetsOf(scores, rows, options);
  const coordinates = new Float64Array(rows.length * dimension).map((_, c) =>
    offset(rows[0], rows[Math.floor(c / dimension)], c % dimension),
  );
  return solveInSpace({ count: rows.length, dimension, coordinates, cost }, design, { cost, seed, stream, method });
}

const nothing = (rows: readonly number[], reason: string): StratumMatching => ({
  ...{ tuples: [], unmatched: [...rows], cost: 0, optimal: true, lowerBound: 0, method: "" },
  reason,
});

export function matchStratum(
  subjects: Subjects,
  name: string,
  rows: readonly number[],
  k: number,
  options: MatchFileOptions,
): StratumMatching {
  const { grouping, scores } = subjects;
  const { arms, assign, seed = 0 } = options;
  const where = name === "" ? "the file" : "its stratum";
  let design: Design = { k };
  if (grouping) {
    const members = positionsByLabel(rows.map((row) => grouping.labels[row]));
    const absent = grouping.names.find((group) => !members.has(group));
    if (absent !== undefined) return nothing(rows, `${where} has no member of group ${quoted(absent)}`);
    design = { groups: [...members.values()] };
  } else if (rows.length < k) return nothing(rows, `${where} has fewer than ${k} usable rows`);

  let found;
  try {
    found = solve(subjects, rows, design, name, options);
  } catch (error) {
    throw error instanceof InputError && name !== "" ? new InputError(`stratum ${name}: ${error.message}`) : error;
  }
  let tuples = found.tuples.map((tuple) => tuple.map((place) => rows[place]));
  if (arms && assign === "random") {
    const random = createRandom(seed, `arms of ${name}`);
    for (const tuple of tuples) random.shuffle(tuple);
  } else if (arms) tuples = balanceArms(tuples, scores.length, offsetsOf(scores, rows, options));
  else if (grouping) {
    const place = (row: number): number => grouping.names.indexOf(grouping.labels[row]);
    for (const tuple of tuples) tuple.sort((r, s) => place(r) - place(s));
  }
  const reason = grouping ? "its group is larger than the smallest" : `left over, as ${k} does not divide the count`;
  return { ...found, tuples, unmatched: found.unmatched.map((place) => rows[place]), reason };
}
