// The head of a Coq file: the cost and the claim, for a person to compare with what they meant.
import { type Formula, parseFormula } from "../../claim/formula.js";
import type { Syntax } from "../../claim/syntax.js";
import { DISTANCE, LAST, MEDIAN, nameInCost, nameInWeight, RANGE, VARIANCE } from "../../claim/variables.js";
import { splitStatement } from "./library.js";
import { commented, folded } from "./notation.js";
import { typedText, variablesTyped } from "./typed.js";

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
]);

/** What a variable of a tuple cost stands for. */
export const quantityText = (variable: number): string => `(${QUANTITIES.get(variable) ?? `member ${variable}`} tuple)`;

/** In a cost such as x1 - x1 + 5 every point cancels, and what is left counts as a pair cost. */
export function syntaxOf({ over, canonical, syntax }: Formula): Syntax {
  const hasLostItsPoints =
    over === "pair" && syntax && variablesTyped(syntax).some((variable) => variable !== DISTANCE);
  const found = syntax && !hasLostItsPoints ? syntax : parseFormula(`+${canonical}`).syntax;
  if (!found) throw new Error("a formula has no syntax");
  return found;
}

function costDefinitions(cost: Formula): { formula: string; definition: string } {
  if (!cost.syntax) return { formula: "", definition: `within ${NAMED_WEIGHTS[cost.canonical]} tuple` };
  const syntax = syntaxOf(cost);
  const text = typedText(syntax, { variable: nameInCost });
  if (cost.over === "pair") {
    const formula = `(* A pair at distance d costs: *)\nDefinition phi (d : R) : R := ${text}.`;
    return { formula, definition: "within (of_distance phi) tuple" };
  }
  const variables = variablesTyped(syntax);
  const parameters = variables.map(nameInCost).join(" ");
  return {
    formula: `(* A tuple whose sorted members are x1, x2, ... costs: *)\nDefinition formula (${parameters} : R) : R :=\n  ${text}.`,
    definition: `formula ${variables.map(quantityText).join(" ")}`,
  };
}

export function headOfCost(cost: Formula, k: number | "all"): Head {
  const { formula, definition } = costDefinitions(cost);
  const sizes = cost.over === "family" ? "2 <= k" : "0 < k";
  const statement =
    k === "all" ? `forall k n, (${sizes})%nat -> sorting_minimal cost k n` : `forall n, sorting_minimal cost ${k} n`;
  return {
    formula,
    claim: `Definition cost (tuple : list R) : R := ${definition}.\n\nDefinition claim : Prop := ${statement}.`,
    summary:
      `Cost:  ${commented(cost.text)}\n` +
      `   Claim: for ${k === "all" ? "every k" : `k = ${k}`} and every n, no partition of kn reals into k-tuples costs less than the one that\n` +
      "          sorts them and cuts them into consecutive tuples.",
  };
}

export function headOfWeight(weight: Formula): Head {
  return {
    formula: `Definition w (x y : R) : R := ${typedText(syntaxOf(weight), { variable: nameInWeight })}.`,
    claim: "Definition claim : Prop := line_matching w.",
    summary:
      `Weight: ${commented(weight.text)}\n` +
      "   Claim:  no perfect matching between two sorted lists of reals weighs less than the one in order.",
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
