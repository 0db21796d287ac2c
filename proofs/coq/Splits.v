(* The claim for any number of tuples comes down to the splits of 2k sorted points, and one split can refute it. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Lists TwoTuples ManyTuples.

(* A split is a list of sides, one for each point: true for the first tuple and false for the second. *)
Fixpoint select {A} (side : bool) (sides : list bool) (points : list A) : list A :=
  match sides, points with
  | s :: later, x :: rest => if Bool.eqb s side then x :: select side later rest else select side later rest
  | _, _ => []
  end.

Lemma select_map {A B} (f : A -> B) side sides : forall xs, select side sides (map f xs) = map f (select side sides xs).
Proof. induction sides as [|s sides IH]; intros [|x xs]; simpl; auto. destruct (Bool.eqb s side); simpl; now rewrite IH. Qed.

Lemma select_perm sides : forall xs : list R, length sides = length xs ->
  Permutation (select true sides xs ++ select false sides xs) xs.
Proof.
  induction sides as [|s sides IH]; intros [|x xs] E; try discriminate; [auto|].
  specialize (IH xs (eq_add_S _ _ E)). destruct s; simpl; by_counting.
Qed.

Lemma select_in {A} side sides (y : A) : forall xs, In y (select side sides xs) -> In y xs.
Proof.
  induction sides as [|s sides IH]; intros [|x xs]; simpl; try tauto.
  destruct (Bool.eqb s side); simpl; intuition auto.
Qed.

Lemma select_sorted side sides : forall xs, Sorted Rle xs -> Sorted Rle (select side sides xs).
Proof.
  induction sides as [|s sides IH]; intros [|x xs] S; simpl; auto.
  apply sorted_cons in S as [S least]. destruct (Bool.eqb s side); [|auto].
  apply sorted_cons. eauto using select_in.
Qed.

Lemma halves_sorted k xs : Sorted Rle xs -> Sorted Rle (firstn k xs) /\ Sorted Rle (skipn k xs).
Proof. intros S. rewrite <- (firstn_skipn k xs) in S. apply sorted_app in S. tauto. Qed.

(* Any two tuples are a split, but for the order within each. *)
Lemma some_split xs : forall P Q : list R, Permutation (P ++ Q) xs ->
  exists sides, length sides = length xs /\
    Permutation (select true sides xs) P /\ Permutation (select false sides xs) Q.
Proof.
  induction xs as [|x xs IH]; intros P Q E.
  - exists []. destruct P, Q; auto; by_lengths.
  - assert (I : In x (P ++ Q)) by (rewrite E; now left).
    destruct (in_app_or _ _ _ I) as [J|J]; destruct (in_split _ _ J) as (s & t & ->).
    + destruct (IH (s ++ t) Q) as (sides & ? & ? & ?); [by_counting|].
      exists (true :: sides). simpl. repeat split; [lia | by_counting | assumption].
    + destruct (IH P (s ++ t)) as (sides & ? & ? & ?); [by_counting|].
      exists (false :: sides). simpl. repeat split; [lia | assumption | by_counting].
Qed.

Lemma select_opposite {A} side sides : forall xs : list A,
  select side (map negb sides) xs = select (negb side) sides xs.
Proof. induction sides as [|[] sides IH]; intros [|x xs]; simpl; auto; destruct side; simpl; now rewrite IH. Qed.

Definition unordered (cost : list R -> R) : Prop := forall s t, Permutation s t -> cost s = cost t.

(* The cost of a split, less that of the sorted split. *)
Definition difference (cost : list R -> R) (k : nat) (sides : list bool) (xs : list R) : R :=
  cost (select true sides xs) + cost (select false sides xs) - (cost (firstn k xs) + cost (skipn k xs)).

Definition is_split {A} (k : nat) (sides : list bool) (xs : list A) : Prop :=
  length sides = length xs /\ length (select true sides xs) = k /\ length (select false sides xs) = k.

Lemma split_length k sides (xs : list R) : is_split k sides xs -> length xs = (k * 2)%nat.
Proof. intros (size & ? & ?). pose proof (select_perm _ _ size). by_lengths. Qed.

(* The order of the two tuples does not matter, so the first may be taken to hold the lowest point. *)
Theorem splits_suffice cost k : unordered cost -> (0 < k)%nat ->
  (forall sides xs, Sorted Rle xs -> is_split k (true :: sides) xs -> 0 <= difference cost k (true :: sides) xs) ->
  forall n, sorting_minimal cost k n.
Proof.
  intros any_order ? holds. apply many_tuples; auto. intros xs tuples S size [sizes E].
  assert (count : length (concat tuples) = (k * length tuples)%nat).
  { clear E. induction sizes; simpl; rewrite ?length_of_app; lia. }
  assert (length tuples = 2%nat) by (apply Permutation_length in E; nia).
  destruct tuples as [|P [|Q [|]]]; try discriminate.
  inversion_clear sizes as [|? ? sizeP others]. inversion_clear others as [|? ? sizeQ _].
  simpl in *. rewrite app_nil_r in E. rewrite (firstn_all2 (skipn k xs)) by (rewrite length_of_skipn; lia).
  destruct (some_split _ _ _ E) as (sides & same & EP & EQ).
  rewrite <- (any_order _ _ EP), <- (any_order _ _ EQ).
  apply Permutation_length in EP, EQ. unfold difference, is_split in holds.
  destruct sides as [|[] sides]; [simpl in same; lia | |].
  - enough (0 <= difference cost k (true :: sides) xs) by (unfold difference in *; lra).
    apply holds; auto. lia.
  - specialize (holds (map negb sides) xs S). change (true :: map negb sides) with (map negb (false :: sides)) in holds.
    rewrite !select_opposite, length_of_map in holds. cbn [negb] in holds.
    lapply holds; [lra | lia].
Qed.

Theorem split_refutes cost k sides xs : Sorted Rle xs -> is_split k sides xs -> difference cost k sides xs < 0 ->
  ~ sorting_minimal cost k 2.
Proof.
  intros S split less minimal. pose proof (split_length _ _ _ split) as size. destruct split as (same & ? & ?).
  assert (T : partition_into k xs [select true sides xs; select false sides xs]).
  { split; [auto|]. simpl. rewrite app_nil_r. now apply select_perm. }
  specialize (minimal _ _ S size T). simpl in minimal.
  rewrite (firstn_all2 (skipn k xs)) in minimal by (rewrite length_of_skipn; lia).
  unfold difference in less. lra.
Qed.

(* Whether `test` accepts every list of a trues and b falses, where n = a + b. *)
Fixpoint every_split (n a b : nat) (test : list bool -> bool) : bool :=
  match n with
  | O => test []
  | S m =>
      (match a with O => true | S fewer => every_split m fewer b (fun sides => test (true :: sides)) end &&
       match b with O => true | S fewer => every_split m a fewer (fun sides => test (false :: sides)) end)%bool
  end.

Lemma every_split_sound {A} sides : forall (xs : list A) test, length sides = length xs ->
  every_split (length xs) (length (select true sides xs)) (length (select false sides xs)) test = true ->
  test sides = true.
Proof.
  induction sides as [|s sides IH]; intros [|x xs] test E all; try discriminate; [exact all|].
  apply eq_add_S in E. destruct s; simpl in all; apply andb_prop in all as [first second].
  - exact (IH _ _ E first).
  - exact (IH _ _ E second).
Qed.

(* The split whose first tuple has the points with these numbers, counted from 1. *)
Definition sides_of (k : nat) (first : list N) : list bool :=
  map (fun i => existsb (N.eqb (N.of_nat i)) first) (seq 1 (k * 2)).

Theorem every_split_suffices cost k test : unordered cost ->
  (forall sides xs, test sides = true -> Sorted Rle xs -> length xs = (S k * 2)%nat -> 0 <= difference cost (S k) sides xs) ->
  every_split (S (k * 2)) k (S k) (fun sides => test (true :: sides)) = true ->
  forall n, sorting_minimal cost (S k) n.
Proof.
  intros ? sound all. apply splits_suffice; [assumption | lia |]. intros sides xs ? split.
  pose proof (split_length _ _ _ split) as size. apply sound; auto.
  destruct xs as [|x xs]; [discriminate|]. destruct split as (same & first & second). simpl in *.
  apply (every_split_sound sides xs (fun sides => test (true :: sides))); [lia|].
  now rewrite (eq_add_S _ _ size), (eq_add_S _ _ first), second.
Qed.

Lemma sort_unordered s t : Permutation s t -> sort s = sort t.
Proof. intros E. symmetry. apply sort_is; [apply sort_sorted | now rewrite sort_perm]. Qed.

Lemma pair_cost_unordered phi : unordered (within (of_distance phi)).
Proof. intros s t. apply within_perm. intros x y. unfold of_distance. now rewrite Rabs_minus_sym. Qed.

(* With k = 1 there is only the sorted split. *)
Theorem single_members cost n : sorting_minimal cost 1 n.
Proof.
  assert (alone : forall xs, map cost (consecutive 1 (length xs) xs) = map (fun x => cost [x]) xs).
  { induction xs; simpl in *; congruence. }
  intros xs tuples _ size [sizes E]. rewrite Nat.mul_1_l in size. rewrite <- size, alone.
  rewrite <- (sum_perm _ _ (Permutation_map (fun x => cost [x]) E)). clear E.
  induction sizes as [|[|x [|]] tuples ? _ IH]; try discriminate; simpl; lra.
Qed.

(** * Costs made from others *)

Lemma consecutive_sizes k n : forall xs, length xs = (k * n)%nat -> Forall (fun t => length t = k) (consecutive k n xs).
Proof.
  induction n as [|n IH]; intros xs size; constructor; [rewrite length_of_firstn | apply IH; rewrite length_of_skipn]; lia.
Qed.

(* Only what a cost does on tuples of k members matters. *)
Lemma same_cost cost other k n : (forall t, length t = k -> cost t = other t) ->
  sorting_minimal other k n -> sorting_minimal cost k n.
Proof.
  intros same minimal xs tuples order size partition. specialize (minimal xs tuples order size partition).
  assert (all : forall ts, Forall (fun t => length t = k) ts -> map cost ts = map other ts).
  { induction 1; simpl; f_equal; auto. }
  rewrite !all; [assumption | apply partition | now apply consecutive_sizes].
Qed.

Lemma add_multiple cost other c k n : 0 <= c -> sorting_minimal cost k n -> sorting_minimal other k n ->
  sorting_minimal (fun t => cost t + c * other t) k n.
Proof.
  intros ? first second xs tuples order size partition.
  specialize (first xs tuples order size partition). specialize (second xs tuples order size partition).
  assert (parts : forall ts, sum (map (fun t => cost t + c * other t) ts) = sum (map cost ts) + c * sum (map other ts)).
  { induction ts; simpl; lra. }
  rewrite !parts. apply Rplus_le_compat; [|apply Rmult_le_compat_l]; assumption.
Qed.

(* What the claim for two tuples says about any two that are not sorted. *)
Lemma lower_and_upper cost k P Q L H : unordered cost -> sorting_minimal cost k 2 ->
  length P = k -> length Q = k -> length L = k -> below L H -> Permutation (P ++ Q) (L ++ H) ->
  cost L + cost H <= cost P + cost Q.
Proof.
  intros any_order minimal ? ? ? low E. pose proof (sort_perm L) as EL. pose proof (sort_perm H) as EH.
  assert (order : Sorted Rle (sort L ++ sort H)).
  { apply sorted_app. repeat split; try apply sort_sorted. intros x y I J. apply low; [now rewrite <- EL | now rewrite <- EH]. }
  assert (sizes : length (sort L) = k /\ length (sort H) = k) by by_lengths. destruct sizes as [front back].
  assert (T : partition_into k (sort L ++ sort H) [P; Q]) by (split; [auto | by_counting]).
  specialize (minimal _ _ order ltac:(rewrite length_of_app; lia) T). simpl in minimal.
  rewrite firstn_app, skipn_app, front, Nat.sub_diag, (firstn_all2 (sort L)), (skipn_all2 (sort L)) in minimal by lia.
  simpl in minimal. rewrite app_nil_r, firstn_all2, (any_order _ _ EL), (any_order _ _ EH) in minimal by lia. lra.
Qed.
