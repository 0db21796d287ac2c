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

(** * Two half-lines that overlap *)

Definition chord_slope (f : R -> R) (a b : R) : R := (f b - f a) / (b - a).

Lemma chord_by_slopes f a b c : a < b < c ->
  chord_slope f a b <= chord_slope f b c <-> f b * (c - a) <= (c - b) * f a + (b - a) * f c.
Proof.
  intros ?. assert (0 < (b - a) * (c - b)) by nra.
  assert ((c - b) * f a + (b - a) * f c - f b * (c - a) = (chord_slope f b c - chord_slope f a b) * ((b - a) * (c - b)))
    by (unfold chord_slope; field; lra).
  generalize dependent ((b - a) * (c - b)). intros. split; nra.
Qed.

Lemma long_chord_between f a b c : a < b < c -> chord_slope f a b <= chord_slope f b c ->
  chord_slope f a b <= chord_slope f a c <= chord_slope f b c.
Proof.
  intros ? ?. assert ((c - a) * chord_slope f a c = (b - a) * chord_slope f a b + (c - b) * chord_slope f b c)
    by (unfold chord_slope; field; lra).
  split; nra.
Qed.

Lemma slopes_rise allowed f a b c : convex_on allowed f -> allowed a -> allowed c -> a < b < c ->
  chord_slope f a b <= chord_slope f b c.
Proof.
  intros chord A C ?. apply chord_by_slopes; [assumption|]. set (t := (c - b) / (c - a)).
  assert (share : t * (c - a) = c - b) by (unfold t; field; lra).
  specialize (chord a c t A C ltac:(nra)). replace (t * a + (1 - t) * c) with b in chord by lra.
  replace (b - a) with ((1 - t) * (c - a)) by lra. rewrite <- share. nra.
Qed.

Lemma convex_by_slopes f : (forall a b c, a < b < c -> chord_slope f a b <= chord_slope f b c) -> convex_on any_score f.
Proof.
  intros rise. assert (ordered : forall u v t, u < v -> 0 < t < 1 -> f (t * u + (1 - t) * v) <= t * f u + (1 - t) * f v).
  { intros u v t ? ?. assert (within : u < t * u + (1 - t) * v < v) by nra.
    pose proof (proj1 (chord_by_slopes f _ _ _ within) (rise _ _ _ within)). nra. }
  intros u v t _ _ ?. destruct (Req_dec t 0) as [->|]; [replace (0 * u + (1 - 0) * v) with v by lra; lra|].
  destruct (Req_dec t 1) as [->|]; [replace (1 * u + (1 - 1) * v) with u by lra; lra|].
  destruct (Rtotal_order u v) as [|[->|]]; [apply ordered; lra | replace (t * v + (1 - t) * v) with v by lra; lra |].
  replace (t * u + (1 - t) * v) with ((1 - t) * v + (1 - (1 - t)) * u) by lra. eapply Rle_trans; [apply ordered|]; lra.
Qed.

Lemma convex_by_overlap f : convex_on nonnegative_score f -> convex_on nonnegative_score (fun d => f (1 - d)) ->
  convex_on any_score f.
Proof.
  unfold nonnegative_score. intros from_zero mirrored. assert (up_to_one : convex_on (fun x => x <= 1) f).
  { intros u v t ? ? ?. specialize (mirrored (1 - u) (1 - v) t ltac:(lra) ltac:(lra) ltac:(lra)). simpl in mirrored.
    replace (1 - (t * (1 - u) + (1 - t) * (1 - v))) with (t * u + (1 - t) * v) in mirrored by lra.
    replace (1 - (1 - u)) with u in mirrored by lra. now replace (1 - (1 - v)) with v in mirrored by lra. }
  assert (right := fun a b c => slopes_rise _ f a b c from_zero). assert (left := fun a b c => slopes_rise _ f a b c up_to_one).
  simpl in right, left. assert (inside : forall a b c, a < b < c -> 0 <= b < 1 -> chord_slope f a b <= chord_slope f b c).
  { intros a b c ? ?. destruct (Rle_dec c 1); [apply left; lra|]. apply Rle_trans with (chord_slope f b 1); [apply left; lra|].
    apply long_chord_between; [|apply right]; lra. }
  apply convex_by_slopes. intros a b c ?. destruct (Rle_dec 0 a); [apply right; lra|]. destruct (Rle_dec c 1); [apply left; lra|].
  destruct (Rle_dec 0 b); [destruct (Rle_dec 1 b); [|apply inside; lra]|].
  - apply Rle_trans with (chord_slope f 0 b); [|apply right; lra]. apply long_chord_between; [|apply inside]; lra.
  - apply Rle_trans with (chord_slope f b 0); [apply left; lra|]. apply long_chord_between; [|apply inside]; lra.
Qed.

Definition is_below_one (e other : expression) : bool :=
  same_expression other (at_distance e (add (Const 1) (scale (-1) (variable 0)))).

Lemma is_below_one_sound e other d : is_below_one e other = true -> function_of other d = function_of e (1 - d).
Proof.
  intros yes. rewrite (same_expression_sound _ _ _ yes). unfold function_of, at_distance. rewrite value_instantiate.
  rewrite eval_add. autorewrite with values. now replace (1 + -1 * d) with (1 - d) by lra.
Qed.

Lemma convex_on_overlap other e : convexity e true -> convexity other true -> is_below_one e other = true ->
  convex_on any_score (function_of e).
Proof.
  intros right left same. apply convex_by_overlap; [now apply convex_from_zero|].
  intros u v t. rewrite <- !(is_below_one_sound _ _ _ same). now apply convex_from_zero.
Qed.

Lemma concave_on_overlap other e : concavity e -> concavity other -> is_below_one e other = true ->
  concave_on any_score (function_of e).
Proof.
  intros right left same. apply convex_by_overlap; [now apply concave_from_zero|].
  intros u v t. rewrite <- !(is_below_one_sound _ _ _ same). now apply concave_from_zero.
Qed.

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
