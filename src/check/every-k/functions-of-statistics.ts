// A cost that is a sum of terms, each a non-negative factor in k times a function φ of one statistic of the tuple. A sum
// of costs that sort sorts. Also a weight that is a convex function of x − y. proofs/coq/Statistics.v proves both.
import { isDistance } from "../claim/cost.js";
import { readModest, type Subject } from "../claim/subject.js";
import { type Expression, expressionKey, instantiate } from "../foundation/expression.js";
import { difference, sum, variable, whole } from "../foundation/polynomial.js";
import { isNegative, isPositive, plus } from "../foundation/rational.js";
import { excerpt, wrongUnless } from "../foundation/rejection.js";
import type { Certificate, Domain } from "../reading/format.js";
import { knowledgeFrom } from "../inequalities/composition.js";
import type { Knowledge } from "../inequalities/rules.js";

type Term = Certificate<"statistics">["terms"][number];

/** Whether φ of a statistic sorts, on scores from a domain. */
type Condition = (phi: Expression, known: Knowledge, domain: Domain) => boolean;

/** A function is convex on the whole line if it is so on each side of 0, and one line through f(0) lies below both. */
function hasShapeEverywhere(f: Expression, shape: "convex" | "concave", known: Knowledge): boolean {
  const mirrored = instantiate(f, () => difference(whole(0), variable("d")));
  const side = shape === "convex" ? "above" : "below";
  const right = known.slope(side, f);
  const left = known.slope(side, mirrored);
  if (!known.has(shape, f, mirrored) || !right || !left) return false;
  return shape === "convex" ? !isNegative(plus(right, left)) : !isPositive(plus(right, left));
}

const isRisingAndStarShaped: Condition = (phi, known) => known.has("rising", phi) && known.has("star", phi);
const isIdentity: Condition = (phi) => expressionKey(phi) === expressionKey(readModest("d", isDistance));
const isConcave: Condition = (phi, known, domain) =>
  domain === "positive" ? known.has("concave-inside", phi) : hasShapeEverywhere(phi, "concave", known);

/** The logarithm keeps the order of positive scores, and takes them to all reals. */
const ofLogarithms =
  (condition: Condition): Condition =>
  (phi, known, domain) =>
    domain === "positive" && condition(phi, known, "real");

const CONDITIONS = new Map([
  ["range", isRisingAndStarShaped],
  ["variance", isIdentity],
  ["median", isIdentity],
  ["sum(x)", isConcave],
  ["mean(x)", isConcave],
  ["log(max(x)/min(x))", ofLogarithms(isRisingAndStarShaped)],
  ["var(log(x))", ofLogarithms(isIdentity)],
  ["sum(log(x))", ofLogarithms(isConcave)],
  ["mean(log(x))", ofLogarithms(isConcave)],
]);

function costOf(terms: readonly Term[]): string {
  const texts = terms.map(({ factor, statistic, phi }) => {
    const value = phi.replace(/\bd\b/g, statistic);
    if (factor !== "1") return `(${factor})*(${value})`;
    return terms.length === 1 ? value : `(${value})`;
  });
  return texts.join(" + ");
}

export function verifyStatistics({ cost, k, domain = "real", terms, facts }: Certificate<"statistics">): "proved" {
  wrongUnless(cost === costOf(terms), "the terms do not add up to the cost");
  wrongUnless(k !== 1, "this method is for k of at least 2");
  const known = knowledgeFrom(facts);
  for (const { factor, statistic, phi } of terms) {
    const fromTwoOn = instantiate(
      readModest(factor, (name) => name === "k"),
      () => sum([variable("d"), whole(2)]),
    );
    wrongUnless(known.has("nonnegative", fromTwoOn), `the factor ${excerpt(factor)} is not shown to be non-negative`);
    const sorts = CONDITIONS.get(statistic)?.(readModest(phi, isDistance), known, domain) ?? false;
    wrongUnless(sorts, `the facts do not show that ${excerpt(phi)} of ${excerpt(statistic)} sorts on ${domain} scores`);
  }
  return "proved";
}

export function verifyConvexDifference(
  { over, expression }: Subject,
  { facts }: Certificate<"convex-difference">,
): "proved" {
  wrongUnless(over === "weight", "this method is for a weight");
  const f = instantiate(expression, (end) => (end === "x" ? variable("d") : whole(0)));
  const ofDifference = instantiate(f, () => difference(variable("x"), variable("y")));
  wrongUnless(expressionKey(ofDifference) === expressionKey(expression), "the weight is not a function of x - y");
  wrongUnless(
    hasShapeEverywhere(f, "convex", knowledgeFrom(facts)),
    "the facts do not show that the function is convex",
  );
  return "proved";
}
