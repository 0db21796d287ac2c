// The propensity score: each usable row's fitted chance of being focal.
import { InputError } from "../../base/errors.js";
import { emptyLine, gap } from "../../base/scores.js";
import { counted, type Notice, quoted } from "../../base/wording.js";
import { fitLogistic, logistic } from "../statistics/logistic.js";
import type { ScoreColumn } from "../table/text-column.js";
import type { Grouping } from "./grouping.js";
import { termsOf, type Variable } from "./covariates.js";

const MAX_TERMS = 300;
const NO_FIT = "so the logistic regression has no best fit (separation)";

export const PROPENSITY = "propensity";

/** A column of two numbers, such as 0 and 1, is the same model as one of two words. */
function withLevels(variable: Variable, rows: readonly number[]): Variable {
  if ("labels" in variable) return variable;
  const { name, line, scale } = variable;
  const differ = (one: number, other: number): boolean => gap(line, one, other) !== 0;
  const second = rows.find((row) => differ(rows[0], row));
  if (second === undefined || rows.some((row) => differ(rows[0], row) && differ(second, row))) return variable;
  const [firstLabel, secondLabel] = [rows[0], second].map((row) => `${line.high[row] / scale}`);
  return { name, labels: Array.from(line.high, (_, row) => (differ(rows[0], row) ? secondLabel : firstLabel)) };
}

/** The levels of a column of text that occur among some rows and not among the others. */
function levelsOnlyIn(variable: Variable, rows: readonly number[], others: readonly number[]): Set<string> {
  if (!("labels" in variable)) return new Set();
  const levels = new Set(rows.map((row) => variable.labels[row]));
  for (const row of others) levels.delete(variable.labels[row]);
  return levels;
}

/**
 * Quasi-complete separation: the rows with a level that no focal member has, each with that level. The likelihood is
 * greatest in the limit where their chance is 0, and the other rows are then fitted as if these were not there.
 */
function separatedRows(variables: readonly Variable[], grouping: Grouping, notice: Notice): Map<number, string> {
  const { names, members, focal } = grouping;
  const own = members[names.indexOf(focal)];
  const others = members[1 - names.indexOf(focal)];
  const separated = new Map<number, string>();
  for (const variable of variables.filter((each) => "labels" in each)) {
    const described = (level: string): string => `${quoted(level)} in column ${quoted(variable.name)}`;
    const [onlyFocal] = levelsOnlyIn(variable, own, others);
    if (onlyFocal !== undefined) {
      throw new InputError(
        `${described(onlyFocal)} occurs only in group ${quoted(focal)}, ${NO_FIT}; ` +
          "merge it with another level, or leave out its rows or the column",
      );
    }
    const levels = levelsOnlyIn(variable, others, own);
    const rows = others.filter((row) => levels.has(variable.labels[row]));
    for (const row of rows) separated.set(row, described(variable.labels[row]));
    if (rows.length === 0) continue;
    notice(
      `no member of group ${quoted(focal)} has ${[...levels].map(quoted).join(" or ")} in column ${quoted(variable.name)}, ` +
        `so the propensity is 0 in ${counted(rows.length, "row")}, and the model is fitted to the others`,
    );
  }
  return separated;
}

/** The first level of a column of text is its baseline, unless it is the only one. */
function predictorsOf(variable: Variable, usable: readonly number[]): ScoreColumn[] {
  const terms = termsOf(variable, usable);
  return terms.length > 1 ? terms.slice(1) : terms;
}

export interface Propensity extends Record<"chance" | "logit", ScoreColumn> {
  /** The rows whose chance is 0, each with the level that makes it so. */
  readonly separated: ReadonlyMap<number, string>;
}

export function fitPropensity(
  variables: readonly Variable[],
  grouping: Grouping,
  rows: readonly number[],
  notice: Notice,
): Propensity {
  const count = variables.flatMap((variable) => predictorsOf(variable, rows)).length;
  if (count > MAX_TERMS) throw new InputError(`the propensity model has ${count} terms, and the limit is ${MAX_TERMS}`);
  const separated = separatedRows(
    variables.map((variable) => withLevels(variable, rows)),
    grouping,
    notice,
  );
  const usable = rows.filter((row) => !separated.has(row));
  // A column that varies only among the rows of chance 0 has done its work.
  const variesIn = (variable: Variable, among: readonly number[]): boolean =>
    among.some((row) =>
      "labels" in variable
        ? variable.labels[row] !== variable.labels[among[0]]
        : gap(variable.line, among[0], row) !== 0,
    );
  const terms = variables
    .filter((variable) => variesIn(variable, usable) || !variesIn(variable, rows))
    .flatMap((variable) => predictorsOf(variable, usable));
  if (usable.every((row) => grouping.labels[row] === grouping.focal)) {
    throw new InputError(`every partner has a level that no focal member has, ${NO_FIT}; leave such columns out`);
  }

  const predictors = terms.map(({ line }) => new Float64Array(usable.map((row) => gap(line, usable[0], row))));
  const fit = fitLogistic(
    predictors,
    usable.map((row) => grouping.labels[row] === grouping.focal),
  );
  if ("collinear" in fit) {
    const isConstant = predictors[fit.collinear].every((value) => value === 0);
    const problem = isConstant
      ? "is constant, and so collinear with the intercept"
      : "is collinear with the terms before it";
    throw new InputError(
      `in the propensity model, ${quoted(terms[fit.collinear].name)} ${problem}; leave that column out`,
    );
  }
  if ("separating" in fit) {
    throw new InputError(
      `the propensity model separates the groups, mainly by ${quoted(terms[fit.separating].name)}, ${NO_FIT}; ` +
        "leave that column out, or match with --scale mahalanobis",
    );
  }

  const logits = emptyLine(grouping.labels.length);
  logits.high.fill(NaN);
  for (let place = 0; place < usable.length; place++) logits.high[usable[place]] = fit.logits[place];
  const chances = logits.high.map(logistic);
  for (const row of separated.keys()) chances[row] = 0;
  return {
    separated,
    chance: { name: PROPENSITY, line: { ...logits, high: chances }, scale: 1 },
    logit: { name: `logit of ${PROPENSITY}`, line: logits, scale: 1 },
  };
}
