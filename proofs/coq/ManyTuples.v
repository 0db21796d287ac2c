(* Theorem 1.4: from two tuples to any number.

   One tuple meets each of the others in turn, and each time the two are split anew with the lower half kept. No meeting
   raises the cost, and at the end that tuple holds the k lowest points. Induction does the rest. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Lists.

Section Any_cost.
  Variables (cost : list R -> R) (k : nat).
  Hypothesis unordered : forall s t, Permutation s t -> cost s = cost t.
  Hypothesis positive : (0 < k)%nat.
  Hypothesis two : sorting_minimal cost k 2.

  Lemma split_anew P Q : length P = k -> length Q = k ->
    exists L H, length L = k /\ length H = k /\ Permutation (P ++ Q) (L ++ H) /\ below L H /\
      cost L + cost H <= cost P + cost Q.
  Proof.
    intros. pose proof (sort_perm (P ++ Q)) as E. pose proof (sort_sorted (P ++ Q)) as S.
    remember (sort (P ++ Q)) as xs eqn:unused. clear unused.
    assert (size : length xs = (k * 2)%nat) by by_lengths.
    assert (T : partition_into k xs [P; Q]) by (split; [auto | by_counting]).
    pose proof (two _ _ S size T) as less. simpl in less.
    rewrite (firstn_all2 (skipn k xs)) in less by (rewrite length_of_skipn; lia).
    exists (firstn k xs), (skipn k xs). rewrite length_of_firstn, length_of_skipn, firstn_skipn.
    rewrite <- (firstn_skipn k xs) in S. apply sorted_app in S.
    repeat split; [lia | lia | now symmetry | tauto | lra].
  Qed.

  (* What lies above one of two tuples lies above the lower half of both. *)
  Lemma lower_half P Q L H above : Permutation (P ++ Q) (L ++ H) -> length P = length L ->
    below L H -> below P above -> below L above.
  Proof.
    intros E ? low high x y I J. destruct (refinement _ _ _ _ E) as (A & B & C & D & EP & EQ & EL & EH).
    destruct (in_app_or _ _ _ (Permutation_in _ EL I)) as [K|K].
    - apply high; [rewrite EP|]; auto using in_or_app.
    - destruct B as [|b B].
      + destruct C; [contradiction | by_lengths].
      + apply Rle_trans with b; [apply low; [|rewrite EH] | apply high; [rewrite EP|]]; simpl; auto using in_elt.
  Qed.

  Lemma lowest_tuple P rest : length P = k -> Forall (fun t => length t = k) rest ->
    exists L others, length L = k /\ Forall (fun t => length t = k) others /\
      Permutation (P ++ concat rest) (L ++ concat others) /\ below L (concat others) /\
      cost L + sum (map cost others) <= cost P + sum (map cost rest).
  Proof.
    intros size. induction 1 as [|Q rest sizeQ _ (M & others & sizeM & ? & ? & ? & ?)].
    - exists P, []. repeat split; auto; [intros ? ? _ [] | lra].
    - destruct (split_anew M Q sizeM sizeQ) as (L & U & ? & ? & E & ? & ?).
      exists L, (U :: others). repeat split; auto; [by_counting | | simpl; lra].
      intros x y I J. destruct (in_app_or _ _ _ J); [auto|].
      apply (lower_half M Q L U (concat others)); auto; lia.
  Qed.

  Lemma many_tuples n : sorting_minimal cost k n.
  Proof.
    induction n as [|n IH]; intros xs tuples S size [sizes E].
    - destruct sizes; [simpl; lra | by_lengths].
    - destruct sizes as [|P rest sizeP sizes]; [by_lengths|].
      destruct (lowest_tuple P rest sizeP sizes) as (L & others & sizeL & ? & ? & low & ?).
      pose proof (sort_perm L) as EL. pose proof (sort_perm (concat others)) as EO.
      assert (xs = sort L ++ sort (concat others)) as ->.
      { apply sorted_unique; [assumption | | by_counting].
        apply sorted_app. repeat split; try apply sort_sorted.
        intros x y I J. apply low; [now rewrite <- EL | now rewrite <- EO]. }
      assert (front : length (sort L) = k) by by_lengths.
      simpl. rewrite firstn_app, skipn_app, front, Nat.sub_diag, firstn_all2, skipn_all2 by lia.
      simpl. rewrite app_nil_r, (unordered _ _ EL).
      enough (sum (map cost (consecutive k n (sort (concat others)))) <= sum (map cost others)) by lra.
      apply IH; [apply sort_sorted | rewrite length_of_app in size; lia | now split].
  Qed.
End Any_cost.
