// A cost that is a sum of terms, each a non-negative factor in k times a function φ of one statistic of the tuple. A sum
// of costs that sort sorts. Also a weight that is a convex function of x − y. proofs/coq/Statistics.v proves both.
import { isDistance } from "../claim/cost.js";
import { readModest, type Subject } from "../claim/subject.js";
import { type Expression, expressionKey, instantiate } from "../foundation/expression.js";
import { difference, sum, variable, whole } from "../foundation/polynomial.js";
import { excerpt, wrongUnless } from "../foundation/rejection.js";
import type { Certificate, Domain } from "../reading/format.js";
import { knowledgeFrom } from "../inequalities/composition.js";
import { hasShapeOn } from "../inequalities/intervals.js";
import type { Knowledge } from "../inequalities/rules.js";

type Term = Certificate<"statistics">["terms"][number];

/** Whether φ of a statistic sorts, on scores from a domain. */
type Condition = (phi: Expression, known: Knowledge, domain: Domain) => boolean;

/** A factor in k, at k = d + 2. */
export const fromTwoOn = (factor: Expression): Expression => instantiate(factor, () => sum([variable("d"), whole(2)]));

const isRisingAndStarShaped: Condition = (phi, known) => known.has("rising", phi) && known.has("star", phi);
const isIdentity: Condition = (phi) => expressionKey(phi) === expressionKey(readModest("d", isDistance));
const isConcave: Condition = (phi, known, domain) => hasShapeOn(domain, "concave", phi, known);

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
    const shifted = fromTwoOn(readModest(factor, (name) => name === "k"));
    wrongUnless(known.has("nonnegative", shifted), `the factor ${excerpt(factor)} is not shown to be non-negative`);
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
    hasShapeOn("real", "convex", f, knowledgeFrom(facts)),
    "the facts do not show that the function is convex",
  );
  return "proved";
}
