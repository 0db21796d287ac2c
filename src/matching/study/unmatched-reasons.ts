// Why each usable row that is in no tuple is so.
import { positionsByLabel } from "../../base/counting.js";
import { counted, quoted } from "../../base/wording.js";
import { type Caliper, calipersOf } from "../solve/model/constraints.js";
import { CaliperTree } from "../solve/space/caliper-tree.js";
import type { StudyDesign } from "./design.js";
import type { Stratum } from "./strata.js";
import type { Study } from "./study.js";

/** A stratum's rows in each group. */
type Members = ReadonlyMap<string, readonly number[]>;
type Quotas = Pick<StudyDesign, "ratio" | "tuples">;

function membersOf({ subjects: { grouping, usable } }: Study, rows: readonly number[]): Members {
  if (!grouping) return new Map();
  if (rows.length === usable.length) return new Map(grouping.names.map((name, at) => [name, grouping.members[at]]));
  const groups = [...positionsByLabel(rows.map((row) => grouping.labels[row]))];
  return new Map(groups.map(([label, places]) => [label, places.map((place) => rows[place])]));
}

/** Returns a function that counts, up to `enough`, those of the rows that are within the calipers of a given row. */
function counterAmong(rows: readonly number[], calipers: readonly Caliper[]): (row: number, enough: number) => number {
  let tree: CaliperTree | undefined;
  return (row, enough) => {
    tree ??= new CaliperTree(rows, calipers);
    let count = 0;
    tree.search(row, Infinity, (place) => {
      if (rows[place] !== row) count += 1;
      return count < enough ? Infinity : 0;
    });
    return count;
  };
}

/** Returns a function that says what a row lacks within its calipers, if anything. */
function isolationIn(
  { subjects: { grouping, constraints }, k }: Study,
  rows: readonly number[],
  members: Members,
): (row: number) => string | undefined {
  const calipers = constraints ? calipersOf(constraints) : [];
  if (calipers.length === 0) return () => undefined;
  if (!grouping) {
    const count = counterAmong(rows, calipers);
    const reason =
      k === 2 ? "no other row is within its caliper" : `fewer than ${k - 1} other rows are within its caliper`;
    return (row) => (count(row, k - 1) < k - 1 ? reason : undefined);
  }
  const groups = [...members].map(([label, own]) => ({
    label,
    count: counterAmong(own, calipers),
    reason: `no member of group ${quoted(label)} is within its caliper`,
  }));
  return (row) => groups.find(({ label, count }) => label !== grouping.labels[row] && count(row, 1) === 0)?.reason;
}

/** Returns the reason for a row that is not isolated. */
function crowdingIn(
  study: Study,
  { rows, tuples }: Stratum,
  members: Members,
  quotas: Quotas,
  isQuotaMet: boolean,
): (row: number) => string {
  const { subjects, k } = study;
  const { grouping } = subjects;
  const { ratio = 1 } = quotas;
  const ofQuota = `not among the ${counted(quotas.tuples ?? 0, "tuple")} asked for`;
  const ofCaliper =
    k === 2
      ? "all within its caliper are matched with others"
      : "the rows that are left make no tuple with it within the caliper";
  const otherwise = isQuotaMet ? ofQuota : ofCaliper;
  if (!grouping) {
    const reason =
      tuples.length === Math.floor(rows.length / k) ? `left over, as ${k} does not divide the count` : otherwise;
    return () => reason;
  }

  const sizes = new Map([...members].map(([label, { length }]) => [label, length]));
  if (ratio === 1) {
    const reason = tuples.length === Math.min(...sizes.values()) ? "its group is larger than the smallest" : otherwise;
    return () => reason;
  }
  const partners = tuples.reduce((count, tuple) => count + tuple.length - 1, 0);
  const focal = sizes.get(grouping.focal) ?? 0;
  const isOutnumbered = tuples.length === rows.length - focal;
  const ofFocal = isOutnumbered && !isQuotaMet ? "its group is larger than the other" : otherwise;
  let ofPartner =
    isQuotaMet && tuples.length < focal ? ofQuota : `the focal members within its caliper have their ${ratio} partners`;
  if (partners === ratio * focal) ofPartner = `every focal member has its ${ratio} partners`;
  return (row) => (grouping.labels[row] === grouping.focal ? ofFocal : ofPartner);
}

/** Only the number of tuples that were asked for is of the whole file. */
const ofAStratum = (reason: string): string => (reason.endsWith("asked for") ? reason : `in its stratum, ${reason}`);

/** The unmatched rows, a stratum after another, and the reason for each. */
export interface Reasons {
  readonly rows: number[];
  readonly texts: string[];
}

export function reasonsOf(study: Study, strata: readonly Stratum[], quotas: Quotas): Reasons {
  const isMatched = new Uint8Array(study.subjects.scores[0].line.high.length);
  let count = 0;
  for (const { tuples } of strata) {
    count += tuples.length;
    for (const tuple of tuples) for (const row of tuple) isMatched[row] = 1;
  }
  const reasons: Reasons = { rows: [], texts: [] };
  for (const stratum of strata) {
    const unmatched = stratum.rows.filter((row) => !isMatched[row]);
    if (unmatched.length === 0) continue;
    const members = membersOf(study, stratum.rows);
    const isolation = isolationIn(study, stratum.rows, members);
    const crowding = crowdingIn(study, stratum, members, quotas, count === quotas.tuples);
    const inScope = (reason: string): string => (stratum.name === "" ? reason : ofAStratum(reason));
    for (const row of unmatched) {
      reasons.rows.push(row);
      reasons.texts.push(stratum.lack ?? inScope(isolation(row) ?? crowding(row)));
    }
  }
  return reasons;
}
