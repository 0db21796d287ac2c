(* When another split ties with the sorted one.

   As in TwoTuples.v, the split is P = A + B and Q = C + D, and the sorted one is L = A + C and H = B + D. Under squared
   differences it costs 2 (sum B - sum C) (sum D - sum A) more. Under absolute ones each set of four points adds at least
   twice the gap between L and H. *)

From Coq Require Import Lra Lia Psatz.
From Kmatch Require Import Statement Lists TwoTuples.

Lemma halves w k xs P Q : as_cheap_as_sorted w k xs P Q -> exists A B C D,
  Permutation P (A ++ B) /\ Permutation Q (C ++ D) /\ Permutation (firstn k xs) (A ++ C) /\
  Permutation (skipn k xs) (B ++ D) /\ length A = length D /\ length C = length B /\ length xs = (k + k)%nat.
Proof.
  intros (_ & [sizes E] & _). inversion_clear sizes as [|? ? sizeP others]. inversion_clear others as [|? ? sizeQ _].
  simpl in E. rewrite app_nil_r in E. assert (size : length xs = (k + k)%nat) by by_lengths.
  rewrite <- (firstn_skipn k xs) in E. destruct (refinement _ _ _ _ E) as (A & B & C & D & ? & ? & ? & ?).
  assert (length (firstn k xs) = k) by (rewrite length_of_firstn; lia).
  exists A, B, C, D. repeat split; auto; by_lengths.
Qed.

(** * Squared differences *)

Definition squares (s : list R) : R := sum (map (fun x => x ^ 2) s).

Lemma squared_from x s : sum (map (squared x) s) = squares s - 2 * x * sum s + INR (length s) * x ^ 2.
Proof.
  unfold squares, squared. induction s as [|y s IH]; [simpl; lra|].
  change (length (y :: s)) with (S (length s)). rewrite S_INR. simpl in *. lra.
Qed.

Lemma squared_across s t :
  across squared s t = INR (length s) * squares t + INR (length t) * squares s - 2 * sum s * sum t.
Proof.
  unfold across. induction s as [|x s IH]; [unfold squares; simpl; lra|].
  change (length (x :: s)) with (S (length s)). rewrite S_INR. cbn [map]. rewrite squared_from.
  unfold squares in *. simpl in *. lra.
Qed.

Lemma sum_below s : forall t, length s = length t -> below s t -> sum s <= sum t /\ (sum t <= sum s -> s = t).
Proof.
  induction s as [|x s IH]; intros [|y t] size low; try discriminate; simpl; [split; [lra | reflexivity]|].
  assert (x <= y) by (apply low; now left).
  destruct (IH t) as [less same]; [now injection size | intros ? ? ? ?; apply low; now right |].
  split; [lra|]. intros ?. f_equal; [lra | apply same; lra].
Qed.

Theorem squared_ties : Squared_ties_claim.
Proof.
  intros k xs P Q tie. destruct (halves _ _ _ _ _ tie) as (A & B & C & D & EP & EQ & EL & EH & AD & CB & _).
  destruct tie as (order & _ & cheap). rewrite <- (firstn_skipn k xs) in order. apply sorted_app in order as (_ & _ & low).
  assert (symmetric : forall x y, squared x y = squared y x) by (intros; unfold squared; ring).
  rewrite (within_perm _ symmetric _ _ EP), (within_perm _ symmetric _ _ EQ), (within_perm _ symmetric _ _ EL),
    (within_perm _ symmetric _ _ EH), !within_app, !squared_across, AD, CB in cheap.
  destruct (sum_below A D AD) as [? sameAD].
  { intros x y ? ?. apply low; [rewrite EL | rewrite EH]; auto using in_or_app. }
  destruct (sum_below C B CB) as [? sameCB].
  { intros x y ? ?. apply low; [rewrite EL | rewrite EH]; auto using in_or_app. }
  destruct (Rle_dec (sum B) (sum C)) as [equal|]; [left | right].
  - now rewrite EP, EL, (sameCB equal).
  - rewrite EQ, EL, sameAD by nra. apply Permutation_app_comm.
Qed.

(** * Absolute differences *)

Lemma absolute_four_points : four_points absolute.
Proof. intros a b c d ? ? ? ?. unfold absolute. split_Rabs; lra. Qed.

Lemma absolute_symmetric x y : absolute x y = absolute y x.
Proof. apply Rabs_minus_sym. Qed.

Lemma around_the_middle k xs x y : Sorted Rle xs -> In x (firstn k xs) -> In y (skipn k xs) ->
  x <= nth (k - 1) xs 0 /\ nth k xs 0 <= y.
Proof.
  revert x xs. induction k as [|k IH]; intros x [|z xs] order I J; try contradiction.
  apply sorted_cons in order as [order least]. destruct xs as [|next xs]; [now destruct k|].
  destruct k as [|k]; simpl in I, J |- *.
  - apply sorted_cons in order as [_ ?]. destruct I as [<-|[]], J as [<-|?]; split; auto; lra.
  - destruct (IH next (next :: xs) order (or_introl eq_refl) J) as [? ?]. simpl in *. rewrite Nat.sub_0_r in *.
    split; [|assumption]. destruct I as [<-|I]; [specialize (least next (or_introl eq_refl)); lra|].
    apply (IH x (next :: xs) order I J).
Qed.

(* One set of four points makes the inequality strict, and none of the others undoes that. *)
Lemma strictly_dearer a A b B c C d D : length A = length D -> length C = length B ->
  (forall x y, In x ((a :: A) ++ c :: C) -> In y ((d :: D) ++ b :: B) -> x < y) ->
  across absolute (a :: A) (c :: C) + across absolute (d :: D) (b :: B) <
  across absolute (a :: A) (b :: B) + across absolute (d :: D) (c :: C).
Proof.
  intros AD CB apart. setoid_rewrite in_app_iff in apart. simpl in apart.
  assert (others := all_pairs _ absolute_symmetric absolute_four_points (b :: B) (c :: C) A D AD (f_equal S CB)).
  assert (first := one_pair _ absolute_symmetric absolute_four_points a d C B CB).
  lapply others; [|intros x y; rewrite !in_app_iff; simpl; intros; apply Rlt_le, apart; tauto].
  lapply first; [|intros x y; simpl; intros; apply Rlt_le, apart; tauto].
  assert (absolute a c + absolute d b < absolute a b + absolute d c).
  { assert (a < b /\ a < d /\ c < b /\ c < d) by (repeat split; apply apart; tauto). unfold absolute. split_Rabs; lra. }
  unfold across. simpl. lra.
Qed.

Lemma a_tie : as_cheap_as_sorted absolute 2 [0; 1; 1; 2] [0; 2] [1; 1] /\ ~ same_as_sorted 2 [0; 1; 1; 2] [0; 2] [1; 1].
Proof.
  split; [repeat split|].
  - repeat (constructor; try lra).
  - repeat constructor.
  - by_counting.
  - simpl. unfold absolute. split_Rabs; lra.
  - intros [E|E]; apply sum_perm in E; simpl in E; lra.
Qed.

Theorem absolute_ties : Absolute_ties_claim.
Proof.
  split; [|repeat eexists; apply a_tie].
  intros k xs P Q gap tie. destruct (halves _ _ _ _ _ tie) as (A & B & C & D & EP & EQ & EL & EH & AD & CB & _).
  destruct tie as (order & _ & cheap). unfold same_as_sorted.
  destruct A as [|a A], D as [|d D]; try discriminate; [right; now rewrite EQ, EL, app_nil_r|].
  destruct C as [|c C], B as [|b B]; try discriminate; [left; now rewrite EP, EL|].
  rewrite (within_perm _ absolute_symmetric _ _ EP), (within_perm _ absolute_symmetric _ _ EQ),
    (within_perm _ absolute_symmetric _ _ EL), (within_perm _ absolute_symmetric _ _ EH), !within_app,
    (across_sym _ absolute_symmetric (b :: B)), (across_sym _ absolute_symmetric (c :: C)) in cheap.
  exfalso. lapply (strictly_dearer a A b B c C d D (eq_add_S _ _ AD) (eq_add_S _ _ CB)); [lra|].
  intros x y I J. rewrite <- EL in I. rewrite Permutation_app_comm, <- EH in J.
  destruct (around_the_middle k xs x y order I J). lra.
Qed.

Print Assumptions squared_ties.
Print Assumptions absolute_ties.
