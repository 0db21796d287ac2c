// What an analysis of the matched rows needs beside their tuples: weights, distances and the focal member's cells.
import { accurateSum } from "../../base/sums.js";
import type { MatchCost } from "../solve/model/matching.js";
import { columnOf } from "../table/column-names.js";
import type { Table } from "../table/table.js";
import type { StudyDesign } from "./design.js";
import type { AddedColumn } from "./output.js";
import type { Stratum } from "./strata.js";
import type { Study } from "./study.js";
import { costOfRows } from "./tuple-cost.js";

type Tuple = readonly number[];

/** The focal member of each matched row's tuple, and −1 for any other row. */
function focalMembers({ subjects: { grouping } }: Study, tuples: readonly Tuple[], rows: number): Int32Array {
  const focalOf = new Int32Array(rows).fill(-1);
  for (const tuple of tuples) {
    const focal = tuple.find((row) => grouping?.labels[row] === grouping?.focal) ?? -1;
    for (const row of tuple) focalOf[row] = focal;
  }
  return focalOf;
}

/** As in MatchIt: 1 for a focal member, and for a partner 1 over the partners in its tuple, scaled to a mean of 1. */
function analysisWeights({ subjects: { grouping } }: Study, tuples: readonly Tuple[], rows: number): Float64Array {
  const weights = new Float64Array(rows);
  const meanPartners = accurateSum(tuples, ({ length }) => length - 1) / tuples.length;
  for (const tuple of tuples) {
    for (const row of tuple) {
      weights[row] = grouping?.labels[row] === grouping?.focal ? 1 : meanPartners / (tuple.length - 1);
    }
  }
  return weights;
}

/** What each row's tuple costs, or with two groups what a partner costs with its focal member. NaN if unmatched. */
function analysisDistances(study: Study, cost: MatchCost, strata: readonly Stratum[], rows: number): Float64Array {
  const { grouping } = study.subjects;
  const distances = new Float64Array(rows).fill(NaN);
  for (const stratum of strata) {
    const offset = study.scaling(stratum.rows);
    for (const tuple of stratum.tuples) {
      if (grouping?.names.length !== 2) {
        const ofTuple = costOfRows(study, cost, offset, tuple);
        for (const row of tuple) distances[row] = ofTuple;
        continue;
      }
      const [focal] = tuple.filter((row) => grouping.labels[row] === grouping.focal);
      const partners = tuple.filter((row) => row !== focal);
      for (const partner of partners) distances[partner] = costOfRows(study, cost, offset, [focal, partner]);
      distances[focal] = accurateSum(partners, (partner) => distances[partner]);
    }
  }
  return distances;
}

/** Finds the columns that are named, so that a slip is refused before any matching, and returns what fills them. */
export function prepareAdditions(
  table: Table,
  study: Study,
  design: Pick<StudyDesign, "additions" | "cost">,
): (strata: readonly Stratum[], tuples: readonly Tuple[]) => AddedColumn[] {
  const count = table.rows.length;
  const additions = design.additions.map((addition) =>
    addition.kind === "focal" ? columnOf(table.header, addition.column) : addition.kind,
  );
  return (strata, tuples) =>
    [...new Set(additions)].map((addition) => {
      if (typeof addition === "number") {
        const focalOf = focalMembers(study, tuples, count);
        const cell = (row: number): string | undefined =>
          focalOf[row] < 0 ? undefined : table.rows[focalOf[row]][addition];
        return { name: `focal_${table.header[addition].trim()}`, cell };
      }
      const values =
        addition === "weight"
          ? analysisWeights(study, tuples, count)
          : analysisDistances(study, design.cost, strata, count);
      return { name: addition, cell: (row) => values[row] };
    });
}
