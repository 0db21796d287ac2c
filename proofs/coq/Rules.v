(* The rules of composition: what a function of the distance inherits from its parts. All is said of d >= 0.

   A rule is named after the operation and the property. A flag chooses between two properties that share their rules. *)

From Coq Require Import Lra Psatz.
From Kmatch Require Import Statement Polynomials Univariate Expressions Analysis Enclosures.

Section Properties.
  Variable e : expression.
  Let f := function_of e.

  (* Positive, or else non-negative. *)
  Definition has_sign (strictly : bool) : Prop := forall d, 0 <= d -> if strictly then 0 < f d else 0 <= f d.

  (* Non-decreasing, or else non-increasing. *)
  Definition monotone (upward : bool) : Prop := forall u v, 0 <= u <= v -> if upward then f u <= f v else f v <= f u.

  (* Convex, or else star-shaped: below those chords that start at 0. *)
  Definition convexity (everywhere : bool) : Prop :=
    forall u v t, 0 <= u -> (everywhere = true \/ u = 0) -> 0 <= v -> 0 <= t <= 1 ->
      f (t * u + (1 - t) * v) <= t * f u + (1 - t) * f v.

  Definition concavity : Prop :=
    forall u v t, 0 <= u -> 0 <= v -> 0 <= t <= 1 -> t * f u + (1 - t) * f v <= f (t * u + (1 - t) * v).

  Definition log_convex : Prop :=
    has_sign true /\ forall u v t, 0 <= u -> 0 <= v -> 0 <= t <= 1 ->
      ln (f (t * u + (1 - t) * v)) <= t * ln (f u) + (1 - t) * ln (f v).

  (* Above, or else below, the line of this slope through its value at 0. *)
  Definition beside_line (above : bool) (slope : Q) : Prop :=
    forall d, 0 <= d -> if above then f 0 + Q2R slope * d <= f d else f d <= f 0 + Q2R slope * d.
End Properties.

(* Takes the properties apart, and applies those that are assumed to the points at hand. *)
Ltac assume_at d := repeat match goal with
  | H : has_sign _ _ |- _ => let F := fresh in pose proof (H d ltac:(nra)) as F; cbv beta iota in F; revert H
  | H : beside_line _ _ _ |- _ => let F := fresh in pose proof (H d ltac:(nra)) as F; cbv beta iota in F; revert H
  end; intros.

Ltac unfold_values :=
  unfold function_of in *; cbn [value] in *; unfold inverse in *;
  repeat match goal with
  | |- context [value ?f (fun _ => ?d)] => change (value f (fun _ => d)) with (function_of f d) in *
  | _ : context [value ?f (fun _ => ?d)] |- _ => change (value f (fun _ => d)) with (function_of f d) in *
  end.

Ltac at_one_point := intros; let d := fresh "d" in intros d ?; assume_at d; assume_at 0; unfold_values.

Ltac at_two_points :=
  intros; let u := fresh "u" in let v := fresh "v" in let R := fresh "range" in intros u v R; assume_at u; assume_at v;
  repeat match goal with H : monotone _ _ |- _ => specialize (H u v R); cbv beta iota in H end; unfold_values.

Ltac assume_on_chord u v t :=
  assume_at u; assume_at v; assume_at (t * u + (1 - t) * v);
  repeat match goal with
  | H : convexity _ _ |- _ => specialize (H u v t ltac:(assumption) ltac:(auto) ltac:(assumption) ltac:(assumption))
  | H : concavity _ |- _ => specialize (H u v t ltac:(assumption) ltac:(assumption) ltac:(assumption))
  end; unfold_values.

Ltac on_chord u v t := intros; first [intros u v t ? ? ? ? | intros u v t ? ? ?]; assume_on_chord u v t.

Ltac by_order := unfold Rmax, Rmin; repeat destruct Rle_dec; nra.

Lemma real_same p q : Qeq_bool p q = true -> Q2R p = Q2R q.
Proof. intros. now apply Qeq_eqR, Qeq_bool_iff. Qed.

Ltac real_facts :=
  repeat match goal with
  | H : Qle_bool _ _ = true |- _ => apply real_le in H
  | H : Qle_bool _ _ = false |- _ => apply real_lt in H
  | H : Qeq_bool _ _ = true |- _ => apply real_same in H
  end; autorewrite with values in *.

(** * The value at 0 *)

Definition starts_at (e : expression) (c : Q) : bool :=
  bounds_pass (at_distance e zero) (fun low high => (Qle_bool c low && Qle_bool high c)%bool).

Lemma value_at_zero e x : value (at_distance e zero) x = function_of e 0.
Proof. unfold at_distance. now rewrite value_instantiate, eval_zero. Qed.

Lemma starts_at_sound e c : starts_at e c = true -> function_of e 0 = Q2R c.
Proof.
  intros yes. destruct (bounds_pass_sound _ _ (fun _ => 0) yes) as (low & high & test & inside).
  apply andb_prop in test as [? ?]. rewrite value_at_zero in inside. real_facts. lra.
Qed.

Lemma start_sign e (strictly : bool) : monotone e true ->
  bounds_pass (at_distance e zero) (fun low _ => if strictly then negb (Qle_bool low 0) else Qle_bool 0 low) = true ->
  has_sign e strictly.
Proof.
  intros rises yes d ?. destruct (bounds_pass_sound _ _ (fun _ => 0) yes) as (low & high & test & inside).
  rewrite value_at_zero in inside. specialize (rises 0 d ltac:(lra)). simpl in rises.
  destruct strictly; [apply Bool.negb_true_iff in test|]; real_facts; lra.
Qed.

Lemma start_line e : has_sign e false -> starts_at e 0 = true -> beside_line e true 0.
Proof. intros ? start. apply starts_at_sound in start. at_one_point. real_facts. lra. Qed.

(** * One property from another *)

Lemma weaker_sign e : has_sign e true -> has_sign e false.
Proof. at_one_point. lra. Qed.

Lemma weaker_convexity e : convexity e true -> convexity e false.
Proof. on_chord u v t. lra. Qed.

Lemma weaker_line e : monotone e true -> beside_line e true 0.
Proof. intros rises d ?. specialize (rises 0 d ltac:(lra)). simpl in rises. real_facts. lra. Qed.

(* The chord from 0 to v, at the point u. *)
Lemma star_chord e u v : convexity e false -> 0 <= u <= v -> 0 < v ->
  v * (function_of e u - function_of e 0) <= u * (function_of e v - function_of e 0).
Proof.
  intros star ? ?. assert (share : u / v * v = u) by (field; lra).
  specialize (star 0 v (1 - u / v) ltac:(lra) ltac:(auto) ltac:(lra) ltac:(nra)). simpl in star.
  replace ((1 - u / v) * 0 + (1 - (1 - u / v)) * v) with u in star by lra. rewrite <- share at 2. nra.
Qed.

Lemma slope_monotone e m : convexity e false -> beside_line e true m -> Qle_bool 0 m = true -> monotone e true.
Proof.
  intros star line ? u v ?. real_facts. destruct (Rlt_dec 0 v); [|replace u with v; lra].
  pose proof (star_chord e u v star ltac:(lra) ltac:(lra)). specialize (line v ltac:(lra)). simpl in line.
  assert (0 <= function_of e v - function_of e 0) by nra. nra.
Qed.

Theorem superadditivity_holds_by_rules e : monotone e true -> convexity e false ->
  nondecreasing (function_of e) /\ superadditive (function_of e).
Proof.
  intros rises star. split; [exact rises|]. intros a c ? ?. destruct (Rlt_dec 0 (a + c)).
  - pose proof (star_chord e a (a + c) star ltac:(lra) ltac:(lra)). pose proof (star_chord e c (a + c) star ltac:(lra) ltac:(lra)). nra.
  - replace a with 0 by lra. rewrite Rplus_0_l. lra.
Qed.

(** * Polynomials and constants *)

Definition signed (upward : bool) (p : poly) : list Q := coefficients_of (if upward then p else scale (-1) p).

Lemma horner_signed upward p d : horner (signed upward p) d = if upward then function_of (Poly p) d else - function_of (Poly p) d.
Proof. unfold signed, function_of. rewrite horner_coefficients. destruct upward; simpl; autorewrite with values; lra. Qed.

Lemma polynomial_sign margin p (strictly : bool) : nonnegative_test (signed true (subtract p (Const margin))) = true ->
  (if strictly then negb (Qle_bool margin 0) else Qle_bool 0 margin) = true -> has_sign (Poly p) strictly.
Proof.
  intros yes test d ?. apply (nonnegative_test_sound _ d) in yes; auto. rewrite horner_signed in yes. unfold function_of in *.
  cbn [value] in *. rewrite eval_subtract in yes. simpl in yes. destruct strictly; [apply Bool.negb_true_iff in test|]; real_facts; lra.
Qed.

Lemma polynomial_monotone p upward : nonnegative_test (slope (signed upward p)) = true -> monotone (Poly p) upward.
Proof. intros yes u v range. apply (rises_by_slope _ yes) in range. rewrite !horner_signed in range. destruct upward; lra. Qed.

Lemma polynomial_convexity p : nonnegative_test (slope (slope (signed true p))) = true -> convexity (Poly p) true.
Proof. intros yes u v t U _ V T. pose proof (convex_by_slope _ yes u v t U V T) as chord. now rewrite !horner_signed in chord. Qed.

Lemma polynomial_concavity p : nonnegative_test (slope (slope (signed false p))) = true -> concavity (Poly p).
Proof. intros yes u v t U V T. pose proof (convex_by_slope _ yes u v t U V T) as chord. rewrite !horner_signed in chord. lra. Qed.

Lemma polynomial_line p above m :
  nonnegative_test (signed above (subtract p (add (substitute p (fun _ => zero)) (scale m (variable 0))))) = true ->
  beside_line (Poly p) above m.
Proof.
  intros yes d ?. apply (nonnegative_test_sound _ d) in yes; auto. rewrite horner_signed in yes. unfold function_of in *.
  cbn [value] in *. rewrite eval_subtract, eval_add, eval_substitute, eval_scale, eval_variable, eval_zero in yes. destruct above; lra.
Qed.

Fixpoint is_constant (e : expression) : bool :=
  match e with
  | Poly p => match p with Const _ => true | _ => false end
  | Sum f g | Product f g | Larger f g | Smaller f g => (is_constant f && is_constant g)%bool
  | Absolute f | Exponential f | Logarithm f | Inverse f | Power f _ => is_constant f
  end.

Lemma is_constant_sound e : is_constant e = true -> exists c, forall d, function_of e d = c.
Proof.
  intros yes. exists (function_of e 0). intros d. unfold function_of.
  induction e as [[]| | | | | | | | |]; try discriminate; simpl in *; try (apply andb_prop in yes as [? ?]);
    rewrite ?IHe, ?IHe1, ?IHe2; auto.
Qed.

Ltac by_constancy := intros e; intros; destruct (is_constant_sound e) as [c same]; [assumption|].

Lemma constant_monotone : forall e upward, is_constant e = true -> monotone e upward.
Proof. by_constancy. intros u v _. cbv zeta. rewrite !same. destruct upward; lra. Qed.

Lemma constant_convexity : forall e, is_constant e = true -> convexity e true.
Proof. by_constancy. intros u v t _ _ _ _. cbv zeta. rewrite !same. lra. Qed.

Lemma constant_concavity : forall e, is_constant e = true -> concavity e.
Proof. by_constancy. intros u v t _ _ _. cbv zeta. rewrite !same. lra. Qed.

Lemma constant_log_convex : forall e, has_sign e true -> is_constant e = true -> log_convex e.
Proof. by_constancy. split; [assumption|]. intros u v t _ _ _. rewrite !same. lra. Qed.

(** * Sums *)

Lemma sum_sign f g strictly : has_sign f strictly -> has_sign g false -> has_sign (Sum f g) strictly.
Proof. destruct strictly; at_one_point; lra. Qed.

Lemma sum_sign_swapped f g : has_sign f false -> has_sign g true -> has_sign (Sum f g) true.
Proof. at_one_point. lra. Qed.

Lemma sum_monotone f g upward : monotone f upward -> monotone g upward -> monotone (Sum f g) upward.
Proof. destruct upward; at_two_points; lra. Qed.

Lemma sum_convexity f g everywhere : convexity f everywhere -> convexity g everywhere -> convexity (Sum f g) everywhere.
Proof. on_chord u v t. lra. Qed.

Lemma sum_concavity f g : concavity f -> concavity g -> concavity (Sum f g).
Proof. on_chord u v t. lra. Qed.

Lemma sum_line f g above m n total : beside_line f above m -> beside_line g above n -> Qeq_bool total (m + n) = true ->
  beside_line (Sum f g) above total.
Proof. intros ? ? ?. real_facts. destruct above; at_one_point; nra. Qed.

Lemma sum_log_convex f g : log_convex f -> log_convex g -> log_convex (Sum f g).
Proof.
  intros [? F] [? G]. split; [at_one_point; lra|]. intros u v t U V T.
  specialize (F u v t U V T). specialize (G u v t U V T). assume_on_chord u v t.
  apply exp_rises in F, G. rewrite exp_ln in F, G by assumption.
  rewrite <- (ln_exp (t * ln _ + _)). apply ln_rises. split; [lra|]. eapply Rle_trans; [|now apply geometric_means]. lra.
Qed.

(** * Multiples *)

Section Multiple.
  Variables (p : poly) (f : expression) (c : Q).
  Hypothesis constant : constant_of p = Some c.

  Lemma multiple_value d : function_of (Product (Poly p) f) d = Q2R c * function_of f d.
  Proof. unfold function_of. simpl. now rewrite (constant_of_sound _ _ _ constant). Qed.

  (* A negative factor turns a direction round. *)
  Let keeps (before after : bool) := (if Bool.eqb before after then Qle_bool 0 c else Qle_bool c 0) = true.

  Lemma multiple_monotone before after : monotone f before -> keeps before after -> monotone (Product (Poly p) f) after.
  Proof.
    unfold keeps. intros F ? u v range. specialize (F u v range). cbv zeta in *. rewrite !multiple_value.
    destruct before, after; simpl in *; real_facts; nra.
  Qed.

  Lemma multiple_line before after m n : beside_line f before m -> keeps before after -> Qeq_bool n (c * m) = true ->
    beside_line (Product (Poly p) f) after n.
  Proof.
    unfold keeps. intros F ? same d D. specialize (F d D). cbv zeta in *. rewrite !multiple_value.
    destruct before, after; simpl in *; real_facts; rewrite same; nra.
  Qed.

  Lemma multiple_convexity everywhere : convexity f everywhere -> Qle_bool 0 c = true -> convexity (Product (Poly p) f) everywhere.
  Proof. intros F ? u v t U W V T. specialize (F u v t U W V T). cbv zeta in *. rewrite !multiple_value. real_facts. nra. Qed.

  Lemma multiple_convexity_swapped : concavity f -> Qle_bool c 0 = true -> convexity (Product (Poly p) f) true.
  Proof. intros F ? u v t U W V T. specialize (F u v t U V T). cbv zeta in *. rewrite !multiple_value. real_facts. nra. Qed.

  Lemma multiple_concavity : concavity f -> Qle_bool 0 c = true -> concavity (Product (Poly p) f).
  Proof. intros F ? u v t U V T. specialize (F u v t U V T). cbv zeta in *. rewrite !multiple_value. real_facts. nra. Qed.

  Lemma multiple_concavity_swapped : convexity f true -> Qle_bool c 0 = true -> concavity (Product (Poly p) f).
  Proof.
    intros F ? u v t U V T. specialize (F u v t U (or_introl eq_refl) V T). cbv zeta in *. rewrite !multiple_value. real_facts. nra.
  Qed.

  Lemma multiple_log_convex : log_convex f -> Qle_bool c 0 = false -> log_convex (Product (Poly p) f).
  Proof.
    intros [signs F] ?. real_facts. split.
    - intros d D. specialize (signs d D). cbv zeta in *. rewrite multiple_value. nra.
    - intros u v t U V T. specialize (F u v t U V T). rewrite !multiple_value, !ln_mult; try apply signs; nra.
  Qed.
End Multiple.

(** * Products *)

Lemma product_sign f g strictly : has_sign f strictly -> has_sign g strictly -> has_sign (Product f g) strictly.
Proof. destruct strictly; at_one_point; nra. Qed.

Lemma product_monotone f g : has_sign f false -> has_sign g false -> monotone f true -> monotone g true -> monotone (Product f g) true.
Proof. at_two_points. nra. Qed.

Lemma product_convexity f g : has_sign f false -> has_sign g false -> monotone f true -> monotone g true ->
  convexity f true -> convexity g true -> convexity (Product f g) true.
Proof.
  intros ? ? F G ? ? u v t ? ? ? ?.
  assert (together : 0 <= (function_of f u - function_of f v) * (function_of g u - function_of g v)).
  { destruct (Rle_dec u v); [specialize (F u v); specialize (G u v) | specialize (F v u); specialize (G v u)]; simpl in *;
      specialize (F ltac:(lra)); specialize (G ltac:(lra)); nra. }
  apply (Rmult_le_pos (t * (1 - t))) in together; [|nra]. assume_on_chord u v t.
  eapply Rle_trans; [apply Rmult_le_compat; eassumption | lra].
Qed.

Lemma star_times_rising f g u v t : has_sign f false -> has_sign g false -> convexity f false -> monotone g true ->
  function_of f 0 = 0 -> u = 0 -> 0 <= v -> 0 <= t <= 1 ->
  function_of f (t * u + (1 - t) * v) * function_of g (t * u + (1 - t) * v) <=
  t * (function_of f u * function_of g u) + (1 - t) * (function_of f v * function_of g v).
Proof.
  intros ? ? ? G start -> ? ?. specialize (G (t * 0 + (1 - t) * v) v ltac:(nra)). simpl in G. pose proof (Rle_refl 0).
  assume_on_chord 0 v t. eapply Rle_trans; [apply Rmult_le_compat; eassumption | rewrite start; lra].
Qed.

Lemma product_star f g : has_sign f false -> has_sign g false -> convexity f false -> monotone g true -> starts_at f 0 = true ->
  convexity (Product f g) false.
Proof.
  intros ? ? ? ? start u v t ? [|] ? ?; [discriminate|]. apply starts_at_sound in start. real_facts. now apply star_times_rising.
Qed.

Lemma product_star_swapped f g : has_sign f false -> has_sign g false -> convexity g false -> monotone f true -> starts_at g 0 = true ->
  convexity (Product f g) false.
Proof.
  intros ? ? ? ? start u v t ? [|] ? ?; [discriminate|]. apply starts_at_sound in start. real_facts.
  assert (swap : forall d, function_of (Product f g) d = function_of g d * function_of f d) by (intros; apply Rmult_comm).
  cbv zeta. rewrite !swap. now apply star_times_rising.
Qed.

(** * max, min and abs *)

Lemma max_sign f g strictly : has_sign f strictly -> has_sign (Larger f g) strictly.
Proof. destruct strictly; at_one_point; by_order. Qed.

Lemma max_sign_swapped f g strictly : has_sign g strictly -> has_sign (Larger f g) strictly.
Proof. destruct strictly; at_one_point; by_order. Qed.

Lemma max_monotone f g upward : monotone f upward -> monotone g upward -> monotone (Larger f g) upward.
Proof. destruct upward; at_two_points; by_order. Qed.

Lemma max_convexity f g everywhere : convexity f everywhere -> convexity g everywhere -> convexity (Larger f g) everywhere.
Proof.
  on_chord u v t. apply Rmax_lub; (eapply Rle_trans; [eassumption|]); apply means_rise; auto using Rmax_l, Rmax_r.
Qed.

Lemma min_sign f g strictly : has_sign f strictly -> has_sign g strictly -> has_sign (Smaller f g) strictly.
Proof. destruct strictly; at_one_point; by_order. Qed.

Lemma min_monotone f g upward : monotone f upward -> monotone g upward -> monotone (Smaller f g) upward.
Proof. destruct upward; at_two_points; by_order. Qed.

Lemma min_concavity f g : concavity f -> concavity g -> concavity (Smaller f g).
Proof.
  on_chord u v t. apply Rmin_glb; (eapply Rle_trans; [|eassumption]); apply means_rise; auto using Rmin_l, Rmin_r.
Qed.

Lemma min_star f g : convexity f false -> convexity g false -> starts_at (Difference f g) 0 = true -> convexity (Smaller f g) false.
Proof.
  intros ? ? start u v t ? zero ? ?. apply starts_at_sound in start. unfold function_of in start.
  rewrite value_difference, real_whole in start. assume_on_chord u v t. destruct zero as [| ->]; [discriminate|].
  replace (function_of g 0) with (function_of f 0) in * by lra. by_order.
Qed.

Lemma abs_sign f : has_sign (Absolute f) false.
Proof. intros d _. apply Rabs_pos. Qed.

Lemma abs_monotone f : has_sign f false -> monotone f true -> monotone (Absolute f) true.
Proof. at_two_points. split_Rabs; lra. Qed.

Lemma abs_convexity f everywhere : has_sign f false -> convexity f everywhere -> convexity (Absolute f) everywhere.
Proof. on_chord u v t. now rewrite !Rabs_pos_eq. Qed.

Lemma abs_of_line f : convexity f true -> concavity f -> convexity (Absolute f) true.
Proof. on_chord u v t. split_Rabs; nra. Qed.

(** * exp and log *)

Lemma exp_sign f : has_sign (Exponential f) true.
Proof. intros d _. apply exp_pos. Qed.

Lemma exp_monotone f upward : monotone f upward -> monotone (Exponential f) upward.
Proof. destruct upward; at_two_points; now apply exp_rises. Qed.

Lemma exp_of_convexity f everywhere : convexity f everywhere -> convexity (Exponential f) everywhere.
Proof. on_chord u v t. eapply Rle_trans; [apply exp_rises; eassumption | now apply exp_convexity]. Qed.

Lemma exp_log_convex f : convexity f true -> log_convex (Exponential f).
Proof. intros ?. split; [apply exp_sign|]. intros u v t ? ? ?. assume_on_chord u v t. now rewrite !ln_exp. Qed.

Lemma exp_line f m : beside_line f true m -> starts_at f 0 = true -> beside_line (Exponential f) true m.
Proof.
  intros ? start. apply starts_at_sound in start. rewrite real_whole in start. at_one_point. rewrite start, exp_0 in *.
  pose proof (exp_ineq1_le (function_of f d)). lra.
Qed.

Lemma log_monotone f upward : has_sign f true -> monotone f upward -> monotone (Logarithm f) upward.
Proof. destruct upward; at_two_points; apply ln_rises; lra. Qed.

Lemma log_concavity f : has_sign f true -> concavity f -> concavity (Logarithm f).
Proof. on_chord u v t. eapply Rle_trans; [now apply ln_concavity | apply ln_rises]. auto using mean_positive. Qed.

Lemma log_convexity f : log_convex f -> convexity (Logarithm f) true.
Proof. intros [_ F] u v t ? _. now apply F. Qed.

Lemma log_line c f m n : has_sign f true -> beside_line f false m -> starts_at f c = true -> Qeq_bool (n * c) m = true ->
  beside_line (Logarithm f) false n.
Proof.
  intros ? ? start product. apply starts_at_sound in start. real_facts. at_one_point.
  eapply Rle_trans; [apply (ln_below_tangent (function_of f 0)); assumption|]. apply Rplus_le_compat_l.
  rewrite start, <- product in *. apply (Rmult_le_reg_l (Q2R c)); [assumption|].
  replace (Q2R c * (_ / Q2R c)) with (function_of f d - Q2R c) by (field; lra). lra.
Qed.

(** * Inverses and powers *)

Lemma inverse_sign f : has_sign f true -> has_sign (Inverse f) true.
Proof. at_one_point. now apply Rinv_0_lt_compat. Qed.

Lemma inverse_monotone f upward : has_sign f true -> monotone f (negb upward) -> monotone (Inverse f) upward.
Proof. destruct upward; simpl; at_two_points; now apply Rinv_le_contravar. Qed.

Lemma inverse_of_concavity f : has_sign f true -> concavity f -> convexity (Inverse f) true.
Proof. on_chord u v t. eapply Rle_trans; [|now apply inverse_convexity]. apply Rinv_le_contravar; auto using mean_positive. Qed.

Lemma power_of_sign f e strictly : has_sign f strictly -> has_sign (Power f e) strictly.
Proof. destruct strictly; at_one_point; [rewrite power_of_positive; auto using exp_pos | apply power_sign]. Qed.

Lemma power_monotone f e upward : monotone f upward -> Qle_bool 0 e = true -> monotone (Power f e) upward.
Proof. intros ? ?. real_facts. destruct upward; at_two_points; now apply power_rises. Qed.

Lemma power_of_convexity f e everywhere : has_sign f false -> convexity f everywhere -> Qle_bool 1 e = true -> convexity (Power f e) everywhere.
Proof.
  intros ? ? ?. real_facts. on_chord u v t. eapply Rle_trans; [apply power_rises; [lra | eassumption]|]. apply power_convexity; lra.
Qed.

Lemma power_concavity f e : has_sign f false -> concavity f -> Qle_bool e 0 = false -> Qle_bool e 1 = true -> concavity (Power f e).
Proof.
  intros ? ? ? ?. real_facts. on_chord u v t.
  apply Rle_trans with (power (t * function_of f u + (1 - t) * function_of f v) (Q2R e)); [apply power_convexity | apply power_rises]; lra.
Qed.

(* The root of a quadratic without two real zeros is the length of a vector that moves along a line. *)
Definition is_hyperbola (p : poly) (e : Q) : bool :=
  match coefficients_of p with
  | c :: b :: a :: rest =>
      (forallb is_zero rest && Qeq_bool e (1 # 2) && negb (Qle_bool a 0) && Qle_bool (b * b) (4 * a * c))%bool
  | _ => false
  end.

Lemma hyperbola_convexity p e : is_hyperbola p e = true -> convexity (Power (Poly p) e) true.
Proof.
  unfold is_hyperbola. destruct (coefficients_of p) as [|c [|b [|a rest]]] eqn:E; try discriminate.
  rewrite !Bool.andb_true_iff, Bool.negb_true_iff. intros [[[zeros half] ?] ?] u v t _ _ _ ?.
  assert (nothing : forall d, horner rest d = 0).
  { intros d. clear E. induction rest as [|q rest IH]; [reflexivity|]. apply andb_prop in zeros as [first others].
    simpl. rewrite IH, (real_zero _ first) by assumption. ring. }
  unfold function_of. cbn [value]. rewrite !(power_of_half _ _ half), <- !horner_coefficients, E. cbn [horner].
  rewrite !nothing. real_facts. set (A := Q2R a) in *. set (B := Q2R b) in *. set (C := Q2R c) in *.
  assert (signs : forall d, 0 <= C + d * (B + d * (A + d * 0))).
  { intros d. pose proof (pow2_ge_0 (2 * A * d + B)). nra. }
  pose proof (sqrt_sqrt _ (signs u)) as U. pose proof (sqrt_sqrt _ (signs v)) as V.
  pose proof (sqrt_pos (C + u * (B + u * (A + u * 0)))). pose proof (sqrt_pos (C + v * (B + v * (A + v * 0)))).
  set (x := sqrt (C + u * _)) in *. set (y := sqrt (C + v * _)) in *.
  assert (schwarz : C + B * (u + v) / 2 + A * u * v <= x * y).
  { assert (0 <= x * y) by nra. assert (0 <= (4 * A * C - B * B) * (u - v) ^ 2) by (apply Rmult_le_pos; [lra | apply pow2_ge_0]).
    apply Rsqr_incr_0_var; [|assumption]. unfold Rsqr. replace (x * y * (x * y)) with (x * x * (y * y)) by ring. rewrite U, V. lra. }
  rewrite <- (sqrt_square (t * x + (1 - t) * y)) by nra. apply sqrt_le_1_alt.
  apply (Rmult_le_compat_l (2 * t * (1 - t))) in schwarz; [|nra].
  replace ((t * x + (1 - t) * y) * (t * x + (1 - t) * y)) with (t * t * (x * x) + 2 * t * (1 - t) * (x * y) + (1 - t) * (1 - t) * (y * y)) by ring.
  rewrite U, V. lra.
Qed.
