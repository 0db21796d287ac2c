(* A polynomial pair cost whose first two derivatives are non-negative holds for every k. *)

From Coq Require Import FunctionalExtensionality.
From Kmatch Require Import Statement Theorems Polynomials Univariate.

Definition convex_test (p : list Q) : bool := (nonnegative_test (slope p) && nonnegative_test (slope (slope p)))%bool.

Theorem convex_polynomial phi p : (forall d, phi d = horner p d) -> convex_test p = true ->
  forall k n, (0 < k)%nat -> sorting_minimal (within (of_distance phi)) k n.
Proof.
  intros same yes. apply andb_prop in yes as [rises bends]. rewrite (functional_extensionality _ _ same).
  apply sorting_minimal_convex; auto using rises_by_slope, convex_by_slope.
Qed.
