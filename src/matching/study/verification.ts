// The last test of a result, before anything is written. It shares no code with the solvers.
import { gap } from "../../base/scores.js";
import { accurateSum } from "../../base/sums.js";
import type { Caliper } from "../solve/model/constraints.js";
import type { StudyDesign } from "./design.js";
import type { MatchReport } from "./report.js";
import type { Study } from "./study.js";
import { costOfRows } from "./tuple-cost.js";

type Rows = readonly number[];
type Design = Pick<StudyDesign, "cost" | "ratio" | "tuples">;

/** The solvers add in another order, and in space from rounded coordinates. Squares vanish below the second figure. */
const COST_ROUNDING = { share: 1e-7, least: 1e-150 };

function ensure(holds: boolean, fault: string): void {
  if (!holds) throw new Error(`the matching fails its last test, so nothing is written: ${fault}`);
}

function keeps({ line, width, exactWidth }: Caliper, rows: Rows): boolean {
  const lowest = rows.reduce((one, other) => (gap(line, one, other) < 0 ? other : one));
  const highest = rows.reduce((one, other) => (gap(line, one, other) > 0 ? other : one));
  const rounding = 1e-15 * (Math.abs(line.high[lowest]) + Math.abs(line.high[highest]));
  const excess = gap(line, lowest, highest) - width;
  if (exactWidth === undefined || Math.abs(excess) > rounding) return excess <= rounding;
  const whole = (row: number): bigint => BigInt(line.high[row]) + BigInt(line.low[row]);
  // Scores keep 31 digits, so this is 0 unless they have more.
  const lost = BigInt(Math.floor(2e-17 * rounding));
  return whole(highest) - whole(lowest) <= exactWidth + lost;
}

/** The sets of rows within which costs and calipers count: the tuple, or under a ratio its first row with each other. */
function partsOf({ subjects: { grouping }, k }: Study, { ratio = 1 }: Design, tuple: Rows): Rows[] {
  const parts = ratio > 1 ? tuple.slice(1).map((partner) => [tuple[0], partner]) : [tuple];
  const isFull = (part: Rows): boolean =>
    part.length === k && (!grouping || new Set(part.map((row) => grouping.labels[row])).size === k);
  ensure(parts.length >= 1 && parts.length <= ratio && parts.every(isFull), "a tuple has the wrong members");
  ensure(ratio === 1 || grouping?.labels[tuple[0]] === grouping?.focal, "a tuple does not start with its focal member");
  return parts;
}

export function verify(study: Study, design: Design, report: MatchReport): void {
  const { strata, constraints, scores } = study.subjects;
  const calipers = [constraints?.caliper ?? [], constraints?.calipers ?? []].flat();
  const offsets = [...strata.values()].map((rows) => study.scaling(rows));
  const stratumOf = new Int32Array(scores[0].line.high.length).fill(-1);
  for (const [stratum, rows] of [...strata.values()].entries()) {
    for (const row of rows) stratumOf[row] = stratum;
  }

  const mentions = new Int32Array(stratumOf.length);
  for (const { row } of report.unmatched) mentions[row - 1] += 1;
  const cost = accurateSum(report.tuples, (numbered) => {
    const tuple = numbered.map((row) => row - 1);
    for (const row of tuple) mentions[row] += 1;
    const stratum = stratumOf[tuple[0]];
    ensure(stratum >= 0 && tuple.every((row) => stratumOf[row] === stratum), "a tuple is not of one stratum's rows");
    return accurateSum(partsOf(study, design, tuple), (part) => {
      ensure(
        calipers.every((caliper) => keeps(caliper, part)),
        "a tuple breaks a caliper",
      );
      return costOfRows(study, design.cost, offsets[stratum], part);
    });
  });
  ensure(
    mentions.every((count) => count === 1),
    "a row is lost, or used twice",
  );
  ensure(report.tuples.length <= (design.tuples ?? Infinity), "there are more tuples than were asked for");
  ensure(Math.abs(report.cost - cost) <= COST_ROUNDING.share * cost + COST_ROUNDING.least, "the cost is not theirs");
  ensure(report.lowerBound <= report.cost, "the lower bound is above the cost");
}
