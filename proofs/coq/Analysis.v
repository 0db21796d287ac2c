(* The facts about exp, ln and real powers on which the rules and the enclosures rest. *)

From Coq Require Import Lra Psatz.
From Kmatch Require Import Statement.

Lemma exp_rises x y : x <= y -> exp x <= exp y.
Proof. intros [less| ->]; [left; now apply exp_increasing | lra]. Qed.

Lemma ln_rises x y : 0 < x <= y -> ln x <= ln y.
Proof. intros [? [less| ->]]; [left; now apply ln_increasing | lra]. Qed.

Lemma exp_above_tangent m x : exp m * (1 + (x - m)) <= exp x.
Proof.
  replace (exp x) with (exp m * exp (x - m)) by (rewrite <- exp_plus; f_equal; lra).
  pose proof (exp_pos m). pose proof (exp_ineq1_le (x - m)). nra.
Qed.

Lemma ln_below_tangent m x : 0 < m -> 0 < x -> ln x <= ln m + (x - m) / m.
Proof.
  intros ? ?. pose proof (exp_above_tangent (ln m) (ln x)) as tangent. rewrite !exp_ln in tangent by assumption.
  apply (Rmult_le_reg_l m); [assumption|]. replace (m * (ln m + (x - m) / m)) with (m * ln m + (x - m)) by (field; lra). lra.
Qed.

Lemma mean_bounds u v t low : low <= u -> low <= v -> 0 <= t <= 1 -> low <= t * u + (1 - t) * v.
Proof. intros. nra. Qed.

Lemma mean_positive u v t : 0 < u -> 0 < v -> 0 <= t <= 1 -> 0 < t * u + (1 - t) * v.
Proof. intros. destruct (Rle_dec u v); nra. Qed.

Lemma means_rise u v u' v' t : u <= u' -> v <= v' -> 0 <= t <= 1 -> t * u + (1 - t) * v <= t * u' + (1 - t) * v'.
Proof. intros. nra. Qed.

Lemma exp_convexity u v t : 0 <= t <= 1 -> exp (t * u + (1 - t) * v) <= t * exp u + (1 - t) * exp v.
Proof.
  intros range. set (m := t * u + (1 - t) * v).
  eapply Rle_trans; [|apply (means_rise _ _ _ _ t (exp_above_tangent m u) (exp_above_tangent m v) range)].
  right. generalize (exp m). unfold m. intros. ring.
Qed.

Lemma ln_concavity u v t : 0 < u -> 0 < v -> 0 <= t <= 1 -> t * ln u + (1 - t) * ln v <= ln (t * u + (1 - t) * v).
Proof.
  intros ? ? range. pose proof (exp_convexity (ln u) (ln v) t range) as convexity. rewrite !exp_ln in convexity by assumption.
  rewrite <- (ln_exp (t * ln u + _)). apply ln_rises. split; [apply exp_pos | assumption].
Qed.

Lemma inverse_convexity u v t : 0 < u -> 0 < v -> 0 <= t <= 1 -> / (t * u + (1 - t) * v) <= t * / u + (1 - t) * / v.
Proof.
  intros U V range. pose proof (exp_convexity (- ln u) (- ln v) t range) as convexity. rewrite !exp_Ropp, !exp_ln in convexity by assumption.
  rewrite <- (exp_ln _ (mean_positive _ _ _ U V range)), <- exp_Ropp. eapply Rle_trans; [apply exp_rises | exact convexity].
  pose proof (ln_concavity u v t U V range). lra.
Qed.

Lemma power_of_positive x e : 0 < x -> power x e = exp (e * ln x).
Proof. unfold power. now destruct (Rlt_dec 0 x). Qed.

Lemma power_of_zero x e : x <= 0 -> power x e = 0.
Proof. unfold power. destruct (Rlt_dec 0 x); lra. Qed.

Lemma power_sign x e : 0 <= power x e.
Proof. unfold power. destruct (Rlt_dec 0 x); [left; apply exp_pos | lra]. Qed.

Lemma power_rises x y e : 0 <= e -> x <= y -> power x e <= power y e.
Proof.
  intros ? ?. destruct (Rlt_dec 0 x); [|rewrite (power_of_zero x) by lra; apply power_sign].
  rewrite !power_of_positive by lra. apply exp_rises. pose proof (ln_rises x y). nra.
Qed.

(* Bernoulli's inequality, in both directions, at a point m. *)
Lemma power_and_tangent m x e : 0 < m -> 0 <= x -> 0 < e ->
  (1 <= e -> power m e * (1 + e * (x / m - 1)) <= power x e) /\ (e <= 1 -> power x e <= power m e * (1 + e * (x / m - 1))).
Proof.
  intros M [X| <-] ?; pose proof (power_sign m e); [|rewrite (power_of_zero 0) by lra; unfold Rdiv; rewrite Rmult_0_l; split; nra].
  assert (ratio : x / m = exp (ln x - ln m)) by (unfold Rminus; now rewrite exp_plus, exp_Ropp, !exp_ln).
  assert (power x e = power m e * exp (e * (ln x - ln m))) as ->.
  { rewrite !power_of_positive, <- exp_plus by assumption. f_equal. ring. }
  rewrite ratio. generalize (ln x - ln m). intros y. split; intros ?; apply Rmult_le_compat_l; auto.
  - assert (inverse : e * / e = 1) by (field; lra). assert (0 <= / e <= 1) as range by nra.
    pose proof (exp_convexity (e * y) 0 (/ e) range) as convexity.
    replace (/ e * (e * y) + (1 - / e) * 0) with y in convexity by (field; lra). rewrite exp_0 in convexity.
    apply (Rmult_le_compat_l e) in convexity; [|lra].
    replace (e * (/ e * exp (e * y) + (1 - / e) * 1)) with (exp (e * y) + e - 1) in convexity by (field; lra). lra.
  - pose proof (exp_convexity y 0 e ltac:(lra)) as convexity. rewrite Rmult_0_r, Rplus_0_r, exp_0 in convexity. lra.
Qed.

Lemma power_convexity u v t e : 0 <= u -> 0 <= v -> 0 <= t <= 1 -> 0 < e ->
  (1 <= e -> power (t * u + (1 - t) * v) e <= t * power u e + (1 - t) * power v e) /\
  (e <= 1 -> t * power u e + (1 - t) * power v e <= power (t * u + (1 - t) * v) e).
Proof.
  intros U V range E. destruct (Rlt_dec 0 (t * u + (1 - t) * v)) as [M|nothing].
  - destruct (power_and_tangent _ u e M U E) as [underU overU]. destruct (power_and_tangent _ v e M V E) as [underV overV].
    split; intros side.
    + eapply Rle_trans; [|apply (means_rise _ _ _ _ t (underU side) (underV side) range)]. right. field. lra.
    + eapply Rle_trans; [apply (means_rise _ _ _ _ t (overU side) (overV side) range)|]. right. field. lra.
  - assert (vanishes : forall share x, 0 <= share -> share * x <= 0 -> share * power x e = 0).
    { intros share x [?| <-] ?; [rewrite power_of_zero by nra|]; ring. }
    rewrite (power_of_zero (t * u + _)), !vanishes by nra. lra.
Qed.

(* Hoelder's inequality for two terms. *)
Lemma geometric_means a b c d t : 0 < a -> 0 < b -> 0 < c -> 0 < d -> 0 <= t <= 1 ->
  exp (t * ln a + (1 - t) * ln b) + exp (t * ln c + (1 - t) * ln d) <= exp (t * ln (a + c) + (1 - t) * ln (b + d)).
Proof.
  intros ? ? ? ? range. set (whole := t * ln (a + c) + (1 - t) * ln (b + d)).
  assert (share : forall x y, 0 < x -> 0 < y ->
            exp (t * ln x + (1 - t) * ln y) <= exp whole * (t * (x * / (a + c)) + (1 - t) * (y * / (b + d)))).
  { intros x y ? ?. pose proof (exp_convexity (ln x + - ln (a + c)) (ln y + - ln (b + d)) t range) as convexity.
    rewrite (exp_plus (ln x)), (exp_plus (ln y)), !exp_Ropp, !exp_ln in convexity by lra.
    eapply Rle_trans; [|apply Rmult_le_compat_l; [left; apply exp_pos | exact convexity]].
    rewrite <- exp_plus. right. f_equal. unfold whole. ring. }
  eapply Rle_trans; [apply Rplus_le_compat; now apply share|]. right. field. lra.
Qed.
