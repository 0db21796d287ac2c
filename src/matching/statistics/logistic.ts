// Logistic regression by Newton's method, with an intercept.
import { accurateSum } from "../../base/sums.js";
import { combination, crossProducts, dot, factorise } from "./matrices.js";
import { deviationOf, meanOf } from "./moments.js";

/** A fit that exists is reached in about ten steps. Under separation some coefficient gains about 1 at every step. */
const MAX_STEPS = 25;
const MAX_HALVINGS = 20;
const SETTLED = 1e-8;

export type Fit =
  /** Each subject's logit. */
  | { readonly logits: Float64Array }
  /** The first predictor that is constant, or that the earlier ones determine. */
  | { readonly collinear: number }
  /** There is no best fit, and this predictor's coefficient runs off fastest. */
  | { readonly separating: number };

export const logistic = (logit: number): number => 1 / (1 + Math.exp(-logit));

function standardised(values: Float64Array): Float64Array {
  const mean = meanOf(values);
  const deviation = values.every((value) => value === values[0]) ? Infinity : deviationOf(values);
  return values.map((value) => (value - mean) / deviation);
}

/** Minus the log-likelihood. `signs` is 1 for a subject with the outcome, and −1 for one without. */
function lossOf(logits: Float64Array, signs: Float64Array): number {
  return accurateSum(logits.keys(), (subject) => {
    const against = -signs[subject] * logits[subject];
    return Math.max(0, against) + Math.log1p(Math.exp(-Math.abs(against)));
  });
}

/** Goes as far along `change` as lowers the loss, halving it if need be. */
function stepped(logits: Float64Array, change: Float64Array, signs: Float64Array): Float64Array {
  const ceiling = lossOf(logits, signs) * (1 + 1e-12);
  for (let halvings = 0; halvings < MAX_HALVINGS; halvings++) {
    const next = logits.map((logit, subject) => logit + change[subject] / 2 ** halvings);
    if (lossOf(next, signs) <= ceiling) return next;
  }
  return logits;
}

export function fitLogistic(predictors: readonly Float64Array[], outcomes: readonly boolean[]): Fit {
  const signs = Float64Array.from(outcomes, (outcome) => (outcome ? 1 : -1));
  const design = [signs.map(() => 1), ...predictors.map(standardised)];
  let logits: Float64Array = signs.map(() => 0);
  let step: number[] = [];
  for (let taken = 0; taken < MAX_STEPS; taken++) {
    const weights = logits.map((logit) => logistic(logit) * logistic(-logit));
    const residuals = logits.map((logit, subject) => signs[subject] * logistic(-signs[subject] * logit));
    const information = factorise(crossProducts(design, weights));
    if ("dependent" in information && taken === 0) return { collinear: information.dependent - 1 };
    if ("dependent" in information) break;
    step = information.solve(design.map((values) => dot(values, residuals)));
    logits = stepped(logits, combination(design, step), signs);
    if (step.every((change) => Math.abs(change) < SETTLED)) return { logits };
  }
  const speeds = step.slice(1).map(Math.abs);
  return { separating: speeds.indexOf(Math.max(...speeds)) };
}
