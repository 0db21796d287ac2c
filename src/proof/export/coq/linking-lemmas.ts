// The lemmas by which Coq confirms that the typed cost is the one that kmatch has worked with.
import { range } from "../../../base/counting.js";
import type { Expression } from "../../algebra/expression.js";
import { type Explicit, type Formula, partsOfFamily, type Weight } from "../../reading/formula.js";
import { isPoint, LAST, MEDIAN, nameInCost, nameInWeight, RANGE, TUPLE, VARIANCE } from "../../reading/variables.js";
import { claimAbout, quantityText, syntaxOf } from "./claim-statement.js";
import { list, rational, terms } from "./literals.js";
import { typedText, variablesTyped } from "./typed-cost.js";

const CONSTRUCTORS = {
  sum: "Sum",
  product: "Product",
  max: "Larger",
  min: "Smaller",
  abs: "Absolute",
  exp: "Exponential",
  log: "Logarithm",
  inverse: "Inverse",
};

/** A value of type `expression` (Expressions.v). */
export function tree(expression: Expression): string {
  if (expression.kind === "polynomial") return `(Poly (of_terms ${terms(expression.polynomial)}))`;
  if (expression.kind === "power") return `(Power ${tree(expression.inner)} ${rational(expression.exponent)})`;
  const children = "inner" in expression ? [expression.inner] : [expression.left, expression.right];
  return `(${CONSTRUCTORS[expression.kind]} ${children.map(tree).join(" ")})`;
}

export const OPEN_TREE = "cbn [value tree]; rewrite ?eval_of_terms; cbv [value_of product_of]";

export const forProof = (formula: Formula, variable: (variable: number) => string, size?: number): string =>
  typedText(syntaxOf(formula), { variable, size, isForProof: true });

const hasNotation = (formula: Formula): boolean => variablesTyped(syntaxOf(formula)).includes(TUPLE);

/** The library files that the lemmas here need for a cost that is not over pairs. */
export function filesOfLink(formula: Formula): string[] {
  const ofDomain = formula.domain === "positive" ? ["Domains"] : [];
  return [
    ...(hasQuantities(formula) ? ["Families"] : []),
    ...(hasNotation(formula) ? ["Aggregates"] : []),
    ...ofDomain,
  ];
}

export const treeDefinition = (expression: Expression): string =>
  `Definition tree : expression := ${tree(expression)}.`;

export const hasQuantities = (formula: Formula): boolean =>
  formula.over !== "pair" && !variablesTyped(syntaxOf(formula)).every(isPoint);

/** A quantity of a tuple of k, by `in_members`, where `member` writes a member. */
function quantityIn(k: number, member: (index: number) => string): (variable: number) => string {
  const members = (): string => list(range(1, k).map(member));
  return (variable) => {
    if (variable === TUPLE) return members();
    if (variable === LAST) return member(k);
    if (variable === RANGE) return `(${member(k)} - ${member(1)})`;
    if (variable === VARIANCE) return `(variance_of ${members()})`;
    return variable === MEDIAN ? `(weighted (median_weights ${k}) ${members()})` : member(variable);
  };
}

/** Unfolds what `quantityIn` has written. */
export const OPEN_QUANTITIES =
  "cbv [variance_of mean_of sum map fold_right length INR weighted median_weights repeat app Nat.div2 Nat.sub Nat.eqb " +
  "product middle maximum minimum fold_left hd tl last nth]";

/** The typed cost in the members of a tuple of k, as `member` writes them. */
export const inMembers = (formula: Formula, k: number, member: (index: number) => string): string =>
  forProof(formula, quantityIn(k, member), k);

/** Defines `spelled`, a cost in members alone, and shows that it has the same claim as `cost` at this k. */
export function spelledOut(formula: Formula, k: number): string {
  const quantities = "?largest, ?width, ?spread, ?distances";
  const rewriting = hasNotation(formula)
    ? `unfold cost, formula. rewrite ?(proj1 (in_statistics tuple)), ${quantities}, <- ?listed_sorts, ?size.`
    : `unfold cost. rewrite ${quantities}.`;
  const steps = hasQuantities(formula)
    ? `destruct (in_members ${k - 1} tuple size) as (largest & width & spread & distances).\n  ${rewriting} reflexivity.`
    : "reflexivity.";
  const minimal = claimAbout(formula);
  return `Definition spelled (tuple : list R) : R := ${inMembers(formula, k, (index) => `(member ${index} tuple)`)}.

Lemma cost_spelled tuple (size : length tuple = ${k}%nat) : cost tuple = spelled tuple.
Proof.\n  ${steps}\nQed.

Lemma same_claim n : ${minimal} cost ${k} n <-> ${minimal} spelled ${k} n.
Proof. split; apply ${formula.domain === "positive" ? "same_cost_on" : "same_cost"}; intros tuple size; [symmetry|]; now apply cost_spelled. Qed.`;
}

/** `spelled_is_tree`, for a cost in x1…xk. */
export function linkOfTuple(formula: Explicit, k: number): string {
  const typed = inMembers(formula, k, (index) => `(members tuple ${index})`);
  return `${spelledOut(formula, k)}\n\n${treeDefinition(formula.expression)}

Lemma spelled_is_tree : spelled = tuple_cost tree.
Proof.
  extensionality tuple. change (spelled tuple) with (${typed}).
  unfold tuple_cost. ${OPEN_TREE}.
  repeat match goal with |- context [nth (N.to_nat ?i) ?s 0] => change (nth (N.to_nat i) s 0) with (members tuple i) end.
  generalize (members tuple). intros x. ${hasQuantities(formula) ? `${OPEN_QUANTITIES}. ` : ""}by_naming_calls.
Qed.`;
}

/** `phi_is_tree`, for a pair cost. */
export function linkOfPair(formula: Explicit): string {
  return `${treeDefinition(formula.expression)}

Lemma phi_is_tree : phi = function_of tree.
Proof.
  extensionality d. change (phi d) with (${forProof(formula, nameInCost)}).
  unfold function_of. ${OPEN_TREE}. by_naming_calls.
Qed.`;
}

/** `cost_is_family`, with the tree of the function of the range. */
export function linkOfFamily(formula: Explicit): string {
  const { phi, variance, median } = partsOfFamily(formula.expression);
  const multiples = `Q2R ${rational(variance)} * variance_of tuple + Q2R ${rational(median)} * distances_to_median tuple`;
  return `${treeDefinition(phi)}

Lemma cost_is_family : cost = fun tuple => function_of tree (range_of tuple) + ${multiples}.
Proof.
  extensionality tuple. change (cost tuple) with (${forProof(formula, quantityText)}).
  ${hasNotation(formula) ? "by_statistics_of tuple. " : ""}unfold function_of, range_of. ${OPEN_TREE}. by_naming_calls.
Qed.`;
}

/** `cost_is_of_range`, for a tuple cost that is a function φ of the range at k = 2. */
export function linkOfPairs(formula: Formula, phi: Expression): string {
  return `${spelledOut({ ...formula, domain: "real" }, 2)}\n\n${treeDefinition(phi)}

Lemma cost_is_of_range tuple (size : length tuple = 2%nat) : cost tuple = function_of tree (range_of tuple).
Proof.
  rewrite (cost_spelled tuple size). unfold spelled, function_of, range_of, last_member. rewrite size.
  generalize (member 1 tuple) (member 2 tuple). intros x1 x2. ${OPEN_TREE}. ${OPEN_QUANTITIES}. by_naming_calls.
Qed.`;
}

/** `w_is_tree` */
export function linkOfWeight(weight: Weight): string {
  return `${treeDefinition(weight.expression)}

Lemma w_is_tree : w = weight_of tree.
Proof.
  extensionality x. extensionality y. change (w x y) with (${forProof(weight, nameInWeight)}).
  unfold weight_of. ${OPEN_TREE}. cbv [nth N.to_nat Pos.to_nat Pos.iter_op Nat.add]. by_naming_calls.
Qed.`;
}

/** `w_is_tree`, for a weight that is a function f of x − y. */
export function linkOfDifference(weight: Weight, f: Expression): string {
  return `${treeDefinition(f)}

Lemma w_is_tree : w = fun x y => function_of tree (x - y).
Proof.
  extensionality x. extensionality y. change (w x y) with (${forProof(weight, nameInWeight)}).
  unfold function_of. ${OPEN_TREE}. by_naming_calls.
Qed.`;
}
