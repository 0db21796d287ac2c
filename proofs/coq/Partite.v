(* Part 2 of the paper: sorted groups match in order. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Lists.

(* Two edges that cross weigh no less than the two that do not. *)
Definition monge (w : R -> R -> R) : Prop :=
  forall x x' y y', x <= x' -> y <= y' -> w x y + w x' y' <= w x y' + w x' y.

Lemma joined_cons {V} (w : V -> V -> R) x y xs ys : joined w (x :: xs) (y :: ys) = w x y + joined w xs ys.
Proof. reflexivity. Qed.

Lemma insert_least x s : Sorted Rle (x :: s) -> insert x s = x :: s.
Proof.
  intros S. apply sorted_cons in S as [_ least]. destruct s as [|y s]; simpl in *; [reflexivity|].
  destruct (Rle_dec x y); [reflexivity | exfalso; auto].
Qed.

Section Two_groups.
  Variable w : R -> R -> R.
  Hypothesis uncross : monge w.

  (* Moving the ends of one more edge to their sorted places does not add weight. *)
  Lemma joined_insert xs : forall ys x y, Sorted Rle xs -> Sorted Rle ys -> length xs = length ys ->
    joined w (insert x xs) (insert y ys) <= w x y + joined w xs ys.
  Proof.
    induction xs as [|a xs IH]; intros [|b ys] x y Sx Sy E; try discriminate; simpl.
    - rewrite joined_cons. lra.
    - assert (rest : forall u v, joined w (insert u xs) (insert v ys) <= w u v + joined w xs ys).
      { inversion Sx. inversion Sy. auto. }
      destruct (Rle_dec x a), (Rle_dec y b); rewrite !joined_cons.
      + lra.
      + specialize (rest a y). rewrite (insert_least _ _ Sx) in rest.
        assert (w x b + w a y <= w x y + w a b) by (apply uncross; lra). lra.
      + specialize (rest x b). rewrite (insert_least _ _ Sy) in rest.
        assert (w a y + w x b <= w a b + w x y) by (apply uncross; lra). lra.
      + specialize (rest x y). lra.
  Qed.

  Lemma joined_sort xs : forall ys, length xs = length ys -> joined w (sort xs) (sort ys) <= joined w xs ys.
  Proof.
    induction xs as [|x xs IH]; intros [|y ys] E; try discriminate; simpl; [lra|].
    apply eq_add_S in E. specialize (IH ys E). rewrite joined_cons.
    eapply Rle_trans; [apply joined_insert; try apply sort_sorted | lra].
    now rewrite !sort_perm.
  Qed.

  Lemma monge_line_matching : line_matching w.
  Proof.
    intros xs ys xs' ys' Sx Sy ? Ex Ey.
    rewrite <- (sort_is _ _ Sx Ex), <- (sort_is _ _ Sy Ey). apply joined_sort. by_lengths.
  Qed.
End Two_groups.

Section Many_groups.
  Variable w : R -> R -> R.

  Lemma joined_by_index n : forall xs ys, length xs = n -> length ys = n ->
    sum (map (fun i => w (nth i xs 0) (nth i ys 0)) (seq 0 n)) = joined w xs ys.
  Proof.
    induction n as [|n IH]; intros [|x xs] [|y ys] ? ?; try discriminate; [reflexivity|].
    rewrite joined_cons, <- IH by auto. simpl. now rewrite <- seq_shift, map_map.
  Qed.

  (* The weight of a matching is that of the bipartite matchings it makes between each two groups. *)
  Lemma matched_cons n first groups : length first = n -> Forall (fun group => length group = n) groups ->
    matched w n (first :: groups) = sum (map (joined w first) groups) + matched w n groups.
  Proof.
    intros ? sizes. unfold matched. simpl. rewrite sum_plus. f_equal.
    induction sizes as [|group groups ? _ IH]; simpl; [apply sum_zero|].
    now rewrite sum_plus, IH, joined_by_index.
  Qed.

  Lemma partite n groups groups' : line_matching w ->
    Forall (fun group => Sorted Rle group /\ length group = n) groups ->
    Forall2 (@Permutation R) groups groups' -> matched w n groups <= matched w n groups'.
  Proof.
    intros minimal good E. induction E as [|first first' groups groups' E1 E IH]; [lra|].
    inversion_clear good as [|? ? [S size] others].
    assert (facts : Forall (fun g => length g = n) groups /\ Forall (fun g => length g = n) groups' /\
                    sum (map (joined w first) groups) <= sum (map (joined w first') groups')).
    { clear IH. induction E as [|g g' groups groups' Eg E IH]; simpl; [auto using Rle_refl|].
      inversion_clear others as [|? ? [? ?] more]. destruct (IH more) as (? & ? & ?).
      assert (length g' = n) by by_lengths.
      assert (joined w first g <= joined w first' g') by (apply minimal; auto; lia).
      repeat split; auto. lra. }
    destruct facts as (? & ? & ?). specialize (IH others).
    rewrite !matched_cons by (assumption || by_lengths). lra.
  Qed.
End Many_groups.
