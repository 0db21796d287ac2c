(* A polynomial phi is non-decreasing and superadditive, by Bernstein subdivision.

   With s = a + c and p = a c, the gain phi(a + c) + phi(0) - phi(a) - phi(c) is p times a polynomial q(s, p), and
   p = t s^2 / 4 for some t from 0 to 1. That range is cut into subintervals. On each, with t a share u of the way
   across, q is a sum of terms b_j(s) u^j (1 - u)^(m - j), and each b_j is a polynomial in s whose sign can be decided. *)

From Coq Require Import Lra Psatz FunctionalExtensionality.
From Kmatch Require Import Statement Polynomials Univariate Expressions.

(* In s and u, the variables 1 and 2. *)
Fixpoint bernstein (coefficients : list (list Q)) : poly :=
  match coefficients with
  | [] => zero
  | b :: rest =>
      add (multiply_often (length rest) (subtract one (variable 2)) (in_variable 1 b)) (multiply (variable 2) (bernstein rest))
  end.

Lemma bernstein_sound coefficients x : forallb nonnegative_test coefficients = true -> 0 <= x 1%nat -> 0 <= x 2%nat <= 1 ->
  0 <= eval (bernstein coefficients) x.
Proof.
  intros yes ? ?. induction coefficients as [|b rest IH]; cbn [bernstein]; autorewrite with values; [lra|].
  apply andb_prop in yes as [first others]. rewrite eval_in_variable. apply (nonnegative_test_sound _ (x 1%nat)) in first; auto.
  specialize (IH others). pose proof (pow_le (1 - x 2%nat) (length rest) ltac:(lra)). nra.
Qed.

(* Where a subinterval ends, and its b_j. *)
Definition subinterval := (Q * list (list Q))%type.

Definition on_subinterval (q : poly) (from to : Q) : poly :=
  let t := add (Const from) (scale (to - from) (variable 2)) in
  apply_to q [zero; variable 1; multiply t (scale (1 # 4) (multiply (variable 1) (variable 1)))].

Fixpoint subintervals_test (q : poly) (from : Q) (subintervals : list subinterval) : bool :=
  match subintervals with
  | [] => false
  | (to, coefficients) :: rest =>
      if (negb (Qle_bool to from) && same_poly (on_subinterval q from to) (bernstein coefficients))%bool
      then if forallb nonnegative_test coefficients then (if Qle_bool 1 to then true else subintervals_test q to rest) else false
      else false
  end.

Lemma subintervals_test_sound q s t subintervals : forall from, subintervals_test q from subintervals = true -> 0 <= s -> Q2R from <= t <= 1 ->
  0 <= eval q (fun i => nth i [0; s; t * (s * s / 4)] 0).
Proof.
  induction subintervals as [|[to coefficients] rest IH]; intros from yes ? ?; [discriminate|].
  apply andb_prop in yes as [first yes]. apply andb_prop in first as [wide same]. apply andb_prop in yes as [signs onward].
  apply Bool.negb_true_iff, real_lt in wide. destruct (Rle_dec t (Q2R to)).
  - set (u := (t - Q2R from) / (Q2R to - Q2R from)). assert (share : u * (Q2R to - Q2R from) = t - Q2R from) by (unfold u; field; lra).
    apply (bernstein_sound _ (fun i => nth i [0; s; u] 0)) in signs; simpl; try nra.
    rewrite <- (same_poly_sound _ _ _ same) in signs. unfold on_subinterval in signs. rewrite eval_apply_to in signs.
    cbn [evaluated map] in signs. autorewrite with values in signs. cbn [nth eval] in signs.
    replace (t * (s * s / 4)) with ((Q2R from + (Q2R to - Q2R from) * u) * (Q2R (1 # 4) * (s * s))); [exact signs|].
    rewrite (Rmult_comm _ u), share. unfold Q2R at 3. simpl. field.
  - destruct (Qle_bool 1 to) eqn:last; [apply real_le in last; rewrite real_whole in last; lra|]. apply (IH to); auto. lra.
Qed.

Definition superadditivity_by_bernstein (phi q : poly) (subintervals : list subinterval) : bool :=
  let a := variable 1 in
  let c := variable 2 in
  let cost := fun d => substitute phi (fun _ => d) in
  let gained := subtract (add (cost (add a c)) (cost zero)) (add (cost a) (cost c)) in
  (nonnegative_test (slope (coefficients_of phi)) &&
   same_poly gained (multiply (multiply a c) (apply_to q [zero; add a c; multiply a c])) && subintervals_test q 0 subintervals)%bool.

Theorem superadditivity_holds_by_bernstein phi q subintervals : superadditivity_by_bernstein phi q subintervals = true ->
  nondecreasing (function_of (Poly phi)) /\ superadditive (function_of (Poly phi)).
Proof.
  unfold superadditivity_by_bernstein, function_of. cbn [value]. rewrite !Bool.andb_true_iff. intros [[rises same] covered]. split.
  - intros u v ?. rewrite <- !horner_coefficients. now apply rises_by_slope.
  - intros a c ? ?. apply (same_poly_sound _ _ (fun i => nth i [0; a; c] 0)) in same.
    rewrite eval_subtract, !eval_multiply, eval_apply_to, !eval_add, !eval_substitute in same.
    cbn [evaluated map] in same. rewrite eval_add, eval_multiply, eval_zero, !eval_variable in same.
    change (nth 1 [0; a; c] 0) with a in same. change (nth 2 [0; a; c] 0) with c in same.
    assert (exists t, 0 <= t <= 1 /\ a * c = t * ((a + c) * (a + c) / 4)) as (t & ? & product).
    { destruct (Rlt_dec 0 (a + c)); [|exists 0; nra]. exists (4 * a * c / ((a + c) * (a + c))).
      assert (E : a * c = 4 * a * c / ((a + c) * (a + c)) * ((a + c) * (a + c) / 4)) by (field; lra).
      split; [|exact E]. revert E. generalize (4 * a * c / ((a + c) * (a + c))). intros t E.
      assert (0 < (a + c) * (a + c)) by nra. pose proof (pow2_ge_0 (a - c)). assert (0 <= a * c) by nra. split; nra. }
    apply (subintervals_test_sound _ (a + c) t) in covered; rewrite ?real_whole; try lra. rewrite <- product in covered.
    assert (0 <= a * c) by nra. nra.
Qed.
