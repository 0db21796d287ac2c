// What the facts show of a function on the whole line, from 0 on, or right of 0. proofs/coq/Intervals.v proves each step.
//
// A fact speaks of d ≥ 0, or of d > 0 if its property ends in "-inside". The left half of the line is judged in a mirror.
import { type Expression, instantiate, partsOf } from "../foundation/expression.js";
import { difference, variable, whole } from "../foundation/polynomial.js";
import { isNegative, isPositive, plus } from "../foundation/rational.js";
import type { Domain } from "../reading/format.js";
import { isPositiveInside } from "./calculus.js";
import { isDefined } from "./composition.js";
import type { Knowledge } from "./rules.js";

export type Interval = Domain | "nonnegative";
export type Shape = "rising" | "falling" | "convex" | "concave";

const mirrorOf = (f: Expression): Expression => instantiate(f, () => difference(whole(0), variable("d")));

/** A function is convex on the whole line if it is so on each side of 0, and one line through f(0) lies below both. */
function isCurvedEverywhere(f: Expression, shape: "convex" | "concave", known: Knowledge): boolean {
  const side = shape === "convex" ? "above" : "below";
  const right = known.slope(side, f);
  const left = known.slope(side, mirrorOf(f));
  if (!known.has(shape, f, mirrorOf(f)) || !right || !left) return false;
  return shape === "convex" ? !isNegative(plus(right, left)) : !isPositive(plus(right, left));
}

/** So it is if it is convex from 0 on and up to 1, as those two overlap. Only a normal form has this rule. */
export function isCurvedOnOverlap(f: Expression, shape: Shape, known: Knowledge): boolean {
  const belowOne = instantiate(f, () => difference(whole(1), variable("d")));
  return (shape === "convex" || shape === "concave") && known.has(shape, f, belowOne);
}

/** A function that has a shape on an interval is defined there. */
export function hasShapeOn(interval: Interval, shape: Shape, f: Expression, known: Knowledge): boolean {
  if (interval === "positive") return known.has(`${shape}-inside`, f);
  if (interval === "nonnegative") return known.has(shape, f);
  if (shape === "convex" || shape === "concave") return isCurvedEverywhere(f, shape, known);
  return known.has(shape, f) && known.has(shape === "rising" ? "falling" : "rising", mirrorOf(f));
}

/** Whether the values of f on the domain lie in the interval. */
export function mapsInto(domain: Domain, interval: Interval, f: Expression, known: Knowledge): boolean {
  if (interval === "real") return true;
  if (domain === "real") return known.has(interval, f, mirrorOf(f));
  return interval === "positive" ? isPositiveInside(f, (part) => known.has("positive", part)) : known.has(interval, f);
}

export function isDefinedOn(domain: Domain, f: Expression, known: Knowledge): boolean {
  if (domain === "real") return isDefined(f, known) && isDefined(mirrorOf(f), known);
  return partsOf(f).every((part) => {
    if (part.kind !== "log" && part.kind !== "inverse" && part.kind !== "power") return true;
    return mapsInto(domain, "positive", part.inner, known) || isDefined(part, known);
  });
}
