(* A symmetric submodular cost sorts. Write one tuple ascending and the other descending: their minima, place by place,
   are the k lowest points, and their maxima the k highest. Two cases in point follow. *)

From Coq Require Import Lra Lia Psatz.
From Kmatch Require Import Statement Lists Splits Conditions Domains.

Definition descending (s : list R) : Prop := Sorted Rle (rev s).

Lemma same_points s : forall t, length s = length t ->
  Permutation (place_by_place Rmin s t ++ place_by_place Rmax s t) (s ++ t).
Proof.
  unfold place_by_place. induction s as [|x s IH]; intros [|y t] size; try discriminate; [constructor|].
  simpl. rewrite <- !Permutation_middle, IH by auto. unfold Rmin, Rmax. destruct Rle_dec; [reflexivity | constructor].
Qed.

Lemma minima_below_maxima s : forall t, Sorted Rle s -> descending t -> below (place_by_place Rmin s t) (place_by_place Rmax s t).
Proof.
  unfold descending. induction s as [|x s IH]; intros [|y t] up down u v I J; try contradiction.
  apply sorted_cons in up as [up least]. apply sorted_app in down as (down & _ & most).
  assert (later : forall pick z, In z (place_by_place pick s t) -> exists a b, z = pick a b /\ x <= a /\ b <= y).
  { intros pick z K. apply in_map_iff in K as ([a b] & <- & K). exists a, b. pose proof (in_combine_l _ _ _ _ K).
    apply in_combine_r, in_rev in K. auto using in_eq. }
  destruct I as [<-|I], J as [<-|J]; [| | |now apply (IH t)];
    try (apply later in I as (a & b & -> & ? & ?)); try (apply later in J as (a & b & -> & ? & ?));
    simpl; unfold Rmin, Rmax; repeat destruct Rle_dec; lra.
Qed.

(* The lower and upper halves of some points are the same, however they were found. *)
Lemma halves_unique L H L' H' : Permutation (L ++ H) (L' ++ H') -> length L = length L' -> below L H -> below L' H' ->
  Permutation L L' /\ Permutation H H'.
Proof.
  intros E size low low'.
  assert (order : forall s t, below s t -> Sorted Rle (sort s ++ sort t)).
  { intros s t under. apply sorted_app. repeat split; try apply sort_sorted. intros x y. rewrite (sort_perm s), (sort_perm t). auto. }
  assert (same : sort L ++ sort H = sort L' ++ sort H') by (apply sorted_unique; auto; now rewrite !sort_perm).
  apply (f_equal (firstn (length (sort L)))) in same. rewrite <- (Permutation_length (sort_perm L)), <- (Permutation_length (sort_perm L')) in size.
  rewrite size in same at 2. rewrite !firstn_app, !Nat.sub_diag, !firstn_all, !app_nil_r in same.
  assert (lower : Permutation L L') by now rewrite <- (sort_perm L), same, sort_perm.
  split; [assumption|]. rewrite lower in E. now apply Permutation_app_inv_l in E.
Qed.

Theorem sorting_minimal_submodular : Submodular_claim.
Proof.
  intros allowed cost k n any_order submodular ?. apply halves_suffice_on; auto. intros P Q L U inside E low ? ? ? ?.
  assert (up : Permutation (sort P) P) by apply sort_perm.
  assert (down : Permutation (rev (sort Q)) Q) by (rewrite <- Permutation_rev; apply sort_perm).
  pose proof (Permutation_length up). pose proof (Permutation_length down).
  destruct (halves_unique (place_by_place Rmin (sort P) (rev (sort Q))) (place_by_place Rmax (sort P) (rev (sort Q))) L U) as [lower upper]; auto.
  - rewrite same_points, up, down by lia. assumption.
  - unfold place_by_place. rewrite length_of_map. transitivity (length (sort P)); [|lia].
    assert (size : length (sort P) = length (rev (sort Q))) by lia. revert size. generalize (rev (sort Q)). clear.
    induction (sort P) as [|x s IH]; intros [|y t] ?; simpl; auto.
  - apply minima_below_maxima; [|unfold descending; rewrite rev_involutive]; apply sort_sorted.
  - rewrite <- (any_order _ _ lower), <- (any_order _ _ upper), <- (any_order _ _ up), <- (any_order _ _ down).
    rewrite <- E, <- up, <- down in inside. apply Forall_app in inside as [? ?]. apply submodular; auto; lia.
Qed.

(** * A convex function of a sum or a difference *)

Lemma convex_spread allowed f low high u v : convex_on allowed f -> allowed low -> allowed high ->
  low <= u -> low <= v -> u + v = low + high -> f u + f v <= f low + f high.
Proof.
  intros convexity L U ? ? ?. destruct (Req_dec low high); [replace u with low by lra; replace v with high by lra; lra|].
  set (t := (high - u) / (high - low)). assert (t * (high - low) = high - u) by (unfold t; field; lra).
  assert (0 < high - low) by lra.
  pose proof (convexity low high t L U ltac:(nra)) as first. pose proof (convexity low high (1 - t) L U ltac:(nra)) as second.
  replace (t * low + _) with u in first by lra. replace ((1 - t) * low + _) with v in second by lra. lra.
Qed.

Lemma sum_below s : forall t, length s = length t -> below s t -> sum s <= sum t.
Proof.
  induction s as [|x s IH]; intros [|y t] size low; try discriminate; simpl; [lra|].
  apply Rplus_le_compat; [apply low; apply in_eq | apply IH; auto]. intros u v ? ?. auto using in_cons.
Qed.

Lemma lowest_sum P Q L H : Permutation (P ++ Q) (L ++ H) -> length P = length L -> below L H -> sum L <= sum P.
Proof.
  intros E ? low. destruct (refinement _ _ _ _ E) as (A & B & C & D & EP & EQ & EL & EH).
  rewrite (sum_perm _ _ EL), (sum_perm _ _ EP), !sum_app. apply Rplus_le_compat_l, sum_below; [by_lengths|].
  intros x y ? ?. apply low; [rewrite EL | rewrite EH]; auto using in_or_app.
Qed.

Theorem sorting_minimal_concave_sum : Concave_sum_claim.
Proof.
  intros allowed sums f k n concavity ? closed. apply halves_suffice_on; auto; [intros s t E; now rewrite (sum_perm _ _ E)|].
  intros P Q L U inside E low ? ? ? ?. apply Forall_app in inside as [? ?].
  enough (- f (sum P) + - f (sum Q) <= - f (sum L) + - f (sum U)) by lra. apply (convex_spread sums _ _ _ _ _ concavity); auto.
  - apply (lowest_sum P Q L U); auto; lia.
  - apply (lowest_sum Q P L U); auto; [now rewrite Permutation_app_comm | lia].
  - rewrite <- !sum_app. now apply sum_perm.
Qed.

Theorem line_matching_convex_difference : Convex_difference_claim.
Proof.
  intros f convexity. apply line_matching_by_pairs. intros x x' y y' ? ?. apply (convex_spread any_score); try easy; lra.
Qed.

Print Assumptions sorting_minimal_submodular.
Print Assumptions sorting_minimal_concave_sum.
Print Assumptions line_matching_convex_difference.
