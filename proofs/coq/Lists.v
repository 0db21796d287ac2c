(* Sums, sorting and rearranging of lists of reals. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement.

(** * Lengths *)

(* The standard library has these under one name in Coq 8 and under another in Rocq 9. *)

Lemma length_of_app {A} (s t : list A) : length (s ++ t) = (length s + length t)%nat.
Proof. induction s; simpl; auto. Qed.

Lemma length_of_map {A B} (f : A -> B) s : length (map f s) = length s.
Proof. induction s; simpl; auto. Qed.

Lemma length_of_firstn {A} n : forall s : list A, length (firstn n s) = Nat.min n (length s).
Proof. induction n; intros [|x s]; simpl; auto. Qed.

Lemma length_of_skipn {A} n : forall s : list A, length (skipn n s) = (length s - n)%nat.
Proof. induction n; intros [|x s]; simpl; auto. Qed.

(** * Sums *)

Lemma sum_app s t : sum (s ++ t) = sum s + sum t.
Proof. induction s; simpl; lra. Qed.

Lemma sum_perm s t : Permutation s t -> sum s = sum t.
Proof. induction 1; simpl; lra. Qed.

Lemma sum_plus {A} (f g : A -> R) s :
  sum (map (fun x => f x + g x) s) = sum (map f s) + sum (map g s).
Proof. induction s; simpl; lra. Qed.

Lemma sum_zero {A} (s : list A) : sum (map (fun _ => 0) s) = 0.
Proof. induction s; simpl; lra. Qed.

(** * Rearranging *)

(* Proves that two concatenations are permutations of each other, by counting each value. *)
Ltac by_counting :=
  let v := fresh "v" in
  apply (Permutation_count_occ Req_EM_T); intro v;
  repeat match goal with
  | H : Permutation _ _ |- _ =>
      let E := fresh in
      pose proof (proj1 (Permutation_count_occ Req_EM_T _ _) H v) as E; clear H
  end;
  repeat (simpl in *; rewrite ?count_occ_app in * );
  repeat destruct (Req_EM_T _ v); lia.

(* Two ways of cutting one list in two have a common refinement. *)
Lemma refinement (P : list R) : forall Q L H, Permutation (P ++ Q) (L ++ H) ->
  exists A B C D,
    Permutation P (A ++ B) /\ Permutation Q (C ++ D) /\ Permutation L (A ++ C) /\ Permutation H (B ++ D).
Proof.
  induction P as [|x P IH]; intros Q L H E.
  - exists [], [], L, H. auto.
  - assert (I : In x (L ++ H)) by (apply (Permutation_in _ E); now left).
    destruct (in_app_or _ _ _ I) as [J|J]; destruct (in_split _ _ J) as (s & t & ->).
    + destruct (IH Q (s ++ t) H) as (A & B & C & D & ? & ? & ? & ?); [by_counting|].
      exists (x :: A), B, C, D. repeat split; by_counting.
    + destruct (IH Q L (s ++ t)) as (A & B & C & D & ? & ? & ? & ?); [by_counting|].
      exists A, (x :: B), C, D. repeat split; by_counting.
Qed.

(* Adds the length equation of every permutation in the context. *)
Ltac by_lengths :=
  repeat match goal with H : Permutation _ _ |- _ => apply Permutation_length in H end;
  simpl in *; rewrite ?length_of_app in *; simpl in *; lia.

(** * Sorting *)

Definition below (s t : list R) : Prop := forall x y, In x s -> In y t -> x <= y.

Lemma sorted_cons x s : Sorted Rle (x :: s) <-> Sorted Rle s /\ forall y, In y s -> x <= y.
Proof.
  split.
  - intros S. split; [now inversion S|].
    apply Forall_forall, Sorted_extends; [exact Rle_trans | exact S].
  - intros [S least]. constructor; [exact S|]. destruct s; constructor. apply least. now left.
Qed.

Lemma sorted_app s t : Sorted Rle (s ++ t) <-> Sorted Rle s /\ Sorted Rle t /\ below s t.
Proof.
  unfold below. induction s as [|x s IH]; simpl.
  - split; [intros S; repeat split; auto; intros ? ? [] | tauto].
  - rewrite !sorted_cons, IH. setoid_rewrite in_app_iff. intuition (subst; auto).
Qed.

Lemma sorted_unique s : forall t, Sorted Rle s -> Sorted Rle t -> Permutation s t -> s = t.
Proof.
  induction s as [|x s IH]; intros [|y t] Ss St E; try reflexivity; try by_lengths.
  apply sorted_cons in Ss as [Ss Ls]. apply sorted_cons in St as [St Lt].
  assert (x = y) as <-.
  { destruct (Permutation_in x E) as [|I]; [now left | now symmetry |].
    destruct (Permutation_in y (Permutation_sym E)) as [|J]; [now left | assumption |].
    apply Rle_antisym; auto. }
  f_equal. eauto using Permutation_cons_inv.
Qed.

Lemma insert_perm x s : Permutation (insert x s) (x :: s).
Proof. induction s as [|y s IH]; simpl; [|destruct (Rle_dec x y)]; by_counting. Qed.

Lemma insert_sorted x s : Sorted Rle s -> Sorted Rle (insert x s).
Proof.
  induction s as [|y s IH]; intros S; simpl; [auto|].
  destruct (Rle_dec x y); [auto|].
  apply sorted_cons in S as [S least]. apply sorted_cons. split; [auto|].
  intros z I. destruct (Permutation_in _ (insert_perm x s) I); [lra | auto].
Qed.

Lemma sort_perm s : Permutation (sort s) s.
Proof. induction s; simpl; [|rewrite insert_perm]; auto. Qed.

Lemma sort_sorted s : Sorted Rle (sort s).
Proof. induction s; simpl; auto using insert_sorted. Qed.

Lemma sort_is s t : Sorted Rle s -> Permutation s t -> sort t = s.
Proof.
  intros S E. apply sorted_unique; auto using sort_sorted. now rewrite sort_perm.
Qed.
