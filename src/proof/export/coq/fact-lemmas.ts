// The facts of a proof by rules or by calculus, as one Coq lemma each.
import { chainOf, type Expression, leaf } from "../../algebra/expression.js";
import { ONE } from "../../algebra/rationals.js";
import { constant } from "../../algebra/polynomial.js";
import type { Fact, Property, Quotient } from "../../certificate/proof-objects.js";
import { constantOf } from "../../reading/expansion.js";
import { textIn } from "../../reading/statistic-terms.js";
import { exactStart } from "../../methods/rules/composition-rules.js";
import { tree } from "./linking-lemmas.js";
import { list, rational } from "./literals.js";

/** As Rules.v states a property. */
function propertyText({ property, of, number }: Fact): string {
  const subject = tree(of);
  return {
    nonnegative: `has_sign ${subject} false`,
    positive: `has_sign ${subject} true`,
    rising: `monotone ${subject} true`,
    falling: `monotone ${subject} false`,
    convex: `convexity ${subject} true`,
    star: `convexity ${subject} false`,
    concave: `concavity ${subject}`,
    "concave-inside": `concave_on positive_score (function_of ${subject})`,
    "convex-inside": `convex_on positive_score (function_of ${subject})`,
    "rising-inside": `monotone_on positive_score (function_of ${subject}) true`,
    "falling-inside": `monotone_on positive_score (function_of ${subject}) false`,
    logconvex: `log_convex ${subject}`,
    above: `beside_line ${subject} true ${rational(number)}`,
    below: `beside_line ${subject} false ${rational(number)}`,
  }[property];
}

/** The number that a lemma needs and that neither its conclusion nor its premises show. */
function hintFor({ lemma, of, number }: Fact): string {
  if (lemma === "polynomial_sign") return ` with (margin := ${rational(number)}%Q)`;
  if (lemma === "log_line" && "inner" in of) return ` with (c := ${rational(exactStart(of.inner) ?? ONE)}%Q)`;
  if (lemma.startsWith("multiple") && "left" in of) return ` with (c := ${rational(constantOf(of.left) ?? ONE)}%Q)`;
  return "";
}

function hintsOfCalculus({ lemma, of, premises }: Fact, { numerator, denominator, calls }: Quotient): string {
  const known = premises.filter(({ property }) => property === "positive").map((premise) => tree(premise.of));
  const divisor = chainOf("product", [leaf(constant(1)), ...denominator]);
  const start = lemma === "calculus_star" ? ` (c := ${rational(exactStart(of) ?? ONE)}%Q)` : "";
  return ` with (known := ${list(known)}) (calls := ${list(calls.map(tree))}) (g := ${tree(numerator)}) (h := ${tree(divisor)})${start}`;
}

const nameOf = (facts: readonly Fact[], fact: Fact): string => `fact${facts.indexOf(fact) + 1}`;

/** The name of the lemma which says in the end that an expression has a property. */
export function lemmaThat(facts: readonly Fact[], property: Property, expression: Expression): string {
  const fact = facts.findLast((one) => one.property === property && textIn("d", one.of) === textIn("d", expression));
  if (!fact) throw new Error(`no fact says that ${textIn("d", expression)} is ${property}`);
  return nameOf(facts, fact);
}

export function factLemmas(facts: readonly Fact[]): string {
  const lemmas = facts.map((fact) => {
    const { lemma, quotient, premises } = fact;
    const ways = [...premises.map((premise) => `exact ${nameOf(facts, premise)}`), "vm_compute; reflexivity"];
    const hints = quotient
      ? `${hintsOfCalculus(fact, quotient)}; repeat apply Forall_cons; try apply Forall_nil`
      : hintFor(fact);
    return `Lemma ${nameOf(facts, fact)} : ${propertyText(fact)}.\nProof. eapply ${lemma}${hints}. all: first [${ways.join(" | ")}]. Qed.`;
  });
  return lemmas.join("\n\n");
}
