// The Coq scripts for claims that were settled by superadditivity, by cases, or by the mixed derivative of a weight.
import type { Expression } from "../../algebra/expression.js";
import { Fraction, ONE } from "../../algebra/rationals.js";
import * as P from "../../algebra/polynomial.js";
import { alongRay } from "../../algebra/sturm.js";
import type { Violation, CaseProof, Cases, Fact, Proof } from "../../certificate/proof-objects.js";
import { type Explicit, type Formula, phiOf, type Weight } from "../../reading/formula.js";
import { allRanks, splitsIn } from "../../claim/splits.js";
import type { Counterexample, Crossing } from "../../claim/verdict.js";
import { negatedMixedDerivative, inQuadrants } from "../../methods/weights/mixed-derivative.js";
import { factLemmas, lemmaThat } from "./fact-lemmas.js";
import { claimAbout } from "./claim-statement.js";
import { filesOfLink, linkOfFamily, linkOfPair, linkOfPairs, linkOfTuple, linkOfWeight } from "./linking-lemmas.js";
import { indexList, list, rational, terms } from "./literals.js";
import { BY_COMPUTATION, reasonText, type Script } from "./split-scripts.js";

type K = number | "all";

const SUPERADDITIVITY = "nondecreasing (function_of tree) /\\ superadditive (function_of tree)";

const fractions = (texts: readonly string[]): string[] => texts.map((text) => rational(new Fraction(text)));

function byRules(phi: Expression, facts: readonly Fact[]): string {
  const conclusion = `exact (superadditivity_holds_by_rules tree ${lemmaThat(facts, "rising", phi)} ${lemmaThat(facts, "star", phi)}).`;
  return `${factLemmas(facts)}\n\nLemma admissible : ${SUPERADDITIVITY}.\nProof. ${conclusion} Qed.`;
}

function casesText(cases: Cases): string {
  if ("combination" in cases) return `(Combination ${cases.impossible} ${terms(cases.combination)})`;
  return `(Either ${cases.positivePart} ${casesText(cases.inactive)} ${casesText(cases.active)})`;
}

/** Each proof is a definition of its own, since Coq is slow to read one very large term. */
const caseDefinitions = (goals: readonly CaseProof[]): string =>
  goals
    .map(
      ({ positiveParts, cases }, place) =>
        `Definition cases${place} : case_proof := (${list(positiveParts.map(terms))}, ${casesText(cases)}).`,
    )
    .join("\n");

/** The lemma `admissible`, and the file that it needs. */
function superadditivityLemmas(phi: Expression, proof: Proof): { file: string; lemmas: string } {
  const concluding = (step: string): string =>
    `Lemma admissible : ${SUPERADDITIVITY}.\nProof. ${step}. ${BY_COMPUTATION}. Qed.`;
  if (proof.method === "rules") return { file: "Rules", lemmas: byRules(phi, proof.facts) };
  if (proof.method === "calculus") return { file: "Calculus", lemmas: byRules(phi, proof.facts) };
  if (proof.method === "cases") {
    const conclusion = concluding("apply (superadditivity_holds_by_cases tree cases0 cases1)");
    return { file: "Cases", lemmas: `${caseDefinitions(proof.goals)}\n\n${conclusion}` };
  }
  if (proof.method !== "strips") throw new Error(`the method ${proof.method} does not show the condition`);
  const coefficientsOf = (polynomial: P.Polynomial): string => list(alongRay(polynomial, () => ONE).map(rational));
  const subintervals = proof.subintervals.map(
    ({ to, coefficients }) => `(${rational(to)}, ${list(coefficients.map(coefficientsOf))})`,
  );
  const definitions = `Definition quotient : terms := ${terms(proof.quotient)}.\nDefinition subintervals : list subinterval := ${list(subintervals)}.`;
  return {
    file: "Bernstein",
    lemmas: `${definitions}\n\n${concluding("apply (superadditivity_holds_by_bernstein _ (of_terms quotient) subintervals)")}`,
  };
}

const introducing = (k: K): string => (k === "all" ? "intros k n size." : "intros n.");

export function bySuperadditivity(formula: Explicit, k: K, proof: Proof): Script {
  const { file, lemmas } = superadditivityLemmas(phiOf(formula), proof);
  if (formula.over === "pair") {
    const steps = `${introducing(k)} unfold cost. rewrite phi_is_tree. destruct admissible. apply pair_cost_holds; auto; lia.`;
    return { library: ["Conditions", file], lemmas: `${linkOfPair(formula)}\n\n${lemmas}`, steps };
  }
  const sides = "[exact admissible | unfold Q2R; simpl; lra | unfold Q2R; simpl; lra | lia]";
  const steps = `${introducing(k)} rewrite cost_is_family. apply sorting_minimal_family; ${sides}.`;
  return {
    library: [...filesOfLink(formula), "Families", file],
    lemmas: `${linkOfFamily(formula)}\n\n${lemmas}`,
    steps,
  };
}

/** `family` is the tuple cost at k = 2. */
export function bySuperadditivityOnPairs(formula: Formula, family: Explicit, proof: Proof): Script {
  const { file, lemmas } = superadditivityLemmas(phiOf(family), proof);
  const steps =
    "intros n. apply (same_cost _ _ _ _ cost_is_of_range). destruct admissible. apply range_cost_holds; auto.";
  return {
    library: [...filesOfLink(formula), "Families", file],
    lemmas: `${linkOfPairs(formula, phiOf(family))}\n\n${lemmas}`,
    steps,
  };
}

export function byViolation(formula: Explicit, k: K, { a, c }: Violation): Script {
  const size = k === "all" ? 2 : k;
  const holds = k === "all" ? "apply holds; lia" : "apply holds";
  const violation = `(* At these two distances the cost decreases, or is not superadditive. *)\nLemma violation : ~ (${SUPERADDITIVITY}).
Proof. apply (superadditivity_refuted tree ${rational(a)} ${rational(c)}). ${BY_COMPUTATION}. Qed.`;
  if (formula.over === "pair") {
    const steps = `intros holds. apply violation. rewrite <- phi_is_tree. apply (pair_condition phi ${size}%nat); [lia|]. intros n. ${holds}.`;
    return { library: ["Enclosures"], lemmas: `${linkOfPair(formula)}\n\n${violation}`, steps };
  }
  const steps = `intros holds. apply violation, (range_condition (function_of tree) ${size}%nat); [lia|]. intros n.
  apply (same_cost _ cost); [|${holds}]. intros tuple _. rewrite cost_is_family, !real_whole. lra.`;
  return {
    library: [...filesOfLink(formula), "Enclosures"],
    lemmas: `${linkOfFamily(formula)}\n\n${violation}`,
    steps,
  };
}

export const bySingleSplit = (): Script => ({ library: ["Splits"], lemmas: "", steps: "exact (single_members cost)." });

/** `formula` is in x1…xk. */
export function bySplitCases(formula: Explicit, k: number, goals: readonly CaseProof[]): Script {
  const entries = [...splitsIn(k, allRanks(k))].map(([rank, { first }]) => `(${indexList(first)}, cases${rank})`);
  const isPositive = formula.domain === "positive";
  const lemmas = `${linkOfTuple(formula, k)}\n\n${caseDefinitions(goals)}

Lemma split_by_split : forall n, ${claimAbout(formula)} (tuple_cost tree) ${k} n.
Proof. refine (${isPositive ? "positive" : "tuple"}_cost_holds_by_cases tree ${k - 1} ${list(entries)} _). ${BY_COMPUTATION}. Qed.`;
  const steps = "intros n. apply same_claim. rewrite spelled_is_tree. apply split_by_split.";
  return { library: [...filesOfLink(formula), "Symbolic", isPositive ? "PositiveScores" : "Cases"], lemmas, steps };
}

/** `formula` is in x1…xk for the size of the counterexample. */
export function byEvaluation(formula: Explicit, k: K, { first, values }: Counterexample): Script {
  const size = first.length;
  const isPositive = formula.domain === "positive";
  const lemmas = `${linkOfTuple(formula, size)}

(* At these values, the split with this first tuple costs less than the sorted split. *)
Lemma two_tuples_fail : ~ ${claimAbout(formula)} (tuple_cost tree) ${size} 2.
Proof. apply (${isPositive ? "positive" : "tuple"}_cost_refuted tree ${size} ${indexList(first)} ${list(fractions(values))}). ${BY_COMPUTATION}. Qed.`;
  const steps = `intros holds. apply two_tuples_fail. rewrite <- spelled_is_tree. apply same_claim, holds.${k === "all" ? " lia." : ""}`;
  return { library: [...filesOfLink(formula), isPositive ? "PositiveScores" : "Enclosures"], lemmas, steps };
}

const prefixFor = ({ domain }: Formula): string => (domain === "positive" ? "positive_" : "");

export function byWeightProof(weight: Weight, proof: Proof): Script {
  const link = linkOfWeight(weight);
  const concluding = (step: string): string => `unfold claim. rewrite w_is_tree. ${step}. ${BY_COMPUTATION}.`;
  if (proof.method === "cases") {
    const lemmas = `${link}\n\n${caseDefinitions(proof.goals)}`;
    const steps = concluding(`refine (${prefixFor(weight)}weight_holds_by_cases tree cases0 _)`);
    return { library: [weight.domain === "positive" ? "PositiveScores" : "Cases"], lemmas, steps };
  }
  if (proof.method !== "derivative" || weight.expression.kind !== "polynomial") {
    throw new Error(`the method ${proof.method} does not prove this weight`);
  }
  const polynomials = inQuadrants(negatedMixedDerivative(weight.expression.polynomial), proof.shear);
  const reasons = proof.quadrants.map((quadrant, place) => reasonText(polynomials[place], quadrant));
  const steps = concluding(`refine (weight_holds_by_derivative _ ${rational(proof.shear)} ${list(reasons)} _)`);
  return { library: ["Derivative"], lemmas: link, steps };
}

export function byCrossing(weight: Weight, { x, y }: Crossing): Script {
  const ends = fractions([...x, ...y]).join(" ");
  const steps = `unfold claim. rewrite w_is_tree. apply (${prefixFor(weight)}weight_refuted tree ${ends}). ${BY_COMPUTATION}.`;
  return {
    library: [weight.domain === "positive" ? "PositiveScores" : "Enclosures"],
    lemmas: linkOfWeight(weight),
    steps,
  };
}
