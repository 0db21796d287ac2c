(* Claims for some scores only. Any reals can be moved onto the allowed points at hand, keeping their order, so what is
   known for all reals carries over. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Lists Splits Conditions.

Lemma on_any_scores allowed cost k n : sorting_minimal cost k n -> sorting_minimal_on allowed cost k n.
Proof. intros minimal xs tuples _. apply minimal. Qed.

Lemma for_all_reals cost k n : sorting_minimal_on any_score cost k n -> sorting_minimal cost k n.
Proof. intros minimal xs tuples. apply minimal, Forall_forall. now intros. Qed.

Lemma consecutive_partition k n xs : length xs = (k * n)%nat -> partition_into k xs (consecutive k n xs).
Proof.
  intros size. split; [now apply consecutive_sizes|]. revert xs size. induction n as [|n IH]; intros xs size; simpl.
  - destruct xs; [constructor | simpl in size; lia].
  - rewrite IH, firstn_skipn by (rewrite length_of_skipn; lia). reflexivity.
Qed.

Lemma costs_agree (cost other : list R -> R) k xs tuples : partition_into k xs tuples ->
  (forall t, length t = k -> incl t xs -> cost t = other t) -> map cost tuples = map other tuples.
Proof.
  intros [sizes E] same. rewrite Forall_forall in sizes. apply map_ext_in. intros t I. apply same; auto.
  intros x J. rewrite <- E. apply in_concat. eauto.
Qed.

Lemma same_where allowed cost other k n : (forall t, length t = k -> Forall allowed t -> cost t = other t) ->
  sorting_minimal_on allowed other k n -> sorting_minimal_on allowed cost k n.
Proof.
  intros same minimal xs tuples inside order size partition.
  rewrite !(costs_agree cost other k xs); eauto using consecutive_partition, incl_Forall.
Qed.

Lemma same_cost_on allowed cost other k n : (forall t, length t = k -> cost t = other t) ->
  sorting_minimal_on allowed other k n -> sorting_minimal_on allowed cost k n.
Proof. intros same. apply same_where. auto. Qed.

(** * A change of variable *)

Lemma sorted_map g s : (forall x y, In x s -> In y s -> x <= y -> g x <= g y) -> Sorted Rle s -> Sorted Rle (map g s).
Proof.
  induction s as [|x s IH]; intros rises order; [constructor|]. apply sorted_cons in order as [order least].
  apply sorted_cons. split; [apply IH; auto using in_cons|].
  intros z I. apply in_map_iff in I as (y & <- & I). auto using in_cons, in_eq.
Qed.

Lemma consecutive_map (g : R -> R) k n : forall xs, consecutive k n (map g xs) = map (map g) (consecutive k n xs).
Proof. induction n as [|n IH]; intros xs; simpl; [reflexivity|]. now rewrite firstn_map, skipn_map, IH. Qed.

Lemma partition_map (g : R -> R) k xs tuples : partition_into k xs tuples -> partition_into k (map g xs) (map (map g) tuples).
Proof.
  intros [sizes E]. split; [|rewrite <- concat_map; now apply Permutation_map].
  clear E. induction sizes; constructor; rewrite ?length_of_map; auto.
Qed.

Theorem change_of_variable : Change_of_variable_claim.
Proof.
  intros allowed g cost k n rises minimal xs tuples inside order size partition. rewrite Forall_forall in inside.
  rewrite <- !(map_map (map g) cost), <- consecutive_map.
  apply minimal; rewrite ?length_of_map; auto using sorted_map, partition_map.
Qed.

(** * From the splits of allowed points *)

Lemma retraction x xs : Sorted Rle (x :: xs) ->
  exists g, (forall u v, u <= v -> g u <= g v) /\ (forall y, In (g y) (x :: xs)) /\ forall y, In y (x :: xs) -> g y = y.
Proof.
  revert x. induction xs as [|next xs IH]; intros x order.
  - exists (fun _ => x). simpl. intuition lra.
  - apply sorted_cons in order as [order least]. destruct (IH _ order) as (g & rises & onto & fixes).
    exists (fun y => if Rle_dec y x then x else g y). split; [|split].
    + intros u v ?. repeat destruct Rle_dec; auto; lra.
    + intros y. destruct Rle_dec; auto using in_eq, in_cons.
    + intros y [<-|I]; destruct Rle_dec; auto; [lra | apply least in I; lra].
Qed.

Theorem splits_suffice_on allowed cost k : unordered cost -> (0 < k)%nat ->
  (forall sides xs, Forall allowed xs -> Sorted Rle xs -> is_split k (true :: sides) xs ->
     0 <= difference cost k (true :: sides) xs) ->
  forall n, sorting_minimal_on allowed cost k n.
Proof.
  intros any_order ? holds n [|x xs] tuples inside order size partition.
  { destruct n; [|simpl in size; nia]. destruct partition as [[|] E]; [simpl; lra | by_lengths]. }
  destruct (retraction x xs order) as (g & rises & onto & fixes). rewrite Forall_forall in inside.
  assert (same : forall t, length t = k -> incl t (x :: xs) -> cost t = cost (map g t)).
  { intros t _ I. rewrite (map_ext_in g (fun y => y)), map_id; auto. }
  rewrite !(costs_agree cost (fun t => cost (map g t)) k (x :: xs)); auto using consecutive_partition.
  apply splits_suffice; auto; [intros s t E; now apply any_order, Permutation_map|].
  intros sides ys sorted split. unfold difference. rewrite <- !select_map, <- firstn_map, <- skipn_map. apply holds.
  - apply Forall_forall. intros z I. apply in_map_iff in I as (y & <- & _). auto.
  - apply sorted_map; auto.
  - unfold is_split. now rewrite !select_map, !length_of_map.
Qed.

(* The same, said of any two tuples P and Q and of the lower and upper halves of their points. *)
Theorem halves_suffice_on allowed cost k : unordered cost -> (0 < k)%nat ->
  (forall P Q L H, Forall allowed (L ++ H) -> Permutation (P ++ Q) (L ++ H) -> below L H ->
     length P = k -> length Q = k -> length L = k -> length H = k -> cost L + cost H <= cost P + cost Q) ->
  forall n, sorting_minimal_on allowed cost k n.
Proof.
  intros ? ? holds. apply splits_suffice_on; auto. intros sides xs inside order split.
  pose proof (split_length _ _ _ split). destruct split as (same & ? & ?). unfold difference.
  apply Rge_le, Rge_minus, Rle_ge, holds; rewrite ?firstn_skipn, ?length_of_firstn, ?length_of_skipn; auto using select_perm; try lia.
  rewrite <- (firstn_skipn k xs) in order. now apply sorted_app in order.
Qed.

Theorem every_split_suffices_on allowed cost k test : unordered cost ->
  (forall sides xs, test sides = true -> Forall allowed xs -> Sorted Rle xs -> length xs = (S k * 2)%nat ->
     0 <= difference cost (S k) sides xs) ->
  every_split (S (k * 2)) k (S k) (fun sides => test (true :: sides)) = true ->
  forall n, sorting_minimal_on allowed cost (S k) n.
Proof.
  intros ? sound all. apply splits_suffice_on; [assumption | lia |]. intros sides xs ? ? split.
  pose proof (split_length _ _ _ split) as size. apply sound; auto.
  destruct xs as [|x xs]; [discriminate|]. destruct split as (same & first & second). simpl in *.
  apply (every_split_sound sides xs (fun sides => test (true :: sides))); [lia|].
  now rewrite (eq_add_S _ _ size), (eq_add_S _ _ first), second.
Qed.

Theorem split_refutes_on allowed cost k sides xs : Forall allowed xs -> Sorted Rle xs -> is_split k sides xs ->
  difference cost k sides xs < 0 -> ~ sorting_minimal_on allowed cost k 2.
Proof.
  intros inside order split less minimal. pose proof (split_length _ _ _ split) as size. destruct split as (same & ? & ?).
  assert (T : partition_into k xs [select true sides xs; select false sides xs]).
  { split; [auto|]. simpl. rewrite app_nil_r. now apply select_perm. }
  specialize (minimal _ _ inside order size T). simpl in minimal.
  rewrite (firstn_all2 (skipn k xs)) in minimal by (rewrite length_of_skipn; lia). unfold difference in less. lra.
Qed.

(** * Costs that a shift of all scores leaves alone *)

Lemma sort_map g s : (forall x y, In x s -> In y s -> x <= y -> g x <= g y) -> sort (map g s) = map g (sort s).
Proof.
  intros rises. apply sort_is; [|apply Permutation_map, sort_perm].
  apply sorted_map; [|apply sort_sorted]. intros x y. rewrite (sort_perm s). auto.
Qed.

Lemma range_map g s : (forall x y, In x s -> In y s -> x <= y -> g x <= g y) -> (0 < length s)%nat ->
  range_of (map g s) = g (last_member s) - g (member 1 s).
Proof.
  intros rises ?. unfold range_of, last_member, member. pose proof (Permutation_length (sort_perm s)).
  rewrite sort_map, length_of_map, <- !(map_nth g) by assumption. f_equal; apply nth_indep; rewrite length_of_map; lia.
Qed.

Lemma positive_scores_decide cost k n : (forall c t, cost (map (Rplus c) t) = cost t) ->
  sorting_minimal_on positive_score cost k n -> sorting_minimal cost k n.
Proof.
  intros same minimal xs tuples order size partition. set (c := 1 - hd 0 xs).
  rewrite <- !(map_ext _ _ (same c)), <- !(map_map (map (Rplus c)) cost), <- consecutive_map.
  apply minimal; rewrite ?length_of_map; auto using partition_map; [|apply sorted_map; auto; intros; lra].
  apply Forall_forall. intros z I. apply in_map_iff in I as (y & <- & I). destruct xs as [|x xs]; [contradiction|].
  apply sorted_cons in order as [_ least]. unfold positive_score, c. destruct I as [<-|I]; [|apply least in I]; simpl; lra.
Qed.

Lemma pair_cost_shifts phi c t : within (of_distance phi) (map (Rplus c) t) = within (of_distance phi) t.
Proof.
  induction t as [|x t IH]; [reflexivity|]. simpl. rewrite IH, map_map. do 2 f_equal. apply map_ext.
  intros y. unfold of_distance. do 2 f_equal. lra.
Qed.

Lemma range_cost_shifts (phi : R -> R) c t : phi (range_of (map (Rplus c) t)) = phi (range_of t).
Proof.
  destruct t; [reflexivity|]. rewrite range_map; [unfold range_of; f_equal | intros | simpl; lia]; lra.
Qed.

(** * Weights *)

Lemma weight_on_any_scores allowed w : line_matching w -> line_matching_on allowed w.
Proof. intros minimal xs ys xs' ys' _ _. apply minimal. Qed.

Lemma joined_map (w : R -> R -> R) (g h : R -> R) xs : forall ys, joined w (map g xs) (map h ys) = joined (fun x y => w (g x) (h y)) xs ys.
Proof. unfold joined. induction xs as [|x xs IH]; intros [|y ys]; simpl; auto. now rewrite IH. Qed.

Theorem positive_line_matching_by_pairs w : line_matching_on positive_score w <->
  forall x x' y y', 0 < x <= x' -> 0 < y <= y' -> w x y + w x' y' <= w x y' + w x' y.
Proof.
  split.
  - intros minimal x x' y y' [? ?] [? ?]. specialize (minimal [x; x'] [y; y'] [x; x'] [y'; y]). unfold joined in minimal.
    simpl in minimal. rewrite !Rplus_0_r in minimal.
    apply minimal; auto using perm_swap; repeat apply Forall_cons; auto; unfold positive_score; lra.
  - intros pairs xs ys xs' ys' inX inY sortedX sortedY size EX EY.
    assert (floor : exists c, 0 < c /\ forall x, In x (xs ++ ys) -> c <= x).
    { induction (proj2 (Forall_app _ _ _) (conj inX inY)) as [|x s above _ (c & ? & least)]; [exists 1; simpl; intuition lra|].
      exists (Rmin x c). split; [now apply Rmin_pos|].
      intros y [<-|I]; [apply Rmin_l | eapply Rle_trans; [apply Rmin_r | auto]]. }
    destruct floor as (c & ? & least).
    assert (fixed : forall s, incl s (xs ++ ys) -> map (Rmax c) s = s).
    { intros s I. rewrite (map_ext_in _ (fun y => y)), map_id; auto using Rmax_right. }
    rewrite <- (fixed xs), <- (fixed ys), <- (fixed xs'), <- (fixed ys'), !joined_map
      by (intros z; rewrite in_app_iff, <- ?EX, <- ?EY; tauto).
    apply (proj2 (line_matching_by_pairs _)); auto. intros x x' y y' ? ?. apply pairs; unfold Rmax; repeat destruct Rle_dec; lra.
Qed.

Print Assumptions change_of_variable.
