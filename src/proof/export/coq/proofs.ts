// For each kind of certificate, the Coq script that settles the claim by computing on it.
import { range } from "../../../base/counting.js";
import type { Witness } from "../../../check/reading/format.js";
import { aroundZero, inGaps, LOWEST } from "../../algebra/gaps.js";
import { readPolynomial } from "../../algebra/notation.js";
import { Fraction, ONE } from "../../algebra/numbers.js";
import * as P from "../../algebra/polynomial.js";
import { alongRay } from "../../algebra/sturm.js";
import { type Cost, differences } from "../../claim/cost.js";
import { splitWith } from "../../claim/splits.js";
import type { Counterexample } from "../../claim/verdict.js";
import { pointsNamedBy } from "./head.js";
import { indexList, list, rational, terms } from "./notation.js";

export interface Script {
  /** The files of proofs/coq that it needs. */
  readonly library: readonly string[];
  /** Definitions and lemmas that come before the theorem. */
  readonly lemmas: string;
  /** The steps of the theorem's proof. */
  readonly steps: string;
}

/** Leaves the computation to the kernel, at Qed, so that it runs only once. */
export const BY_COMPUTATION = "vm_cast_no_check (eq_refl true)";

/** Proves that the typed cost is the expanded one. A divisor that is written with variables leaves a side goal. */
const BY_ALGEBRA = "cbv [Q2R Qnum Qden]; field; lra";

/** The cost in expanded form, and the lemma `cost_computes` that Coq may work with that form instead. */
function expansion(cost: Cost): string {
  const definition = `Definition expanded : terms := ${terms(cost.polynomial)}.\n\n`;
  if (cost.over === "pair") {
    return `${definition}Lemma phi_expands d : phi d = value_of expanded (fun _ => d).
Proof. cbv [phi expanded value_of product_of]; ${BY_ALGEBRA}. Qed.

Definition symbolic : list poly -> poly := over_pairs (of_terms expanded).

Lemma cost_computes : computes symbolic cost.
Proof. exact (pair_cost_computes phi expanded phi_expands). Qed.`;
  }
  const points = pointsNamedBy(cost).map((index) => `(members tuple ${index})`);
  return `${definition}Lemma cost_expands tuple : cost tuple = value_of expanded (members tuple).
Proof.
  change (cost tuple) with (formula ${points.join(" ")}).
  generalize (members tuple). intros x. cbv [formula expanded value_of product_of]; ${BY_ALGEBRA}.
Qed.

Definition symbolic : list poly -> poly := of_members (of_terms expanded).

Lemma cost_computes : computes symbolic cost.
Proof. exact (tuple_cost_computes cost expanded cost_expands). Qed.`;
}

/** Ends a proof of the claim for every k, whether that or a single k is claimed. */
const forEveryK = (theorem: string, k: number | "all"): string =>
  k === "all" ? `exact ${theorem}.` : `intros n. apply ${theorem}. lia.`;

export function byNamedTheorem(theorem: string, k: number | "all"): Script {
  return { library: ["Theorems"], lemmas: "", steps: forEveryK(theorem, k) };
}

export function byConvexity(cost: Cost, k: number | "all"): Script {
  const coefficients = alongRay(cost.polynomial, () => ONE).map(rational);
  const lemmas = `Definition coefficients : list Q := ${list(coefficients)}.

Lemma phi_expands d : phi d = horner coefficients d.
Proof. cbv [phi coefficients horner]; ${BY_ALGEBRA}. Qed.

Lemma every_k : forall k n, (0 < k)%nat -> sorting_minimal cost k n.
Proof. apply (convex_polynomial phi coefficients phi_expands). ${BY_COMPUTATION}. Qed.`;
  return { library: ["ConvexCosts"], lemmas, steps: forEveryK("every_k", k) };
}

export function byLattice(cost: Cost, k: number): Script {
  const steps = `refine (lattice_method cost ${k} expanded cost_expands _). ${BY_COMPUTATION}.`;
  return { library: ["Lattice"], lemmas: expansion(cost), steps };
}

/** A value of type `reason` (Positivity.v) for the polynomial of one case. */
function reasonText(polynomial: P.Polynomial, { power, squares }: Witness["cases"][number]): string {
  const pairs = squares.map(({ weight, base }) => `(${terms(readPolynomial(weight))}, ${terms(readPolynomial(base))})`);
  if (power === 0) return `Reason [] true 0 ${list(pairs)}`;
  return `Reason ${list(P.variablesOf(polynomial))}%nat ${!P.isHomogeneous(polynomial)} ${power} ${list(pairs)}`;
}

function witnessLemmas(cost: Cost, k: number, witnesses: readonly Witness[]): string {
  const differenceOf = differences(cost, k);
  const entries = witnesses.map(({ first, cases }) => {
    const difference = inGaps(differenceOf(splitWith(first)));
    const hasCases = P.variablesOf(difference).includes(LOWEST);
    const polynomials = hasCases ? range(0, 2 * k).map((below) => aroundZero(difference, below)) : [difference];
    const reasons = cases.map((proof, place) => reasonText(polynomials[place], proof));
    return `\n  (${indexList(first)}, ${list(reasons)})`;
  });
  return `${expansion(cost)}

Definition witnesses : list witness := [${entries.join(";")}].

Lemma split_by_split : forall n, sorting_minimal cost ${k} n.
Proof. refine (witnesses_suffice symbolic cost ${k} witnesses cost_computes _). ${BY_COMPUTATION}. Qed.`;
}

export function byWitnesses(cost: Cost, k: number, witnesses: readonly Witness[]): Script {
  return { library: ["Witnesses"], lemmas: witnessLemmas(cost, k, witnesses), steps: "exact split_by_split." };
}

export function byFourPoints(cost: Cost, k: number | "all", witnesses: readonly Witness[]): Script {
  return {
    library: ["Theorems", "Witnesses"],
    lemmas: witnessLemmas(cost, 2, witnesses),
    steps: forEveryK("(two_pairs_suffice phi (split_by_split 2%nat))", k),
  };
}

export function byCounterexample(cost: Cost, k: number | "all", { first, values }: Counterexample): Script {
  const size = first.length;
  const lemmas = `${expansion(cost)}

(* At these values, the split with this first tuple costs less than the sorted split. *)
Definition values : list Q := ${list(values.map((value) => rational(new Fraction(value))))}.
Definition first_tuple : list N := ${indexList(first)}.

Lemma two_tuples_fail : ~ sorting_minimal cost ${size} 2.
Proof. apply (counterexample_refutes symbolic cost ${size} first_tuple values cost_computes). ${BY_COMPUTATION}. Qed.`;
  const steps = `intros holds. apply two_tuples_fail, holds.${k === "all" ? " lia." : ""}`;
  return { library: ["Symbolic"], lemmas, steps };
}
