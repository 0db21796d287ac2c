// The head of a Coq file: the cost and the claim, for a person to compare with what they meant.
import { formatPolynomial } from "../../algebra/notation.js";
import { type Cost, parseCost } from "../../claim/cost.js";
import { splitStatement } from "./library.js";
import { commented, folded } from "./notation.js";
import { typedText } from "./typed.js";

export interface Head {
  /** The definition of the cost as it was typed, which needs only the reals. */
  readonly formula: string;
  /** The definitions of `cost` and `claim`, in the terms of Statement.v. */
  readonly claim: string;
  /** The claim in words. */
  readonly summary: string;
}

const NAMED_WEIGHTS: Readonly<Record<string, string>> = { abs: "absolute", squared: "squared" };

function formulaText(cost: Cost): string {
  // In a cost such as x1 - x1 + 5 every point cancels, and what is left counts as a pair cost.
  const hasLostItsPoints = cost.over === "pair" && cost.leastK > 0;
  const { syntax } = hasLostItsPoints ? parseCost(formatPolynomial(cost.polynomial, "d")) : cost;
  return syntax ? typedText(syntax) : formatPolynomial(cost.polynomial, "d");
}

/** The i of each x_i in a tuple cost's text, ascending. They are the arguments of `formula`. */
export function pointsNamedBy(cost: Cost): number[] {
  const named = new Set(formulaText(cost).match(/(?<=\bx)\d+/g));
  return [...named].map(Number).sort((one, other) => one - other);
}

function costDefinitions(cost: Cost): { formula: string; definition: string } {
  if (!cost.syntax) return { formula: "", definition: `within ${NAMED_WEIGHTS[cost.canonical]} tuple` };
  const text = formulaText(cost);
  if (cost.over === "pair") {
    const formula = `(* A pair at distance d costs: *)\nDefinition phi (d : R) : R := ${text}.`;
    return { formula, definition: "within (of_distance phi) tuple" };
  }
  const indices = pointsNamedBy(cost);
  const points = indices.map((index) => `x${index}`).join(" ");
  return {
    formula: `(* A tuple whose sorted members are x1, x2, ... costs: *)\nDefinition formula (${points} : R) : R :=\n  ${text}.`,
    definition: `formula ${indices.map((index) => `(member ${index} tuple)`).join(" ")}`,
  };
}

export function headOfCost(cost: Cost, k: number | "all"): Head {
  const { formula, definition } = costDefinitions(cost);
  const statement =
    k === "all" ? "forall k n, (0 < k)%nat -> sorting_minimal cost k n" : `forall n, sorting_minimal cost ${k} n`;
  const size = k === "all" ? "every k" : `k = ${k}`;
  return {
    formula,
    claim: `Definition cost (tuple : list R) : R := ${definition}.\n\nDefinition claim : Prop := ${statement}.`,
    summary:
      `Cost:  ${commented(cost.text)}\n` +
      `   Claim: for ${size} and every n, no partition of kn reals into k-tuples costs less than the one that\n` +
      "          sorts them and cuts them into consecutive tuples.",
  };
}

/** All that a reader must check, and after it the rest of Statement.v. */
export function headText({ formula, claim, summary }: Head, theorem: string): string {
  const { imports, needed, others } = splitStatement(claim);
  const opening =
    `(* ${summary}\n\n` +
    `   The last theorem, ${theorem}, settles it. If coqc accepts this file, only the definitions down to\n` +
    "   that of `claim` need to be read. Their numbers are those of J. Bukac, Matching on a line, arXiv:1805.00214. *)";
  const parts = [
    opening,
    imports,
    folded(formula),
    needed,
    folded(claim),
    "(** * All that follows is proof *)",
    others,
  ];
  return `${parts.filter((part) => part !== "").join("\n\n")}\n\n`;
}
