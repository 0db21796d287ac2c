(* A polynomial weight is LM if its mixed derivative is nowhere positive. After the shear x = u + r y, minus that
   derivative is shown to be non-negative in each quadrant of (u, y). *)

From Coq Require Import Lra Lia Psatz FunctionalExtensionality.
From Kmatch Require Import Statement Polynomials Positivity Univariate Expressions Conditions.

Fixpoint partial (i : nat) (p : poly) : poly :=
  match p, i with
  | Const _, _ => zero
  | Node _ high, O => add high (Node zero (partial O high))
  | Node low high, S j => Node (partial j low) (partial i high)
  end.

Definition moved (x : nat -> R) (i : nat) (t : R) : nat -> R := fun j => if (j =? i)%nat then t else x j.

Lemma partial_sound p : forall i x t, derivable_pt_lim (fun u => eval p (moved x i u)) t (eval (partial i p) (moved x i t)).
Proof.
  induction p as [c|low IHl high IHh]; intros i x t; [cbn [partial]; rewrite eval_zero; apply derivable_pt_lim_const|].
  destruct i as [|j]; cbn [partial].
  - replace (eval (add _ _) _) with (0 + (1 * eval high (moved x 0 t) + id t * eval (partial 0 high) (moved x 0 t)))
      by (rewrite eval_add; cbn [eval]; rewrite eval_zero; change (moved x 0 t O) with t; unfold id; ring).
    apply (derivable_pt_lim_plus (fct_cte (eval low (later x))) (id * fun u => eval high (moved x 0 u))%F).
    + apply derivable_pt_lim_const.
    + apply (derivable_pt_lim_mult id (fun u => eval high (moved x 0 u))); [apply derivable_pt_lim_id | apply IHh].
  - apply (derivable_pt_lim_plus (fun u => eval low (moved (later x) j u))
                                 (mult_real_fct (x O) (fun u => eval high (moved x (S j) u)))).
    + apply (IHl j (later x)).
    + apply derivable_pt_lim_scal, IHh.
Qed.

Lemma rises_by_derivative f slope u v : (forall t, derivable_pt_lim f t (slope t)) -> (forall t, 0 <= slope t) -> u <= v -> f u <= f v.
Proof.
  intros derives signs [less| ->]; [|lra]. destruct (MVT_cor2 f slope u v less) as (t & ? & _); auto. specialize (signs t). nra.
Qed.

Lemma monge_by_derivative p : (forall x y, weight_of (Poly (partial 1 (partial 2 p))) x y <= 0) -> line_matching (weight_of (Poly p)).
Proof.
  assert (along_x : forall q x y, derivable_pt_lim (fun u => weight_of (Poly q) u y) x (weight_of (Poly (partial 1 q)) x y)).
  { intros q x y. assert (same : forall r u, weight_of (Poly r) u y = eval r (moved (fun i => nth i [0; 0; y] 0) 1 u)).
    { intros r u. unfold weight_of. cbn [value]. f_equal. extensionality i. now destruct i as [|[|i]]. }
    rewrite same, (functional_extensionality _ _ (same q)). apply partial_sound. }
  assert (along_y : forall q x y, derivable_pt_lim (weight_of (Poly q) x) y (weight_of (Poly (partial 2 q)) x y)).
  { intros q x y. assert (same : forall r u, weight_of (Poly r) x u = eval r (moved (fun i => nth i [0; x; 0] 0) 2 u)).
    { intros r u. unfold weight_of. cbn [value]. f_equal. extensionality i. now destruct i as [|[|[|i]]]. }
    rewrite same, (functional_extensionality _ _ (same q)). apply partial_sound. }
  intros mixed. apply line_matching_by_pairs. intros x x' y y' ? ?. set (w := weight_of (Poly p)).
  enough (w x y - w x' y <= w x y' - w x' y') by lra. set (slope := weight_of (Poly (partial 2 p))).
  apply (rises_by_derivative (w x - w x')%F (fun t => slope x t - slope x' t)); auto.
  - intros t. apply derivable_pt_lim_minus; apply along_y.
  - intros t. enough (- slope x t <= - slope x' t) by lra.
    apply (rises_by_derivative (- fun u => slope u t)%F (fun u => - weight_of (Poly (partial 1 (partial 2 p))) u t)); auto.
    + intros u. apply derivable_pt_lim_opp, along_x.
    + intros u. specialize (mixed u t). lra.
Qed.

Definition in_one_variable (p : poly) : bool :=
  if existsb (fun i => same_poly p (in_variable i (coefficients_of p))) [1; 2]%nat then nonnegative_test (coefficients_of p) else false.

Definition quadrant_test (p : poly) (shear : Q) (across up : Q) (why : reason) : bool :=
  let y := scale up (variable 2) in
  let q := scale (-1) (apply_to (partial 1 (partial 2 p)) [zero; add (scale across (variable 1)) (scale shear y); y]) in
  if shows why q then true else in_one_variable q.

Definition weight_by_derivative (p : poly) (shear : Q) (reasons : list reason) : bool :=
  (quadrant_test p shear 1 1 (nth 0 reasons evident) && quadrant_test p shear (-1) 1 (nth 1 reasons evident) &&
   quadrant_test p shear (-1) (-1) (nth 2 reasons evident) && quadrant_test p shear 1 (-1) (nth 3 reasons evident))%bool.

Lemma quadrant_test_sound p shear across up why x y u v : quadrant_test p shear across up why = true -> 0 <= u -> 0 <= v ->
  y = Q2R up * v -> x = Q2R across * u + Q2R shear * y -> weight_of (Poly (partial 1 (partial 2 p))) x y <= 0.
Proof.
  unfold quadrant_test. set (q := scale _ _). intros yes ? ? -> ->. set (z := fun i => nth i [0; u; v] 0).
  assert (signs : all_nonnegative z) by (intros [|[|[|[|i]]]]; unfold z; simpl; lra).
  assert (result : 0 <= eval q z).
  { apply Bool.orb_prop in yes as [shown|single]; [now apply (shows_sound why)|]. apply andb_prop in single as [same ?].
    apply existsb_exists in same as (i & _ & same). rewrite (same_poly_sound _ _ _ same), eval_in_variable.
    auto using nonnegative_test_sound. }
  unfold q in result. rewrite eval_scale, eval_apply_to in result. cbn [evaluated map] in result.
  autorewrite with values in result. change (z 1%nat) with u in result. change (z 2%nat) with v in result.
  unfold weight_of. cbn [value]. lra.
Qed.

Theorem weight_holds_by_derivative p shear reasons : weight_by_derivative p shear reasons = true ->
  line_matching (weight_of (Poly p)).
Proof.
  unfold weight_by_derivative. rewrite !Bool.andb_true_iff. intros [[[first second] third] fourth].
  apply monge_by_derivative. intros x y. set (u := x - Q2R shear * y). destruct (Rle_dec 0 u), (Rle_dec 0 y).
  - apply (quadrant_test_sound _ _ _ _ _ x y u y first); rewrite ?real_whole; unfold u in *; lra.
  - apply (quadrant_test_sound _ _ _ _ _ x y u (- y) fourth); rewrite ?real_whole; unfold u in *; lra.
  - apply (quadrant_test_sound _ _ _ _ _ x y (- u) y second); rewrite ?real_whole; unfold u in *; lra.
  - apply (quadrant_test_sound _ _ _ _ _ x y (- u) (- y) third); rewrite ?real_whole; unfold u in *; lra.
Qed.
