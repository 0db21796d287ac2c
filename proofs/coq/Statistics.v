(* A cost that is a sum of terms, each a factor in k times a function of one statistic of the tuple, and a weight that
   is a function of x - y. The rules speak of d >= 0, so a function on the whole line is judged by its two halves. *)

From Coq Require Import Lra Lia Psatz.
From Kmatch Require Import Statement Lists Splits Conditions Families Domains Submodular Polynomials Expressions Analysis Rules Calculus.

(** * The whole line *)

Lemma convex_across_zero f u v t : convex f -> f 0 = 0 -> (forall x, 0 <= f x) -> u <= 0 <= t * u + (1 - t) * v -> 0 < v -> 0 <= t <= 1 ->
  f (t * u + (1 - t) * v) <= t * f u + (1 - t) * f v.
Proof.
  intros convexity start signs ? ? ?. set (w := t * u + (1 - t) * v) in *. assert (share : w / v * v = w) by (field; lra).
  assert (0 <= w / v <= 1 - t) by (unfold w in *; split; nra).
  specialize (convexity v 0 (w / v) ltac:(lra) ltac:(lra) ltac:(lra)). replace (w / v * v + _) with w in convexity by lra.
  pose proof (signs u). pose proof (signs v). rewrite start in convexity. nra.
Qed.

(* Two convex halves make a convex whole if one line through their meeting point lies below both. *)
Lemma convex_by_halves f m : convex f -> convex (fun d => f (- d)) -> (forall x, f 0 + m * x <= f x) -> convex_on any_score f.
Proof.
  intros right left line. set (g := fun x => f x - f 0 - m * x).
  assert (R : convex g) by (intros u v t U V T; specialize (right u v t U V T); unfold g; lra).
  assert (L : convex (fun d => g (- d))) by (intros u v t U V T; specialize (left u v t U V T); unfold g; simpl in left; lra).
  assert (signs : forall x, 0 <= g x) by (intros x; specialize (line x); unfold g; lra).
  assert (start : g 0 = 0) by (unfold g; lra).
  assert (ordered : forall u v t, u <= v -> 0 <= t <= 1 -> g (t * u + (1 - t) * v) <= t * g u + (1 - t) * g v).
  { intros u v t ? ?. destruct (Rle_dec 0 u); [apply R; lra|]. destruct (Rle_dec v 0).
    - specialize (L (- u) (- v) t ltac:(lra) ltac:(lra) ltac:(lra)). simpl in L. rewrite !Ropp_involutive in L.
      now replace (- (t * - u + _)) with (t * u + (1 - t) * v) in L by lra.
    - destruct (Rle_dec 0 (t * u + (1 - t) * v)); [apply convex_across_zero; auto; lra|].
      pose proof (convex_across_zero _ (- v) (- u) (1 - t) L) as mirrored. simpl in mirrored.
      rewrite Ropp_0, !Ropp_involutive in mirrored. replace (- ((1 - t) * - v + _)) with (t * u + (1 - t) * v) in mirrored by lra.
      eapply Rle_trans; [apply mirrored; auto|]; lra. }
  intros u v t _ _ ?. enough (g (t * u + (1 - t) * v) <= t * g u + (1 - t) * g v) by (unfold g in *; lra).
  destruct (Rle_dec u v); [auto|]. replace (t * u + _) with ((1 - t) * v + (1 - (1 - t)) * u) by lra.
  eapply Rle_trans; [apply ordered|]; lra.
Qed.

Definition is_mirror (e mirror : expression) : bool := same_expression mirror (at_distance e (scale (-1) (variable 0))).

Lemma is_mirror_sound e mirror d : is_mirror e mirror = true -> function_of mirror d = function_of e (- d).
Proof.
  intros yes. rewrite (same_expression_sound _ _ _ yes). unfold function_of, at_distance. rewrite value_instantiate.
  autorewrite with values. now replace (-1 * d) with (- d) by lra.
Qed.

Lemma line_of_halves (f : R -> R) m n : (forall d, 0 <= d -> f 0 + m * d <= f d) -> (forall d, 0 <= d -> f 0 + n * d <= f (- d)) ->
  0 <= m + n -> forall x, f 0 + m * x <= f x.
Proof.
  intros right left ? x. destruct (Rle_dec 0 x); [auto|]. specialize (left (- x) ltac:(lra)). rewrite Ropp_involutive in left. nra.
Qed.

Lemma convex_everywhere mirror m n e : convexity e true -> convexity mirror true -> beside_line e true m -> beside_line mirror true n ->
  is_mirror e mirror = true -> Qle_bool 0 (m + n) = true -> convex_on any_score (function_of e).
Proof.
  intros right left M N same ?. real_facts. apply (convex_by_halves _ (Q2R m)).
  - intros u v t ?. apply right; auto.
  - intros u v t ?. rewrite <- !(is_mirror_sound _ _ _ same). apply left; auto.
  - apply (line_of_halves _ _ (Q2R n)); auto. intros d D. specialize (N d D). simpl in N.
    now rewrite !(is_mirror_sound _ _ _ same), Ropp_0 in N.
Qed.

Lemma concave_everywhere mirror m n e : concavity e -> concavity mirror -> beside_line e false m -> beside_line mirror false n ->
  is_mirror e mirror = true -> Qle_bool (m + n) 0 = true -> concave_on any_score (function_of e).
Proof.
  intros right left M N same ?. real_facts. apply (convex_by_halves _ (- Q2R m)).
  - intros u v t U V T. specialize (right u v t U V T). simpl in right. lra.
  - intros u v t U V T. specialize (left u v t U V T). simpl in left. rewrite !(is_mirror_sound _ _ _ same) in left. lra.
  - apply (line_of_halves (fun x => - function_of e x) _ (- Q2R n)); [| |lra]; intros d D.
    + specialize (M d D). simpl in M. lra.
    + specialize (N d D). simpl in N. rewrite !(is_mirror_sound _ _ _ same), Ropp_0 in N. lra.
Qed.

Lemma weaker_concavity e : concavity e -> concave_on positive_score (function_of e).
Proof. intros chord u v t U V T. specialize (chord u v t (Rlt_le _ _ U) (Rlt_le _ _ V) T). simpl in chord. lra. Qed.

(** * Terms *)

Definition term_sorts (allowed : R -> Prop) (e : expression) (statistic : list R -> R) : Prop :=
  forall k n, (2 <= k)%nat -> sorting_minimal_on allowed (fun tuple => function_of e (statistic tuple)) k n.

Lemma range_term allowed e : monotone e true -> convexity e false -> term_sorts allowed e range_of.
Proof.
  intros rises star k n ?. destruct (superadditivity_holds_by_rules e rises star). apply on_any_scores, range_cost_holds; auto; lia.
Qed.

Lemma plain_term allowed e statistic : (forall k n, (2 <= k)%nat -> sorting_minimal statistic k n) ->
  same_expression e (Poly (variable 0)) = true -> term_sorts allowed e statistic.
Proof.
  intros minimal same k n ?. apply on_any_scores, (same_cost _ statistic); auto.
  intros t _. rewrite (same_expression_sound _ _ _ same). apply eval_variable.
Qed.

(* Sums and means of allowed scores are allowed. *)
Definition is_cone (allowed : R -> Prop) : Prop :=
  (forall x y, allowed x -> allowed y -> allowed (x + y)) /\ forall x c, allowed x -> 0 < c -> allowed (x / c).

Lemma any_cone : is_cone any_score.
Proof. now split. Qed.

Lemma positive_cone : is_cone positive_score.
Proof. split; [apply Rplus_lt_0_compat | apply Rdiv_lt_0_compat]. Qed.

Lemma sum_in_cone allowed t : is_cone allowed -> Forall allowed t -> (0 < length t)%nat -> allowed (sum t).
Proof.
  intros [adds _]. induction 1 as [|x [|y t] ? _ IH]; simpl in *; intros; [lia | now rewrite Rplus_0_r | apply adds, IH; auto; lia].
Qed.

Lemma sum_term allowed e : is_cone allowed -> concave_on allowed (function_of e) -> term_sorts allowed e sum.
Proof.
  intros cone concavity k n ?. apply (sorting_minimal_concave_sum allowed allowed); auto; [lia|].
  intros t ? ?. apply sum_in_cone; auto; lia.
Qed.

Lemma mean_term allowed e : is_cone allowed -> concave_on allowed (function_of e) -> term_sorts allowed e mean_of.
Proof.
  intros cone concavity k n ?. assert (size : 0 < INR k) by (apply lt_0_INR; lia).
  apply (same_cost_on _ _ (fun t => function_of e (sum t / INR k))); [now intros t <-|].
  apply (sorting_minimal_concave_sum allowed allowed (fun s => function_of e (s / INR k))); [|lia|].
  - intros u v t U V T. replace ((t * u + _) / _) with (t * (u / INR k) + (1 - t) * (v / INR k)) by (field; lra).
    apply concavity; auto; now apply cone.
  - intros t ? ?. apply sum_in_cone; auto; lia.
Qed.

Lemma term_in_logarithms e statistic : term_sorts any_score e statistic ->
  term_sorts positive_score e (fun tuple => statistic (map ln tuple)).
Proof.
  intros minimal k n ?. apply (change_of_variable _ ln (fun t => function_of e (statistic t))); auto using for_all_reals.
  intros x y ? _ ?. now apply ln_rises.
Qed.

Lemma no_term allowed k n : sorting_minimal_on allowed (fun _ => 0) k n.
Proof. intros xs tuples _ _ _ _. rewrite !sum_zero. lra. Qed.

(* `shifted` is the factor at k = d + 2. *)
Theorem add_term shifted allowed cost factor e statistic k n : (2 <= k)%nat ->
  has_sign shifted false -> same_expression shifted (at_distance factor (add (variable 0) (Const 2))) = true ->
  term_sorts allowed e statistic -> sorting_minimal_on allowed cost k n ->
  sorting_minimal_on allowed (fun t => cost t + function_of factor (INR k) * function_of e (statistic t)) k n.
Proof.
  intros size sign same second first xs tuples inside order count partition.
  specialize (first xs tuples inside order count partition). specialize (second k n size xs tuples inside order count partition).
  apply le_INR in size. simpl in size. specialize (sign (INR k - 2) ltac:(lra)). simpl in sign.
  rewrite (same_expression_sound _ _ _ same) in sign. unfold function_of, at_distance in sign.
  rewrite value_instantiate, eval_add, eval_variable in sign. cbn [eval] in sign. rewrite real_whole in sign.
  replace (INR k - 2 + 2) with (INR k) in sign by lra.
  assert (parts : forall c (other : list R -> R) ts, sum (map (fun t => cost t + c * other t) ts) = sum (map cost ts) + c * sum (map other ts)).
  { induction ts; simpl; lra. }
  rewrite !parts. apply Rplus_le_compat; [|apply Rmult_le_compat_l]; assumption.
Qed.
