(* From four points to two k-tuples.

   Let a split (P, Q) trade r points with the sorted split (L, H): P = A + B and Q = C + D, where L = A + C and
   H = B + D. Then A and D have k - r points each, and B and C have r. Pair A off with D and C with B. The difference
   of the two splits is the sum, over a pair (a, d) and a pair (c, b), of
       w(a, b) + w(c, d) - w(a, c) - w(b, d),
   and since a, c <= b, d each of these is the difference of a split of four points. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Lists.

Definition four_points (w : R -> R -> R) : Prop :=
  forall a b c d, a <= b -> a <= d -> c <= b -> c <= d -> w a c + w b d <= w a b + w c d.

Section Symmetric_weight.
  Variable w : R -> R -> R.
  Hypothesis symmetric : forall x y, w x y = w y x.

  Definition across (s t : list R) : R := sum (map (fun x => sum (map (w x) t)) s).

  Lemma within_app s t : within w (s ++ t) = within w s + within w t + across s t.
  Proof. unfold across. induction s; simpl; rewrite ?map_app, ?sum_app; lra. Qed.

  Lemma within_perm s t : Permutation s t -> within w s = within w t.
  Proof.
    induction 1 as [|x s t E IH|x y s|]; simpl; try lra.
    - rewrite IH, (sum_perm _ _ (Permutation_map (w x) E)). reflexivity.
    - rewrite (symmetric x y). lra.
  Qed.

  Lemma across_sym s t : across s t = across t s.
  Proof.
    pose proof (within_perm _ _ (Permutation_app_comm s t)) as E. rewrite !within_app in E. lra.
  Qed.

  Lemma four_points_from_two_pairs : sorting_minimal (within w) 2 2 -> four_points w.
  Proof.
    intros minimal.
    assert (ordered : forall p q r s a b c d, p <= q -> q <= r -> r <= s ->
              Permutation [a; b; c; d] [p; q; r; s] -> w p q + w r s <= w a b + w c d).
    { intros p q r s a b c d ? ? ? E.
      assert (S : Sorted Rle [p; q; r; s]) by auto 10.
      assert (T : partition_into 2 [p; q; r; s] [[a; b]; [c; d]]) by (split; auto).
      specialize (minimal _ _ S eq_refl T). simpl in minimal. lra. }
    intros a b c d ? ? ? ?.
    destruct (Rle_dec a c); [|rewrite (symmetric a c)];
      (destruct (Rle_dec b d); [|rewrite (symmetric b d)]);
      apply ordered; try lra; by_counting.
  Qed.

  Hypothesis four : four_points w.

  Lemma one_pair a d C : forall B, length C = length B -> below (a :: C) (d :: B) ->
    sum (map (w a) C) + sum (map (w d) B) <= sum (map (w a) B) + sum (map (w d) C).
  Proof.
    unfold below. induction C as [|c C IH]; intros [|b B] E low; try discriminate; simpl in *; [lra|].
    assert (F : w a c + w b d <= w a b + w c d) by (apply four; auto).
    rewrite (symmetric b d), (symmetric c d) in F.
    enough (sum (map (w a) C) + sum (map (w d) B) <= sum (map (w a) B) + sum (map (w d) C)) by lra.
    apply IH; [lia | intros; apply low; tauto].
  Qed.

  Lemma all_pairs B C A : forall D, length A = length D -> length C = length B -> below (A ++ C) (D ++ B) ->
    across A C + across D B <= across A B + across D C.
  Proof.
    unfold across, below. induction A as [|a A IH]; intros [|d D] E F low; try discriminate; simpl in *; [lra|].
    assert (rest : below (A ++ C) (D ++ B)) by (intros x y ? ?; auto).
    assert (first : below (a :: C) (d :: B)) by (intros x y [|] [|]; auto using in_or_app).
    specialize (IH D (eq_add_S _ _ E) F rest). pose proof (one_pair a d C B F first). lra.
  Qed.

  Lemma exchange P Q L H : Permutation (P ++ Q) (L ++ H) -> length P = length L -> length L = length H ->
    below L H -> within w L + within w H <= within w P + within w Q.
  Proof.
    intros E ? ? low. destruct (refinement _ _ _ _ E) as (A & B & C & D & EP & EQ & EL & EH).
    rewrite (within_perm _ _ EP), (within_perm _ _ EQ), (within_perm _ _ EL), (within_perm _ _ EH), !within_app.
    rewrite (across_sym B D), (across_sym C D).
    enough (across A C + across D B <= across A B + across D C) by lra.
    apply all_pairs; try by_lengths.
    intros x y I J. apply low; [now rewrite EL | now rewrite EH, Permutation_app_comm].
  Qed.

  Lemma two_tuples k : (0 < k)%nat -> sorting_minimal (within w) k 2.
  Proof.
    intros ? xs tuples S size [sizes E].
    assert (count : length (concat tuples) = (k * length tuples)%nat).
    { clear E. induction sizes; simpl; rewrite ?length_of_app; lia. }
    assert (length tuples = 2%nat) by (apply Permutation_length in E; nia).
    destruct tuples as [|P [|Q [|]]]; try discriminate. inversion_clear sizes.
    assert (length (firstn k xs) = k) by (rewrite length_of_firstn; lia).
    assert (length (skipn k xs) = k) by (rewrite length_of_skipn; lia).
    simpl in *. rewrite app_nil_r in E. rewrite (firstn_all2 (skipn k xs)), !Rplus_0_r by lia.
    rewrite <- (firstn_skipn k xs) in E, S. apply sorted_app in S.
    apply exchange; intuition lia.
  Qed.
End Symmetric_weight.
