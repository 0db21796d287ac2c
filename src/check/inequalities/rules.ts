// The rules of composition, for functions of d ≥ 0. Each says when an expression has a property, given facts that have
// been verified before. proofs/coq/Rules.v proves every one. The properties are:
//
//   nonnegative, positive     rising, falling (neither strictly)     convex, concave
//   star         f(t·d) ≤ t·f(d) + (1 − t)·f(0) for 0 ≤ t ≤ 1, that is, star-shaped
//   logconvex    positive, with a convex logarithm
//   rising-inside, falling-inside, convex-inside, concave-inside   defined and so for d > 0, whatever happens at 0
//   above, below the line through f(0) whose slope is the fact's number
import { boundsOf, PRECISIONS } from "../foundation/bounds.js";
import { type Expression, instantiate, namesIn, subtracted } from "../foundation/expression.js";
import * as P from "../foundation/polynomial.js";
import * as Q from "../foundation/rational.js";
import { isNonNegativeOnHalfLine } from "../foundation/sturm.js";

export interface Statement {
  readonly of: Expression;
  readonly property: string;
  readonly number: Q.Rational;
}

export interface Knowledge {
  /** Whether each of these expressions is known to have the property. */
  has(property: string, ...expressions: Expression[]): boolean;
  /** The slope of the line that an expression is known to stay above or below. */
  slope(side: string, expression: Expression): Q.Rational | undefined;
}

type Rule = (statement: Statement, known: Knowledge) => boolean;

const OPPOSITE = new Map([
  ["rising", "falling"],
  ["falling", "rising"],
  ["convex", "concave"],
  ["concave", "convex"],
  ["above", "below"],
  ["below", "above"],
]);

const isOneOf = (property: string, ...properties: string[]): boolean => properties.includes(property);
export const isInside = (property: string): boolean => property.endsWith("-inside");
export const withoutInside = (property: string): string => property.replace("-inside", "");
const isLine = (property: string): boolean => isOneOf(property, "above", "below");
const areEqual = (one: Q.Rational | undefined, other: Q.Rational): boolean =>
  one !== undefined && Q.isZero(Q.minus(one, other));

const startOf = (expression: Expression) =>
  boundsOf(
    instantiate(expression, () => P.whole(0)),
    PRECISIONS[1],
  );

/** The value at 0, if the bounds on it coincide. */
export function exactStart(expression: Expression): Q.Rational | undefined {
  const { low, high } = startOf(expression);
  return areEqual(low, high) ? low : undefined;
}

const startsAtZero = (expression: Expression): boolean => areEqual(exactStart(expression), Q.ZERO);

/** Each property of a polynomial is the sign of another polynomial. A positive one is at least its number. */
const polynomial: Rule = ({ of, property, number }) => {
  if (of.kind !== "polynomial") return false;
  const f = of.polynomial;
  const slope = P.derivative(f, "d");
  const curvature = P.derivative(slope, "d");
  const line = P.sum([P.constant(P.constantTerm(f)), P.scaled(P.variable("d"), number)]);
  const zero = P.whole(0);
  const isAtLeast = (high: P.Polynomial, low: P.Polynomial): boolean =>
    isNonNegativeOnHalfLine(P.difference(high, low));
  if (property === "nonnegative") return isAtLeast(f, zero);
  if (property === "positive") return Q.isPositive(number) && isAtLeast(f, P.constant(number));
  if (property === "rising") return isAtLeast(slope, zero);
  if (property === "falling") return isAtLeast(zero, slope);
  if (property === "convex") return isAtLeast(curvature, zero);
  if (property === "concave") return isAtLeast(zero, curvature);
  if (property === "above") return isAtLeast(f, line);
  return property === "below" && isAtLeast(line, f);
};

const constant: Rule = ({ of, property }, known) => {
  if (namesIn(of).length > 0) return false;
  if (property === "logconvex") return known.has("positive", of);
  return isOneOf(property, "rising", "falling", "convex", "concave");
};

/** Inequalities add. That log-convex functions do is Hölder's inequality. */
const sum: Rule = ({ of, property, number }, known) => {
  if (of.kind !== "sum") return false;
  const { left, right } = of;
  if (isLine(property)) {
    const first = known.slope(property, left);
    return first !== undefined && areEqual(known.slope(property, right), Q.minus(number, first));
  }
  if (property !== "positive") return !isInside(property) && known.has(property, left, right);
  if (known.has("positive", left) && known.has("nonnegative", right)) return true;
  return known.has("nonnegative", left) && known.has("positive", right);
};

/** A constant factor keeps a property, or turns it into the opposite one if it is negative. */
const multiple: Rule = ({ of, property, number }, known) => {
  if (of.kind !== "product" || of.left.kind !== "polynomial" || P.degree(of.left.polynomial) > 0) return false;
  const factor = P.constantTerm(of.left.polynomial);
  const needed = Q.isNegative(factor) ? OPPOSITE.get(property) : property;
  if (isInside(property)) return false;
  if (needed === undefined || (Q.isZero(factor) && isOneOf(property, "positive", "logconvex"))) return false;
  if (!isLine(needed)) return known.has(needed, of.right);
  const slope = known.slope(needed, of.right);
  return slope !== undefined && areEqual(Q.times(factor, slope), number);
};

/** Of non-negative factors. Convex ones must also rise; one that is star-shaped and starts at 0 stays so beside any that rises. */
const product: Rule = ({ of, property }, known) => {
  if (of.kind !== "product") return false;
  const { left, right } = of;
  if (isOneOf(property, "nonnegative", "positive")) return known.has(property, left, right);
  if (!known.has("nonnegative", left, right)) return false;
  if (property === "rising") return known.has("rising", left, right);
  if (property === "convex") return known.has("rising", left, right) && known.has("convex", left, right);
  const isStarShapedTimesRising = (starShaped: Expression, other: Expression): boolean =>
    known.has("star", starShaped) && known.has("rising", other) && startsAtZero(starShaped);
  return property === "star" && (isStarShapedTimesRising(left, right) || isStarShapedTimesRising(right, left));
};

const max: Rule = ({ of, property }, known) => {
  if (of.kind !== "max") return false;
  if (isOneOf(property, "nonnegative", "positive")) {
    return known.has(property, of.left) || known.has(property, of.right);
  }
  return isOneOf(property, "rising", "falling", "convex", "star") && known.has(property, of.left, of.right);
};

/** The minimum of two star-shaped functions is star-shaped if they agree at 0. */
const min: Rule = ({ of, property }, known) => {
  if (of.kind !== "min" || !known.has(property, of.left, of.right)) return false;
  if (property === "star") return startsAtZero(subtracted(of.left, of.right));
  return isOneOf(property, "nonnegative", "positive", "rising", "falling", "concave");
};

/** abs changes nothing that is non-negative, and makes a straight line convex. */
const abs: Rule = ({ of, property }, known) => {
  if (of.kind !== "abs") return false;
  if (property === "nonnegative") return true;
  if (!isOneOf(property, "rising", "convex", "star") || !known.has(property, of.inner)) return false;
  return known.has("nonnegative", of.inner) || (property === "convex" && known.has("concave", of.inner));
};

/** exp rises and is convex, and exp x ≥ 1 + x. */
const exp: Rule = ({ of, property, number }, known) => {
  if (of.kind !== "exp") return false;
  if (property === "positive") return true;
  if (property === "logconvex") return known.has("convex", of.inner);
  if (property === "above") return areEqual(known.slope("above", of.inner), number) && startsAtZero(of.inner);
  return isOneOf(property, "rising", "falling", "convex", "star") && known.has(property, of.inner);
};

/** log rises and is concave, so log x ≤ log c + (x − c)/c, where c is the start of its argument. */
const log: Rule = ({ of, property, number }, known) => {
  if (of.kind !== "log" || !known.has("positive", of.inner)) return false;
  if (property === "convex") return known.has("logconvex", of.inner);
  if (property !== "below") return isOneOf(property, "rising", "falling", "concave") && known.has(property, of.inner);
  const start = exactStart(of.inner);
  return start !== undefined && areEqual(known.slope("below", of.inner), Q.times(number, start));
};

/** 1/x is positive, falls and is convex, for x > 0. */
const inverse: Rule = ({ of, property }, known) => {
  if (of.kind !== "inverse" || !known.has("positive", of.inner)) return false;
  if (property === "positive") return true;
  return isOneOf(property, "rising", "falling", "convex") && known.has(OPPOSITE.get(property) ?? "", of.inner);
};

/** x^e rises for x ≥ 0. It is convex if e > 1, and concave if e < 1. */
const power: Rule = ({ of, property }, known) => {
  if (of.kind !== "power" || !known.has("nonnegative", of.inner) || !known.has(property, of.inner)) return false;
  if (isOneOf(property, "convex", "star")) return Q.isLess(Q.ONE, of.exponent);
  if (property === "concave") return Q.isLess(of.exponent, Q.ONE);
  return isOneOf(property, "nonnegative", "positive", "rising", "falling");
};

/** If a > 0 and b² ≤ 4ac, then √(a·d² + b·d + c) is the length of a vector that moves along a line, which is convex. */
const hyperbola: Rule = ({ of, property }) => {
  if (property !== "convex" || of.kind !== "power" || of.inner.kind !== "polynomial") return false;
  const quadratic = of.inner.polynomial;
  if (P.degree(quadratic) !== 2 || !areEqual(of.exponent, Q.fraction(1n, 2n))) return false;
  const [c, b, a] = [0, 1, 2].map((exponent) => P.coefficientOfPower(quadratic, exponent));
  return Q.isPositive(a) && !Q.isLess(Q.times(Q.fraction(4n), Q.times(a, c)), Q.times(b, b));
};

/** What rises keeps the sign that it starts with. What is non-negative and starts at 0 stays above its start. */
const start: Rule = ({ of, property, number }, known) => {
  if (property === "above") return Q.isZero(number) && known.has("nonnegative", of) && startsAtZero(of);
  if (!known.has("rising", of)) return false;
  if (property === "positive") return Q.isPositive(startOf(of).low);
  return property === "nonnegative" && !Q.isNegative(startOf(of).low);
};

/** For a star-shaped f, (f(d) − f(0))/d rises. If that is never negative, f rises too. */
const itself: Rule = ({ of, property, number }, known) => {
  if (property === "nonnegative") return known.has("positive", of);
  if (property === "star") return known.has("convex", of);
  if (isInside(property)) return known.has(withoutInside(property), of);
  if (property === "above") return Q.isZero(number) && known.has("rising", of);
  const slope = known.slope("above", of);
  return property === "rising" && known.has("star", of) && slope !== undefined && !Q.isNegative(slope);
};

export const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries({
    polynomial,
    constant,
    sum,
    multiple,
    product,
    max,
    min,
    abs,
    exp,
    log,
    inverse,
    power,
    hyperbola,
    start,
    itself,
  }),
);
