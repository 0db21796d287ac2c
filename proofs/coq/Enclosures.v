(* Rational bounds on the value of an expression, and the counterexamples that they confirm. A candidate for a rounded
   number or a root is compared with its target afterwards, so the way in which it is found needs no proof. *)

From Coq Require Import Lra Psatz Qround.
From Kmatch Require Import Statement Lists Splits Polynomials Symbolic Expressions Analysis Conditions.

Ltac by_comparing :=
  repeat match goal with
  | |- context [Qle_bool ?p ?q] =>
      let E := fresh "E" in destruct (Qle_bool p q) eqn:E; [apply real_le in E | apply real_lt in E]
  end; autorewrite with values in *.

Definition least (p q : Q) : Q := if Qle_bool p q then p else q.
Definition greatest (p q : Q) : Q := if Qle_bool p q then q else p.

Lemma real_least p q : Q2R (least p q) = Rmin (Q2R p) (Q2R q).
Proof. unfold least, Rmin. by_comparing; destruct Rle_dec; lra. Qed.

Lemma real_greatest p q : Q2R (greatest p q) = Rmax (Q2R p) (Q2R q).
Proof. unfold greatest, Rmax. by_comparing; destruct Rle_dec; lra. Qed.

Lemma real_inverse q : Q2R q <> 0 -> Q2R (/ q) = / Q2R q.
Proof. intros above. apply Q2R_inv. intros E. apply Qeq_eqR in E. rewrite real_whole in E. lra. Qed.

Lemma real_half q : Q2R (q * (1 # 2)) = Q2R q / 2.
Proof. rewrite Q2R_mult. unfold Q2R at 2. simpl. field. Qed.

Section Precision.
  (* An argument is halved, or has its root taken, this many times. Numbers keep about twice as many binary places. *)
  Variable steps : nat.
  Variable unit : positive.

  (* On a tie both take the rounded form. The other is not in lowest terms, and would double in length at each step. *)
  Definition down (q : Q) : Q := least (Qfloor (q * (Zpos unit # 1)) # unit) q.
  Definition up (q : Q) : Q := greatest q (Qceiling (q * (Zpos unit # 1)) # unit).

  Lemma down_sound q : Q2R (down q) <= Q2R q.
  Proof. unfold down. rewrite real_least. apply Rmin_r. Qed.

  Lemma up_sound q : Q2R q <= Q2R (up q).
  Proof. unfold up. rewrite real_greatest. apply Rmax_l. Qed.

  (** * Square roots, which are exact where they are rational *)

  Definition root_guess (extra : Z) (q : Q) : Q :=
    (Z.sqrt (Qnum q * Zpos (Qden q * unit * unit)) + extra # Qden q * unit)%Q.

  Definition root_below (q : Q) : Q := let r := root_guess 0 q in if Qle_bool (r * r) q then r else 0%Q.

  Definition root_above (q : Q) : Q :=
    let reaches := fun r => if Qle_bool 0 r then Qle_bool q (r * r) else false in
    match find reaches [root_guess 0 q; root_guess 1 q] with Some r => r | None => greatest q 1 end.

  Lemma root_below_sound q : Q2R (root_below q) <= sqrt (Q2R q).
  Proof.
    unfold root_below. pose proof (sqrt_pos (Q2R q)). by_comparing; [|lra]. pose proof (sqrt_sqrt (Q2R q) ltac:(nra)). nra.
  Qed.

  Lemma root_above_sound q : sqrt (Q2R q) <= Q2R (root_above q).
  Proof.
    assert (enough : forall r, 0 <= r -> Q2R q <= r * r -> sqrt (Q2R q) <= r).
    { intros r ? ?. rewrite <- (sqrt_square r) by assumption. now apply sqrt_le_1_alt. }
    unfold root_above. destruct (find _ _) as [r|] eqn:found.
    - apply find_some in found as [_ reaches]. revert reaches. by_comparing; try discriminate. auto.
    - rewrite real_greatest, real_whole. pose proof (Rmax_l (Q2R q) 1). pose proof (Rmax_r (Q2R q) 1). apply enough; nra.
  Qed.

  (** * exp x = (exp (x/2))^2, and 1 + x <= exp x <= 1/(1 - x) *)

  Fixpoint exp_below (n : nat) (q : Q) : Q :=
    match n with
    | O => (1 + q)%Q
    | S m => let half := greatest 0 (exp_below m (q * (1 # 2))) in down (half * half)
    end.

  Fixpoint exp_above (n : nat) (q : Q) : option Q :=
    match n with
    | O => if Qle_bool 1 q then None else Some (/ (1 - q))%Q
    | S m => option_map (fun half => up (half * half)) (exp_above m (q * (1 # 2)))
    end.

  Lemma exp_of_halves x : exp x = exp (x / 2) * exp (x / 2).
  Proof. rewrite <- exp_plus. f_equal. lra. Qed.

  Lemma exp_below_sound n : forall q, Q2R (exp_below n q) <= exp (Q2R q).
  Proof.
    induction n as [|n IH]; intros q; cbn [exp_below]; [autorewrite with values; apply exp_ineq1_le|].
    eapply Rle_trans; [apply down_sound|]. specialize (IH (q * (1 # 2))%Q). rewrite real_half in IH.
    rewrite Q2R_mult, real_greatest, real_whole, exp_of_halves. pose proof (exp_pos (Q2R q / 2)).
    unfold Rmax. destruct Rle_dec; nra.
  Qed.

  Lemma exp_above_sound n : forall q r, exp_above n q = Some r -> exp (Q2R q) <= Q2R r.
  Proof.
    induction n as [|n IH]; intros q r; cbn [exp_above].
    - by_comparing; inversion 1. rewrite real_inverse; autorewrite with values; [|lra].
      replace (exp (Q2R q)) with (/ exp (- Q2R q)) by (now rewrite <- exp_Ropp, Ropp_involutive).
      pose proof (exp_ineq1_le (- Q2R q)). apply Rinv_le_contravar; lra.
    - destruct (exp_above n _) as [half|] eqn:E; inversion 1. apply IH in E. rewrite real_half in E.
      eapply Rle_trans; [|apply up_sound]. rewrite Q2R_mult, exp_of_halves. pose proof (exp_pos (Q2R q / 2)). nra.
  Qed.

  (** * ln x = 2 ln (sqrt x), and ln x <= x - 1 *)

  Fixpoint ln_above (n : nat) (q : Q) : Q :=
    match n with O => (q - 1)%Q | S m => (2 * ln_above m (up (root_above q)))%Q end.

  Definition ln_below (q : Q) : Q := (- ln_above steps (/ q))%Q.

  Lemma ln_above_sound n : forall q x, 0 < x <= Q2R q -> ln x <= Q2R (ln_above n q).
  Proof.
    induction n as [|n IH]; intros q x [above ?]; cbn [ln_above]; autorewrite with values.
    - pose proof (ln_below_tangent 1 x ltac:(lra) above) as tangent. rewrite ln_1 in tangent. lra.
    - pose proof (sqrt_lt_R0 x above). rewrite <- (sqrt_sqrt x), ln_mult by lra.
      enough (ln (sqrt x) <= Q2R (ln_above n (up (root_above q)))) by lra. apply IH. split; [assumption|].
      eapply Rle_trans; [|apply up_sound]. eapply Rle_trans; [|apply root_above_sound]. now apply sqrt_le_1_alt.
  Qed.

  Lemma ln_below_sound q x : 0 < Q2R q <= x -> Q2R (ln_below q) <= ln x.
  Proof.
    intros [? ?]. unfold ln_below. rewrite Q2R_opp. pose proof (ln_above_sound steps (/ q) (/ x)) as above.
    rewrite real_inverse, ln_Rinv in above by lra. lapply above; [lra|].
    split; [apply Rinv_0_lt_compat | apply Rinv_le_contravar]; lra.
  Qed.

  (** * Powers *)

  Definition power_below (q e : Q) : Q :=
    if Qeq_bool e (1 # 2) then root_below q else if Qle_bool q 0 then 0%Q else exp_below steps (e * ln_below q).

  Definition power_above (q e : Q) : option Q :=
    if Qeq_bool e (1 # 2) then Some (root_above q) else
    if Qle_bool q 0 then Some 0%Q else exp_above steps (e * ln_above steps q).

  Lemma power_of_half e x : Qeq_bool e (1 # 2) = true -> power x (Q2R e) = sqrt x.
  Proof. intros E. apply Qeq_bool_iff, Qeq_eqR in E. now rewrite E, sqrt_as_power. Qed.

  Lemma power_below_sound q e : 0 <= Q2R e -> Q2R (power_below q e) <= power (Q2R q) (Q2R e).
  Proof.
    intros ?. unfold power_below. destruct (Qeq_bool e _) eqn:half; [rewrite power_of_half; auto using root_below_sound|].
    by_comparing; [apply power_sign|]. rewrite power_of_positive by assumption.
    eapply Rle_trans; [apply exp_below_sound | apply exp_rises]. rewrite Q2R_mult. pose proof (ln_below_sound q (Q2R q)). nra.
  Qed.

  Lemma power_above_sound q e r : 0 <= Q2R e -> power_above q e = Some r -> power (Q2R q) (Q2R e) <= Q2R r.
  Proof.
    intros ?. unfold power_above. destruct (Qeq_bool e _) eqn:half.
    { inversion 1. rewrite power_of_half; auto using root_above_sound. }
    by_comparing; [inversion 1; rewrite power_of_zero, real_whole; lra|]. intros found. apply exp_above_sound in found.
    rewrite power_of_positive by assumption. eapply Rle_trans; [apply exp_rises | exact found].
    rewrite Q2R_mult. pose proof (ln_above_sound steps q (Q2R q)). nra.
  Qed.

  (** * Expressions without variables *)

  Definition bounds := option (Q * Q).

  Definition with_bounds (b : bounds) (f : Q -> Q -> bounds) : bounds :=
    match b with Some (low, high) => f low high | None => None end.

  Fixpoint enclose (e : expression) : bounds :=
    match e with
    | Poly p => option_map (fun c => (c, c)) (constant_of p)
    | Sum f g => with_bounds (enclose f) (fun a b => with_bounds (enclose g) (fun c d => Some (a + c, b + d)%Q))
    | Product f g => with_bounds (enclose f) (fun a b => with_bounds (enclose g) (fun c d =>
        Some (least (least (a * c) (a * d)) (least (b * c) (b * d)),
              greatest (greatest (a * c) (a * d)) (greatest (b * c) (b * d)))))
    | Larger f g => with_bounds (enclose f) (fun a b => with_bounds (enclose g) (fun c d => Some (greatest a c, greatest b d)))
    | Smaller f g => with_bounds (enclose f) (fun a b => with_bounds (enclose g) (fun c d => Some (least a c, least b d)))
    | Absolute f => with_bounds (enclose f) (fun a b => Some (greatest 0 (greatest a (- b)), greatest (- a) b))
    | Exponential f => with_bounds (enclose f) (fun a b => option_map (pair (exp_below steps a)) (exp_above steps b))
    | Logarithm f => with_bounds (enclose f) (fun a b => if Qle_bool a 0 then None else Some (ln_below a, ln_above steps b))
    | Inverse f => with_bounds (enclose f) (fun a b => if Qle_bool (a * b) 0 then None else Some (/ b, / a)%Q)
    | Power f e => with_bounds (enclose f) (fun a b =>
        if Qle_bool 0 e then option_map (pair (power_below a e)) (power_above b e) else None)
    end.

  Lemma product_bounds a b c d u v : a <= u <= b -> c <= v <= d ->
    Rmin (Rmin (a * c) (a * d)) (Rmin (b * c) (b * d)) <= u * v <= Rmax (Rmax (a * c) (a * d)) (Rmax (b * c) (b * d)).
  Proof.
    assert (edge : forall w, c <= v <= d -> Rmin (w * c) (w * d) <= w * v <= Rmax (w * c) (w * d)).
    { intros w ?. unfold Rmin, Rmax. destruct Rle_dec, (Rle_dec 0 w); split; nra. }
    intros ? inside. pose proof (edge a inside) as left. pose proof (edge b inside) as right. revert left right.
    generalize (Rmin (a * c) (a * d)) (Rmin (b * c) (b * d)) (Rmax (a * c) (a * d)) (Rmax (b * c) (b * d)).
    intros. unfold Rmin, Rmax. repeat destruct Rle_dec; destruct (Rle_dec 0 v); split; nra.
  Qed.

  Lemma enclose_sound x e : forall low high, enclose e = Some (low, high) -> Q2R low <= value e x <= Q2R high.
  Proof.
    induction e as [p|f F g G|f F g G|f F g G|f F g G|f F|f F|f F|f F|f F e]; intros low high; cbn [enclose value];
      try (destruct (enclose f) as [[a b]|]; [specialize (F a b eq_refl); cbn [with_bounds] | discriminate]);
      try (destruct (enclose g) as [[c d]|]; [specialize (G c d eq_refl); cbn [with_bounds] | discriminate]).
    - destruct (constant_of p) eqn:E; inversion 1; subst. rewrite (constant_of_sound _ _ _ E). lra.
    - inversion 1. autorewrite with values. lra.
    - inversion 1. rewrite !real_least, !real_greatest, !Q2R_mult. now apply product_bounds.
    - inversion 1. rewrite !real_greatest. unfold Rmax. repeat destruct Rle_dec; lra.
    - inversion 1. rewrite !real_least. unfold Rmin. repeat destruct Rle_dec; lra.
    - inversion 1. rewrite !real_greatest, !Q2R_opp, real_whole. split; [repeat apply Rmax_lub | apply Rmax_Rle]; split_Rabs; lra.
    - destruct (exp_above steps b) eqn:E; inversion 1; subst. apply exp_above_sound in E.
      pose proof (exp_below_sound steps a). pose proof (exp_rises _ _ (proj1 F)). pose proof (exp_rises _ _ (proj2 F)). lra.
    - by_comparing; inversion 1. split; [apply ln_below_sound | apply ln_above_sound]; lra.
    - by_comparing; inversion 1. unfold inverse. rewrite !real_inverse by nra.
      assert (falls : forall u v, u <= v -> 0 < u * v -> / v <= / u).
      { intros u v ? ?. apply (Rmult_le_reg_l (u * v)); [assumption|]. field_simplify; nra. }
      destruct (Rle_dec 0 (Q2R a)); split; apply falls; try lra; [assert (0 < Q2R a) by nra .. | assert (Q2R b < 0) by nra | assert (Q2R b < 0) by nra]; nra.
    - by_comparing; [|discriminate]. destruct (power_above b e) eqn:found; inversion 1; subst.
      apply power_above_sound in found; auto. pose proof (power_below_sound a e E).
      pose proof (power_rises _ _ _ E (proj1 F)). pose proof (power_rises _ _ _ E (proj2 F)). lra.
  Qed.
End Precision.

(* Whether the bounds pass a test at one of a few precisions. *)
Fixpoint at_some_precision (precisions : list nat) (e : expression) (test : Q -> Q -> bool) : bool :=
  match precisions with
  | [] => false
  | steps :: finer =>
      if match enclose steps (Pos.shiftl_nat 256 (steps * 2)) e with Some (low, high) => test low high | None => false end
      then true else at_some_precision finer e test
  end.

Definition bounds_pass : expression -> (Q -> Q -> bool) -> bool := at_some_precision [40; 100; 260; 600]%nat.

Lemma bounds_pass_sound e test x : bounds_pass e test = true ->
  exists low high, test low high = true /\ Q2R low <= value e x <= Q2R high.
Proof.
  unfold bounds_pass. induction [40; 100; 260; 600]%nat as [|steps finer IH]; [discriminate|]. cbn [at_some_precision].
  destruct (enclose _ _ e) as [[low high]|] eqn:E; [|exact IH]. destruct (test low high) eqn:passes; [|exact IH].
  exists low, high. eauto using enclose_sound.
Qed.

Definition is_negative (e : expression) : bool := bounds_pass e (fun _ high => negb (Qle_bool 0 high)).

Lemma is_negative_sound e x : is_negative e = true -> value e x < 0.
Proof.
  intros yes. destruct (bounds_pass_sound _ _ x yes) as (low & high & test & ?). revert test. by_comparing; [discriminate | lra].
Qed.

(** * Counterexamples *)

Definition superadditivity_fails (e : expression) (a c : Q) : bool :=
  if (Qle_bool 0 a && Qle_bool 0 c)%bool
  then is_negative (Smaller (rise e (Const a) (Const c)) (gain e (Const a) (Const c)))
  else false.

Theorem superadditivity_refuted e a c : superadditivity_fails e a c = true ->
  ~ (nondecreasing (function_of e) /\ superadditive (function_of e)).
Proof.
  unfold superadditivity_fails. by_comparing; try discriminate. cbn [andb]. intros fails [rises joins].
  apply (is_negative_sound _ (fun _ => 0)) in fails. cbn [value] in fails. rewrite value_rise, value_gain in fails.
  specialize (rises (Q2R a) (Q2R a + Q2R c)). specialize (joins (Q2R a) (Q2R c)).
  simpl in fails. unfold Rmin in fails. destruct Rle_dec in fails; lra.
Qed.

Definition split_fails (e : expression) (k : nat) (first : list N) (values : list Q) : bool :=
  let sides := sides_of k first in
  (ascending values && splits_evenly k sides values && is_negative (excess e k sides (map Const values)))%bool.

Theorem tuple_cost_refuted e k first values : split_fails e k first values = true -> ~ sorting_minimal (tuple_cost e) k 2.
Proof.
  unfold split_fails. rewrite !Bool.andb_true_iff. intros [[order split] less].
  apply ascending_sound in order. apply (is_negative_sound _ (fun _ => 0)) in less.
  apply (split_refutes _ _ _ _ order (splits_evenly_sound _ _ _ split)).
  assert (same : evaluated (map Const values) (fun _ => 0) = map Q2R values) by apply map_map.
  rewrite <- same in *. now rewrite <- value_excess.
Qed.

Definition crossing_fails (e : expression) (x x' y y' : Q) : bool :=
  (Qle_bool x x' && Qle_bool y y' && is_negative (crossing e (Const x) (Const x') (Const y) (Const y')))%bool.

Theorem weight_refuted e x x' y y' : crossing_fails e x x' y y' = true -> ~ line_matching (weight_of e).
Proof.
  unfold crossing_fails. rewrite !Bool.andb_true_iff. intros [[X Y] less] minimal.
  apply (is_negative_sound _ (fun _ => 0)) in less. rewrite value_crossing in less. simpl in less.
  pose proof (proj1 (line_matching_by_pairs _) minimal _ _ _ _ (real_le _ _ X) (real_le _ _ Y)). lra.
Qed.
