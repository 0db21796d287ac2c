(* Properties of a function of d from the sign of its derivatives for d > 0. A derivative is compared with a quotient
   g / h as a polynomial in d and in the calls of exp, ln, powers and inverses, from which the inverses are cleared. *)

From Coq Require Import Lra Psatz FunctionalExtensionality.
From Kmatch Require Import Statement Lists Polynomials Univariate Expressions Analysis Enclosures Rules.

Fixpoint same_expression (e e' : expression) : bool :=
  match e, e' with
  | Poly p, Poly q => same_poly p q
  | Sum f g, Sum f' g' | Product f g, Product f' g' | Larger f g, Larger f' g' | Smaller f g, Smaller f' g' =>
      if same_expression f f' then same_expression g g' else false
  | Absolute f, Absolute f' | Exponential f, Exponential f' | Logarithm f, Logarithm f' | Inverse f, Inverse f' =>
      same_expression f f'
  | Power f q, Power f' q' => if Qeq_bool q q' then same_expression f f' else false
  | _, _ => false
  end.

Lemma same_expression_sound d e : forall e', same_expression e e' = true -> function_of e d = function_of e' d.
Proof.
  unfold function_of. induction e; intros [] yes; try discriminate; simpl in *; try (now apply same_poly_sound);
    try (apply andb_prop in yes as [first yes]); try apply real_same in first; f_equal; auto.
Qed.

(** * Derivatives *)

Definition Negative (e : expression) : expression := Product (Poly (Const (-1))) e.

Fixpoint derive (e : expression) : expression :=
  match e with
  | Poly p => Poly (in_variable 0 (slope (coefficients_of p)))
  | Sum f g => Sum (derive f) (derive g)
  | Product f g => Sum (Product (derive f) g) (Product f (derive g))
  | Exponential f => Product e (derive f)
  | Logarithm f => Product (Inverse f) (derive f)
  | Inverse f => Product (Negative (Product e e)) (derive f)
  | Power f q => Product (Product (Poly (Const q)) (Product e (Inverse f))) (derive f)
  | _ => Poly zero
  end.

Fixpoint smooth (e : expression) (d : R) : Prop :=
  match e with
  | Poly _ => True
  | Sum f g | Product f g => smooth f d /\ smooth g d
  | Exponential f => smooth f d
  | Logarithm f | Inverse f | Power f _ => smooth f d /\ 0 < function_of f d
  | _ => False
  end.

Lemma smooth_derive e d : smooth e d -> smooth (derive e) d.
Proof. induction e; simpl; tauto. Qed.

Lemma inverse_slope x : 0 < x -> derivable_pt_lim inverse x (- (/ x * / x)).
Proof.
  intros ?. replace inverse with (fct_cte 1 / id)%F by (extensionality y; apply Rmult_1_l).
  replace (- (/ x * / x)) with ((0 * id x - 1 * fct_cte 1 x) / (id x)²) by (unfold id, fct_cte, Rsqr; field; lra).
  apply derivable_pt_lim_div; [apply derivable_pt_lim_const | apply derivable_pt_lim_id | unfold id; lra].
Qed.

Lemma power_slope q x : 0 < x -> derivable_pt_lim (fun y => power y q) x (q * (power x q * / x)).
Proof.
  intros ?. apply (derivable_pt_lim_locally_ext (comp exp (mult_real_fct q ln)) _ x 0 (x + 1)); [lra | |].
  - intros z [? _]. now rewrite power_of_positive.
  - rewrite power_of_positive by assumption. replace (q * (_ * / x)) with (exp (q * ln x) * (q * / x)) by ring.
    apply derivable_pt_lim_comp; [now apply derivable_pt_lim_scal, derivable_pt_lim_ln | apply derivable_pt_lim_exp].
Qed.

Lemma derive_sound e d : smooth e d -> derivable_pt_lim (function_of e) d (function_of (derive e) d).
Proof.
  induction e as [p|f F g G|f F g G| | | |f F|f F|f F|f F q]; cbn [smooth derive]; try contradiction; intros fits.
  - unfold function_of. cbn [value]. rewrite eval_in_variable, <- (functional_extensionality _ _ (horner_coefficients p)).
    apply slope_sound.
  - apply (derivable_pt_lim_plus (function_of f) (function_of g)); tauto.
  - apply (derivable_pt_lim_mult (function_of f) (function_of g)); tauto.
  - apply (derivable_pt_lim_comp (function_of f) exp); auto using derivable_pt_lim_exp.
  - apply (derivable_pt_lim_comp (function_of f) ln); [|apply derivable_pt_lim_ln]; tauto.
  - apply (derivable_pt_lim_comp (function_of f) inverse); [tauto|]. fold value.
    replace (value (Negative _) _) with (- (/ function_of f d * / function_of f d)); [now apply inverse_slope|].
    simpl. rewrite real_whole. unfold inverse, function_of. ring.
  - apply (derivable_pt_lim_comp (function_of f) (fun y => power y (Q2R q))); [|apply power_slope]; tauto.
Qed.

Lemma continuous_by_slope f x l : derivable_pt_lim f x l -> continuity_pt f x.
Proof. intros derives. apply derivable_continuous_pt. now exists l. Qed.

Lemma power_continuous q x : 0 < q -> continuity_pt (fun y => power y q) x.
Proof.
  intros ?. destruct (Rlt_dec 0 x); [eapply continuous_by_slope, power_slope; assumption|].
  intros eps ?. set (near := exp (ln (eps / 2) / q)). exists near. split; [apply exp_pos|].
  intros y [_ close]. simpl in *. unfold R_dist in *. rewrite (power_of_zero x) by lra.
  assert (small : power y q <= power near q) by (apply power_rises; split_Rabs; lra).
  rewrite (power_of_positive near) in small by apply exp_pos. unfold near in small. rewrite ln_exp in small.
  replace (q * _) with (ln (eps / 2)) in small by (field; lra). rewrite exp_ln in small by lra.
  pose proof (power_sign y q). split_Rabs; lra.
Qed.

(** * Signs for d > 0, given expressions that are known to be positive for d >= 0 *)

Section Known.
  Variable known : list expression.
  Hypothesis positives : Forall (fun e => has_sign e true) known.

  Definition is_known (e : expression) : bool := existsb (same_expression e) known.

  Lemma is_known_sound e d : is_known e = true -> 0 <= d -> 0 < function_of e d.
  Proof.
    intros yes ?. apply existsb_exists in yes as (f & I & same). rewrite (same_expression_sound _ _ _ same).
    rewrite Forall_forall in positives. now apply (positives f).
  Qed.

  Fixpoint has_positive_terms (p : list Q) : bool :=
    match p with
    | [] => false
    | c :: rest => if Qle_bool c 0 then (Qle_bool 0 c && has_positive_terms rest)%bool else forallb (Qle_bool 0) rest
    end.

  Lemma has_positive_terms_sound p d : has_positive_terms p = true -> 0 < d -> 0 < horner p d.
  Proof.
    intros yes ?. induction p as [|c p IH]; [discriminate|]. simpl in *. destruct (Qle_bool c 0) eqn:sign.
    - apply andb_prop in yes as [? yes]. apply IH in yes. real_facts. nra.
    - apply (no_negative_coefficient _ d) in yes; [real_facts; nra | lra].
  Qed.

  Fixpoint is_positive (e : expression) : bool :=
    if is_known e then true else
    match e with
    | Poly p => has_positive_terms (coefficients_of p)
    | Sum f g | Product f g => (is_positive f && is_positive g)%bool
    | Exponential _ => true
    | Inverse f | Power f _ => is_positive f
    | _ => false
    end.

  Lemma is_positive_sound e d : is_positive e = true -> 0 < d -> 0 < function_of e d.
  Proof.
    intros yes ?. induction e; cbn [is_positive] in yes;
      (destruct (is_known _) eqn:found in yes; [apply is_known_sound; [assumption | lra]|]); try discriminate;
      try (apply andb_prop in yes as [first second]; apply IHe1 in first; apply IHe2 in second); unfold function_of in *; cbn [value].
    - rewrite <- horner_coefficients. now apply has_positive_terms_sound.
    - lra.
    - nra.
    - apply exp_pos.
    - apply Rinv_0_lt_compat. auto.
    - rewrite power_of_positive; auto using exp_pos.
  Qed.

  (* Smooth for d > 0, and if `closed`, continuous at 0 too. *)
  Fixpoint is_smooth (closed : bool) (e : expression) : bool :=
    match e with
    | Poly _ => true
    | Sum f g | Product f g => (is_smooth closed f && is_smooth closed g)%bool
    | Exponential f => is_smooth closed f
    | Logarithm f | Inverse f => (is_smooth closed f && (is_positive f && (negb closed || is_known f)))%bool
    | Power f q => (is_smooth closed f && (is_positive f && negb (Qle_bool q 0)))%bool
    | _ => false
    end.

  Lemma is_smooth_sound closed e d : is_smooth closed e = true -> 0 < d -> smooth e d.
  Proof.
    intros yes ?. induction e; simpl in *; try discriminate; rewrite ?Bool.andb_true_iff in yes; intuition auto using is_positive_sound.
  Qed.

  Lemma is_smooth_continuous e d : is_smooth true e = true -> 0 <= d -> continuity_pt (function_of e) d.
  Proof.
    intros yes ?. induction e as [p|f F g G|f F g G| | | |f F|f F|f F|f F q]; try discriminate; simpl in yes;
      rewrite ?Bool.andb_true_iff in yes.
    - eapply continuous_by_slope, derive_sound. exact I.
    - apply (continuity_pt_plus (function_of f) (function_of g)); tauto.
    - apply (continuity_pt_mult (function_of f) (function_of g)); tauto.
    - apply (continuity_pt_comp (function_of f) exp); auto. eapply continuous_by_slope, derivable_pt_lim_exp.
    - apply (continuity_pt_comp (function_of f) ln); [tauto|]. eapply continuous_by_slope, derivable_pt_lim_ln, is_known_sound; tauto.
    - apply (continuity_pt_comp (function_of f) inverse); [tauto|]. eapply continuous_by_slope, inverse_slope, is_known_sound; tauto.
    - apply (continuity_pt_comp (function_of f) (fun y => power y (Q2R q))); [tauto|]. apply power_continuous.
      destruct yes as (_ & _ & sign). apply Bool.negb_true_iff in sign. now real_facts.
  Qed.

  (** * Identities. The calls are the first variables, inverses before all others, and d is the next. *)

  Definition values_of (calls : list expression) (d : R) (i : nat) : R := nth i (map (fun e => function_of e d) calls) d.

  Fixpoint place_of (e : expression) (calls : list expression) : option nat :=
    match calls with
    | [] => None
    | call :: rest => if same_expression e call then Some O else option_map S (place_of e rest)
    end.

  Definition both (join : poly -> poly -> poly) (p q : option poly) : option poly :=
    match p, q with Some p, Some q => Some (join p q) | _, _ => None end.

  Fixpoint in_calls (calls : list expression) (e : expression) : option poly :=
    match e with
    | Poly p => Some (substitute p (fun _ => variable (length calls)))
    | Sum f g => both add (in_calls calls f) (in_calls calls g)
    | Product f g => both multiply (in_calls calls f) (in_calls calls g)
    | _ => option_map variable (place_of e calls)
    end.

  Lemma place_of_sound e d calls : forall p, option_map variable (place_of e calls) = Some p -> eval p (values_of calls d) = function_of e d.
  Proof.
    intros p found. destruct (place_of e calls) as [i|] eqn:place; inversion_clear found. rewrite eval_variable. revert i place.
    induction calls as [|call rest IH]; intros i; [discriminate|]. simpl. destruct (same_expression e call) eqn:same.
    - inversion 1. symmetry. now apply same_expression_sound.
    - destruct (place_of e rest); inversion 1. now apply IH.
  Qed.

  Lemma in_calls_sound calls d e : forall p, in_calls calls e = Some p -> eval p (values_of calls d) = function_of e d.
  Proof.
    induction e as [q|f F g G|f F g G| | | | | | |]; intros p; try apply place_of_sound; cbn [in_calls].
    - inversion 1. rewrite eval_substitute, eval_variable. unfold values_of. now rewrite nth_overflow by (now rewrite length_of_map).
    - destruct (in_calls calls f), (in_calls calls g); inversion 1. now rewrite eval_add, (F _ eq_refl), (G _ eq_refl).
    - destruct (in_calls calls f), (in_calls calls g); inversion 1. now rewrite eval_multiply, (F _ eq_refl), (G _ eq_refl).
  Qed.

  (* If the first variable is 1 / q: p times a power of q, in the later variables, and that power. *)
  Fixpoint cleared (q p : poly) : poly * poly :=
    match p with
    | Const _ => (p, one)
    | Node low high => let (r, m) := cleared q high in let more := multiply q m in (add (multiply low more) r, more)
    end.

  Lemma cleared_sound q p x : x O * eval q (later x) = 1 ->
    eval (fst (cleared q p)) (later x) = eval p x * eval (snd (cleared q p)) (later x) /\ eval (snd (cleared q p)) (later x) <> 0.
  Proof.
    intros undoes. induction p as [c|low _ high [same nonzero]]; cbn [cleared]; [cbn [fst snd]; rewrite eval_one; simpl; lra|].
    destruct (cleared q high) as [r m]. cbn [fst snd eval] in *. autorewrite with values. rewrite same. split.
    - rewrite <- (Rmult_1_l (eval high x * eval m _)), <- undoes. ring.
    - apply Rmult_integral_contrapositive. split; [nra | assumption].
  Qed.

  Fixpoint vanishes (calls : list expression) (p : poly) : bool :=
    match calls with
    | Inverse f :: rest =>
        match in_calls rest f with Some q => if is_positive f then vanishes rest (fst (cleared q p)) else false | None => false end
    | _ => same_poly p zero
    end.

  Lemma vanishes_sound d calls : 0 < d -> forall p, vanishes calls p = true -> eval p (values_of calls d) = 0.
  Proof.
    intros ?. induction calls as [|[] rest IH]; intros r yes; cbn [vanishes] in yes;
      try (now rewrite (same_poly_sound _ _ _ yes), eval_zero).
    destruct (in_calls rest inner) as [q|] eqn:found; [|discriminate]. apply andb_prop in yes as [sign yes].
    apply (in_calls_sound _ d) in found. apply (is_positive_sound _ d) in sign; auto. apply IH in yes.
    destruct (cleared_sound q r (values_of (Inverse inner :: rest) d)) as [same nonzero];
      change (later (values_of (Inverse inner :: rest) d)) with (values_of rest d) in *.
    - rewrite found. apply Rinv_l. lra.
    - rewrite yes in same. symmetry in same. now apply Rmult_integral in same as [|].
  Qed.

  (** * The rules *)

  Variables (calls : list expression) (g h : expression).
  Hypothesis numerator : has_sign g false.

  (* `e` is smooth, and `target` is g / h with a positive h. *)
  Definition calculus_test (closed : bool) (e target : expression) : bool :=
    match in_calls calls (Difference (Product target h) g) with
    | Some p => (is_smooth closed e && is_positive h && vanishes calls p)%bool
    | None => false
    end.

  Lemma calculus_test_sound closed e target : calculus_test closed e target = true ->
    is_smooth closed e = true /\ forall d, 0 < d -> 0 <= function_of target d.
  Proof.
    unfold calculus_test. destruct (in_calls _ _) as [p|] eqn:found; [|discriminate]. rewrite !Bool.andb_true_iff.
    intros [[? sign] nothing]. split; [assumption|]. intros d D. apply (vanishes_sound d) in nothing; auto.
    rewrite (in_calls_sound _ _ _ _ found) in nothing. apply (is_positive_sound _ d) in sign; auto.
    specialize (numerator d ltac:(lra)). unfold function_of in *. rewrite value_difference in nothing. simpl in *. nra.
  Qed.

  Lemma mean_value_inside f slope u v : u < v -> (forall t, u < t <= v -> derivable_pt_lim f t (slope t)) -> continuity_pt f u ->
    exists t, u < t < v /\ f v - f u = slope t * (v - u).
  Proof.
    intros less derives start.
    destruct (MVT f id u v (fun t inside => exist _ (slope t) (derives t (conj (proj1 inside) (Rlt_le _ _ (proj2 inside)))))
                (fun t _ => exist _ 1 (derivable_pt_lim_id t)) less) as (t & inside & same).
    - intros t [[?| <-] ?]; [eapply continuous_by_slope, derives; lra | assumption].
    - intros t _. eapply continuous_by_slope, derivable_pt_lim_id.
    - exists t. split; [assumption|]. unfold derive_pt, id in same. simpl in same. lra.
  Qed.

  Lemma slope_between closed e u v : is_smooth closed e = true -> (if closed then 0 <= u else 0 < u) -> u < v ->
    exists t, u < t < v /\ function_of e v - function_of e u = function_of (derive e) t * (v - u).
  Proof.
    intros fits start ?. apply mean_value_inside; auto.
    - intros t ?. apply derive_sound, (is_smooth_sound closed); auto. destruct closed; lra.
    - destruct closed; [now apply is_smooth_continuous | eapply continuous_by_slope, derive_sound, is_smooth_sound; eauto].
  Qed.

  Definition directed (upward : bool) (e : expression) : expression := if upward then e else Negative e.

  Lemma value_directed upward e d : function_of (directed upward e) d = (if upward then 1 else -1) * function_of e d.
  Proof. unfold function_of. destruct upward; simpl; rewrite ?real_whole; lra. Qed.

  Lemma sloped closed upward e : calculus_test closed e (directed upward (derive e)) = true ->
    monotone_on (fun d => if closed then 0 <= d else 0 < d) (function_of e) upward.
  Proof.
    intros yes u v U _ [less| ->]; [|destruct upward; lra]. apply calculus_test_sound in yes as [fits signs].
    destruct (slope_between closed e u v) as (t & ? & ?); auto. specialize (signs t ltac:(destruct closed; lra)).
    rewrite value_directed in signs. destruct upward; nra.
  Qed.

  Lemma calculus_monotone e upward : calculus_test true e (directed upward (derive e)) = true -> monotone e upward.
  Proof. intros yes u v ?. apply (sloped true upward e yes); lra. Qed.

  Lemma calculus_monotone_inside e upward : calculus_test false e (directed upward (derive e)) = true ->
    monotone_on positive_score (function_of e) upward.
  Proof. exact (sloped false upward e). Qed.

  Lemma calculus_line e above m : calculus_test true e (directed above (Difference (derive e) (Poly (Const m)))) = true ->
    beside_line e above m.
  Proof.
    intros yes d [less| <-]; [|destruct above; lra]. apply calculus_test_sound in yes as [fits signs].
    destruct (slope_between true e 0 d) as (t & ? & ?); auto; [lra|]. specialize (signs t ltac:(lra)).
    rewrite value_directed in signs. unfold function_of in *. rewrite value_difference in signs. simpl in signs. destruct above; nra.
  Qed.

  Lemma curved closed upward e : calculus_test closed e (directed upward (derive (derive e))) = true ->
    convex_on (fun d => if closed then 0 <= d else 0 < d) (function_of (directed upward e)).
  Proof.
    intros yes. apply calculus_test_sound in yes as [fits signs]. set (f := function_of (directed upward e)).
    assert (ordered : forall u v t, (if closed then 0 <= u else 0 < u) -> u < v -> 0 < t < 1 ->
              f (t * u + (1 - t) * v) <= t * f u + (1 - t) * f v).
    { intros u v t start ? ?. set (w := t * u + (1 - t) * v). assert (u < w < v) as [? ?] by (unfold w; nra).
      assert (0 <= u) by (destruct closed; lra).
      destruct (slope_between closed e u w) as (a & ? & left); auto.
      destruct (slope_between closed e w v) as (b & ? & right); auto; [destruct closed; lra|].
      assert (twice : forall c, 0 < c -> derivable_pt_lim (function_of (derive e)) c (function_of (derive (derive e)) c))
        by eauto using derive_sound, smooth_derive, is_smooth_sound.
      destruct (MVT_cor2 (function_of (derive e)) (function_of (derive (derive e))) a b) as (c & steeper & ?);
        [lra | intros; apply twice; lra |].
      specialize (signs c ltac:(lra)). apply (Rmult_le_pos (t * (1 - t) * (v - u) * (b - a))) in signs; [|repeat apply Rmult_le_pos; lra].
      unfold f. rewrite !value_directed in *. replace (function_of e u) with (function_of e w - function_of (derive e) a * (w - u)) by lra.
      replace (function_of e v) with (function_of e w + (function_of (derive e) a + function_of (derive (derive e)) c * (b - a)) * (v - w)) by nra.
      generalize (function_of e w). unfold w. intros. lra. }
    intros u v t U V [[?| <-] [?| ->]]; try (replace (0 * u + _) with v by lra); try (replace (1 * u + _) with u by lra); try lra.
    destruct (Rtotal_order u v) as [?|[<-|?]]; [now apply ordered | replace (t * u + _) with u by lra; lra |].
    replace (t * u + _) with ((1 - t) * v + (1 - (1 - t)) * u) by lra. eapply Rle_trans; [apply ordered; auto|]; lra.
  Qed.

  Lemma calculus_convexity e : calculus_test true e (derive (derive e)) = true -> convexity e true.
  Proof. intros yes u v t ? _. now apply (curved true true e yes). Qed.

  Lemma calculus_convexity_inside e : calculus_test false e (derive (derive e)) = true -> convex_on positive_score (function_of e).
  Proof. exact (curved false true e). Qed.

  Lemma calculus_concavity e : calculus_test true e (Negative (derive (derive e))) = true -> concavity e.
  Proof. intros yes u v t U V T. pose proof (curved true false e yes u v t U V T) as chord. rewrite !value_directed in chord. lra. Qed.

  Lemma calculus_concavity_inside e : calculus_test false e (Negative (derive (derive e))) = true -> concave_on positive_score (function_of e).
  Proof. intros yes u v t U V T. pose proof (curved false false e yes u v t U V T) as chord. rewrite !value_directed in chord. lra. Qed.

  (* If d f' >= f - f(0), then (f - f(0)) / d does not decrease. *)
  Lemma calculus_star c e : starts_at e c = true ->
    calculus_test true e (Difference (Product (Poly (variable 0)) (derive e)) (Difference e (Poly (Const c)))) = true -> convexity e false.
  Proof.
    intros start yes u v t _ [| ->] V T; [discriminate|]. apply starts_at_sound in start. apply calculus_test_sound in yes as [fits signs].
    replace (t * 0 + _) with ((1 - t) * v) by lra. set (w := (1 - t) * v).
    destruct (Req_dec t 0) as [->|]; [replace w with v by (unfold w; lra); lra|].
    destruct (Req_dec t 1) as [->|]; [replace w with 0 by (unfold w; lra); lra|].
    destruct V as [V| <-]; [|replace w with 0 by (unfold w; lra); lra]. assert (0 < w < v) as [? ?] by (unfold w; nra).
    set (rise := (function_of e - fct_cte (Q2R c))%F).
    destruct (MVT_cor2 (rise / id)%F (fun d => ((function_of (derive e) d - 0) * id d - 1 * rise d) / (id d)²) w v) as (a & steeper & ?); auto.
    { intros d ?. apply derivable_pt_lim_div; [|apply derivable_pt_lim_id | unfold id; lra].
      apply derivable_pt_lim_minus; [apply derive_sound, (is_smooth_sound true); auto; lra | apply derivable_pt_lim_const]. }
    specialize (signs a ltac:(lra)). unfold function_of in signs. rewrite !value_difference in signs. cbn [value] in signs.
    rewrite eval_variable in signs. simpl in signs. unfold div_fct, id, Rsqr in steeper.
    assert (chords : rise w / w <= rise v / v).
    { apply Rminus_le, Ropp_le_cancel. rewrite Ropp_0, Ropp_minus_distr, steeper. apply Rmult_le_pos; [|lra].
      apply Rmult_le_pos; [unfold rise, minus_fct, fct_cte, function_of; lra | left; apply Rinv_0_lt_compat; nra]. }
    apply (Rmult_le_compat_l w) in chords; [|lra]. replace (w * (rise w / w)) with (rise w) in chords by (field; lra).
    replace (w * (rise v / v)) with ((1 - t) * rise v) in chords by (unfold w; field; lra).
    unfold rise, minus_fct, fct_cte in chords. rewrite start. lra.
  Qed.
End Known.
