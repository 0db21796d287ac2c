// The head of a Coq file: the cost and the claim, for a person to compare with what they meant.
import { type Formula, parseFormula, scoresOf } from "../../reading/formula.js";
import type { Syntax } from "../../reading/syntax.js";
import { DISTANCE, LAST, MEDIAN, nameInCost, nameInWeight, RANGE, TUPLE, VARIANCE } from "../../reading/variables.js";
import { splitStatement } from "./library.js";
import { commented, folded } from "./literals.js";
import { typedText, variablesTyped } from "./typed-cost.js";

export interface Head {
  /** The definition of the cost or weight as it was typed. */
  readonly formula: string;
  /** The definitions of `cost` and `claim`, in the terms of Statement.v. */
  readonly claim: string;
  /** The claim in words. */
  readonly summary: string;
}

const NAMED_WEIGHTS: Readonly<Record<string, string>> = { abs: "absolute", squared: "squared" };

const QUANTITIES = new Map([
  [LAST, "last_member"],
  [RANGE, "range_of"],
  [VARIANCE, "variance_of"],
  [MEDIAN, "distances_to_median"],
  [TUPLE, "sort"],
]);

/** What a variable of a tuple cost stands for. */
export const quantityText = (variable: number): string => `(${QUANTITIES.get(variable) ?? `member ${variable}`} tuple)`;

/** The predicate of Statement.v that makes the claim about a cost. */
export const claimAbout = ({ domain }: Formula): string =>
  domain === "positive" ? "sorting_minimal_on positive_score" : "sorting_minimal";

/** In a cost such as x1 - x1 + 5 every point cancels, and what is left counts as a pair cost. */
export function syntaxOf({ over, canonical, syntax }: Formula): Syntax {
  const hasLostItsPoints =
    over === "pair" && syntax && variablesTyped(syntax).some((variable) => variable !== DISTANCE);
  const found = syntax && !hasLostItsPoints ? syntax : parseFormula(`+${canonical}`).syntax;
  if (!found) throw new Error("a formula has no syntax");
  return found;
}

function costDefinitions(cost: Formula, k: number | "all"): { formula: string; definition: string } {
  if (!cost.syntax) return { formula: "", definition: `within ${NAMED_WEIGHTS[cost.canonical]} tuple` };
  const syntax = syntaxOf(cost);
  const text = typedText(syntax, { variable: nameInCost, size: k === "all" ? undefined : k });
  if (cost.over === "pair") {
    const formula = `(* A pair at distance d costs: *)\nDefinition phi (d : R) : R := ${text}.`;
    return { formula, definition: "within (of_distance phi) tuple" };
  }
  const variables = variablesTyped(syntax);
  const numbers = variables.filter((variable) => variable !== TUPLE).map(nameInCost);
  const hasTuple = variables.includes(TUPLE);
  const parameters = [
    ...(numbers.length > 0 ? [`(${numbers.join(" ")} : R)`] : []),
    ...(hasTuple ? ["(x : list R)"] : []),
  ];
  const members = hasTuple ? "the list x" : "x1, x2, ...";
  return {
    formula: `(* A tuple whose sorted members are ${members} costs: *)\nDefinition formula ${parameters.join(" ")} : R :=\n  ${text}.`,
    definition: `formula ${variables.map(quantityText).join(" ")}`,
  };
}

export function headOfCost(cost: Formula, k: number | "all"): Head {
  const { formula, definition } = costDefinitions(cost, k);
  const sizes = cost.over === "pair" ? "0 < k" : "2 <= k";
  const statement =
    k === "all"
      ? `forall k n, (${sizes})%nat -> ${claimAbout(cost)} cost k n`
      : `forall n, ${claimAbout(cost)} cost ${k} n`;
  return {
    formula,
    claim: `Definition cost (tuple : list R) : R := ${definition}.\n\nDefinition claim : Prop := ${statement}.`,
    summary:
      `Cost:  ${commented(cost.text)}\n` +
      `   Claim: for ${k === "all" ? "every k" : `k = ${k}`} and every n, no partition of kn ${scoresOf(cost)} into k-tuples costs less than the one that\n` +
      "          sorts them and cuts them into consecutive tuples.",
  };
}

export function headOfWeight(weight: Formula): Head {
  return {
    formula: `Definition w (x y : R) : R := ${typedText(syntaxOf(weight), { variable: nameInWeight })}.`,
    claim: `Definition claim : Prop := ${weight.domain === "positive" ? "line_matching_on positive_score" : "line_matching"} w.`,
    summary:
      `Weight: ${commented(weight.text)}\n` +
      `   Claim:  no perfect matching between two sorted lists of ${scoresOf(weight)} weighs less than the one in order.`,
  };
}

/** All that a reader must check, and after it the rest of Statement.v. */
export function headText({ formula, claim, summary }: Head, theorem: string): string {
  const { imports, needed, others } = splitStatement([formula, claim]);
  const opening =
    `(* ${summary}\n\n` +
    `   The last theorem, ${theorem}, settles it. If coqc accepts this file, only the definitions down to\n` +
    "   that of `claim` need to be read. Their numbers are those of J. Bukac, Matching on a line, arXiv:1805.00214. *)";
  const definitions = [needed[0], folded(formula), needed[1], folded(claim)];
  const parts = [opening, imports, ...definitions, "(** * All that follows is proof *)", others];
  return `${parts.filter((part) => part !== "").join("\n\n")}\n\n`;
}
