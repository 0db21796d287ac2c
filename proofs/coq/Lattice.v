(* The lattice method, for a cost that is a weighted sum of the sorted members.

   Go through the 2k points from the lowest up, and let a and b of those passed lie in the two tuples of a split. The
   coefficient of the next gap in the difference is the total of the weights that the split has yet to use, less that of
   the weights that the sorted split has yet to use. It depends on (a, b) alone, so (k + 1)^2 tests settle all splits. *)

From Coq Require Import Lra Lia Psatz.
From Kmatch Require Import Statement Lists Splits.

(* u and v are the weights left to the two tuples of a split, and s those left to the sorted split. *)
Definition lattice_holds (u v s : list R) : Prop :=
  forall a b, (a <= length u)%nat -> (b <= length v)%nat ->
    sum (skipn (a + b) s) <= sum (skipn a u) + sum (skipn b v).

(* Summation by parts, one point at a time. `least` is the point last passed. *)
Lemma along_path sides : forall xs u v s least, Sorted Rle (least :: xs) -> lattice_holds u v s ->
  length sides = length xs -> length s = length xs ->
  length u = length (select true sides xs) -> length v = length (select false sides xs) ->
  least * (sum u + sum v - sum s) <=
  weighted u (select true sides xs) + weighted v (select false sides xs) - weighted s xs.
Proof.
  induction sides as [|side sides IH]; intros [|x xs] u v [|w s] least order holds same Es Eu Ev; try discriminate.
  - destruct u, v; try discriminate. simpl. lra.
  - apply sorted_cons in order as [order low]. assert (least <= x) by (apply low; now left).
    pose proof (holds O O (Nat.le_0_l _) (Nat.le_0_l _)) as here. destruct side; simpl in *.
    + destruct u as [|first u]; [discriminate|]. simpl in *.
      assert (onward : lattice_holds u v s) by (intros a b ? ?; apply (holds (S a) b); simpl; lia).
      specialize (IH xs u v s x order onward ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)).
      nra.
    + destruct v as [|first v]; [discriminate|]. simpl in *.
      assert (onward : lattice_holds u v s).
      { intros a b ? ?. specialize (holds a (S b)). rewrite Nat.add_succ_r in holds. apply holds; simpl; lia. }
      specialize (IH xs u v s x order onward ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)).
      nra.
Qed.

Lemma weighted_app u : forall v xs, (length u <= length xs)%nat ->
  weighted (u ++ v) xs = weighted u (firstn (length u) xs) + weighted v (skipn (length u) xs).
Proof. induction u as [|w u IH]; intros v [|x xs] ?; simpl in *; rewrite ?IH by lia; try lia; lra. Qed.

Theorem lattice_suffices cost offset weights : unordered cost -> (0 < length weights)%nat ->
  (forall tuple, Sorted Rle tuple -> cost tuple = offset + weighted weights tuple) ->
  lattice_holds weights weights (weights ++ weights) -> forall n, sorting_minimal cost (length weights) n.
Proof.
  intros ? ? linear holds. apply splits_suffice; auto. intros sides xs order split.
  pose proof (split_length _ _ _ split). destruct split as (? & ? & ?).
  destruct (halves_sorted (length weights) _ order). unfold difference. rewrite !linear by auto using select_sorted.
  assert (start : Sorted Rle (hd 0 xs :: xs)) by (destruct xs; repeat constructor; simpl; auto; try lra; now inversion order).
  pose proof (along_path (true :: sides) xs _ _ _ _ start holds) as path.
  rewrite sum_app, weighted_app, length_of_app in path by lia.
  specialize (path ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)). lra.
Qed.
