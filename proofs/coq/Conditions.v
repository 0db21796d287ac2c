(* Necessary and sufficient conditions. A pair cost or a function of the range must be non-decreasing and superadditive,
   and a weight between two groups must have the Monge property. *)

From Coq Require Import Lra Lia Psatz.
From Kmatch Require Import Statement Lists TwoTuples ManyTuples Convex Partite Theorems Splits.

(** * Why monotonicity and superadditivity are needed *)

Lemma length_of_repeat (x : R) m : length (repeat x m) = m.
Proof. induction m; simpl; auto. Qed.

(* Let one point a and m copies of c cost a multiple of phi at their distance. Then four points, with two of them
   repeated, make a split of any size that costs what their own split does. *)
Lemma superadditivity_needed cost phi m factor offset : unordered cost -> sorting_minimal cost (S m) 2 -> 0 < factor ->
  (forall a c, cost (a :: repeat c m) = factor * of_distance phi a c + offset) ->
  nondecreasing phi /\ superadditive phi.
Proof.
  intros any_order minimal ? value.
  assert (four : forall a b c d, a <= b -> a <= d -> c <= b -> c <= d ->
            of_distance phi a c + of_distance phi d b <= of_distance phi a b + of_distance phi d c).
  { intros a b c d ? ? ? ?.
    enough (cost (a :: repeat c m) + cost (d :: repeat b m) <= cost (a :: repeat b m) + cost (d :: repeat c m)) as less
      by (rewrite !value in less; nra).
    apply (lower_and_upper cost (S m)); simpl; rewrite ?length_of_repeat; auto; [|by_counting].
    intros x y [<-|I] [<-|J]; try apply repeat_spec in I; try apply repeat_spec in J; lra. }
  assert (distance : forall x y d, d = y - x \/ d = x - y -> 0 <= d -> of_distance phi x y = phi d).
  { intros x y d ? ?. unfold of_distance. f_equal. split_Rabs; lra. }
  split.
  - intros u v ?. specialize (four 0 v u (u + v)).
    rewrite (distance 0 u u), (distance (u + v) v u), (distance 0 v v), (distance (u + v) u v) in four by lra.
    lra.
  - intros a c ? ?. specialize (four (- a) c 0 0).
    rewrite (distance (- a) 0 a), (distance 0 c c), (distance (- a) c (a + c)), (distance 0 0 0) in four by lra.
    lra.
Qed.

(** * Pair costs *)

Section Admissible.
  Variable phi : R -> R.
  Hypotheses (rises : nondecreasing phi) (joins : superadditive phi).

  Lemma side_by_side u v s t : 0 <= u <= s -> 0 <= v <= t -> phi u + phi v <= phi s + phi t.
  Proof. auto using Rplus_le_compat. Qed.

  Lemma one_inside u v s t : 0 <= u -> 0 <= v -> u + v <= s -> 0 <= t -> phi u + phi v <= phi s + phi t.
  Proof. intros ? ? ? ?. eapply Rle_trans; [now apply joins | apply side_by_side; lra]. Qed.

  Lemma admissible_four_points : four_points (of_distance phi).
  Proof.
    intros a b c d ? ? ? ?. unfold of_distance. destruct (Rle_dec a c), (Rle_dec b d).
    - apply side_by_side; split_Rabs; lra.
    - apply one_inside; split_Rabs; lra.
    - rewrite (Rplus_comm (phi (Rabs (b - a)))). apply one_inside; split_Rabs; lra.
    - rewrite Rplus_comm. apply side_by_side; split_Rabs; lra.
  Qed.

  Lemma pair_cost_holds k n : (0 < k)%nat -> sorting_minimal (within (of_distance phi)) k n.
  Proof. apply from_four_points; auto using of_distance_symmetric, admissible_four_points. Qed.
End Admissible.

Lemma sum_of_copies (f : R -> R) c m : sum (map f (repeat c m)) = INR m * f c.
Proof. induction m as [|m IH]; [simpl; lra|]. rewrite S_INR. simpl. lra. Qed.

Theorem pair_condition : Pair_condition_claim.
Proof.
  intros phi k size. split; [|intros [? ?] n; apply pair_cost_holds; auto; lia].
  intros minimal. destruct k as [|m]; [lia|].
  apply (superadditivity_needed _ phi m (INR m) (within (of_distance phi) (repeat 0 m)) (pair_cost_unordered phi) (minimal _)).
  - apply lt_0_INR. lia.
  - intros a c. simpl. rewrite sum_of_copies. f_equal. clear.
    induction m as [|m IH]; [reflexivity|]. simpl. rewrite !sum_of_copies, IH. unfold of_distance.
    now replace (c - c) with (0 - 0) by lra.
Qed.

(** * Functions of the range *)

Lemma sorted_nth s : Sorted Rle s -> forall i j, (i <= j < length s)%nat -> nth i s 0 <= nth j s 0.
Proof.
  induction s as [|x s IH]; intros order i j places; simpl in places; [lia|].
  apply sorted_cons in order as [order least]. destruct i, j; simpl; try lia; [lra | apply least, nth_In | apply IH]; auto; lia.
Qed.

Lemma ends_of tuple : (0 < length tuple)%nat ->
  In (member 1 tuple) tuple /\ In (last_member tuple) tuple /\
  forall x, In x tuple -> member 1 tuple <= x <= last_member tuple.
Proof.
  intros ?. unfold last_member, member. pose proof (sort_perm tuple) as E. pose proof (Permutation_length E) as size.
  repeat split; try (apply (Permutation_in _ E), nth_In; lia).
  all: destruct (In_nth (sort tuple) x 0) as (i & ? & <-); [now rewrite E|]; apply sorted_nth; [apply sort_sorted | lia].
Qed.

Lemma range_unordered phi : unordered (fun tuple => phi (range_of tuple)).
Proof. intros s t E. unfold range_of, last_member, member. now rewrite (sort_unordered _ _ E), (Permutation_length E). Qed.

(* Any k of the points reach up as far as the k lowest do, and down as far as the k highest. *)
Lemma reaches P Q L H : Permutation (P ++ Q) (L ++ H) -> length P = length L -> length L = length H -> (0 < length P)%nat ->
  below L H -> last_member L <= last_member P /\ member 1 P <= member 1 H.
Proof.
  intros E ? ? ? low. destruct (ends_of P) as (_ & _ & inP); [lia|].
  destruct (ends_of L) as (_ & topL & _); [lia|]. destruct (ends_of H) as (bottomH & _ & _); [lia|].
  destruct (refinement _ _ _ _ E) as (A & B & C & D & EP & EQ & EL & EH). split.
  - destruct B as [|b B].
    + destruct C; [|by_lengths]. apply inP. now rewrite EP, <- EL.
    + apply Rle_trans with b; [apply low; [|rewrite EH] | apply inP; rewrite EP]; simpl; auto using in_elt.
  - destruct A as [|a A].
    + destruct D; [|by_lengths]. apply inP. rewrite app_nil_r in EH. now rewrite EP, <- EH.
    + apply Rle_trans with a; [apply inP; rewrite EP | apply low; [rewrite EL|]]; simpl; auto.
Qed.

Lemma range_cost_holds phi k n : nondecreasing phi -> superadditive phi -> (0 < k)%nat ->
  sorting_minimal (fun tuple => phi (range_of tuple)) k n.
Proof.
  intros rises joins ?. apply splits_suffice; [apply range_unordered | assumption |].
  intros sides xs order split. pose proof (split_length _ _ _ split). destruct split as (same & sizeP & sizeQ).
  pose proof (select_perm _ _ same) as E. unfold difference, range_of.
  remember (select true (true :: sides) xs) as P eqn:unused. clear unused.
  remember (select false (true :: sides) xs) as Q eqn:unused. clear unused.
  assert (sizeL : length (firstn k xs) = k) by (rewrite length_of_firstn; lia).
  assert (sizeH : length (skipn k xs) = k) by (rewrite length_of_skipn; lia).
  rewrite <- (firstn_skipn k xs) in E, order. apply sorted_app in order as (_ & _ & low).
  remember (firstn k xs) as L eqn:unused. clear unused. remember (skipn k xs) as U eqn:unused. clear unused.
  destruct (reaches P Q L U E) as [? ?]; auto; try lia.
  destruct (reaches Q P L U) as [? ?]; auto; try lia; [now rewrite Permutation_app_comm|].
  destruct (ends_of P) as (firstP & _ & inP); [lia|]. destruct (ends_of Q) as (firstQ & _ & inQ); [lia|].
  destruct (ends_of L) as (firstL & lastL & inL); [lia|]. destruct (ends_of U) as (firstU & lastU & inU); [lia|].
  pose proof (low _ _ lastL firstU). apply inP in firstP. apply inQ in firstQ. apply inL in lastL. apply inU in firstU.
  assert (lowest : In (member 1 L) (P ++ Q)) by (rewrite E; auto using in_or_app).
  assert (highest : In (last_member U) (P ++ Q)) by (rewrite E; auto using in_or_app).
  enough (phi (last_member L - member 1 L) + phi (last_member U - member 1 U) <=
          phi (last_member P - member 1 P) + phi (last_member Q - member 1 Q)) by lra.
  apply in_app_or in lowest as [I|I], highest as [J|J]; (apply inP in I || apply inQ in I); (apply inP in J || apply inQ in J).
  - apply one_inside; auto; lra.
  - apply side_by_side; auto; lra.
  - rewrite Rplus_comm. apply side_by_side; auto; lra.
  - rewrite (Rplus_comm (phi (last_member P - _))). apply one_inside; auto; lra.
Qed.

Theorem range_condition : Range_condition_claim.
Proof.
  intros phi k size. split; [|intros [? ?] n; apply range_cost_holds; auto; lia].
  intros minimal. destruct k as [|[|m]]; try lia.
  apply (superadditivity_needed _ phi (S m) 1 0 (range_unordered phi) (minimal _)); [lra|].
  intros a c. rewrite Rmult_1_l, Rplus_0_r. unfold of_distance, range_of. f_equal.
  destruct (ends_of (a :: repeat c (S m))) as (first & last & inside); [simpl; lia|].
  pose proof (inside a (or_introl eq_refl)). pose proof (inside c (or_intror (or_introl eq_refl))).
  destruct first as [first|first], last as [last|last]; try apply repeat_spec in first; try apply repeat_spec in last;
    split_Rabs; lra.
Qed.

(* Let a tuple cost by how much it is too wide. Some partition then costs nothing, and so the sorted one does. *)
Theorem widest_tuple_narrowest : Widest_tuple_claim.
Proof.
  intros k n xs tuples width ? order size partition narrow.
  destruct tuples as [|tuple tuples].
  { destruct n; [constructor|]. destruct partition as [_ E]. by_lengths. }
  assert (0 <= width).
  { destruct partition as [sizes _]. inversion_clear sizes. inversion_clear narrow as [|? ? fits _].
    destruct (ends_of tuple) as (first & _ & inside); [lia|]. apply inside in first. unfold range_of in fits. lra. }
  set (excess := fun d => Rmax 0 (d - width)).
  assert (less : sum (map (fun t => excess (range_of t)) (consecutive k n xs)) <= 0).
  { eapply Rle_trans; [apply range_cost_holds; eauto; try lia|].
    - intros u v ?. unfold excess, Rmax. repeat destruct Rle_dec; lra.
    - intros a c ? ?. unfold excess, Rmax. repeat destruct Rle_dec; lra.
    - clear partition. induction narrow; simpl; [lra|]. unfold excess at 1. rewrite Rmax_left; lra. }
  assert (signs : forall ts, 0 <= sum (map (fun t => excess (range_of t)) ts)).
  { induction ts as [|t ts IH]; simpl; [lra|]. pose proof (Rmax_l 0 (range_of t - width) : 0 <= excess _). lra. }
  induction (consecutive k n xs) as [|t ts IH]; constructor; simpl in less; specialize (signs ts).
  - pose proof (Rmax_r 0 (range_of t - width) : _ <= excess _). lra.
  - apply IH. pose proof (Rmax_l 0 (range_of t - width) : 0 <= excess _). lra.
Qed.

(** * Weights between two groups *)

Theorem line_matching_by_pairs : Line_matching_claim.
Proof.
  intros w. split; [|apply monge_line_matching]. intros minimal x x' y y' ? ?.
  specialize (minimal [x; x'] [y; y'] [x; x'] [y'; y]). unfold joined in minimal. simpl in minimal.
  rewrite !Rplus_0_r in minimal. apply minimal; auto using perm_swap.
Qed.

Print Assumptions pair_condition.
Print Assumptions range_condition.
Print Assumptions widest_tuple_narrowest.
Print Assumptions line_matching_by_pairs.
