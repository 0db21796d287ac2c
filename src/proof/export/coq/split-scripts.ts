// The Coq scripts for polynomial costs that were settled split by split or on the lattice.
import { range } from "../../../base/counting.js";
import type { Witness } from "../../../check/reading/format.js";
import { aroundZero, inGaps, LOWEST } from "../../algebra/gaps.js";
import { readPolynomial } from "../../algebra/notation.js";
import { Fraction } from "../../algebra/rationals.js";
import * as P from "../../algebra/polynomial.js";
import type { Positivity, SplitProof } from "../../certificate/proof-objects.js";
import { type Cost, differences } from "../../claim/polynomial-cost.js";
import { splitWith } from "../../claim/splits.js";
import type { Counterexample } from "../../claim/verdict.js";
import { filesOfLink, hasQuantities, inMembers, OPEN_QUANTITIES, spelledOut } from "./linking-lemmas.js";
import { indexList, list, rational, terms } from "./literals.js";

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

function expansionOfPair(cost: Cost, k: number): string {
  return `Definition expanded : terms := ${terms(cost.polynomial)}.

Lemma phi_expands d : phi d = value_of expanded (fun _ => d).
Proof. cbv [phi expanded value_of product_of]; ${BY_ALGEBRA}. Qed.

Definition spelled : list R -> R := within (of_distance phi).
Definition symbolic : list poly -> poly := over_pairs (of_terms expanded).

Lemma same_claim n : sorting_minimal cost ${k} n <-> sorting_minimal spelled ${k} n.
Proof. reflexivity. Qed.

Lemma cost_computes : computes symbolic spelled.
Proof. exact (pair_cost_computes phi expanded phi_expands). Qed.`;
}

/** The cost in expanded form, and the lemmas by which Coq may work with that form instead. */
function expansion(cost: Cost, k: number): string {
  if (cost.over === "pair") return expansionOfPair(cost, k);
  const typed = inMembers(cost, k, (index) => `(members tuple ${index})`);
  const opening = hasQuantities(cost) ? `${OPEN_QUANTITIES}. ` : "";
  return `${spelledOut(cost, k)}

Definition expanded : terms := ${terms(cost.polynomial)}.

Lemma cost_expands tuple : spelled tuple = value_of expanded (members tuple).
Proof.
  change (spelled tuple) with (${typed}).
  generalize (members tuple). intros x. ${opening}cbv [expanded value_of product_of]; ${BY_ALGEBRA}.
Qed.

Definition symbolic : list poly -> poly := of_members (of_terms expanded).

Lemma cost_computes : computes symbolic spelled.
Proof. exact (tuple_cost_computes spelled expanded cost_expands). Qed.`;
}

/** Ends a proof of the claim for every k, whether that or a single k is claimed. */
const forEveryK = (theorem: string, k: number | "all"): string =>
  k === "all" ? `exact ${theorem}.` : `intros n. apply ${theorem}. lia.`;

export function byNamedTheorem(theorem: string, k: number | "all"): Script {
  return { library: ["Theorems"], lemmas: "", steps: forEveryK(theorem, k) };
}

export function byLattice(cost: Cost, k: number): Script {
  const steps = `intros n. apply same_claim. revert n. refine (lattice_method spelled ${k} expanded cost_expands _). ${BY_COMPUTATION}.`;
  return { library: [...filesOfLink(cost), "LatticeTest"], lemmas: expansion(cost, k), steps };
}

/** A value of type `reason` (Positivity.v) for one polynomial. */
export function reasonText(polynomial: P.Polynomial, { power, squares }: Positivity): string {
  const pairs = squares.map(({ weight, base }) => `(${terms(weight)}, ${terms(base)})`);
  if (power === 0) return `Reason [] true 0 ${list(pairs)}`;
  return `Reason ${list(P.variablesOf(polynomial))}%nat ${!P.isHomogeneous(polynomial)} ${power} ${list(pairs)}`;
}

const readPositivity = ({ power, squares }: Witness["cases"][number]): Positivity => ({
  power,
  squares: squares.map(({ weight, base }) => ({ weight: readPolynomial(weight), base: readPolynomial(base) })),
});

function witnessLemmas(cost: Cost, k: number, witnesses: readonly Witness[]): string {
  const differenceOf = differences(cost, k);
  const entries = witnesses.map(({ first, cases }) => {
    const difference = inGaps(differenceOf(splitWith(first)));
    const hasCases = P.variablesOf(difference).includes(LOWEST);
    const polynomials = hasCases ? range(0, 2 * k).map((below) => aroundZero(difference, below)) : [difference];
    const reasons = cases.map((proof, place) => reasonText(polynomials[place], readPositivity(proof)));
    return `\n  (${indexList(first)}, ${list(reasons)})`;
  });
  return `${expansion(cost, k)}

Definition witnesses : list witness := [${entries.join(";")}].

Lemma split_by_split : forall n, sorting_minimal cost ${k} n.
Proof. intros n. apply same_claim. revert n. refine (witnesses_suffice symbolic spelled ${k} witnesses cost_computes _). ${BY_COMPUTATION}. Qed.`;
}

export function byWitnesses(cost: Cost, k: number, witnesses: readonly Witness[]): Script {
  return {
    library: [...filesOfLink(cost), "Witnesses"],
    lemmas: witnessLemmas(cost, k, witnesses),
    steps: "exact split_by_split.",
  };
}

export function byPositiveWitnesses(cost: Cost, k: number, witnesses: readonly SplitProof[]): Script {
  const entries = witnesses.map(
    ({ first, cases: [{ polynomial, proof }] }) => `\n  (${indexList(first)}, [${reasonText(polynomial, proof)}])`,
  );
  const lemmas = `${expansion(cost, k)}\n\nDefinition witnesses : list witness := [${entries.join(";")}].`;
  const steps = `intros n. apply same_claim. revert n. refine (positive_witnesses_suffice symbolic spelled ${k - 1} witnesses cost_computes _). ${BY_COMPUTATION}.`;
  return { library: [...filesOfLink(cost), "PositiveScores"], lemmas, steps };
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
  const lemmas = `${expansion(cost, size)}

(* At these values, the split with this first tuple costs less than the sorted split. *)
Definition values : list Q := ${list(values.map((value) => rational(new Fraction(value))))}.
Definition first_tuple : list N := ${indexList(first)}.

Lemma two_tuples_fail : ~ sorting_minimal cost ${size} 2.
Proof. rewrite same_claim. apply (counterexample_refutes symbolic spelled ${size} first_tuple values cost_computes). ${BY_COMPUTATION}. Qed.`;
  const steps = `intros holds. apply two_tuples_fail, holds.${k === "all" ? " lia." : ""}`;
  return { library: [...filesOfLink(cost), "Symbolic"], lemmas, steps };
}
