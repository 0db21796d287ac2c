(* The sign of a polynomial in one variable on the half-line, by bisection, and what its derivatives say about it. *)

From Coq Require Import Lra Psatz.
From Kmatch Require Import Statement Polynomials.

(* Coefficients from the constant term up. *)
Fixpoint horner (p : list Q) (x : R) : R := match p with [] => 0 | c :: rest => Q2R c + x * horner rest x end.

Fixpoint plus_list (p q : list Q) : list Q :=
  match p, q with
  | [], _ => q
  | _, [] => p
  | c :: p', d :: q' => plusQ c d :: plus_list p' q'
  end.

Definition scale_list (c : Q) (p : list Q) : list Q := map (timesQ c) p.

Fixpoint times_list (p q : list Q) : list Q :=
  match p with [] => [] | c :: rest => plus_list (scale_list c q) (0%Q :: times_list rest q) end.

(* p(start + step * t), as a polynomial in t. *)
Fixpoint shifted (p : list Q) (start step : Q) : list Q :=
  match p with
  | [] => []
  | c :: rest => let q := shifted rest start step in plus_list (scale_list start q) (c :: scale_list step q)
  end.

Fixpoint slope (p : list Q) : list Q :=
  match p with [] | [_] => [] | _ :: rest => plus_list rest (0%Q :: slope rest) end.

Lemma horner_plus p : forall q x, horner (plus_list p q) x = horner p x + horner q x.
Proof. induction p as [|c p IH]; intros [|d q] x; simpl; rewrite ?IH, ?real_plus; ring. Qed.

Lemma horner_scale c p x : horner (scale_list c p) x = Q2R c * horner p x.
Proof. induction p as [|d p IH]; simpl; rewrite ?IH, ?real_times; ring. Qed.

Lemma horner_times p q x : horner (times_list p q) x = horner p x * horner q x.
Proof. induction p as [|c p IH]; simpl; rewrite ?horner_plus, ?horner_scale; simpl; rewrite ?IH, ?real_whole; ring. Qed.

Lemma horner_shifted p start step t : horner (shifted p start step) t = horner p (Q2R start + Q2R step * t).
Proof.
  induction p as [|c p IH]; simpl; [reflexivity|]. rewrite horner_plus. simpl. rewrite !horner_scale, IH. ring.
Qed.

(** * Bisection *)

(* A lower bound on p between 0 and 1. *)
Fixpoint floor_on_unit (p : list Q) : Q :=
  match p with
  | [] => 0%Q
  | c :: rest => let low := floor_on_unit rest in if Qle_bool 0 low then c else plusQ c low
  end.

Lemma floor_on_unit_sound p t : 0 <= t <= 1 -> Q2R (floor_on_unit p) <= horner p t.
Proof.
  intros. induction p as [|c p IH]; simpl; [rewrite real_whole; lra|].
  destruct (Qle_bool 0 _) eqn:E; [apply real_le in E | apply real_lt in E]; rewrite real_whole, ?real_plus in *; nra.
Qed.

(* Each half is seen from its outer end, so that a root at either end of the interval does no harm. *)
Fixpoint nonnegative_on_unit (depth : nat) (p : list Q) : bool :=
  if Qle_bool 0 (floor_on_unit p) then true else
  match depth with
  | O => false
  | S less =>
      if Qle_bool 0 (hd 0%Q p) then
        if nonnegative_on_unit less (shifted p 1 (-1 # 2)) then nonnegative_on_unit less (shifted p 0 (1 # 2)) else false
      else false
  end.

Lemma nonnegative_on_unit_sound depth : forall p t, nonnegative_on_unit depth p = true -> 0 <= t <= 1 -> 0 <= horner p t.
Proof.
  induction depth as [|less IH]; intros p t yes range; simpl in yes; destruct (Qle_bool 0 (floor_on_unit p)) eqn:E;
    try discriminate; try (apply real_le in E; rewrite real_whole in E; pose proof (floor_on_unit_sound p t range); lra).
  apply andb_prop in yes as [_ yes]. apply andb_prop in yes as [upper lower]. destruct (Rle_dec t (1 / 2)).
  - apply (IH _ (2 * t)) in lower; [|lra]. rewrite horner_shifted in lower.
    now replace (Q2R 0 + Q2R (1 # 2) * (2 * t)) with t in lower by (unfold Q2R; simpl; field).
  - apply (IH _ (2 - 2 * t)) in upper; [|lra]. rewrite horner_shifted in upper.
    now replace (Q2R 1 + Q2R (-1 # 2) * (2 - 2 * t)) with t in upper by (unfold Q2R; simpl; field).
Qed.

Lemma no_negative_coefficient p x : forallb (Qle_bool 0) p = true -> 0 <= x -> 0 <= horner p x.
Proof.
  intros yes ?. induction p as [|c p IH]; simpl in *; [lra|]. apply andb_prop in yes as [first rest].
  apply real_le in first. rewrite real_whole in first. specialize (IH rest). nra.
Qed.

(* The intervals double in length until no coefficient is negative. *)
Fixpoint nonnegative_onward (depth : nat) (p : list Q) : bool :=
  if forallb (Qle_bool 0) p then true else
  match depth with
  | O => false
  | S less => if nonnegative_on_unit less p then nonnegative_onward less (shifted p 1 2) else false
  end.

Lemma nonnegative_onward_sound depth : forall p x, nonnegative_onward depth p = true -> 0 <= x -> 0 <= horner p x.
Proof.
  induction depth as [|less IH]; intros p x yes ?; simpl in yes; destruct (forallb _ p) eqn:E;
    try discriminate; auto using no_negative_coefficient.
  apply andb_prop in yes as [near far]. destruct (Rle_dec x 1); [apply (nonnegative_on_unit_sound _ _ _ near); lra|].
  apply (IH _ ((x - 1) / 2)) in far; [|lra]. rewrite horner_shifted, !real_whole in far.
  now replace (1 + 2 * ((x - 1) / 2)) with x in far by field.
Qed.

(** * Double roots *)

(* Bisection never gets past a double root, so the largest square is divided out first. Euclid's algorithm finds it,
   and needs no proof here: its result is multiplied out again. These lists have the highest coefficient first. *)

Fixpoint trimmed (p : list Q) : list Q := match p with c :: rest => if is_zero c then trimmed rest else p | [] => [] end.

Fixpoint divide (steps : nat) (p q : list Q) : list Q * list Q :=
  match steps with
  | O => ([], trimmed p)
  | S fewer =>
      let c := timesQ (hd 0%Q p) (Qinv (hd 1%Q q)) in
      let (quotient, remainder) := divide fewer (tl (plus_list p (scale_list (Qopp c) q))) q in
      (c :: quotient, remainder)
  end.

Definition division (p q : list Q) : list Q * list Q := divide (S (length p) - length q) p q.

Fixpoint common_factor (steps : nat) (p q : list Q) : list Q :=
  match steps, q with
  | S fewer, top :: _ => let monic := scale_list (Qinv top) q in common_factor fewer monic (snd (division p monic))
  | _, _ => p
  end.

(* A root of multiplicity m has m - 1 in the common factor of p and its slope, and m / 2, rounded down, here. *)
Fixpoint root_of_square (steps : nat) (p : list Q) : list Q :=
  match steps, p with
  | S fewer, _ :: _ :: _ =>
      let common := common_factor (length p) p (rev (slope (rev p))) in
      fst (division common (root_of_square fewer common))
  | _, _ => [1%Q]
  end.

Definition DEPTH : nat := 4000.

Definition nonnegative_test (p : list Q) : bool :=
  if forallb (Qle_bool 0) p then true else
  let descending := trimmed (rev p) in
  let root := root_of_square (length p) descending in
  let rest := rev (fst (division (fst (division descending root)) root)) in
  let square := times_list (rev root) (rev root) in
  if forallb (Qle_bool 0) (plus_list p (scale_list (-1) (times_list square rest)))
  then nonnegative_onward DEPTH rest else false.

Theorem nonnegative_test_sound p x : nonnegative_test p = true -> 0 <= x -> 0 <= horner p x.
Proof.
  unfold nonnegative_test. intros yes sign. destruct (forallb _ p) eqn:E; [now apply no_negative_coefficient|].
  cbv zeta in yes. apply andb_prop in yes as [product rest].
  apply (no_negative_coefficient _ x) in product; auto. apply (nonnegative_onward_sound _ _ x) in rest; auto.
  rewrite horner_plus, horner_scale, !horner_times, real_whole in product. nra.
Qed.

(** * Derivatives *)

Lemma horner_slope c p x : horner (slope (c :: p)) x = horner p x + x * horner (slope p) x.
Proof.
  destruct p as [|d p]; [simpl; ring|]. change (slope (c :: d :: p)) with (plus_list (d :: p) (0%Q :: slope (d :: p))).
  rewrite horner_plus. cbn [horner]. rewrite real_whole. ring.
Qed.

Lemma slope_sound p x : derivable_pt_lim (horner p) x (horner (slope p) x).
Proof.
  induction p as [|c p IH]; [apply (derivable_pt_lim_const 0)|].
  replace (horner (slope (c :: p)) x) with (0 + (1 * horner p x + id x * horner (slope p) x))
    by (rewrite horner_slope; unfold id; ring).
  apply (derivable_pt_lim_plus (fct_cte (Q2R c)) (id * horner p)%F); [apply derivable_pt_lim_const|].
  apply derivable_pt_lim_mult; [apply derivable_pt_lim_id | exact IH].
Qed.

Lemma mean_value p u v : u <= v -> exists w, u <= w <= v /\ horner p v - horner p u = horner (slope p) w * (v - u).
Proof.
  intros [less| ->]; [|exists v; split; lra].
  destruct (MVT_cor2 (horner p) (horner (slope p)) u v less) as (w & ? & ?); [auto using slope_sound|].
  exists w. split; lra.
Qed.

Lemma rises_by_slope p : nonnegative_test (slope p) = true -> nondecreasing (horner p).
Proof.
  intros yes u v range. destruct (mean_value p u v) as (w & ? & ?); [lra|].
  apply (nonnegative_test_sound _ w) in yes; nra.
Qed.

Lemma convex_by_slope p : nonnegative_test (slope (slope p)) = true -> convex (horner p).
Proof.
  intros yes. apply rises_by_slope in yes.
  assert (ordered : forall u v t, 0 <= u <= v -> 0 <= t <= 1 ->
            horner p (t * u + (1 - t) * v) <= t * horner p u + (1 - t) * horner p v).
  { intros u v t ? ?. set (m := t * u + (1 - t) * v).
    destruct (mean_value p u m) as (a & ? & left); [unfold m; nra|].
    destruct (mean_value p m v) as (b & ? & right); [unfold m; nra|].
    assert (horner (slope p) a <= horner (slope p) b) by (apply yes; lra).
    assert (0 <= t * (1 - t) * (v - u)) by (repeat apply Rmult_le_pos; lra).
    assert (t * (horner p m - horner p u) <= (1 - t) * (horner p v - horner p m)); [|lra].
    rewrite left, right. unfold m. nra. }
  intros u v t ? ? ?. destruct (Rle_dec u v); [apply ordered; lra|].
  replace (t * u + (1 - t) * v) with ((1 - t) * v + (1 - (1 - t)) * u) by ring.
  eapply Rle_trans; [apply ordered|]; lra.
Qed.

(** * From a polynomial in several variables *)

(* The polynomial in one variable that p becomes when all of its variables are equal. *)
Fixpoint coefficients_of (p : poly) : list Q :=
  match p with
  | Const c => [c]
  | Node low high => plus_list (coefficients_of low) (0%Q :: coefficients_of high)
  end.

Lemma horner_coefficients p d : horner (coefficients_of p) d = eval p (fun _ => d).
Proof.
  induction p as [c|low IHl high IHh]; simpl; [ring|]. rewrite horner_plus. simpl. rewrite IHl, IHh, real_whole.
  unfold later. ring.
Qed.

Fixpoint in_variable (i : nat) (p : list Q) : poly :=
  match p with [] => zero | c :: rest => add (Const c) (multiply (variable i) (in_variable i rest)) end.

Lemma eval_in_variable i p x : eval (in_variable i p) x = horner p (x i).
Proof. induction p as [|c p IH]; cbn [in_variable]; autorewrite with values; rewrite ?IH; reflexivity. Qed.
