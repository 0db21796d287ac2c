(* Why a polynomial p is non-negative wherever its variables are: m^power * p, less some weighted squares, has no
   negative term. Polya's multiplier m is a sum of variables, perhaps plus 1. *)

From Coq Require Import Lra Psatz FunctionalExtensionality.
From Kmatch Require Import Statement Polynomials.

Inductive reason := Reason (summed : list nat) (plus_one : bool) (power : nat) (squares : list (terms * terms)).

Definition evident : reason := Reason [] true 0 [].

Definition multiplier (summed : list nat) (plus_one : bool) : poly :=
  add (add_all (map variable summed)) (if plus_one then one else zero).

Fixpoint less_squares (p : poly) (squares : list (terms * terms)) : bool :=
  match squares with
  | [] => no_negative_term p
  | (weight, base) :: rest =>
      let square := multiply (of_terms base) (of_terms base) in
      if no_negative_term (of_terms weight) then less_squares (subtract p (multiply (of_terms weight) square)) rest
      else false
  end.

(* Where the multiplier is 0 it says nothing, so p is looked at there as well. *)
Definition at_origin (summed : list nat) (p : poly) : poly :=
  substitute p (fun i => if existsb (Nat.eqb i) summed then zero else variable i).

Definition shows (why : reason) (p : poly) : bool :=
  let (summed, plus_one, power, squares) := why in
  if less_squares (multiply_often power (multiplier summed plus_one) p) squares
  then (if plus_one then true else no_negative_term (at_origin summed p))
  else false.

Lemma less_squares_sound x squares : forall p, less_squares p squares = true -> all_nonnegative x -> 0 <= eval p x.
Proof.
  induction squares as [|[weight base] rest IH]; intros p yes signs; [now apply no_negative_term_sound|].
  apply andb_prop in yes as [heavy others]. apply (no_negative_term_sound _ x) in heavy; auto.
  apply IH in others; auto. autorewrite with values in others. nra.
Qed.

Lemma sum_of_variables x summed : all_nonnegative x ->
  0 <= eval (add_all (map variable summed)) x /\ forall i, In i summed -> x i <= eval (add_all (map variable summed)) x.
Proof.
  intros signs. induction summed as [|j rest [positive bound]]; cbn [map add_all fold_right].
  - rewrite eval_zero. split; [lra | intros ? []].
  - rewrite eval_add, eval_variable. fold (add_all (map variable rest)). pose proof (signs j).
    split; [lra|]. intros i [<-|I]; [|apply bound in I]; lra.
Qed.

Theorem shows_sound why p x : shows why p = true -> all_nonnegative x -> 0 <= eval p x.
Proof.
  destruct why as [summed plus_one power squares]. intros yes signs. apply andb_prop in yes as [multiplied origin].
  apply (less_squares_sound x) in multiplied; auto. rewrite eval_multiply_often in multiplied.
  destruct (sum_of_variables x summed signs) as [positive bound].
  destruct (Rlt_dec 0 (eval (multiplier summed plus_one) x)) as [above|vanishes].
  - apply (pow_lt _ power) in above. nra.
  - unfold multiplier in vanishes. rewrite eval_add in vanishes.
    destruct plus_one; rewrite ?eval_one, ?eval_zero in vanishes; [lra|].
    apply (no_negative_term_sound _ x) in origin; auto. unfold at_origin in origin. rewrite eval_substitute in origin.
    replace x with (fun i => eval (if existsb (Nat.eqb i) summed then zero else variable i) x); [assumption|].
    extensionality i. destruct (existsb _ _) eqn:E; [|apply eval_variable].
    apply existsb_exists in E as (j & I & same). apply Nat.eqb_eq in same as <-.
    apply bound in I. pose proof (signs i). rewrite eval_zero. lra.
Qed.
