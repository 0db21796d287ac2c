(* Three groups of vertices of any kind: the bound of Theorem 2.3, and the factor 2 of chaining. *)

From Coq Require Import Lra.
From Kmatch Require Import Statement Partite.

Theorem tripartite_bound : Tripartite_bound_claim.
Proof.
  intros V w xs ys zs a b c A B C xs' ys' zs' X Y Z.
  specialize (A _ _ X Y). specialize (B _ _ Y Z). specialize (C _ _ X Z). unfold triples. lra.
Qed.

Theorem chaining_within_two : Chaining_claim.
Proof.
  intros V w signs triangle xs ys zs first second A B xs' ys' zs' X Y Z.
  specialize (A _ _ X Y). specialize (B _ _ Y Z). unfold triples.
  assert (third : joined w xs zs <= joined w xs ys + joined w ys zs).
  { clear A B X Y Z. revert ys zs first second.
    induction xs as [|x xs IH]; intros [|y ys] [|z zs] first second; try discriminate; [unfold joined; simpl; lra|].
    rewrite !joined_cons. specialize (IH ys zs (eq_add_S _ _ first) (eq_add_S _ _ second)).
    specialize (triangle x y z). lra. }
  assert (0 <= joined w xs' zs'); [|lra].
  unfold joined. induction (combine xs' zs') as [|[x z] edges IH]; simpl; [|specialize (signs x z)]; lra.
Qed.

Print Assumptions tripartite_bound.
Print Assumptions chaining_within_two.
