(* R's functions of the sorted tuple x, as the statistics of which the theorems speak. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Lists Splits Conditions Domains Analysis.

Lemma last_is_nth (s : list R) : last s 0 = nth (length s - 1) s 0.
Proof. induction s as [|x [|y s] IH]; auto. simpl in *. now rewrite IH, Nat.sub_0_r. Qed.

Lemma distances_to_middle s : Sorted Rle s -> (0 < length s)%nat ->
  sum (map (fun x => Rabs (x - middle s)) s) = distances_to_median s.
Proof.
  intros order ?. unfold distances_to_median, middle, member. rewrite (sort_is _ _ order (Permutation_refl _)).
  rewrite Nat.sub_succ, Nat.sub_0_r.
  pose proof (Nat.div2_odd (length s - 1)) as lower. pose proof (Nat.div2_odd (length s)) as upper.
  set (i := Nat.div2 (length s - 1)) in *. set (j := Nat.div2 (length s)) in *.
  assert (parity : j = i \/ j = S i /\ length s = (j + j)%nat) by (destruct (Nat.odd _), (Nat.odd (length s)); simpl in *; lia).
  destruct parity as [->|[next even]]; [f_equal; apply map_ext; intros; f_equal; lra|].
  (* Between the middle two, the distances add up to the upper half less the lower. *)
  assert (between : forall m, nth i s 0 <= m <= nth j s 0 -> sum (map (fun x => Rabs (x - m)) s) = sum (skipn j s) - sum (firstn j s)).
  { intros m ?. assert (size : length (firstn j s) = j /\ length (skipn j s) = j) by (rewrite length_of_firstn, length_of_skipn; lia).
    assert (low : forall x, In x (firstn j s) -> x <= m).
    { intros x I. apply (In_nth _ _ 0) in I as (p & ? & <-). rewrite <- (app_nth1 _ (skipn j s)), firstn_skipn by lia.
      pose proof (sorted_nth s order p i ltac:(lia)). lra. }
    assert (high : forall x, In x (skipn j s) -> m <= x).
    { intros x I. apply (In_nth _ _ 0) in I as (p & ? & <-). rewrite <- (app_nth2_plus (firstn j s)), firstn_skipn.
      pose proof (sorted_nth s order j (length (firstn j s) + p) ltac:(lia)). lra. }
    rewrite <- (firstn_skipn j s) at 1. rewrite map_app, sum_app.
    assert (same : length (firstn j s) = length (skipn j s)) by lia. revert low high same. generalize (skipn j s). clear.
    induction (firstn j s) as [|x L IH]; intros [|y U] low high ?; try discriminate; simpl in *; [lra|].
    specialize (IH U ltac:(auto) ltac:(auto) ltac:(auto)). specialize (low x ltac:(auto)). specialize (high y ltac:(auto)). split_Rabs; lra. }
  pose proof (sorted_nth s order i j ltac:(lia)). rewrite !between; lra.
Qed.

Lemma in_statistics tuple : let x := sort tuple in
  sum (map (fun v => Rabs (v - middle x)) x) = distances_to_median tuple /\
  variance_of x = variance_of tuple /\ mean_of x = mean_of tuple /\ sum x = sum tuple /\ length x = length tuple /\
  hd 0 x = member 1 tuple /\ last x 0 = last_member tuple.
Proof.
  intros x. pose proof (sort_perm tuple) as E. fold x in E. pose proof (Permutation_length E) as same.
  assert (mean : mean_of x = mean_of tuple) by (unfold mean_of; now rewrite (sum_perm _ _ E), same).
  repeat split; auto using sum_perm.
  - destruct tuple as [|first rest] eqn:parts; [reflexivity|].
    rewrite distances_to_middle by (apply sort_sorted || (rewrite same; simpl; lia)). unfold distances_to_median, member.
    now rewrite same, (sort_unordered _ _ E), (sum_perm _ _ (Permutation_map _ E)).
  - unfold variance_of. now rewrite mean, same, (sum_perm _ _ (Permutation_map _ E)).
  - unfold member. fold x. now destruct x.
  - now rewrite last_is_nth, same.
Qed.

Lemma squares_about_mean x : (2 <= length x)%nat -> sum (map (fun v => (v - mean_of x) ^ 2) x) = (INR (length x) - 1) * variance_of x.
Proof. intros size. apply le_INR in size. simpl in size. unfold variance_of. field. lra. Qed.

Lemma in_logarithms tuple : (2 <= length tuple)%nat -> Forall positive_score tuple -> let x := sort tuple in let logs := map ln tuple in
  product x = exp (sum logs) /\ last_member tuple = exp (range_of logs) * member 1 tuple /\ 0 < member 1 tuple /\
  variance_of (map (fun v => ln v) x) = variance_of logs /\ mean_of (map (fun v => ln v) x) = mean_of logs /\
  sum (map (fun v => ln v) x) = sum logs.
Proof.
  intros size signs x logs. pose proof (sort_perm tuple) as E. fold x in E.
  assert (L : Permutation (map (fun v => ln v) x) logs) by now apply Permutation_map.
  pose proof (proj1 (Forall_forall _ _) signs) as each. destruct (ends_of tuple) as (first & last & _); [lia|].
  apply each in first, last. unfold positive_score in *. repeat split; auto using sum_perm.
  - rewrite <- (sum_perm _ _ L). rewrite <- E in signs. clear - signs.
    induction signs as [|v s ? _ IH]; simpl; [now rewrite exp_0 | now rewrite exp_plus, exp_ln, IH].
  - unfold logs. rewrite range_map; [|intros; apply ln_rises; auto | lia]. unfold Rminus.
    rewrite exp_plus, exp_Ropp, !exp_ln by assumption. field. lra.
  - unfold variance_of, mean_of. now rewrite (sum_perm _ _ L), (Permutation_length L), (sum_perm _ _ (Permutation_map _ L)).
  - unfold mean_of. now rewrite (sum_perm _ _ L), (Permutation_length L).
Qed.

Ltac by_statistics_of tuple :=
  destruct (in_statistics tuple) as (of_median & of_variance & of_mean & of_sum & of_length & of_first & of_last);
  rewrite ?of_median, ?squares_about_mean by (rewrite of_length; assumption);
  rewrite ?of_variance, ?of_mean, ?of_sum, ?of_length, ?of_first, ?of_last.

Ltac by_logarithms_of tuple size signs :=
  destruct (in_logarithms tuple size signs) as (of_product & of_ratio & lowest & of_log_variance & of_log_mean & of_log_sum);
  change (range_of tuple) with (last_member tuple - member 1 tuple);
  rewrite ?of_product, ?of_ratio, ?of_log_variance, ?of_log_mean, ?of_log_sum;
  generalize (range_of (map ln tuple)) (variance_of (map ln tuple)) (mean_of (map ln tuple)) (sum (map ln tuple)); intros.
