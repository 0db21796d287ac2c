// Logistic regression by Newton's method, with an intercept.
import { sumOver } from "../../base/sums.js";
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

/** The lists are made once, since on millions of rows each new one sets off a collection of the whole heap. */
interface Fitting {
  /** 1 for a subject with the outcome, and −1 for one without. */
  readonly signs: Float64Array;
  readonly weights: Float64Array;
  readonly residuals: Float64Array;
  readonly logits: Float64Array;
  readonly change: Float64Array;
}

/** Minus the log-likelihood, a share of the way along the change. */
function lossAt({ signs, logits, change }: Fitting, share: number): number {
  return sumOver(logits.length, (subject) => {
    const against = -signs[subject] * (logits[subject] + share * change[subject]);
    return Math.max(0, against) + Math.log1p(Math.exp(-Math.abs(against)));
  });
}

/** Goes as far along the change as lowers the loss, halving it if need be, and returns the new loss. */
function takeStep(fitting: Fitting, before: number): number {
  const { logits, change } = fitting;
  for (let halvings = 0; halvings < MAX_HALVINGS; halvings++) {
    const share = 2 ** -halvings;
    const loss = lossAt(fitting, share);
    if (!(loss <= before * (1 + 1e-12))) continue;
    for (let subject = 0; subject < logits.length; subject++) logits[subject] += share * change[subject];
    return loss;
  }
  return before;
}

function differentiate({ signs, logits, weights, residuals }: Fitting): void {
  for (let subject = 0; subject < logits.length; subject++) {
    const chance = logistic(logits[subject]);
    const complement = logistic(-logits[subject]);
    weights[subject] = chance * complement;
    residuals[subject] = signs[subject] > 0 ? complement : -chance;
  }
}

export function fitLogistic(predictors: readonly Float64Array[], outcomes: readonly boolean[]): Fit {
  const signs = new Float64Array(outcomes.map((outcome) => (outcome ? 1 : -1)));
  const zeros = (): Float64Array => new Float64Array(signs.length);
  const design = [zeros().fill(1), ...predictors.map(standardised)];
  const fitting = { signs, weights: zeros(), residuals: zeros(), logits: zeros(), change: zeros() };
  let loss = lossAt(fitting, 0);
  let step: number[] = [];
  for (let taken = 0; taken < MAX_STEPS; taken++) {
    differentiate(fitting);
    const information = factorise(crossProducts(design, fitting.weights));
    if ("dependent" in information && taken === 0) return { collinear: information.dependent - 1 };
    if ("dependent" in information) break;
    step = information.solve(design.map((values) => dot(values, fitting.residuals)));
    combination(design, step, fitting.change);
    loss = takeStep(fitting, loss);
    if (step.every((change) => Math.abs(change) < SETTLED)) return { logits: fitting.logits };
  }
  const speeds = step.slice(1).map(Math.abs);
  return { separating: speeds.indexOf(Math.max(...speeds)) };
}
