(* A smooth weight on positive scores is LM if its mixed derivative is nowhere positive. That derivative is written as a
   polynomial in x, y and the calls of functions, and the inverses are cleared from it. *)

From Coq Require Import Lra Psatz FunctionalExtensionality.
From Kmatch Require Import Statement Lists Polynomials Expressions Analysis Derivative Rules Calculus Terms.

Fixpoint derive_by (i : nat) (e : expression) : expression :=
  match e with
  | Poly p => Poly (partial i p)
  | Sum f g => Sum (derive_by i f) (derive_by i g)
  | Product f g => Sum (Product (derive_by i f) g) (Product f (derive_by i g))
  | Exponential f => Product e (derive_by i f)
  | Logarithm f => Product (Inverse f) (derive_by i f)
  | Inverse f => Product (Negative (Product e e)) (derive_by i f)
  | Power f q => Product (Product (Poly (Const q)) (Product e (Inverse f))) (derive_by i f)
  | _ => Poly zero
  end.

(** * Signs where every variable is positive *)

Definition all_positive (x : nat -> R) : Prop := forall i, 0 < x i.

Fixpoint has_positive_term (p : poly) : bool :=
  match p with
  | Const c => negb (Qle_bool c 0)
  | Node low high => (has_positive_term low || has_positive_term high)%bool
  end.

Lemma has_positive_term_sound p : forall x, no_negative_term p = true -> has_positive_term p = true -> all_positive x -> 0 < eval p x.
Proof.
  induction p as [c|low IHl high IHh]; intros x none some signs; simpl in *; [apply Bool.negb_true_iff in some; now real_facts|].
  apply andb_prop in none as [noneL noneH]. pose proof (signs O).
  pose proof (no_negative_term_sound _ (later x) noneL (fun i => Rlt_le _ _ (signs (S i)))).
  pose proof (no_negative_term_sound _ x noneH (fun i => Rlt_le _ _ (signs i))).
  apply Bool.orb_prop in some as [some|some]; [apply (IHl (later x)) in some | apply (IHh x) in some]; auto; try nra. intros i. apply signs.
Qed.

Fixpoint stays_positive (e : expression) : bool :=
  match e with
  | Poly p => (no_negative_term p && has_positive_term p)%bool
  | Sum f g | Product f g => (stays_positive f && stays_positive g)%bool
  | Exponential _ => true
  | Inverse f | Power f _ => stays_positive f
  | _ => false
  end.

Lemma stays_positive_sound e x : stays_positive e = true -> all_positive x -> 0 < value e x.
Proof.
  intros yes ?. induction e; simpl in *; try discriminate; try apply andb_prop in yes as [? ?].
  - now apply has_positive_term_sound.
  - apply Rplus_lt_0_compat; auto.
  - apply Rmult_lt_0_compat; auto.
  - apply exp_pos.
  - apply Rinv_0_lt_compat. auto.
  - rewrite power_of_positive; auto using exp_pos.
Qed.

Fixpoint stays_smooth (e : expression) : bool :=
  match e with
  | Poly _ => true
  | Sum f g | Product f g => (stays_smooth f && stays_smooth g)%bool
  | Exponential f => stays_smooth f
  | Logarithm f | Inverse f | Power f _ => (stays_smooth f && stays_positive f)%bool
  | _ => false
  end.

Lemma derivative_stays_smooth i e : stays_smooth e = true -> stays_smooth (derive_by i e) = true.
Proof. induction e; simpl; rewrite ?Bool.andb_true_iff; tauto. Qed.

Lemma derive_by_sound i e x t : stays_smooth e = true -> all_positive (moved x i t) ->
  derivable_pt_lim (fun u => value e (moved x i u)) t (value (derive_by i e) (moved x i t)).
Proof.
  intros fits signs. set (along := fun f u => value f (moved x i u)).
  induction e as [p|f F g G|f F g G| | | |f F|f F|f F|f F q]; cbn [stays_smooth derive_by] in *; try discriminate;
    try apply andb_prop in fits as [fits second].
  - apply partial_sound.
  - apply (derivable_pt_lim_plus (along f) (along g)); tauto.
  - apply (derivable_pt_lim_mult (along f) (along g)); tauto.
  - apply (derivable_pt_lim_comp (along f) exp); [tauto | apply derivable_pt_lim_exp].
  - apply (derivable_pt_lim_comp (along f) ln); [tauto | now apply derivable_pt_lim_ln, stays_positive_sound].
  - apply (derivable_pt_lim_comp (along f) inverse); [tauto|]. fold value.
    replace (value (Negative _) _) with (- (/ along f t * / along f t)); [now apply inverse_slope, stays_positive_sound|].
    simpl. rewrite real_whole. unfold inverse, along. ring.
  - apply (derivable_pt_lim_comp (along f) (fun y => power y (Q2R q))); [tauto | now apply power_slope, stays_positive_sound].
Qed.

(** * The numerator. The calls are the first variables, inverses before all others, and x and y come after them. *)

Lemma same_value x e : forall e', same_expression e e' = true -> value e x = value e' x.
Proof.
  induction e; intros [] yes; try discriminate; simpl in *; try (now apply same_poly_sound);
    try (apply andb_prop in yes as [first yes]); try apply real_same in first; f_equal; auto.
Qed.

Fixpoint call_values (calls : list expression) (x : nat -> R) (i : nat) : R :=
  match calls, i with
  | [], _ => x i
  | call :: _, O => value call x
  | _ :: rest, S j => call_values rest x j
  end.

Fixpoint over_calls (calls : list expression) (e : expression) : option poly :=
  match e with
  | Poly p => Some (substitute p (fun i => variable (length calls + i)))
  | Sum f g => both add (over_calls calls f) (over_calls calls g)
  | Product f g => both multiply (over_calls calls f) (over_calls calls g)
  | _ => option_map variable (place_of e calls)
  end.

Lemma over_calls_sound calls x e : forall p, over_calls calls e = Some p -> eval p (call_values calls x) = value e x.
Proof.
  assert (call : forall f p, option_map variable (place_of f calls) = Some p -> eval p (call_values calls x) = value f x).
  { intros f p found. destruct (place_of f calls) as [i|] eqn:place; inversion_clear found. rewrite eval_variable. revert i place.
    induction calls as [|call rest IH]; intros i; [discriminate|]. simpl. destruct (same_expression f call) eqn:same.
    - inversion 1. symmetry. now apply same_value.
    - destruct (place_of f rest); inversion 1. now apply IH. }
  induction e as [q|f F g G|f F g G| | | | | | |]; intros p; try apply call; cbn [over_calls]; clear call.
  - inversion 1. rewrite eval_substitute. simpl. f_equal. extensionality i. rewrite eval_variable. clear. now induction calls.
  - destruct (over_calls calls f), (over_calls calls g); inversion 1. now rewrite eval_add, (F _ eq_refl), (G _ eq_refl).
  - destruct (over_calls calls f), (over_calls calls g); inversion 1. now rewrite eval_multiply, (F _ eq_refl), (G _ eq_refl).
Qed.

Lemma cleared_by_positive q p x : 0 < eval q x -> 0 < eval (snd (cleared q p)) x.
Proof.
  intros ?. induction p as [c|low _ high IH]; cbn [cleared]; [cbn [snd]; rewrite eval_one; lra|].
  destruct (cleared q high). cbn [snd] in *. rewrite eval_multiply. nra.
Qed.

(* An inverse is cleared. Any other call is positive, or else does not occur. *)
Fixpoint has_nonnegative_numerator (calls : list expression) (p : poly) : bool :=
  match calls with
  | Inverse f :: rest =>
      match over_calls rest f with
      | Some q => if stays_positive f then has_nonnegative_numerator rest (fst (cleared q p)) else false
      | None => false
      end
  | _ => let kept := substitute p (fun i => if stays_positive (nth i calls (Poly one)) then variable i else zero) in
         (same_poly p kept && no_negative_term p)%bool
  end.

Lemma has_nonnegative_numerator_sound x calls : all_positive x -> forall p, has_nonnegative_numerator calls p = true -> 0 <= eval p (call_values calls x).
Proof.
  intros signs.
  assert (last : forall calls p, (same_poly p (substitute p (fun i => if stays_positive (nth i calls (Poly one)) then variable i else zero))
                                  && no_negative_term p)%bool = true -> 0 <= eval p (call_values calls x)).
  { clear calls. intros calls p [same none]%andb_prop. rewrite (same_poly_sound _ _ _ same), eval_substitute.
    apply no_negative_term_sound; [assumption|]. intros i. destruct (stays_positive _) eqn:sign; [|rewrite eval_zero; lra].
    rewrite eval_variable. left. clear same. revert i sign. induction calls as [|call rest IH]; intros [|i] sign; simpl in *; auto using stays_positive_sound. }
  induction calls as [|[] rest IH]; intros r yes; try (now apply last). cbn [has_nonnegative_numerator] in yes.
  destruct (over_calls rest inner) as [q|] eqn:found; [|discriminate]. apply andb_prop in yes as [sign yes].
  apply (over_calls_sound _ x) in found. apply (stays_positive_sound _ x) in sign; auto. apply IH in yes.
  pose proof (cleared_by_positive q r (call_values rest x) ltac:(lra)).
  destruct (cleared_sound q r (call_values (Inverse inner :: rest) x)) as [same _];
    change (later (call_values (Inverse inner :: rest) x)) with (call_values rest x) in *.
  - rewrite found. apply Rinv_l. lra.
  - nra.
Qed.

(** * The theorem *)

Lemma rises_inside f slope u v : (forall t, 0 < t -> derivable_pt_lim f t (slope t) /\ 0 <= slope t) -> 0 < u <= v -> f u <= f v.
Proof.
  intros derives [? [less| ->]]; [|lra]. destruct (MVT_cor2 f slope u v less) as (t & ? & ?); [intros; apply derives; lra|].
  destruct (derives t); nra.
Qed.

Definition mixed_derivative_test (calls : list expression) (e : expression) : bool :=
  match over_calls calls (Negative (derive_by 1 (derive_by 2 e))) with
  | Some p => (stays_smooth e && has_nonnegative_numerator calls p)%bool
  | None => false
  end.

Definition on_edge (x y : R) (i : nat) : R := nth i [1; x; y] 1.

Theorem monge_by_mixed_derivative calls e : mixed_derivative_test calls e = true -> monge_on positive_score (fun x y => value e (on_edge x y)).
Proof.
  unfold mixed_derivative_test. destruct (over_calls _ _) as [p|] eqn:found; [|discriminate]. intros [fits numerator]%andb_prop.
  assert (signs : forall x y, 0 < x -> 0 < y -> all_positive (on_edge x y)) by (intros x y ? ? [|[|[|[|i]]]]; unfold on_edge; simpl; lra).
  assert (along_x : forall f x y, stays_smooth f = true -> 0 < x -> 0 < y ->
            derivable_pt_lim (fun u => value f (on_edge u y)) x (value (derive_by 1 f) (on_edge x y))).
  { intros f x y ? ? ?. assert (same : forall u, on_edge u y = moved (on_edge 0 y) 1 u) by (intros; extensionality i; now destruct i as [|[|i]]).
    rewrite same, (functional_extensionality _ _ (fun u => f_equal (value f) (same u))). apply derive_by_sound; rewrite <- ?same; auto. }
  assert (along_y : forall x y, 0 < x -> 0 < y -> derivable_pt_lim (fun u => value e (on_edge x u)) y (value (derive_by 2 e) (on_edge x y))).
  { intros x y ? ?. assert (same : forall u, on_edge x u = moved (on_edge x 0) 2 u) by (intros; extensionality i; now destruct i as [|[|[|i]]]).
    rewrite same, (functional_extensionality _ _ (fun u => f_equal (value e) (same u))). apply derive_by_sound; rewrite <- ?same; auto. }
  intros x x' y y' X X' Y Y' ? ?. set (w := fun x y => value e (on_edge x y)). set (slope := fun x y => value (derive_by 2 e) (on_edge x y)).
  enough (w x y - w x' y <= w x y' - w x' y') by (unfold w in *; lra).
  apply (rises_inside (w x - w x')%F (fun t => slope x t - slope x' t)); auto. intros t ?.
  split; [apply derivable_pt_lim_minus; now apply along_y|]. enough (- slope x t <= - slope x' t) by lra.
  apply (rises_inside (- fun u => slope u t)%F (fun u => - value (derive_by 1 (derive_by 2 e)) (on_edge u t))); auto. intros u ?.
  split; [apply derivable_pt_lim_opp, along_x; auto using derivative_stays_smooth|].
  apply (has_nonnegative_numerator_sound (on_edge u t)) in numerator; auto. rewrite (over_calls_sound _ _ _ _ found) in numerator.
  cbn [Negative value eval] in numerator. rewrite real_whole in numerator. lra.
Qed.
