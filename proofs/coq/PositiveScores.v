(* Split by split on positive scores, where the lowest point is one more variable that is not negative. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Lists Splits Domains Polynomials Symbolic Gaps Positivity Witnesses Expressions Cases Enclosures.

Theorem positive_cost_refuted e k first values : (split_fails e k first values && forallb (fun q => negb (Qle_bool q 0)) values)%bool = true ->
  ~ sorting_minimal_on positive_score (tuple_cost e) k 2.
Proof.
  unfold split_fails. rewrite !Bool.andb_true_iff, forallb_forall. intros [[[order split] less] signs].
  apply ascending_sound in order. apply (is_negative_sound _ (fun _ => 0)) in less.
  refine (split_refutes_on _ _ _ _ _ _ order (splits_evenly_sound _ _ _ split) _).
  - apply Forall_forall. intros x I. apply in_map_iff in I as (q & <- & I). apply signs, Bool.negb_true_iff, real_lt in I.
    now rewrite real_whole in I.
  - assert (same : evaluated (map Const values) (fun _ => 0) = map Q2R values) by apply map_map.
    rewrite <- same in *. now rewrite <- value_excess.
Qed.

Theorem positive_weight_refuted e x x' y y' : (crossing_fails e x x' y y' && negb (Qle_bool x 0) && negb (Qle_bool y 0))%bool = true ->
  ~ line_matching_on positive_score (weight_of e).
Proof.
  unfold crossing_fails. rewrite !Bool.andb_true_iff, !Bool.negb_true_iff. intros [[[[X Y] less] aboveX] aboveY] minimal.
  apply (is_negative_sound _ (fun _ => 0)) in less. rewrite value_crossing in less. simpl in less.
  apply real_le in X, Y. apply real_lt in aboveX, aboveY. rewrite real_whole in *.
  pose proof (proj1 (positive_line_matching_by_pairs _) minimal _ _ _ _ (conj aboveX X) (conj aboveY Y)). lra.
Qed.

(** * By cases. The variables are those of Cases.v, of which the second part of each lowest point goes unused. *)

Theorem positive_weight_holds_by_cases e proof :
  by_cases 7 (crossing e (variable 1) (add (variable 1) (variable 3)) (variable 4) (add (variable 4) (variable 6))) proof = true ->
  line_matching_on positive_score (weight_of e).
Proof.
  intros yes. apply positive_line_matching_by_pairs. intros x x' y y' ? ?.
  apply (by_cases_sound _ _ _ (fun i => nth i [0; x; 0; x' - x; y; 0; y' - y] 0)) in yes.
  - rewrite value_crossing in yes. autorewrite with values in yes. simpl in yes.
    replace (x + (x' - x)) with x' in yes by lra. replace (y + (y' - y)) with y' in yes by lra. lra.
  - apply listed_nonnegative. repeat (apply Forall_cons; [lra|]). constructor.
Qed.

Definition positive_split_by_cases (e : expression) (k : nat) (proofs : list (list N * case_proof)) (sides : list bool) : bool :=
  match find (fun entry => same_sides (sides_of k (fst entry)) sides) proofs with
  | Some entry => by_cases (2 + k * 2) (excess e k sides (rising (variable 1) 3 (k * 2))) (snd entry)
  | None => false
  end.

Theorem positive_cost_holds_by_cases e k proofs :
  every_split (S (k * 2)) k (S k) (fun sides => positive_split_by_cases e (S k) proofs (true :: sides)) = true ->
  forall n, sorting_minimal_on positive_score (tuple_cost e) (S k) n.
Proof.
  apply (every_split_suffices_on _ _ k (positive_split_by_cases e (S k) proofs) (tuple_cost_unordered e)).
  intros sides [|lowest xs] yes signs order size; [discriminate|]. apply Forall_inv in signs. unfold positive_score in signs.
  unfold positive_split_by_cases in yes. destruct (find _ proofs); [|discriminate].
  set (x := fun i => nth i (0 :: lowest :: 0 :: gaps_after lowest xs) 0).
  assert (points : evaluated (rising (variable 1) 3 (S k * 2)) x = lowest :: xs).
  { rewrite <- size. cbn [length]. rewrite eval_rising; now rewrite eval_variable. }
  apply (by_cases_sound _ _ _ x) in yes.
  - rewrite value_excess, points in yes; rewrite ?points; assumption.
  - intros [|[|[|i]]]; unfold x; simpl; try lra. now apply gaps_nonnegative.
Qed.

(** * By witnesses. Variable 1 is the lowest point, and the gaps follow. *)

Definition positive_split_test (symbolic : list poly -> poly) (k : nat) (table : list (list bool * list reason)) (sides : list bool) : bool :=
  shows (hd evident (reasons_for table sides)) (symbolic_difference symbolic k sides (rising (variable 1) 2 (k * 2))).

Theorem positive_witnesses_suffice symbolic cost k (witnesses : list witness) : computes symbolic cost ->
  (let table := map (fun entry => (sides_of (S k) (fst entry), snd entry)) witnesses in
   every_split (S (k * 2)) k (S k) (fun sides => positive_split_test symbolic (S k) table (true :: sides))) = true ->
  forall n, sorting_minimal_on positive_score cost (S k) n.
Proof.
  intros right. cbv zeta. generalize (map (fun entry => (sides_of (S k) (fst entry), snd entry)) witnesses). intros table.
  apply (every_split_suffices_on _ _ k (positive_split_test symbolic (S k) table)); [apply right|].
  intros sides [|lowest xs] yes signs order size; [discriminate|]. apply Forall_inv in signs. unfold positive_score in signs.
  set (x := fun i => nth i (0 :: lowest :: gaps_after lowest xs) 0).
  assert (points : evaluated (rising (variable 1) 2 (S k * 2)) x = lowest :: xs).
  { rewrite <- size. cbn [length]. rewrite eval_rising; now rewrite eval_variable. }
  apply (shows_sound _ _ x) in yes.
  - rewrite (eval_difference symbolic cost), points in yes; rewrite ?points; assumption.
  - intros [|[|i]]; unfold x; simpl; try lra. now apply gaps_nonnegative.
Qed.
