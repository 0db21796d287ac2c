// That uncrossing two edges never weighs more: by convexity in x − y, by the mixed derivative, or by cases.
import { polynomialOf } from "../../algebra/expression.js";
import { exponentOf } from "../../algebra/monomial.js";
import * as P from "../../algebra/polynomial.js";
import { isMixedDerivative } from "../../audit/audit.js";
import type { Proof } from "../../certificate/proof-objects.js";
import { mongeGoal } from "../../claim/goals.js";
import { functionOfDifference } from "../../methods/rules/functions-of-statistics.js";
import { endsIn, inQuadrants, negatedMixedDerivative, QUADRANTS } from "../../methods/weights/mixed-derivative.js";
import { remainderOf } from "../../methods/polynomial/positivity.js";
import type { Weight } from "../../reading/formula.js";
import { nameInWeight, X, Y } from "../../reading/variables.js";
import { findShape, WHOLE_LINE } from "../../simplification/find-argument.js";
import { type Dialect, TEXT } from "../setting/dialect.js";
import { polynomialIn } from "../setting/formulas.js";
import type { Block } from "../setting/passage.js";
import { sentencesIn } from "../setting/sentences.js";
import { nonNegativeForm } from "./by-bernstein.js";
import { casesOf, openingOfCases } from "./by-cases.js";
import { shapeText } from "./by-derivatives.js";
import { functionText, shapeByRules } from "./by-terms.js";
import { identityOf } from "./positivity.js";

function byConvexity({ expression }: Weight, proof: Proof, dialect: Dialect): Block[] | undefined {
  const say = sentencesIn(dialect);
  const f = functionOfDifference(expression);
  const argument = f && findShape(f, "convex", WHOLE_LINE);
  if (!f || (!argument && proof.method !== "convex-difference")) return undefined;
  return [
    say`Here $w(x, y) = f(x - y)$, with $f(t) = ${functionText(f, argument, "t", dialect)}$.`,
    ...(argument
      ? [shapeText(argument, { f: "f", variable: "t" }, dialect)]
      : shapeByRules(f, "convex", proof, dialect)),
    say`The differences $x - y$ and $x' - y'$ lie between $x - y'$ and $x' - y$ and have the same sum, which gives the
      inequality.`,
  ];
}

function integralOf(negatedDerivative: P.Polynomial, dialect: Dialect): string {
  return sentencesIn(dialect)`The right side less the left is the integral of minus the mixed derivative of $w$ over the
    rectangle with these corners. The integrand is $B = ${polynomialIn(dialect, negatedDerivative, nameInWeight)}$.`;
}

/** Where no term of minus the mixed derivative can be negative. */
function bySight({ expression, canonical, domain }: Weight, dialect: Dialect): Block[] | undefined {
  const polynomial = polynomialOf(expression);
  const negated = polynomial && negatedMixedDerivative(polynomial);
  if (!negated || P.hasNegativeTerm(negated)) return undefined;
  const areSquares = [...negated.keys()].every((product) => [X, Y].every((end) => exponentOf(product, end) % 2 === 0));
  const isVerified = isMixedDerivative(canonical, polynomialIn(TEXT, P.scale(negated, -1), nameInWeight));
  if (!isVerified || !(areSquares || domain === "positive")) return undefined;
  return [integralOf(negated, dialect), "That is never negative."];
}

function byQuadrants(
  weight: P.Polynomial,
  { shear, quadrants }: Proof & { method: "derivative" },
  dialect: Dialect,
): Block[] {
  const say = sentencesIn(dialect);
  const negated = negatedMixedDerivative(weight);
  const nameOf = (variable: number): string => (variable === 1 ? "u" : "v");
  const text = (polynomial: P.Polynomial): string => polynomialIn(dialect, polynomial, nameOf);
  const items = inQuadrants(negated, shear).map((polynomial, place) => {
    const [x, y] = [X, Y].map(endsIn(shear, QUADRANTS[place]));
    const where = say`For $x = ${text(x)}$ and $y = ${text(y)}$,`;
    if (!P.hasNegativeTerm(remainderOf(polynomial, quadrants[place]))) {
      return dialect.item(BigInt(place + 1), [where, identityOf("B", polynomial, quadrants[place], text, dialect)]);
    }
    const form = nonNegativeForm(polynomial, nameOf(P.variablesOf(polynomial)[0]), dialect);
    return dialect.item(BigInt(place + 1), [
      where,
      say`$B = ${form.text} >= 0$${form.isEvident ? "" : ", by Sturm's theorem"}`,
    ]);
  });
  const cover = say`With $u, v >= 0$, these four cases cover the plane.`;
  return [integralOf(negated, dialect), cover, { items }, say`So $B$ is never negative.`];
}

function byCases({ expression, domain }: Weight, { goals }: Proof & { method: "cases" }, dialect: Dialect): Block[] {
  const say = sentencesIn(dialect);
  const ends = domain === "positive" ? say`$x = v_1$, $y = v_4$` : say`$x = v_1 - v_2$, $y = v_4 - v_5$`;
  return [
    say`Let ${ends}, $x' = x + v_3$ and $y' = y + v_6$. ${openingOfCases(dialect)}`,
    ...casesOf("The right side less the left", mongeGoal(expression, domain), goals[0], dialect),
    say`So $G$ is never negative.`,
  ];
}

export function mongeBlocks(weight: Weight, proof: Proof, dialect: Dialect): Block[] {
  const clearest = bySight(weight, dialect) ?? byConvexity(weight, proof, dialect);
  if (clearest) return clearest;
  const polynomial = polynomialOf(weight.expression);
  if (proof.method === "derivative" && polynomial) return byQuadrants(polynomial, proof, dialect);
  if (proof.method === "cases") return byCases(weight, proof, dialect);
  throw new Error(`the method ${proof.method} says nothing of a weight`);
}
