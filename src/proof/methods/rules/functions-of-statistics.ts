// Costs that are sums of functions of single statistics, and weights that are functions of x − y.
//
// A cost sorts if consecutive tuples are the cheapest under it. A function of the range does if it is non-decreasing and
// star-shaped, a multiple of the variance or of the distances to the median always, and a function of the sum or the
// mean if it is concave. On positive scores the same holds of the logarithms. Statistics.v proves this for every k.
// The method is sufficient only, and its time does not depend on k.
import * as E from "../../algebra/expression.js";
import { isNegative } from "../../algebra/rationals.js";
import * as P from "../../algebra/polynomial.js";
import type { Fact, Proof } from "../../certificate/proof-objects.js";
import type { Domain } from "../../reading/formula.js";
import { PLAIN_STATISTICS, type Term, textIn } from "../../reading/statistic-terms.js";
import { DISTANCE, LOG_RANGE, MEAN, RANGE, SUM, X, Y } from "../../reading/variables.js";
import { byDerivative, establish } from "./calculus.js";
import { type Facts, proofOf } from "./forward-chaining.js";

const D = P.variable(DISTANCE);

/** f(−d) */
export const mirrorOf = (f: E.Expression): E.Expression => E.instantiate(f, () => P.scale(D, -1));

/** A factor at k = d + 2. */
export const fromTwoOn = (factor: E.Expression): E.Expression => E.instantiate(factor, () => P.add(D, P.constant(2)));

/** What φ of a term's statistic has to be. */
export function demandOn({ statistic }: Term, domain: Domain): "admissible" | "plain" | "concave-inside" | "concave" {
  if (statistic === RANGE || statistic === LOG_RANGE) return "admissible";
  if (PLAIN_STATISTICS.includes(statistic)) return "plain";
  return domain === "positive" && (statistic === SUM || statistic === MEAN) ? "concave-inside" : "concave";
}

const allFound = (found: readonly (Fact | undefined)[]): Fact[] | undefined =>
  found.every((fact) => fact !== undefined) ? [...found] : undefined;

/** f is convex on the whole line if it is so on each side of 0, and one line through f(0) lies below both. */
function onWholeLine(facts: Facts, shape: "convex" | "concave", f: E.Expression): Fact[] | undefined {
  const halves = [f, mirrorOf(f)];
  const side = shape === "convex" ? "above" : "below";
  const shapes = allFound(halves.map((half) => establish(facts, shape, half)));
  if (!shapes) return undefined;
  // The rules may know only a line that is too shallow. Then the tangent is tried.
  for (const lineOf of [establish, byDerivative]) {
    const lines = allFound(halves.map((half) => lineOf(facts, side, half)));
    const jumpInSlope = lines?.[0].number.add(lines[1].number);
    if (lines && jumpInSlope && !isNegative(shape === "convex" ? jumpInSlope : jumpInSlope.neg())) {
      return [...shapes, ...lines];
    }
  }
  return undefined;
}

function factsOfPhi(facts: Facts, term: Term, domain: Domain): Fact[] | undefined {
  const { phi } = term;
  const demand = demandOn(term, domain);
  if (demand === "admissible") return allFound([establish(facts, "rising", phi), establish(facts, "star", phi)]);
  if (demand === "plain") return textIn("d", phi) === "d" ? [] : undefined;
  return demand === "concave" ? onWholeLine(facts, demand, phi) : allFound([establish(facts, demand, phi)]);
}

export function proveByStatistics(terms: readonly Term[], domain: Domain): Proof | undefined {
  const facts: Facts = new Map();
  const conclusions = [];
  for (const term of terms) {
    const ofFactor = establish(facts, "nonnegative", fromTwoOn(term.factor));
    const ofPhi = ofFactor && factsOfPhi(facts, term, domain);
    if (!ofFactor || !ofPhi) return undefined;
    conclusions.push(ofFactor, ...ofPhi);
  }
  // A tangent comes last, so that it is the slope that stands in the end.
  const isTangent = (fact: Fact): number => Number(fact.lemma === "calculus_line");
  return {
    method: "statistics",
    terms,
    facts: proofOf(
      facts,
      conclusions.sort((one, other) => isTangent(one) - isTangent(other)),
    ),
  };
}

/** The f with w(x, y) = f(x − y), if the weight is written so. */
export const functionOfDifference = (weight: E.Expression): E.Expression | undefined => E.ofDifference(weight, X, Y);

export function proveConvexDifference(weight: E.Expression): Proof | undefined {
  const facts: Facts = new Map();
  const f = functionOfDifference(weight);
  const conclusions = f && onWholeLine(facts, "convex", f);
  return conclusions && { method: "convex-difference", facts: proofOf(facts, conclusions) };
}
