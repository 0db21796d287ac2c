// The rules of composition: which properties an expression in d inherits from its parts, in the manner of disciplined
// convex programming. Rules.v proves each, under its lemma's name.
import { enclose, type Enclosure, isExact, PRECISIONS } from "../../algebra/enclosure.js";
import { differenceOf, type Expression, polynomialOf, variablesIn } from "../../algebra/expression.js";
import { Fraction, isNegative, isPositive, isZero, ONE, ZERO } from "../../algebra/rationals.js";
import * as P from "../../algebra/polynomial.js";
import { alongRay, derivative, negativePoint, type Univariate } from "../../algebra/sturm.js";
import type { Property } from "../../certificate/proof-objects.js";
import { constantOf } from "../../reading/expansion.js";

/** A property follows, by a lemma, if each of the things needed is a fact. `number` is given theirs. */
export interface Inference {
  readonly property: Property;
  readonly lemma: string;
  readonly needs: readonly (readonly [Property, Expression])[];
  readonly number?: (numbers: readonly Fraction[]) => Fraction;
}

const SIGNS = ["nonnegative", "positive"] as const;
const DIRECTIONS = ["rising", "falling"] as const;
const CONVEX_OR_STAR_SHAPED = ["convex", "star"] as const;
const SIDES = ["above", "below"] as const;
const OPPOSITE = { rising: "falling", falling: "rising", above: "below", below: "above" } as const;
const HALF = new Fraction(1n, 2n);

/** Each property follows from the same property of all `parts`, given whatever else is needed. */
function inherited(
  properties: readonly Property[],
  lemma: string,
  parts: readonly Expression[],
  alsoNeeded: Inference["needs"] = [],
): Inference[] {
  return properties.map((property) => ({
    property,
    lemma,
    needs: [...alsoNeeded, ...parts.map((part) => [property, part] as const)],
  }));
}

const startOf = (expression: Expression): Enclosure | undefined => enclose(expression, () => ZERO, PRECISIONS[0]);

export function exactStart(expression: Expression): Fraction | undefined {
  const start = startOf(expression);
  return start && isExact(start) ? start.low : undefined;
}

const startsAtZero = (expression: Expression): boolean => exactStart(expression)?.equals(ZERO) ?? false;

const isNonNegative = (coefficients: Univariate): boolean => !negativePoint(coefficients);
const opposite = (coefficients: Univariate): Univariate => coefficients.map((coefficient) => coefficient.neg());

/** Some ε > 0 with p ≥ ε, from a few that shrink very fast. */
function marginOf([start, ...rest]: Univariate): Fraction | undefined {
  if (!isPositive(start) || !isNonNegative([start, ...rest])) return undefined;
  const margins = [0, 1, 4, 16, 64, 256].map((halvings) => start.div(2n ** BigInt(halvings)));
  return margins.find((margin) => isNonNegative([start.sub(margin), ...rest]));
}

function ofPolynomial(polynomial: P.Polynomial): Inference[] {
  const values = alongRay(polynomial, () => ONE);
  const slope = derivative(values);
  const curvature = derivative(slope);
  const beyondTangent = values.slice(2);
  const margin = marginOf(values);
  const tangent = slope.at(0) ?? ZERO;
  const tests = [
    ["nonnegative", "polynomial_sign", isNonNegative(values), ZERO],
    ["positive", "polynomial_sign", margin !== undefined, margin ?? ZERO],
    ["rising", "polynomial_monotone", isNonNegative(slope), ZERO],
    ["falling", "polynomial_monotone", isNonNegative(opposite(slope)), ZERO],
    ["convex", "polynomial_convexity", isNonNegative(curvature), ZERO],
    ["concave", "polynomial_concavity", isNonNegative(opposite(curvature)), ZERO],
    ["above", "polynomial_line", isNonNegative(beyondTangent), tangent],
    ["below", "polynomial_line", isNonNegative(opposite(beyondTangent)), tangent],
  ] as const;
  return tests
    .filter(([, , holds]) => holds)
    .map(([property, lemma, , number]) => ({ property, lemma, needs: [], number: () => number }));
}

function ofConstant(expression: Expression): Inference[] {
  if (variablesIn(expression).length > 0) return [];
  return [
    ...inherited(DIRECTIONS, "constant_monotone", []),
    ...inherited(["convex"], "constant_convexity", []),
    ...inherited(["concave"], "constant_concavity", []),
    ...inherited(["logconvex"], "constant_log_convex", [], [["positive", expression]]),
  ];
}

function ofSum(left: Expression, right: Expression): Inference[] {
  const both = [left, right];
  return [
    ...inherited(["nonnegative"], "sum_sign", both),
    ...inherited(["positive"], "sum_sign", [left], [["nonnegative", right]]),
    ...inherited(["positive"], "sum_sign_swapped", [right], [["nonnegative", left]]),
    ...inherited(DIRECTIONS, "sum_monotone", both),
    ...inherited(CONVEX_OR_STAR_SHAPED, "sum_convexity", both),
    ...inherited(["concave"], "sum_concavity", both),
    ...inherited(["logconvex"], "sum_log_convex", both),
    ...inherited(SIDES, "sum_line", both).map((line) => ({
      ...line,
      number: ([m, n]: readonly Fraction[]) => m.add(n),
    })),
  ];
}

function ofMultiple(factor: Fraction, inner: Expression): Inference[] {
  const number = ([slope]: readonly Fraction[]): Fraction => slope.mul(factor);
  if (!isNegative(factor)) {
    return [
      ...inherited(DIRECTIONS, "multiple_monotone", [inner]),
      ...inherited(CONVEX_OR_STAR_SHAPED, "multiple_convexity", [inner]),
      ...inherited(["concave"], "multiple_concavity", [inner]),
      ...inherited(isZero(factor) ? [] : ["logconvex"], "multiple_log_convex", [inner]),
      ...inherited(SIDES, "multiple_line", [inner]).map((line) => ({ ...line, number })),
    ];
  }
  return [
    ...DIRECTIONS.flatMap((way) => inherited([way], "multiple_monotone", [], [[OPPOSITE[way], inner]])),
    { property: "convex", lemma: "multiple_convexity_swapped", needs: [["concave", inner]] },
    { property: "concave", lemma: "multiple_concavity_swapped", needs: [["convex", inner]] },
    ...SIDES.map((side): Inference => ({
      property: side,
      lemma: "multiple_line",
      needs: [[OPPOSITE[side], inner]],
      number,
    })),
  ];
}

function ofProduct(left: Expression, right: Expression): Inference[] {
  const both = [left, right];
  const signs = both.map((part) => ["nonnegative", part] as const);
  const rising = both.map((part) => ["rising", part] as const);
  const starShapedTimesRising = (lemma: string, starShaped: Expression, other: Expression): Inference[] =>
    startsAtZero(starShaped) ? inherited(["star"], lemma, [starShaped], [...signs, ["rising", other]]) : [];
  return [
    ...inherited(SIGNS, "product_sign", both),
    ...inherited(["rising"], "product_monotone", both, signs),
    ...inherited(["convex"], "product_convexity", both, [...signs, ...rising]),
    ...starShapedTimesRising("product_star", left, right),
    ...starShapedTimesRising("product_star_swapped", right, left),
  ];
}

function ofMax(left: Expression, right: Expression): Inference[] {
  return [
    ...inherited(SIGNS, "max_sign", [left]),
    ...inherited(SIGNS, "max_sign_swapped", [right]),
    ...inherited(DIRECTIONS, "max_monotone", [left, right]),
    ...inherited(CONVEX_OR_STAR_SHAPED, "max_convexity", [left, right]),
  ];
}

function ofMin(left: Expression, right: Expression): Inference[] {
  const startTogether = startsAtZero(differenceOf([left], [right]));
  return [
    ...inherited(SIGNS, "min_sign", [left, right]),
    ...inherited(DIRECTIONS, "min_monotone", [left, right]),
    ...inherited(["concave"], "min_concavity", [left, right]),
    ...inherited(startTogether ? ["star"] : [], "min_star", [left, right]),
  ];
}

function ofAbs(inner: Expression): Inference[] {
  return [
    ...inherited(["nonnegative"], "abs_sign", []),
    ...inherited(["rising"], "abs_monotone", [inner], [["nonnegative", inner]]),
    ...inherited(CONVEX_OR_STAR_SHAPED, "abs_convexity", [inner], [["nonnegative", inner]]),
    ...inherited(["convex"], "abs_of_line", [inner], [["concave", inner]]),
  ];
}

function ofExp(inner: Expression): Inference[] {
  const lines = inherited(startsAtZero(inner) ? ["above"] : [], "exp_line", [inner]);
  return [
    ...inherited(["positive"], "exp_sign", []),
    ...inherited(DIRECTIONS, "exp_monotone", [inner]),
    ...inherited(CONVEX_OR_STAR_SHAPED, "exp_of_convexity", [inner]),
    ...inherited(["logconvex"], "exp_log_convex", [], [["convex", inner]]),
    ...lines.map((line) => ({ ...line, number: ([slope]: readonly Fraction[]) => slope })),
  ];
}

function ofLog(inner: Expression): Inference[] {
  const defined = [["positive", inner]] as const;
  const start = exactStart(inner);
  const lines = inherited(start ? ["below"] : [], "log_line", [inner], defined);
  return [
    ...inherited(DIRECTIONS, "log_monotone", [inner], defined),
    ...inherited(["concave"], "log_concavity", [inner], defined),
    ...inherited(["convex"], "log_convexity", [], [["logconvex", inner]]),
    ...lines.map((line) => ({ ...line, number: ([, slope]: readonly Fraction[]) => slope.div(start ?? ONE) })),
  ];
}

function ofInverse(inner: Expression): Inference[] {
  const defined = ["positive", inner] as const;
  return [
    ...inherited(["positive"], "inverse_sign", [inner]),
    ...DIRECTIONS.flatMap((way) => inherited([way], "inverse_monotone", [], [defined, [OPPOSITE[way], inner]])),
    ...inherited(["convex"], "inverse_of_concavity", [], [defined, ["concave", inner]]),
  ];
}

function ofPower(inner: Expression, exponent: Fraction): Inference[] {
  const defined = [["nonnegative", inner]] as const;
  const curved = exponent.gt(ONE)
    ? inherited(CONVEX_OR_STAR_SHAPED, "power_of_convexity", [inner], defined)
    : inherited(["concave"], "power_concavity", [inner], defined);
  return [
    ...inherited(SIGNS, "power_of_sign", [inner]),
    ...inherited(DIRECTIONS, "power_monotone", [inner]),
    ...curved,
  ];
}

/** √(a·d² + b·d + c) is convex if a > 0 and b² ≤ 4ac. */
function ofHyperbola(inner: Expression, exponent: Fraction): Inference[] {
  const polynomial = polynomialOf(inner);
  if (!polynomial || P.degree(polynomial) !== 2 || !exponent.equals(HALF)) return [];
  const [c, b, a] = alongRay(polynomial, () => ONE);
  return inherited(isPositive(a) && b.mul(b).lte(a.mul(c).mul(4)) ? ["convex"] : [], "hyperbola_convexity", []);
}

function ofStart(expression: Expression): Inference[] {
  const lowest = startOf(expression)?.low ?? ONE.neg();
  const signs = SIGNS.filter((sign) => (sign === "positive" ? isPositive(lowest) : !isNegative(lowest)));
  return [
    ...inherited(signs, "start_sign", [], [["rising", expression]]),
    ...inherited(startsAtZero(expression) ? ["above"] : [], "start_line", [], [["nonnegative", expression]]),
  ];
}

function ofItself(expression: Expression): Inference[] {
  return [
    { property: "nonnegative", lemma: "weaker_sign", needs: [["positive", expression]] },
    { property: "star", lemma: "weaker_convexity", needs: [["convex", expression]] },
    { property: "concave-inside", lemma: "weaker_concavity", needs: [["concave", expression]] },
    { property: "convex-inside", lemma: "convex_inside", needs: [["convex", expression]] },
    { property: "rising-inside", lemma: "weaker_monotone", needs: [["rising", expression]] },
    { property: "falling-inside", lemma: "weaker_monotone", needs: [["falling", expression]] },
    { property: "above", lemma: "weaker_line", needs: [["rising", expression]] },
    ...inherited(
      ["rising"],
      "slope_monotone",
      [],
      [
        ["above", expression],
        ["star", expression],
      ],
    ),
  ];
}

function byStructure(node: Expression): Record<string, Inference[]> {
  switch (node.kind) {
    case "polynomial":
      return { polynomial: ofPolynomial(node.polynomial) };
    case "sum":
      return { sum: ofSum(node.left, node.right) };
    case "product": {
      const factor = constantOf(node.left);
      return { multiple: factor ? ofMultiple(factor, node.right) : [], product: ofProduct(node.left, node.right) };
    }
    case "max":
      return { max: ofMax(node.left, node.right) };
    case "min":
      return { min: ofMin(node.left, node.right) };
    case "abs":
      return { abs: ofAbs(node.inner) };
    case "exp":
      return { exp: ofExp(node.inner) };
    case "log":
      return { log: ofLog(node.inner) };
    case "inverse":
      return { inverse: ofInverse(node.inner) };
    case "power":
      return { power: ofPower(node.inner, node.exponent), hyperbola: ofHyperbola(node.inner, node.exponent) };
  }
}

/** All that might be inferred about one node, by the name of the rule. Those that give the best slope come first. */
export function inferencesAbout(node: Expression): Record<string, Inference[]> {
  return { ...byStructure(node), constant: ofConstant(node), start: ofStart(node), itself: ofItself(node) };
}
