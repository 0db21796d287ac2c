(* Polynomials with rational coefficients, on which Coq can compute, and their values over the reals. *)

From Coq Require Import Lra Psatz FunctionalExtensionality.
From Coq Require Export QArith Qreals.
From Kmatch Require Import Statement.
Open Scope R_scope.

(** * Fractions *)

Definition reduced (q : Q) : Q := match Qden q with xH => q | _ => Qred q end.
Definition plusQ (p q : Q) : Q := reduced (Qplus p q).
Definition timesQ (p q : Q) : Q := reduced (Qmult p q).
Definition is_zero (q : Q) : bool := match Qnum q with Z0 => true | _ => false end.

Lemma real_reduced q : Q2R (reduced q) = Q2R q.
Proof. unfold reduced. destruct (Qden q); auto using Qeq_eqR, Qred_correct. Qed.

Lemma real_plus p q : Q2R (plusQ p q) = Q2R p + Q2R q.
Proof. unfold plusQ. now rewrite real_reduced, Q2R_plus. Qed.

Lemma real_times p q : Q2R (timesQ p q) = Q2R p * Q2R q.
Proof. unfold timesQ. now rewrite real_reduced, Q2R_mult. Qed.

Lemma real_whole z : Q2R (z # 1) = IZR z.
Proof. unfold Q2R. simpl. field. Qed.

Lemma real_zero q : is_zero q = true -> Q2R q = 0.
Proof. destruct q as [[] ?]; try discriminate. unfold Q2R. simpl. lra. Qed.

Lemma real_le p q : Qle_bool p q = true -> Q2R p <= Q2R q.
Proof. intros. now apply Qle_Rle, Qle_bool_iff. Qed.

Lemma real_lt p q : Qle_bool q p = false -> Q2R p < Q2R q.
Proof. intros no. apply Qlt_Rlt, Qnot_le_lt. rewrite <- Qle_bool_iff. congruence. Qed.

#[global] Hint Rewrite real_reduced real_plus real_times real_whole Q2R_opp Q2R_plus Q2R_minus Q2R_mult : values.

(** * Polynomials *)

(* Horner's form. Node low high is low + x * high, where x is the first variable and low has only the later ones. *)
Inductive poly := Const (c : Q) | Node (low high : poly).

Definition later {A} (values : nat -> A) : nat -> A := fun i => values (S i).

Fixpoint eval (p : poly) (x : nat -> R) : R :=
  match p with
  | Const c => Q2R c
  | Node low high => eval low (later x) + x O * eval high x
  end.

Definition zero : poly := Const 0.
Definition one : poly := Const 1.

(* Drops a variable that no longer occurs, so that a polynomial has one form. *)
Definition node (low high : poly) : poly :=
  match low, high with
  | Const _, Const c => if is_zero c then low else Node low high
  | _, _ => Node low high
  end.

Fixpoint variable (i : nat) : poly := match i with O => Node zero one | S j => Node (variable j) zero end.

Fixpoint add_constant (c : Q) (p : poly) : poly :=
  match p with
  | Const d => Const (plusQ c d)
  | Node low high => Node (add_constant c low) high
  end.

Fixpoint add (p q : poly) : poly :=
  match p, q with
  | Const c, _ => if is_zero c then q else add_constant c q
  | _, Const c => if is_zero c then p else add_constant c p
  | Node low high, Node low' high' => node (add low low') (add high high')
  end.

Fixpoint scale (c : Q) (p : poly) : poly :=
  match p with
  | Const d => if is_zero d then p else Const (timesQ c d)
  | Node low high => node (scale c low) (scale c high)
  end.

Definition subtract (p q : poly) : poly := add p (scale (-1) q).

(* Multiplies each coefficient of the first variable's powers in q, by means of `times`. *)
Fixpoint each_power (times : poly -> poly) (q : poly) : poly :=
  match q with
  | Const c => if is_zero c then q else node (times q) zero
  | Node low high => node (times low) (each_power times high)
  end.

Fixpoint multiply (p q : poly) : poly :=
  match p with
  | Const c => if is_zero c then p else scale c q
  | Node low high => add (each_power (multiply low) q) (node zero (multiply high q))
  end.

(* p times q to the n. *)
Fixpoint multiply_often (n : nat) (q p : poly) : poly :=
  match n with O => p | S m => multiply q (multiply_often m q p) end.

Fixpoint substitute (p : poly) (image : nat -> poly) : poly :=
  match p with
  | Const _ => p
  | Node low high => add (substitute low (later image)) (multiply (substitute high image) (image O))
  end.

Ltac by_zero_tests :=
  repeat match goal with
  | |- context [if is_zero ?c then _ else _] =>
      let E := fresh "E" in destruct (is_zero c) eqn:E; [apply real_zero in E | clear E]
  end.

Lemma eval_zero x : eval zero x = 0.
Proof. apply real_whole. Qed.

Lemma eval_one x : eval one x = 1.
Proof. apply real_whole. Qed.

Lemma eval_node low high x : eval (node low high) x = eval low (later x) + x O * eval high x.
Proof. destruct low, high; simpl; by_zero_tests; simpl; nra. Qed.

Lemma eval_variable i : forall x, eval (variable i) x = x i.
Proof. induction i as [|i IH]; intros x; simpl; rewrite ?IH, !real_whole; unfold later; ring. Qed.

Lemma eval_add_constant c p : forall x, eval (add_constant c p) x = Q2R c + eval p x.
Proof. induction p as [d|low IH high _]; intros x; simpl; rewrite ?IH, ?real_plus; ring. Qed.

Lemma eval_add p : forall q x, eval (add p q) x = eval p x + eval q x.
Proof.
  induction p as [c|low IHl high IHh]; intros [d|low' high'] x; cbn [add]; by_zero_tests;
    rewrite ?eval_add_constant, ?eval_node, ?IHl, ?IHh; simpl; lra.
Qed.

Lemma eval_scale c p : forall x, eval (scale c p) x = Q2R c * eval p x.
Proof.
  induction p as [d|low IHl high IHh]; intros x; cbn [scale]; by_zero_tests;
    rewrite ?eval_node, ?IHl, ?IHh; simpl; rewrite ?real_times; nra.
Qed.

Lemma eval_subtract p q x : eval (subtract p q) x = eval p x - eval q x.
Proof. unfold subtract. rewrite eval_add, eval_scale, real_whole. ring. Qed.

Lemma eval_each_power times factor x q : (forall r, eval (times r) (later x) = factor * eval r (later x)) ->
  eval (each_power times q) x = factor * eval q x.
Proof.
  intros right. induction q as [c|low _ high IH]; cbn [each_power]; by_zero_tests;
    rewrite ?eval_node, ?right, ?IH, ?eval_zero; simpl; nra.
Qed.

Lemma eval_multiply p : forall q x, eval (multiply p q) x = eval p x * eval q x.
Proof.
  induction p as [c|low IHl high IHh]; intros q x; cbn [multiply]; by_zero_tests.
  - simpl. nra.
  - apply eval_scale.
  - rewrite eval_add, eval_node, eval_zero, IHh, (eval_each_power _ (eval low (later x))) by auto. simpl. ring.
Qed.

Lemma eval_multiply_often n q p x : eval (multiply_often n q p) x = eval q x ^ n * eval p x.
Proof. induction n as [|n IH]; simpl; rewrite ?eval_multiply, ?IH; ring. Qed.

Lemma eval_substitute p : forall image x, eval (substitute p image) x = eval p (fun i => eval (image i) x).
Proof.
  induction p as [c|low IHl high IHh]; intros image x; simpl; [reflexivity|].
  rewrite eval_add, eval_multiply, IHl, IHh. unfold later. ring.
Qed.

#[global] Hint Rewrite eval_zero eval_one eval_variable eval_add eval_scale eval_subtract eval_multiply
  eval_multiply_often eval_substitute : values.

Definition evaluated (ps : list poly) (x : nat -> R) : list R := map (fun p => eval p x) ps.

(* Puts the i-th of the list, from 0, in the place of variable i. *)
Definition apply_to (p : poly) (arguments : list poly) : poly := substitute p (fun i => nth i arguments zero).

Lemma eval_nth i ps x : eval (nth i ps zero) x = nth i (evaluated ps x) 0.
Proof. rewrite <- (eval_zero x). symmetry. apply (map_nth (fun p => eval p x)). Qed.

Lemma eval_apply_to p ps x : eval (apply_to p ps) x = eval p (fun i => nth i (evaluated ps x) 0).
Proof. unfold apply_to. rewrite eval_substitute. f_equal. extensionality i. apply eval_nth. Qed.

Definition add_all (ps : list poly) : poly := fold_right add zero ps.

Lemma eval_add_all ps x : eval (add_all ps) x = sum (evaluated ps x).
Proof. induction ps as [|p ps IH]; [apply eval_zero|]. simpl. now rewrite eval_add, IH. Qed.

(** * Polynomials as a proof writes them *)

(* Each term is a coefficient and the numbers of its factors: 3 * x1 * x1 * x4 is (3, [1; 1; 4]). *)
Definition terms := list (Q * list N).

Fixpoint product_of (factors : list N) (x : N -> R) : R :=
  match factors with [] => 1 | i :: rest => x i * product_of rest x end.

Fixpoint value_of (ts : terms) (x : N -> R) : R :=
  match ts with [] => 0 | (c, factors) :: rest => Q2R c * product_of factors x + value_of rest x end.

Definition of_term (term : Q * list N) : poly :=
  fold_right (fun i => multiply (variable (N.to_nat i))) (Const (fst term)) (snd term).

Definition of_terms (ts : terms) : poly := add_all (map of_term ts).

Lemma eval_of_terms ts x : eval (of_terms ts) x = value_of ts (fun i => x (N.to_nat i)).
Proof.
  unfold of_terms. induction ts as [|[c factors] ts IH]; [apply eval_zero|].
  simpl. rewrite eval_add, IH. f_equal. unfold of_term. simpl.
  induction factors as [|i factors IHf]; simpl; rewrite ?eval_multiply, ?eval_variable, ?IHf; ring.
Qed.

(** * Signs *)

Definition all_nonnegative (x : nat -> R) : Prop := forall i, 0 <= x i.

Fixpoint no_negative_term (p : poly) : bool :=
  match p with
  | Const c => Qle_bool 0 c
  | Node low high => if no_negative_term low then no_negative_term high else false
  end.

Lemma no_negative_term_sound p : forall x, no_negative_term p = true -> all_nonnegative x -> 0 <= eval p x.
Proof.
  induction p as [c|low IHl high IHh]; intros x yes signs; simpl in *.
  - apply real_le in yes. now rewrite real_whole in yes.
  - apply andb_prop in yes as [l h].
    pose proof (IHl (later x) l (fun i => signs (S i))). pose proof (IHh x h signs). pose proof (signs O). nra.
Qed.

(* The value of a polynomial without variables. *)
Definition constant_of (p : poly) : option Q := match p with Const c => Some c | _ => None end.

Lemma constant_of_sound p c x : constant_of p = Some c -> eval p x = Q2R c.
Proof. destruct p; now inversion 1. Qed.

Definition same_poly (p q : poly) : bool :=
  let gap := subtract p q in if no_negative_term gap then no_negative_term (scale (-1) gap) else false.

Lemma same_poly_sound p q x : same_poly p q = true -> eval p x = eval q x.
Proof.
  assert (vanishes : forall r y, no_negative_term r = true -> no_negative_term (scale (-1) r) = true -> eval r y = 0).
  { assert (parts : forall l h, no_negative_term (node l h) = true -> no_negative_term l = true /\ no_negative_term h = true).
    { intros [a|] [[[] ?]|]; unfold node; cbn [is_zero Qnum]; intros yes; try exact (andb_prop _ _ yes); now split. }
    induction r as [c|low IHl high IHh]; intros y above under.
    - apply (no_negative_term_sound _ (fun _ => 0)) in above, under; try (intros ?; lra).
      rewrite eval_scale, real_whole in under. simpl in *. lra.
    - apply andb_prop in above as [? ?]. apply parts in under as [? ?]. simpl. rewrite IHl, IHh by assumption. ring. }
  intros yes. apply andb_prop in yes as [above under]. pose proof (vanishes _ x above under) as gap.
  rewrite eval_subtract in gap. lra.
Qed.
