(* A polynomial cost, worked out on points that are polynomials themselves, and so on numbers too. *)

From Coq Require Import Lra Lia FunctionalExtensionality.
From Kmatch Require Import Statement Lists TwoTuples Splits Polynomials.

(* On sorted points, `symbolic` gives the cost as a polynomial. *)
Definition computes (symbolic : list poly -> poly) (cost : list R -> R) : Prop :=
  unordered cost /\
  forall points x, Sorted Rle (evaluated points x) -> eval (symbolic points) x = cost (evaluated points x).

(** * A cost in x1, ..., xk *)

(* Variable i stands for x_i, and variable 0 is not used. *)
Definition members (tuple : list R) (i : N) : R := nth (N.to_nat i) (0 :: sort tuple) 0.

Definition of_members (p : poly) (points : list poly) : poly := apply_to p (zero :: points).

Lemma tuple_cost_computes cost ts : (forall tuple, cost tuple = value_of ts (members tuple)) ->
  computes (of_members (of_terms ts)) cost.
Proof.
  intros same. split.
  - intros s t E. rewrite !same. unfold members. now rewrite (sort_unordered _ _ E).
  - intros points x S. unfold of_members. rewrite same, eval_apply_to, eval_of_terms. unfold members.
    rewrite (sort_is _ _ S (Permutation_refl _)). cbn [evaluated map]. now rewrite eval_zero.
Qed.

(** * A cost summed over pairs *)

Fixpoint over_pairs (p : poly) (points : list poly) : poly :=
  match points with
  | [] => zero
  | low :: rest => add (add_all (map (fun high => substitute p (fun _ => subtract high low)) rest)) (over_pairs p rest)
  end.

Lemma pair_cost_computes phi ts : (forall d, phi d = value_of ts (fun _ => d)) ->
  computes (over_pairs (of_terms ts)) (within (of_distance phi)).
Proof.
  intros same. split; [apply pair_cost_unordered|]. intros points x.
  induction points as [|low rest IH]; intros S; [apply eval_zero|].
  apply sorted_cons in S as [S least]. simpl. rewrite eval_add, IH, eval_add_all by assumption.
  do 2 f_equal. unfold evaluated. rewrite !map_map. apply map_ext_in. intros high I.
  specialize (least _ (in_map (fun p => eval p x) _ _ I)). unfold of_distance.
  now rewrite eval_substitute, eval_of_terms, eval_subtract, same, Rabs_pos_eq by lra.
Qed.

(** * The difference of a split *)

Definition symbolic_difference (symbolic : list poly -> poly) (k : nat) (sides : list bool) (points : list poly) : poly :=
  subtract (add (symbolic (select true sides points)) (symbolic (select false sides points)))
           (add (symbolic (firstn k points)) (symbolic (skipn k points))).

Lemma eval_difference symbolic cost k sides points x : computes symbolic cost -> Sorted Rle (evaluated points x) ->
  eval (symbolic_difference symbolic k sides points) x = difference cost k sides (evaluated points x).
Proof.
  intros [_ right] S. unfold symbolic_difference, difference. destruct (halves_sorted k _ S).
  rewrite eval_subtract, !eval_add, !right; unfold evaluated in *;
    rewrite <- ?select_map, <- ?firstn_map, <- ?skipn_map; auto using select_sorted.
Qed.

(** * Counterexamples *)

Fixpoint ascending (values : list Q) : bool :=
  match values with
  | p :: (q :: _) as rest => (Qle_bool p q && ascending rest)%bool
  | _ => true
  end.

Lemma ascending_sound values : ascending values = true -> Sorted Rle (map Q2R values).
Proof.
  induction values as [|p [|q rest] IH]; intros yes; [constructor | repeat constructor |].
  apply andb_prop in yes as [first others]. constructor; [auto|]. constructor. now apply real_le.
Qed.

Definition splits_evenly {A} (k : nat) (sides : list bool) (points : list A) : bool :=
  ((length sides =? length points) && (length (select true sides points) =? k) &&
   (length (select false sides points) =? k))%nat%bool.

Lemma splits_evenly_sound k sides values : splits_evenly k sides values = true -> is_split k sides (map Q2R values).
Proof.
  unfold splits_evenly, is_split. rewrite !Bool.andb_true_iff, !Nat.eqb_eq, !select_map, !length_of_map. tauto.
Qed.

Definition costs_less (symbolic : list poly -> poly) (k : nat) (first : list N) (values : list Q) : bool :=
  let sides := sides_of k first in
  match constant_of (symbolic_difference symbolic k sides (map Const values)) with
  | Some excess => (ascending values && splits_evenly k sides values && negb (Qle_bool 0 excess))%bool
  | None => false
  end.

Theorem counterexample_refutes symbolic cost k first values : computes symbolic cost ->
  costs_less symbolic k first values = true -> ~ sorting_minimal cost k 2.
Proof.
  unfold costs_less. intros right less. destruct (constant_of _) as [excess|] eqn:E; [|discriminate].
  rewrite !Bool.andb_true_iff, Bool.negb_true_iff in less. destruct less as [[S split] negative].
  apply ascending_sound in S. apply real_lt in negative. rewrite real_whole in negative.
  apply (split_refutes _ _ _ _ S (splits_evenly_sound _ _ _ split)).
  assert (same : evaluated (map Const values) (fun _ => 0) = map Q2R values) by apply map_map.
  rewrite <- same in *. now rewrite <- (eval_difference symbolic), (constant_of_sound _ _ _ E).
Qed.
