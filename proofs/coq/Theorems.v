(* Each claim of Statement.v, and the axioms that it rests on: only those of the standard library's reals. *)

From Coq Require Import Lra Psatz.
From Kmatch Require Import Statement Lists TwoTuples ManyTuples Convex Partite.

Theorem two_tuples_suffice : Two_tuples_claim.
Proof. intros cost ? k ? ?. now apply many_tuples. Qed.

Lemma from_four_points w k n :
  (forall x y, w x y = w y x) -> four_points w -> (0 < k)%nat -> sorting_minimal (within w) k n.
Proof. intros. apply two_tuples_suffice; auto using within_perm, two_tuples. Qed.

Theorem two_pairs_suffice : Two_pairs_claim.
Proof.
  intros phi ? k n. apply from_four_points; auto using of_distance_symmetric, four_points_from_two_pairs.
Qed.

Theorem sorting_minimal_convex : Convex_claim.
Proof. intros phi ? ? k n. apply from_four_points; auto using of_distance_symmetric, convex_four_points. Qed.

Theorem bipartite_convex : Bipartite_convex_claim.
Proof. intros phi ? ?. now apply monge_line_matching, convex_monge. Qed.

Theorem partite_minimal : Partite_claim.
Proof. intros w ? n groups groups'. now apply partite. Qed.

(** * The paper's two distances *)

Lemma identity_fits : convex (fun d => d) /\ nondecreasing (fun d => d).
Proof. unfold convex, nondecreasing. split; intros; lra. Qed.

Lemma square_fits : convex (fun d => d ^ 2) /\ nondecreasing (fun d => d ^ 2).
Proof.
  split; [intros u v t _ _ ? | intros u v ?; nra].
  assert (0 <= t * (1 - t) * (u - v) ^ 2) by (apply Rmult_le_pos; [nra | apply pow2_ge_0]). lra.
Qed.

Lemma squared_of_distance : squared = of_distance (fun d => d ^ 2).
Proof.
  do 2 (apply FunctionalExtensionality.functional_extensionality; intro). symmetry. apply pow2_abs.
Qed.

Theorem sorting_minimal_abs : Absolute_claim.
Proof. destruct identity_fits as [C N]. exact (sorting_minimal_convex _ C N). Qed.

Theorem sorting_minimal_squared : Squared_claim.
Proof. unfold Squared_claim. rewrite squared_of_distance. apply sorting_minimal_convex; apply square_fits. Qed.

Theorem bipartite_abs : Bipartite_absolute_claim.
Proof. destruct identity_fits as [C N]. exact (bipartite_convex _ C N). Qed.

Theorem bipartite_squared : Bipartite_squared_claim.
Proof. unfold Bipartite_squared_claim. rewrite squared_of_distance. apply bipartite_convex; apply square_fits. Qed.

Print Assumptions two_tuples_suffice.
Print Assumptions two_pairs_suffice.
Print Assumptions sorting_minimal_convex.
Print Assumptions sorting_minimal_abs.
Print Assumptions sorting_minimal_squared.
Print Assumptions bipartite_convex.
Print Assumptions bipartite_abs.
Print Assumptions bipartite_squared.
Print Assumptions partite_minimal.
