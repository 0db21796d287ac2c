(* Costs with a meaning for every k: rising linear weights, the distances to the median, and the variance. *)

From Coq Require Import Lra Lia Psatz.
From Kmatch Require Import Statement Lists Theorems Splits Lattice Conditions.

(** * Rising weights *)

Lemma sum_from i : forall s, sum (skipn i s) = nth i s 0 + sum (skipn (S i) s).
Proof. induction i as [|i IH]; intros [|x s]; try (simpl; lra). apply IH. Qed.

(* With f(a) the total of the weights from place a on, rising weights make f concave. *)
Lemma concave_totals w : Sorted Rle w -> forall step low high, (low <= high)%nat -> (high + step <= length w)%nat ->
  sum (skipn low w) + sum (skipn (high + step) w) <= sum (skipn (low + step) w) + sum (skipn high w).
Proof.
  intros order. induction step as [|step IH]; intros low high ? ?; [rewrite !Nat.add_0_r; lra|].
  specialize (IH low high ltac:(lia) ltac:(lia)). rewrite (sum_from (high + step)), (sum_from (low + step)) in IH.
  rewrite !Nat.add_succ_r. pose proof (sorted_nth w order (low + step) (high + step) ltac:(lia)). lra.
Qed.

Theorem rising_weights : Rising_weights_claim.
Proof.
  intros w order ?. apply (lattice_suffices _ 0); auto.
  - intros s t E. now rewrite (sort_unordered _ _ E).
  - intros tuple sorted. rewrite (sort_is _ _ sorted (Permutation_refl _)). lra.
  - intros a b ? ?. rewrite skipn_app, sum_app. destruct (Compare_dec.le_lt_dec (a + b) (length w)).
    + replace (a + b - length w)%nat with O by lia. pose proof (concave_totals w order b O a) as convexity. simpl in *.
      specialize (convexity ltac:(lia) ltac:(lia)). lra.
    + pose proof (concave_totals w order (length w - a) (a + b - length w) a ltac:(lia) ltac:(lia)) as convexity.
      replace (a + b - length w + (length w - a))%nat with b in convexity by lia.
      rewrite (skipn_all2 (n := (a + (length w - a))%nat)) in convexity by lia. rewrite (skipn_all2 (n := (a + b)%nat)) by lia. lra.
Qed.

(** * The median *)

(* The members below the median count negatively and those above it positively. *)
Definition median_weights (k : nat) : list R :=
  let lower := Nat.div2 (k - 1) in
  let upper := (k - 1 - lower)%nat in
  repeat (-1) lower ++ (if (lower =? upper)%nat then 0 else -1) :: repeat 1 upper.

Lemma halves m : (m - Nat.div2 m = Nat.div2 m \/ m - Nat.div2 m = S (Nat.div2 m))%nat /\ (Nat.div2 m <= m)%nat.
Proof. pose proof (Nat.div2_odd m). destruct (Nat.odd m); simpl in *; lia. Qed.

Lemma median_is_weighted tuple : (0 < length tuple)%nat ->
  distances_to_median tuple = weighted (median_weights (length tuple)) (sort tuple).
Proof.
  intros ?. unfold distances_to_median, median_weights, member. pose proof (sort_perm tuple) as E.
  destruct (halves (length tuple - 1)) as [parity ?]. set (lower := Nat.div2 _) in *.
  replace (S lower - 1)%nat with lower by lia. rewrite <- (sum_perm _ _ (Permutation_map _ E)).
  apply Permutation_length in E. pose proof (sort_sorted tuple) as order.
  destruct (nth_split (n := lower) (sort tuple) 0 ltac:(lia)) as (A & B & parts & sizeA).
  remember (nth lower (sort tuple) 0) as m eqn:unused. clear unused. rewrite parts in *.
  rewrite length_of_app in E. simpl in E. replace (length tuple - 1 - lower)%nat with (length B) in * by lia.
  rewrite <- sizeA in *. apply sorted_app in order as (_ & order & low). apply sorted_cons in order as [_ high].
  assert (upper : sum (map (fun x => Rabs (x - m)) B) = weighted (repeat 1 (length B)) B - INR (length B) * m).
  { clear - high. induction B as [|x B IH]; [simpl; lra|]. cbn [length]. rewrite S_INR. simpl in *.
    rewrite IH by auto. specialize (high x (or_introl eq_refl)). split_Rabs; lra. }
  assert (front : forall w rest, weighted (repeat (-1) (length A) ++ w) (A ++ rest) =
            sum (map (fun x => Rabs (x - m)) A) - INR (length A) * m + weighted w rest).
  { intros w rest. assert (under : forall x, In x A -> x <= m) by (intros; apply low; simpl; auto).
    clear - under. induction A as [|x A IH]; [simpl; lra|]. cbn [length]. rewrite S_INR. simpl in *.
    rewrite IH by auto. specialize (under x (or_introl eq_refl)). split_Rabs; lra. }
  rewrite front, map_app, sum_app. simpl. rewrite upper.
  destruct (Nat.eqb_spec (length A) (length B)) as [same|other].
  - rewrite same. split_Rabs; lra.
  - replace (INR (length B)) with (INR (S (length A))) by (f_equal; lia). rewrite S_INR. split_Rabs; lra.
Qed.

Theorem sorting_minimal_median : Median_claim.
Proof.
  intros k n ?. apply (same_cost _ (fun tuple => weighted (median_weights k) (sort tuple))).
  { intros t <-. apply median_is_weighted. lia. }
  assert (size : length (median_weights k) = k).
  { unfold median_weights. rewrite length_of_app. simpl. rewrite !length_of_repeat. destruct (halves (k - 1)). lia. }
  rewrite <- size at 1. apply rising_weights; [|lia]. unfold median_weights.
  assert (copies : forall x m, Sorted Rle (repeat x m)).
  { intros x. induction m; [constructor|]. apply sorted_cons. split; auto. intros y I. apply repeat_spec in I. lra. }
  apply sorted_app. repeat split; auto.
  - apply sorted_cons. split; auto. intros y I. apply repeat_spec in I. destruct (_ =? _)%nat; lra.
  - intros x y I [J|J]; apply repeat_spec in I; [destruct (_ =? _)%nat | apply repeat_spec in J]; lra.
Qed.

(** * The variance *)

Lemma squares_about c xs :
  sum (map (fun x => (x - c) ^ 2) xs) = sum (map (fun x => x ^ 2) xs) - 2 * c * sum xs + INR (length xs) * c ^ 2.
Proof. induction xs as [|x xs IH]; [simpl; ring|]. cbn [length]. rewrite S_INR. simpl in *. rewrite IH. ring. Qed.

(* The identity of the paper's appendix. *)
Lemma variance_by_pairs tuple : (2 <= length tuple)%nat ->
  variance_of tuple = / (INR (length tuple) * (INR (length tuple) - 1)) * within squared tuple.
Proof.
  intros size. apply le_INR in size. simpl in size.
  assert (closed : within squared tuple = INR (length tuple) * sum (map (fun x => x ^ 2) tuple) - sum tuple ^ 2).
  { clear. induction tuple as [|x xs IH]; [simpl; ring|]. cbn [length within]. rewrite S_INR, IH.
    rewrite (squares_about x xs : sum (map (squared x) xs) = _). simpl. ring. }
  unfold variance_of, mean_of. rewrite closed, squares_about. field. lra.
Qed.

Theorem sorting_minimal_variance : Variance_claim.
Proof.
  intros k n size. apply (same_cost _ (fun t => 0 + / (INR k * (INR k - 1)) * within squared t)).
  { intros t <-. rewrite variance_by_pairs by assumption. lra. }
  apply add_multiple; [| |apply sorting_minimal_squared; lia].
  - apply le_INR in size. simpl in size. left. apply Rinv_0_lt_compat. nra.
  - intros xs tuples _ _ _. rewrite !sum_zero. lra.
Qed.

Theorem sorting_minimal_family : Family_claim.
Proof.
  intros phi a b [? ?] ? ? k n ?. repeat apply add_multiple; auto using sorting_minimal_variance, sorting_minimal_median.
  apply range_cost_holds; auto. lia.
Qed.

(** * These costs for one k, in the members of the tuple *)

Definition listed (k : nat) (tuple : list R) : list R := map (fun i => member i tuple) (seq 1 k).

Lemma listed_sorts tuple : listed (length tuple) tuple = sort tuple.
Proof.
  rewrite <- (Permutation_length (sort_perm tuple)). unfold listed, member. rewrite <- seq_shift, map_map.
  induction (sort tuple) as [|x s IH]; [reflexivity|]. simpl. f_equal. rewrite <- seq_shift, map_map.
  rewrite <- IH at 2. apply map_ext. intros i. simpl. now rewrite Nat.sub_0_r.
Qed.

Lemma in_members k tuple : length tuple = S k ->
  last_member tuple = member (S k) tuple /\ range_of tuple = member (S k) tuple - member 1 tuple /\
  variance_of tuple = variance_of (listed (S k) tuple) /\
  distances_to_median tuple = weighted (median_weights (S k)) (listed (S k) tuple).
Proof.
  intros size. rewrite <- size, listed_sorts. repeat split; [|apply median_is_weighted; lia].
  pose proof (sort_perm tuple) as E. unfold variance_of, mean_of.
  now rewrite (sum_perm _ _ E), (Permutation_length E), (sum_perm _ _ (Permutation_map _ E)).
Qed.

Print Assumptions rising_weights.
Print Assumptions sorting_minimal_median.
Print Assumptions sorting_minimal_variance.
Print Assumptions sorting_minimal_family.
