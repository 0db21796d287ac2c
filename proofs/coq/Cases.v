(* Costs with abs, min and max, by cases.

   Each of these is a polynomial in a positive part, max(0, l). So an expression is a polynomial in non-negative
   variables and positive parts. A proof goes through the cases l <= 0 and l >= 0 of some of them, and in each writes
   the polynomial as a sum of products of things that are known there not to be negative. *)

From Coq Require Import Lra Lia Psatz FunctionalExtensionality.
From Kmatch Require Import Statement Lists Splits Polynomials Gaps Expressions Conditions.

(* Positive part j is variable base + j, and what is known about it is variable base + count + j of a combination. *)
Inductive cases :=
  | Combination (impossible : bool) (combination : terms)
  | Either (positive_part : nat) (if_off if_on : cases).

Definition case_proof := (list terms * cases)%type.

Fixpoint uses_only (n : nat) (p : poly) : bool :=
  match p, n with
  | Const _, _ => true
  | Node low high, S m => if uses_only m low then uses_only n high else false
  | Node _ _, O => false
  end.

Lemma uses_only_sound p : forall n x y, uses_only n p = true -> (forall i, (i < n)%nat -> x i = y i) -> eval p x = eval p y.
Proof.
  induction p as [c|low IHl high IHh]; intros [|n] x y yes same; try discriminate; try reflexivity.
  apply andb_prop in yes as [l h]. simpl. rewrite (IHh _ x y h same), (same O), (IHl n (later x) (later y)); auto; try lia.
  intros i ?. apply same. lia.
Qed.

(* Each positive part is defined from the variables before it. *)
Fixpoint in_order (base : nat) (positive_parts : list poly) : bool :=
  match positive_parts with [] => true | l :: rest => if uses_only base l then in_order (S base) rest else false end.

Definition are_positive_parts (base : nat) (positive_parts : list poly) (y : nat -> R) : Prop :=
  forall j, (j < length positive_parts)%nat -> y (base + j)%nat = Rmax 0 (eval (nth j positive_parts zero) y).

Lemma positive_parts_exist positive_parts : forall base x, in_order base positive_parts = true -> all_nonnegative x ->
  exists y, all_nonnegative y /\ (forall i, (i < base)%nat -> y i = x i) /\ are_positive_parts base positive_parts y.
Proof.
  induction positive_parts as [|l rest IH]; intros base x yes signs.
  - exists x. repeat split; auto. intros j. simpl. lia.
  - apply andb_prop in yes as [early others].
    destruct (IH (S base) (fun i => if (i =? base)%nat then Rmax 0 (eval l x) else x i) others) as (y & ? & same & defined).
    { intros i. destruct (i =? base)%nat; [apply Rmax_l | apply signs]. }
    assert (kept : forall i, (i < base)%nat -> y i = x i).
    { intros i ?. rewrite same by lia. destruct (Nat.eqb_spec i base); [lia | reflexivity]. }
    exists y. repeat split; auto. intros [|j] ?; simpl in *.
    + rewrite Nat.add_0_r, same, Nat.eqb_refl by lia. now rewrite (uses_only_sound l base y x).
    + rewrite <- Nat.add_succ_comm. apply defined. lia.
Qed.

Section With_positive_parts.
  Variables (base : nat) (positive_parts : list poly).

  Definition positive_part_of (l : poly) : option poly :=
    option_map (fun j => variable (base + j)) (find (fun j => same_poly (nth j positive_parts zero) l) (seq 0 (length positive_parts))).

  Definition with_poly (p : option poly) (f : poly -> option poly) : option poly :=
    match p with Some q => f q | None => None end.

  Fixpoint flatten (e : expression) : option poly :=
    match e with
    | Poly p => if uses_only base p then Some p else None
    | Sum f g => with_poly (flatten f) (fun a => option_map (add a) (flatten g))
    | Product f g => with_poly (flatten f) (fun a => option_map (multiply a) (flatten g))
    | Larger f g => with_poly (flatten f) (fun a => with_poly (flatten g) (fun b => option_map (add a) (positive_part_of (subtract b a))))
    | Smaller f g =>
        with_poly (flatten f) (fun a => with_poly (flatten g) (fun b => option_map (subtract a) (positive_part_of (subtract a b))))
    | Absolute f => with_poly (flatten f) (fun a => option_map (fun s => subtract (scale 2 s) a) (positive_part_of a))
    | _ => None
    end.

  (* In a case, a positive part is replaced by its value. `forms` has the l of each, and `known` what is not negative. *)
  Definition replaced (j : nat) (image : poly) (p : poly) : poly :=
    substitute p (fun i => if (i =? base + j)%nat then image else variable i).

  Definition combined (known : list poly) (combination : poly) : poly :=
    let first := (base + length positive_parts)%nat in
    substitute combination (fun i => if (i <? first)%nat then variable i else nth (i - first) known zero).

  Fixpoint cases_test (proof : cases) (goal : poly) (forms known : list poly) : bool :=
    match proof with
    | Combination impossible combination =>
        if no_negative_term (of_terms combination)
        then no_negative_term (subtract (if impossible then Const (-1) else goal) (combined known (of_terms combination)))
        else false
    | Either j if_off if_on =>
        let l := nth j forms zero in
        let off := replaced j zero in
        let on := replaced j l in
        if (j <? length positive_parts)%nat then
          if cases_test if_off (off goal) (map off forms) (map off known)
          then cases_test if_on (on goal) (map on forms) (map on (firstn j known ++ l :: skipn (S j) known))
          else false
        else false
    end.

  Variables x y : nat -> R.
  Hypotheses (signs : all_nonnegative y) (kept : forall i, (i < base)%nat -> y i = x i) (defined : are_positive_parts base positive_parts y).

  Lemma positive_part_of_sound l s : positive_part_of l = Some s -> eval s y = Rmax 0 (eval l y).
  Proof.
    unfold positive_part_of. destruct (find _ _) as [j|] eqn:E; inversion 1. apply find_some in E as [I same]. apply in_seq in I.
    now rewrite eval_variable, defined, (same_poly_sound _ _ _ same) by lia.
  Qed.

  Lemma flatten_sound e : forall p, flatten e = Some p -> value e x = eval p y.
  Proof.
    induction e as [q|f F g G|f F g G|f F g G|f F g G|f F| | | |]; intros p; cbn [flatten value]; try discriminate;
      try (destruct (flatten f) as [a|]; [rewrite (F a eq_refl); cbn [with_poly] | discriminate]);
      try (destruct (flatten g) as [b|]; [rewrite (G b eq_refl); cbn [with_poly] | discriminate]);
      cbn [option_map].
    - destruct (uses_only base q) eqn:E; inversion 1; subst. symmetry. now apply (uses_only_sound _ base).
    - intros [= <-]. now rewrite eval_add.
    - intros [= <-]. now rewrite eval_multiply.
    - destruct (positive_part_of _) as [s|] eqn:E; [|discriminate]. intros [= <-].
      rewrite eval_add, (positive_part_of_sound _ _ E), eval_subtract. unfold Rmax. repeat destruct Rle_dec; lra.
    - destruct (positive_part_of _) as [s|] eqn:E; [|discriminate]. intros [= <-].
      rewrite eval_subtract, (positive_part_of_sound _ _ E), eval_subtract. unfold Rmax, Rmin. repeat destruct Rle_dec; lra.
    - destruct (positive_part_of _) as [s|] eqn:E; [|discriminate]. intros [= <-].
      rewrite eval_subtract, eval_scale, (positive_part_of_sound _ _ E), real_whole. unfold Rmax. destruct Rle_dec; split_Rabs; lra.
  Qed.

  Lemma eval_replaced j image p : y (base + j)%nat = eval image y -> eval (replaced j image p) y = eval p y.
  Proof.
    intros same. unfold replaced. rewrite eval_substitute. f_equal. extensionality i.
    destruct (Nat.eqb_spec i (base + j)); [congruence | apply eval_variable].
  Qed.

  Lemma cases_test_sound proof : forall goal forms known, cases_test proof goal forms known = true ->
    evaluated forms y = evaluated positive_parts y -> (forall h, In h known -> 0 <= eval h y) -> 0 <= eval goal y.
  Proof.
    induction proof as [impossible combination|j if_off Off if_on On]; intros goal forms known yes same facts;
      apply andb_prop in yes as [first second].
    - apply (no_negative_term_sound _ y) in second; auto. unfold combined in second.
      rewrite eval_subtract, eval_substitute in second. set (z := fun i : nat => _) in second.
      apply (no_negative_term_sound _ z) in first.
      + destruct impossible; simpl in second; rewrite ?real_whole in second; lra.
      + intros i. unfold z. destruct (i <? _)%nat; [rewrite eval_variable; apply signs|].
        destruct (nth_in_or_default (i - (base + length positive_parts)) known zero) as [I| ->]; [auto | rewrite eval_zero; lra].
    - apply Nat.ltb_lt in first. apply andb_prop in second as [off on]. pose proof (defined j first) as positive_part.
      rewrite eval_nth, <- same, <- eval_nth in positive_part. set (l := nth j forms zero) in *.
      assert (unchanged : forall image, y (base + j)%nat = eval image y ->
                evaluated (map (replaced j image) forms) y = evaluated positive_parts y).
      { intros image ?. rewrite <- same. unfold evaluated. rewrite map_map. apply map_ext. auto using eval_replaced. }
      unfold Rmax in positive_part. destruct (Rle_dec 0 (eval l y)).
      + rewrite <- (eval_replaced j l) by assumption. apply (On _ _ _ on); auto.
        intros h I. apply in_map_iff in I as (g & <- & I). rewrite eval_replaced by assumption.
        apply in_app_or in I as [I|[<-|I]]; auto; apply facts.
        * rewrite <- (firstn_skipn j known). auto using in_or_app.
        * rewrite <- (firstn_skipn (S j) known). auto using in_or_app.
      + rewrite <- (eval_zero y) in positive_part. rewrite <- (eval_replaced j zero goal) by assumption. apply (Off _ _ _ off); auto.
        intros h I. apply in_map_iff in I as (g & <- & I). rewrite eval_replaced; auto.
  Qed.
End With_positive_parts.

(* At first it is known that no positive part is less than its l. *)
Definition by_cases (base : nat) (e : expression) (proof : case_proof) : bool :=
  let positive_parts := map of_terms (fst proof) in
  let known := map (fun j => subtract (variable (base + j)) (nth j positive_parts zero)) (seq 0 (length positive_parts)) in
  match flatten base positive_parts e with
  | Some goal => if in_order base positive_parts then cases_test base positive_parts (snd proof) goal positive_parts known else false
  | None => false
  end.

Theorem by_cases_sound base e proof x : by_cases base e proof = true -> all_nonnegative x -> 0 <= value e x.
Proof.
  unfold by_cases. intros yes signs. destruct (flatten _ _ e) as [goal|] eqn:E; [|discriminate].
  apply andb_prop in yes as [order yes]. destruct (positive_parts_exist _ _ x order signs) as (y & ? & kept & defined).
  rewrite (flatten_sound _ _ x y kept defined _ _ E). eapply cases_test_sound; eauto.
  intros h I. apply in_map_iff in I as (j & <- & I). apply in_seq in I. rewrite eval_subtract, eval_variable, defined by lia.
  pose proof (Rmax_r 0 (eval (nth j (map of_terms (fst proof)) zero) y)). lra.
Qed.

(** * The three kinds of claim. Their variables count from 1. *)

Lemma listed_nonnegative values : Forall (Rle 0) values -> all_nonnegative (fun i => nth i values 0).
Proof. induction 1 as [|v values ? _ IH]; intros [|i]; simpl; auto; lra. Qed.

Definition superadditivity_by_cases (e : expression) (rises joins : case_proof) : bool :=
  (by_cases 3 (rise e (variable 1) (variable 2)) rises && by_cases 3 (gain e (variable 1) (variable 2)) joins)%bool.

Theorem superadditivity_holds_by_cases e rises joins : superadditivity_by_cases e rises joins = true ->
  nondecreasing (function_of e) /\ superadditive (function_of e).
Proof.
  intros yes. apply andb_prop in yes as [first second]. split.
  - intros u v ?. apply (by_cases_sound _ _ _ (fun i => nth i [0; u; v - u] 0)) in first.
    + rewrite value_rise, !eval_variable in first. simpl in first. replace (u + (v - u)) with v in first; lra.
    + apply listed_nonnegative. repeat (apply Forall_cons; [lra|]). constructor.
  - intros a c ? ?. apply (by_cases_sound _ _ _ (fun i => nth i [0; a; c] 0)) in second.
    + rewrite value_gain, !eval_variable in second. simpl in second. lra.
    + apply listed_nonnegative. repeat (apply Forall_cons; [lra|]). constructor.
Qed.

(* A real of either sign is the difference of two that are not negative. *)
Definition signless (i : nat) : poly := subtract (variable i) (variable (S i)).

Lemma two_parts x : exists u v, 0 <= u /\ 0 <= v /\ x = u - v.
Proof. destruct (Rle_dec 0 x); [exists x, 0 | exists 0, (- x)]; lra. Qed.

Definition weight_by_cases (e : expression) : case_proof -> bool :=
  by_cases 7 (crossing e (signless 1) (add (signless 1) (variable 3)) (signless 4) (add (signless 4) (variable 6))).

Theorem weight_holds_by_cases e proof : weight_by_cases e proof = true -> line_matching (weight_of e).
Proof.
  intros yes. apply line_matching_by_pairs. intros x x' y y' ? ?.
  destruct (two_parts x) as (a & b & ? & ? & X). destruct (two_parts y) as (c & d & ? & ? & Y).
  apply (by_cases_sound _ _ _ (fun i => nth i [0; a; b; x' - x; c; d; y' - y] 0)) in yes.
  - rewrite value_crossing in yes. unfold signless in yes. autorewrite with values in yes. simpl in yes. rewrite <- X, <- Y in yes.
    replace (x + (x' - x)) with x' in yes by lra. replace (y + (y' - y)) with y' in yes by lra. lra.
  - apply listed_nonnegative. repeat (apply Forall_cons; [lra|]). constructor.
Qed.

(* The proofs come with the first tuples of their splits. *)
Definition split_by_cases (e : expression) (k : nat) (proofs : list (list N * case_proof)) (sides : list bool) : bool :=
  match find (fun entry => if list_eq_dec Bool.bool_dec (sides_of k (fst entry)) sides then true else false) proofs with
  | Some entry => by_cases (2 + k * 2) (excess e k sides (rising (signless 1) 3 (k * 2))) (snd entry)
  | None => false
  end.

Definition splits_by_cases (e : expression) (k : nat) (proofs : list (list N * case_proof)) : bool :=
  every_split (S (k * 2)) k (S k) (fun sides => split_by_cases e (S k) proofs (true :: sides)).

Theorem tuple_cost_holds_by_cases e k proofs : splits_by_cases e k proofs = true ->
  forall n, sorting_minimal (tuple_cost e) (S k) n.
Proof.
  apply (every_split_suffices _ k (split_by_cases e (S k) proofs) (tuple_cost_unordered e)).
  intros sides [|lowest xs] yes order size; [discriminate|].
  unfold split_by_cases in yes. destruct (find _ proofs); [|discriminate].
  destruct (two_parts lowest) as (u & v & ? & ? & parts). set (x := fun i => nth i (0 :: u :: v :: gaps_after lowest xs) 0).
  assert (start : eval (signless 1) x = lowest) by (unfold signless; now rewrite eval_subtract, !eval_variable).
  assert (points : evaluated (rising (signless 1) 3 (S k * 2)) x = lowest :: xs).
  { rewrite <- size. cbn [length]. rewrite eval_rising; now rewrite start. }
  apply (by_cases_sound _ _ _ x) in yes.
  - rewrite value_excess, points in yes; rewrite ?points; assumption.
  - intros [|[|[|i]]]; unfold x; simpl; try lra. now apply gaps_nonnegative.
Qed.
