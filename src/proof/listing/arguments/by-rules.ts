// A proof by the rules of composition, step by step, for a function whose derivatives are no help to a reader.
import { chainOf, type Expression } from "../../algebra/expression.js";
import * as P from "../../algebra/polynomial.js";
import type { Fact } from "../../certificate/proof-objects.js";
import { addFact, type Facts, proofOf } from "../../methods/rules/forward-chaining.js";
import { textIn } from "../../reading/statistic-terms.js";
import type { Dialect } from "../setting/dialect.js";
import { expressionIn, numberIn } from "../setting/formulas.js";
import type { Block } from "../setting/passage.js";
import { listed, paragraphOf, sentencesIn } from "../setting/sentences.js";

const PROPERTIES = {
  nonnegative: "is non-negative",
  positive: "is positive",
  rising: "does not decrease",
  falling: "does not increase",
  convex: "is convex",
  concave: "is concave",
  "concave-inside": "is concave away from 0",
  "convex-inside": "is convex away from 0",
  "rising-inside": "does not decrease away from 0",
  "falling-inside": "does not increase away from 0",
  star: "is star-shaped",
  logconvex: "is log-convex",
  above: "stays on or above the line from its start with slope",
  below: "stays on or below the line from its start with slope",
};

const REASONS: Readonly<Record<string, string>> = {
  polynomial: "by Sturm's theorem",
  sum: "as a sum",
  multiple: "as a constant multiple",
  product: "as a product",
  max: "as a maximum",
  min: "as a minimum",
  abs: "as an absolute value",
  exp: "since the exponential is positive, increasing and convex",
  log: "since the logarithm is increasing and concave",
  inverse: "since the inverse of a positive number is positive, decreasing and convex",
  power: "since a power increases, and is convex if its exponent exceeds 1 and concave otherwise",
  hyperbola: "being the length of a vector that moves along a line",
  start: "given its value at 0",
  itself: "in consequence",
};

/** The combination of derivatives that decides each property, with `m` for the slope of a line. */
const DECISIVE: Partial<Record<Fact["property"], string>> = {
  rising: "g'",
  "rising-inside": "g'",
  falling: "-g'",
  "falling-inside": "-g'",
  convex: "g''",
  "convex-inside": "g''",
  concave: "-g''",
  "concave-inside": "-g''",
  star: "d g' - g + g(0)",
  above: "g' - m",
  below: "m - g'",
};

/** Facts about constants, lines, and polynomials whose terms have one sign; that exp is positive; and mere restatements. */
function isPlainAtSight({ of, rule, lemma, premises }: Fact): boolean {
  if (rule === "constant" || lemma === "exp_sign" || lemma === "abs_sign") return true;
  if (rule === "itself" || rule === "start") {
    return premises.every((premise) => isPlainAtSight(premise) && of.kind === "polynomial");
  }
  if (rule !== "polynomial" || of.kind !== "polynomial") return false;
  const varying = P.subtract(
    of.polynomial,
    P.constant(lemma === "polynomial_sign" ? 0 : P.coefficientOf(of.polynomial)),
  );
  return P.degree(varying) <= 1 || !P.hasNegativeTerm(varying) || !P.hasNegativeTerm(P.scale(varying, -1));
}

function reasonFor({ property, rule, quotient }: Fact, dialect: Dialect): string {
  if (!quotient) return REASONS[rule];
  const say = sentencesIn(dialect);
  const text = (part: Expression): string => expressionIn(dialect, part, () => "d");
  const { numerator, denominator } = quotient;
  const divisor = denominator.length === 0 ? "" : say` divided by $${text(chainOf("product", denominator))}$`;
  const slope = property === "above" || property === "below" ? say` and its slope $m$` : "";
  return say`since for this function $g$${slope} and $d > 0$, $${DECISIVE[property] ?? ""}$ is $${text(numerator)}$${divisor},
    which is not negative`;
}

/** Those of the facts on which the ones about these functions rest. */
export function factsAbout(subjects: readonly Expression[], facts: readonly Fact[]): Fact[] {
  const known: Facts = new Map();
  for (const fact of facts) addFact(known, fact);
  const texts = subjects.map((subject) => textIn("d", subject));
  return proofOf(
    known,
    facts.filter(({ of }) => texts.includes(textIn("d", of))),
  );
}

/** `opening` leads up to the steps. */
export function stepsOf(opening: string, facts: readonly Fact[], dialect: Dialect): Block[] {
  const say = sentencesIn(dialect);
  const steps = facts.filter((fact) => !isPlainAtSight(fact));
  const items = steps.map((fact, place) => {
    const { of, property, number, premises } = fact;
    const slope = property === "above" || property === "below" ? say` $${numberIn(dialect, number)}$` : "";
    const earlier = steps.flatMap((step, other) => (premises.includes(step) ? [`${other + 1})`] : []));
    const from = earlier.length > 0 ? `, by ${listed(earlier)}` : "";
    const subject = expressionIn(dialect, of, () => "d");
    const sentence = say`$${subject}$ ${PROPERTIES[property]}${slope}, ${reasonFor(fact, dialect)}${from}.`;
    return dialect.item(BigInt(place + 1), [sentence]);
  });
  const hasStar = steps.some(({ property }) => property === "star");
  return [
    paragraphOf(
      opening,
      hasStar && say`Call $g$ star-shaped if $(g(d) - g(0))/d$ does not decrease.`,
      items.length > 0 && say`For all $d >= 0$:`,
    ),
    { items },
  ];
}
