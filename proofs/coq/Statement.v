(* What is claimed, and every definition that the claims use. Numbers in comments are those of
   J. Bukac, "Matching on a line", arXiv:1805.00214. Theorems.v proves each claim. *)

From Coq Require Export Reals List Permutation Sorted.
Export ListNotations.
Open Scope R_scope.

Definition sum (terms : list R) : R := fold_right Rplus 0 terms.

(** * Weights of a pair *)

Definition absolute (x y : R) : R := Rabs (y - x).
Definition squared (x y : R) : R := (y - x) ^ 2.
Definition of_distance (phi : R -> R) (x y : R) : R := phi (Rabs (y - x)).

Definition nondecreasing (phi : R -> R) : Prop :=
  forall u v, 0 <= u <= v -> phi u <= phi v.

Definition convex (phi : R -> R) : Prop :=
  forall u v t, 0 <= u -> 0 <= v -> 0 <= t <= 1 ->
    phi (t * u + (1 - t) * v) <= t * phi u + (1 - t) * phi v.

(** * Part 1: k-tuples on a line *)

(* Definition 1.1: the distance within a tuple is the sum over all its pairs. *)
Fixpoint within (w : R -> R -> R) (tuple : list R) : R :=
  match tuple with
  | [] => 0
  | x :: rest => sum (map (w x) rest) + within w rest
  end.

Fixpoint insert (x : R) (s : list R) : list R :=
  match s with
  | [] => [x]
  | y :: t => if Rle_dec x y then x :: s else y :: insert x t
  end.

Definition sort (s : list R) : list R := fold_right insert [] s.

(* The x_i of a tuple: its i-th least member, counted from 1. *)
Definition member (i : nat) (tuple : list R) : R := nth (i - 1) (sort tuple) 0.

(* Definition 1.3. Values may repeat, and a tuple need not be sorted. *)
Definition partition_into (k : nat) (xs : list R) (tuples : list (list R)) : Prop :=
  Forall (fun tuple => length tuple = k) tuples /\ Permutation (concat tuples) xs.

(* The first k values, the next k, and so on, n times. *)
Fixpoint consecutive (k n : nat) (xs : list R) : list (list R) :=
  match n with
  | O => []
  | S m => firstn k xs :: consecutive k m (skipn k xs)
  end.

(* Definition 1.4: the consecutive k-tuples of kn sorted reals cost no more than any partition. *)
Definition sorting_minimal (cost : list R -> R) (k n : nat) : Prop :=
  forall xs tuples, Sorted Rle xs -> length xs = (k * n)%nat -> partition_into k xs tuples ->
    sum (map cost (consecutive k n xs)) <= sum (map cost tuples).

Definition Convex_claim : Prop :=
  forall phi, convex phi -> nondecreasing phi ->
  forall k n, (0 < k)%nat -> sorting_minimal (within (of_distance phi)) k n.

(* Theorems 1.2, 1.3, 1.5 and 1.6, for every k and n. *)
Definition Absolute_claim : Prop := forall k n, (0 < k)%nat -> sorting_minimal (within absolute) k n.
Definition Squared_claim : Prop := forall k n, (0 < k)%nat -> sorting_minimal (within squared) k n.

(* Theorem 1.4, for any cost that does not depend on the order within a tuple. *)
Definition Two_tuples_claim : Prop :=
  forall cost, (forall s t, Permutation s t -> cost s = cost t) ->
  forall k, (0 < k)%nat -> sorting_minimal cost k 2 -> forall n, sorting_minimal cost k n.

(* For any function of the distance, convex or not, the case of two pairs decides all others. *)
Definition Two_pairs_claim : Prop :=
  forall phi, sorting_minimal (within (of_distance phi)) 2 2 ->
  forall k n, (0 < k)%nat -> sorting_minimal (within (of_distance phi)) k n.

(** * Part 2: one member from each group *)

(* Definition 2.2: the weight of joining the i-th of xs to the i-th of ys, for all i. *)
Definition joined (w : R -> R -> R) (xs ys : list R) : R :=
  sum (map (fun edge => w (fst edge) (snd edge)) (combine xs ys)).

(* Definition 2.4. Each perfect matching joins some reordering of xs to some reordering of ys. *)
Definition line_matching (w : R -> R -> R) : Prop :=
  forall xs ys xs' ys', Sorted Rle xs -> Sorted Rle ys -> length xs = length ys ->
    Permutation xs xs' -> Permutation ys ys' -> joined w xs ys <= joined w xs' ys'.

(* Theorems 2.1 and 2.2, and what they are cases of. *)
Definition Bipartite_absolute_claim : Prop := line_matching absolute.
Definition Bipartite_squared_claim : Prop := line_matching squared.
Definition Bipartite_convex_claim : Prop :=
  forall phi, convex phi -> nondecreasing phi -> line_matching (of_distance phi).

(* Definition 2.6 for any number of groups of n: tuple i takes the i-th member of each group. *)
Definition matched (w : R -> R -> R) (n : nat) (groups : list (list R)) : R :=
  sum (map (fun i => within w (map (fun group => nth i group 0) groups)) (seq 0 n)).

(* Theorem 2.4, for any number of groups. *)
Definition Partite_claim : Prop :=
  forall w, line_matching w ->
  forall n groups groups', Forall (fun group => Sorted Rle group /\ length group = n) groups ->
    Forall2 (@Permutation R) groups groups' -> matched w n groups <= matched w n groups'.
