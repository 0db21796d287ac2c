// The propensity score: each usable row's fitted chance of being focal.
import { InputError } from "../../base/errors.js";
import { emptyLine, gap } from "../../base/scores.js";
import { quoted } from "../../base/wording.js";
import { fitLogistic, logistic } from "../statistics/logistic.js";
import type { ScoreColumn } from "../table/column.js";
import type { Grouping } from "./grouping.js";
import { termsOf, type Variable } from "./variables.js";

const MAX_TERMS = 300;
const NO_FIT = "so the logistic regression has no best fit (separation)";

export const PROPENSITY = "propensity";

/** The commonest cause of separation, which can be named exactly. */
function requireLevelsInBoth(variable: Variable, { names, members }: Grouping): void {
  if (!("labels" in variable)) return;
  const levels = members.map((rows) => new Set(rows.map((row) => variable.labels[row])));
  for (const group of [0, 1]) {
    const lonely = [...levels[group]].find((level) => !levels[1 - group].has(level));
    if (lonely === undefined) continue;
    throw new InputError(
      `${quoted(lonely)} in column ${quoted(variable.name)} occurs only in group ${quoted(names[group])}, ${NO_FIT}; ` +
        "merge it with another level, or leave out its rows or the column",
    );
  }
}

/** The first level of a column of text is its baseline, unless it is the only one. */
function predictorsOf(variable: Variable, usable: readonly number[]): ScoreColumn[] {
  const terms = termsOf(variable, usable);
  return terms.length > 1 ? terms.slice(1) : terms;
}

export function fitPropensity(
  variables: readonly Variable[],
  grouping: Grouping,
  usable: readonly number[],
): Record<"chance" | "logit", ScoreColumn> {
  const terms = variables.flatMap((variable) => predictorsOf(variable, usable));
  if (terms.length > MAX_TERMS) {
    throw new InputError(`the propensity model has ${terms.length} terms, and the limit is ${MAX_TERMS}`);
  }
  for (const variable of variables) requireLevelsInBoth(variable, grouping);

  const predictors = terms.map(({ line }) => Float64Array.from(usable, (row) => gap(line, usable[0], row)));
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
  for (const [place, row] of usable.entries()) logits.high[row] = fit.logits[place];
  return {
    chance: { name: PROPENSITY, line: { ...logits, high: logits.high.map(logistic) }, scale: 1 },
    logit: { name: `logit of ${PROPENSITY}`, line: logits, scale: 1 },
  };
}
