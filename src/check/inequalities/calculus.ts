// The rule `derivative`: a property of f follows from the sign of its derivatives for d > 0, by the mean value theorem.
// proofs/coq/Calculus.v proves it. f is continuous at 0 because it is defined there.
//
// The fact gives the deciding combination of derivatives as a quotient, with a numerator that is known to be non-negative.
import { added, type Expression, expressionKey, leaf, partsOf, subtracted } from "../foundation/expression.js";
import * as P from "../foundation/polynomial.js";
import { fraction } from "../foundation/rational.js";
import { exactStart, type Knowledge, type Statement, withoutInside } from "./rules.js";

const times = (...factors: Expression[]): Expression =>
  factors.reduce((left, right) => ({ kind: "product", left, right }));
const inverse = (inner: Expression): Expression => ({ kind: "inverse", inner });
const MINUS_ONE = leaf(P.constant(fraction(-1n)));

/** Positive wherever all its variables are. */
export function isPositiveInside(e: Expression, isKnown: (part: Expression) => boolean): boolean {
  if (isKnown(e) || e.kind === "exp") return true;
  if (e.kind === "polynomial") return !P.isZeroPolynomial(e.polynomial) && !P.hasNegativeTerm(e.polynomial);
  if (e.kind === "inverse" || e.kind === "power") return isPositiveInside(e.inner, isKnown);
  if (e.kind !== "sum" && e.kind !== "product") return false;
  return isPositiveInside(e.left, isKnown) && isPositiveInside(e.right, isKnown);
}

/** For an expression without abs, min and max. */
export function derivativeOf(e: Expression, name = "d"): Expression {
  if (e.kind === "polynomial") return leaf(P.derivative(e.polynomial, name));
  if (!("inner" in e)) {
    const left = derivativeOf(e.left, name);
    const right = derivativeOf(e.right, name);
    return e.kind === "sum" ? added(left, right) : added(times(left, e.right), times(e.left, right));
  }
  const chain = derivativeOf(e.inner, name);
  if (e.kind === "power") return times(leaf(P.constant(e.exponent)), e, inverse(e.inner), chain);
  if (e.kind === "inverse") return times(MINUS_ONE, e, e, chain);
  return times(e.kind === "exp" ? e : inverse(e.inner), chain);
}

/** What must not be negative for d > 0. */
function decisiveFor({ of, property, number }: Statement): Expression | undefined {
  const slope = derivativeOf(of);
  const shape = withoutInside(property);
  if (shape === "rising") return slope;
  if (shape === "falling") return times(MINUS_ONE, slope);
  if (property === "above") return subtracted(slope, leaf(P.constant(number)));
  if (property === "below") return subtracted(leaf(P.constant(number)), slope);
  if (shape === "convex") return derivativeOf(slope);
  if (shape === "concave") return times(MINUS_ONE, derivativeOf(slope));
  // Over d², this is the derivative of (f − f(0))/d.
  const start = property === "star" ? exactStart(of) : undefined;
  return start && subtracted(times(leaf(P.variable("d")), slope), subtracted(of, leaf(P.constant(start))));
}

/** p times the highest power of `divisor` that it needs, where the variable `name` is 1 over the divisor. */
function cleared(p: P.Polynomial, name: string, divisor: P.Polynomial): P.Polynomial {
  const exponentIn = ({ factors }: P.Term): number => factors.filter((factor) => factor === name).length;
  const highest = p.terms.reduce((most, term) => Math.max(most, exponentIn(term)), 0);
  let result = P.whole(0);
  for (let exponent = 0; exponent <= highest; exponent++) {
    const terms = p.terms.filter((term) => exponentIn(term) === exponent);
    const rest = terms.map(({ coefficient, factors }) => ({
      coefficient,
      factors: factors.filter((factor) => factor !== name),
    }));
    result = P.sum([P.product([result, divisor]), P.collect(rest)]);
  }
  return result;
}

type Test = (part: Expression) => boolean;

export const isSmooth = (expression: Expression, isPositive: Test): boolean =>
  partsOf(expression).every((part) => {
    if (part.kind === "log" || part.kind === "inverse" || part.kind === "power") return isPositive(part.inner);
    return !["abs", "min", "max"].includes(part.kind);
  });

/**
 * The expression as a polynomial in its variables and calls, multiplied through by its divisors; undefined unless those
 * are positive. `unsigned` has the names of the calls that may not be positive.
 */
export function numeratorOf(
  expression: Expression,
  isPositive: Test,
): { polynomial: P.Polynomial; unsigned: string[] } | undefined {
  const names = new Map<string, string>();
  const unsigned: string[] = [];
  const divisors: { name: string; value: P.Polynomial }[] = [];
  function inCalls(e: Expression): P.Polynomial {
    if (e.kind === "polynomial") return e.polynomial;
    if (e.kind === "sum") return P.sum([inCalls(e.left), inCalls(e.right)]);
    if (e.kind === "product") return P.product([inCalls(e.left), inCalls(e.right)]);
    const key = expressionKey(e);
    const name = names.get(key) ?? `call${names.size}`;
    if (names.has(key)) return P.variable(name);
    names.set(key, name);
    if (!isPositive(e)) unsigned.push(name);
    if (e.kind === "inverse") divisors.push({ name, value: inCalls(e.inner) });
    return P.variable(name);
  }
  let polynomial = inCalls(expression);
  // A divisor comes after those within it, so from the last on each is cleared for good.
  for (const { name, value } of divisors.toReversed()) polynomial = cleared(polynomial, name, value);
  return divisors.some(({ name }) => unsigned.includes(name)) ? undefined : { polynomial, unsigned };
}

export function followsByDerivative(statement: Statement, quotient: readonly Expression[], known: Knowledge): boolean {
  const isPositive = (e: Expression): boolean => isPositiveInside(e, (part) => known.has("positive", part));
  const decisive = isSmooth(statement.of, isPositive) ? decisiveFor(statement) : undefined;
  if (!decisive || quotient.length === 0) return false;
  const [numerator, ...denominator] = quotient;
  if (!known.has("nonnegative", numerator) || !denominator.every(isPositive)) return false;
  const error = numeratorOf(subtracted(times(decisive, ...denominator), numerator), isPositive);
  return error !== undefined && P.isZeroPolynomial(error.polynomial);
}
