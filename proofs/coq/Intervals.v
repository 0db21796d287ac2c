(* What a function of one variable does on the reals, on the non-negative reals, and on the positive ones. The rules
   speak of d >= 0, so a function on the whole line is judged by its two halves. *)

From Coq Require Import Lra Psatz.
From Kmatch Require Import Statement Polynomials Expressions Rules Calculus Statistics.

Definition nonnegative_score (x : R) : Prop := 0 <= x.

Lemma nonnegative_cone : is_cone nonnegative_score.
Proof.
  split; [apply Rplus_le_le_0_compat|]. intros x c ? ?. apply Rmult_le_pos; [assumption | left; now apply Rinv_0_lt_compat].
Qed.

(** * Monotone functions *)

Lemma monotone_everywhere mirror upward e : monotone e upward -> monotone mirror (negb upward) -> is_mirror e mirror = true ->
  monotone_on any_score (function_of e) upward.
Proof.
  intros right left same.
  assert (below_zero : forall u v, u <= v <= 0 -> if upward then function_of e u <= function_of e v else function_of e v <= function_of e u).
  { intros u v ?. specialize (left (- v) (- u) ltac:(lra)). rewrite !(is_mirror_sound _ _ _ same), !Ropp_involutive in left. now destruct upward. }
  intros u v _ _ ?. destruct (Rle_dec 0 u); [apply right; lra|]. destruct (Rle_dec v 0); [apply below_zero; lra|].
  specialize (below_zero u 0 ltac:(lra)). specialize (right 0 v ltac:(lra)). destruct upward; lra.
Qed.

Lemma monotone_from_zero upward e : monotone e upward -> monotone_on nonnegative_score (function_of e) upward.
Proof. intros ordered u v ? _ ?. now apply ordered. Qed.

Lemma weaker_monotone upward e : monotone e upward -> monotone_on positive_score (function_of e) upward.
Proof. intros ordered u v U _ ?. apply ordered. unfold positive_score in U. lra. Qed.

(** * Convex and concave functions *)

Lemma convex_from_zero e : convexity e true -> convex_on nonnegative_score (function_of e).
Proof. intros chord u v t ? ? ?. apply chord; auto. Qed.

Lemma concave_from_zero e : concavity e -> concave_on nonnegative_score (function_of e).
Proof. intros chord u v t U V T. specialize (chord u v t U V T). simpl in chord. lra. Qed.

Lemma convex_inside e : convexity e true -> convex_on positive_score (function_of e).
Proof. intros chord u v t U V T. apply chord; auto using Rlt_le. Qed.

(** * Where the values lie *)

Definition maps_into (allowed values : R -> Prop) (g : R -> R) : Prop := forall x, allowed x -> values (g x).

Definition with_sign (strictly : bool) : R -> Prop := if strictly then positive_score else nonnegative_score.

Lemma any_values allowed g : maps_into allowed any_score g.
Proof. easy. Qed.

Lemma sign_everywhere mirror strictly e : has_sign e strictly -> has_sign mirror strictly -> is_mirror e mirror = true ->
  maps_into any_score (with_sign strictly) (function_of e).
Proof.
  intros right left same x _. destruct (Rle_dec 0 x) as [sign|]; [specialize (right x sign); now destruct strictly|].
  specialize (left (- x) ltac:(lra)). rewrite (is_mirror_sound _ _ _ same), Ropp_involutive in left. now destruct strictly.
Qed.

Lemma nonnegative_inside e : has_sign e false -> maps_into positive_score nonnegative_score (function_of e).
Proof. intros sign x X. now apply sign, Rlt_le. Qed.

Lemma positive_inside known e : Forall (fun part => has_sign part true) known -> is_positive known e = true ->
  maps_into positive_score positive_score (function_of e).
Proof. intros positives yes x X. now apply (is_positive_sound known). Qed.
