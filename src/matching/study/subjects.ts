// From a table to subjects: their scores, groups and strata, and the rows that cannot take part.
import { positionsByLabel, range } from "../../base/counting.js";
import { InputError } from "../../base/errors.js";
import { gap } from "../../base/scores.js";
import { counted, type Notice, quoted } from "../../base/wording.js";
import type { Caliper, Constraints } from "../solve/model/constraints.js";
import type { ScoreColumn } from "../table/text-column.js";
import type { Table } from "../table/table.js";
import { caliperOn } from "./calipers.js";
import { type Grouping, groupingOf } from "./grouping.js";
import type { StudyDesign } from "./design.js";
import { keptArms } from "./kept-arms.js";
import { fitPropensity } from "./propensity.js";
import { type Labels, readColumns, type NamedColumns } from "./named-columns.js";
import { isMissingIn, termsOf, type Variable } from "./covariates.js";

export interface Subjects {
  readonly scores: readonly ScoreColumn[];
  /** The further columns whose balance is reported, with an indicator for each level of text. */
  readonly covariates: readonly ScoreColumn[];
  readonly propensity?: ScoreColumn;
  /** Rows count from 0. */
  readonly usable: readonly number[];
  /** The usable rows of each stratum. Without `by` there is one, named "". */
  readonly strata: ReadonlyMap<string, readonly number[]>;
  readonly grouping?: Grouping;
  /** For all the rows. Undefined if the design has no caliper, ratio or number of tuples. */
  readonly constraints?: Constraints;
  /** Why each row that is not usable takes no part. */
  readonly excluded: ReadonlyMap<number, string>;
  /** The rows that keep an arm, each with its place in the list of arms; and those rows in each stratum. */
  readonly kept: ReadonlyMap<number, number>;
  readonly keptStrata: ReadonlyMap<string, readonly number[]>;
  /** The names of those covariates that the score is fitted to, if it is a propensity. */
  readonly predictors: ReadonlySet<string>;
}

/** Those of the rows that have every score. */
export const scored = ({ scores }: Subjects, rows: Iterable<number>): number[] =>
  [...rows].filter((row) => !scores.some((score) => isMissingIn(score, row)));

function excludedRows(table: Table, { scores, predictors, calipers, by, group }: NamedColumns): Map<number, string> {
  const needed: (Variable | undefined)[] = [
    ...scores,
    ...predictors,
    ...calipers.map(({ column }) => column),
    ...by,
    group,
  ];
  const excluded = new Map(table.aside);
  for (const variable of new Set(needed.filter((each) => each !== undefined))) {
    const reason = `missing ${variable.name}`;
    for (let row = 0; row < table.rows.length; row++) {
      if (isMissingIn(variable, row) && !excluded.has(row)) excluded.set(row, reason);
    }
  }
  return excluded;
}

/** Keeps the strata ("a, b", "c") and ("a", "b, c") apart. */
const quotedIfNeeded = (label: string): string => (/[,"]/.test(label) ? JSON.stringify(label) : label);

function strataOf(by: readonly Labels[], usable: readonly number[]): Map<string, readonly number[]> {
  if (by.length === 0) return new Map([["", usable]]);
  const names = usable.map((row) => by.map(({ labels }) => quotedIfNeeded(labels[row])).join(", "));
  return new Map([...positionsByLabel(names)].map(([name, places]) => [name, places.map((place) => usable[place])]));
}

function constraintsOf(
  namedColumns: NamedColumns,
  subjects: Omit<Subjects, "limits">,
  { ratio = 1, tuples, arms }: Pick<StudyDesign, "ratio" | "tuples" | "arms">,
): Constraints | undefined {
  const { scores, propensity, usable } = subjects;
  if (namedColumns.calipers.length === 0 && ratio === 1 && tuples === undefined) return undefined;
  const byColumn = new Map<ScoreColumn, Caliper>();
  for (const { typed, column: named } of namedColumns.calipers) {
    const column = named ?? (typed.column !== undefined && propensity ? propensity : scores[0]);
    if (byColumn.has(column)) throw new InputError(`column ${quoted(column.name)} has two calipers`);
    byColumn.set(column, caliperOn(column, typed, usable));
  }
  const caliper = scores.length === 1 ? byColumn.get(scores[0]) : undefined;
  const calipers = [...byColumn.values()].filter((each) => each !== caliper);
  const keepsTies = arms !== undefined && scores.length === 1;
  return { caliper, calipers, tuples, ratio: ratio === 1 ? undefined : ratio, keepsTies };
}

function pointOutGaps(
  { predictors, covariates }: NamedColumns,
  table: Table,
  usable: readonly number[],
  notice: Notice,
): void {
  for (const variable of predictors) {
    const count = table.rows.filter((_, row) => isMissingIn(variable, row) && !table.aside.has(row)).length;
    if (count > 0) {
      notice(
        `${quoted(variable.name)} is missing in ${counted(count, "row")}; such rows have no propensity, and stay unmatched`,
      );
    }
  }
  for (const variable of covariates.filter((each) => each !== undefined)) {
    const count = usable.filter((row) => isMissingIn(variable, row)).length;
    if (count > 0) {
      notice(`${quoted(variable.name)} is missing in ${counted(count, "row")}; its balance is that of the others`);
    }
  }
}

/** Such a column is seldom the one that was meant, or it holds placeholders. */
function pointOutConstantScores({ scores }: NamedColumns, usable: readonly number[], notice: Notice): void {
  for (const { name, line } of scores) {
    if (usable.length < 3 || usable.some((row) => gap(line, usable[0], row) !== 0)) continue;
    notice(`column ${quoted(name)} has the same value in every usable row, so it tells no matching from another`);
  }
}

function whyNoneIsUsable(table: Table, excluded: Subjects["excluded"], kept: Subjects["kept"]): string {
  if (kept.size === 0) return `no row can be matched; the first has ${excluded.get(0)}`;
  const first = table.rows.findIndex((_, row) => !kept.has(row) && !table.aside.has(row));
  if (first < 0) return "every row has an arm already, so --keep leaves none to allocate";
  return `no row without an arm can be matched; the first has ${excluded.get(first)}`;
}

export function readSubjects(table: Table, design: StudyDesign, notice: Notice): Subjects {
  const namedColumns = readColumns(table, design, notice);
  const { predictors, group } = namedColumns;
  const excluded = excludedRows(table, namedColumns);
  const kept = keptArms(table, design);
  for (const row of kept.keys()) excluded.set(row, `keeps its arm from column ${quoted(design.keep ?? "")}`);
  let usable = range(0, table.rows.length - 1).filter((row) => !excluded.has(row));
  if (usable.length === 0) throw new InputError(whyNoneIsUsable(table, excluded, kept));
  pointOutGaps(namedColumns, table, usable, notice);
  pointOutConstantScores(namedColumns, usable, notice);

  const unusableSubjects = (): Map<number, string> =>
    new Map([...excluded].filter(([row]) => !table.aside.has(row) && !kept.has(row)));
  let grouping = group && groupingOf(group, usable, unusableSubjects(), design, notice);
  const fit = grouping && predictors.length > 0 ? fitPropensity(predictors, grouping, usable, notice) : undefined;
  if (group && fit && design.logit && fit.separated.size > 0) {
    for (const [row, level] of fit.separated) excluded.set(row, `no focal member has ${level}, so it has no logit`);
    usable = usable.filter((row) => !excluded.has(row));
    grouping = groupingOf(group, usable, unusableSubjects(), { ...design, focal: grouping?.focal }, notice);
  }
  const fitted = design.logit ? fit?.logit : fit?.chance;
  const scores = fitted && namedColumns.scores.length === 0 ? [fitted] : namedColumns.scores;
  const asked = namedColumns.covariates.flatMap((variable) => variable ?? fitted ?? []);
  const reported = new Map([...predictors, ...asked].map((variable) => [variable.name, variable]));
  const covariates = [...reported.values()]
    .flatMap((variable) => termsOf(variable, [...usable, ...kept.keys()]))
    .filter((term) => !scores.includes(term));
  const ofScore = namedColumns.scores.length === 0 ? predictors : [];
  const subjects = {
    scores,
    covariates,
    propensity: fit?.chance,
    usable,
    strata: strataOf(namedColumns.by, usable),
    grouping,
    excluded,
    kept,
    keptStrata: strataOf(namedColumns.by, [...kept.keys()]),
    predictors: new Set(ofScore.flatMap((variable) => termsOf(variable, usable)).map(({ name }) => name)),
  };
  const named = namedColumns.scores.length === 0 ? fit?.chance : fitted;
  return { ...subjects, constraints: constraintsOf(namedColumns, { ...subjects, propensity: named }, design) };
}
