(* The midpoint heuristic of the paper's conclusion is exact on a line, if it pairs the points in order.

   Take three pairs that do not overlap, and a point of each. Let M be the cost of the three midpoints, Y that of the
   three points, and W the pairs' total width. If the outer pairs give their inner ends, the best split of the six ends
   costs 4 M - 3 Y - 2 W, and no other choice of points has a smaller Y. Now sum over the groups. The total of M is the
   least possible, by induction. That of Y is at least what it is for consecutive groups, and W does not depend on them. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Lists TwoTuples Theorems.

Definition total_cost (tuples : list (list R)) : R := sum (map (within absolute) tuples).
Definition total_width (pairs : list (R * R)) : R := sum (map (fun pair => snd pair - fst pair) pairs).
Definition holds_point (pair : R * R) (x : R) : Prop := fst pair <= x <= snd pair.

(** * Partitions *)

Lemma consecutive_triples n : forall xs, length xs = (3 * n)%nat -> partition_into 3 xs (consecutive 3 n xs).
Proof.
  induction n as [|n IH]; intros xs size; [destruct xs; [split; constructor | discriminate]|].
  destruct xs as [|x [|y [|z xs]]]; simpl in size; try lia. destruct (IH xs) as [? ?]; [lia|].
  split; simpl; auto.
Qed.

Lemma consecutive_least n xs tuples : Sorted Rle xs -> length xs = (3 * n)%nat -> partition_into 3 xs tuples ->
  total_cost (consecutive 3 n xs) <= total_cost tuples.
Proof. apply sorting_minimal_abs. lia. Qed.

Lemma joined_splits groups splits : Forall2 (fun group triples => cheapest_triples (points_of group) triples) groups splits ->
  partition_into 3 (points_of (concat groups)) (concat splits).
Proof.
  induction 1 as [|group triples ? ? [[? ?] _] _ [? ?]]; [split; constructor|]. unfold points_of in *. simpl. split.
  - now apply Forall_app.
  - rewrite concat_app, flat_map_app. now apply Permutation_app.
Qed.

(** * The sorted pairs *)

Fixpoint apart (pairs : list (R * R)) : Prop :=
  match pairs with
  | [] => True
  | p :: rest => fst p <= snd p /\ Forall (fun q => snd p <= fst q \/ snd q <= fst p) rest /\ apart rest
  end.

Lemma apart_perm s t : Permutation s t -> apart s -> apart t.
Proof.
  induction 1 as [|p s t E| |]; simpl; auto.
  - intros (? & others & ?). apply (Permutation_Forall E) in others. auto.
  - rewrite !Forall_cons_iff. tauto.
Qed.

Lemma points_of_pairs n : forall xs, length xs = (2 * n)%nat -> points_of (in_pairs xs) = xs /\ length (in_pairs xs) = n.
Proof.
  induction n as [|n IH]; intros [|x [|y xs]] size; simpl in size; try lia; [now split|].
  destruct (IH xs) as [E ?]; [lia|]. unfold points_of in *. simpl. split; congruence.
Qed.

Lemma sorted_apart pairs : Sorted Rle (points_of pairs) -> apart pairs.
Proof.
  induction pairs as [|p pairs IH]; simpl; [auto|]. rewrite !sorted_cons. intros [[? high] low].
  repeat split; [apply low; now left | | auto].
  apply Forall_forall. intros q ?. left. apply high, in_flat_map. exists q. simpl. auto.
Qed.

Lemma points_sorted pairs ys : Forall2 holds_point pairs ys -> Sorted Rle (points_of pairs) -> Sorted Rle ys.
Proof.
  induction 1 as [|p y pairs ys [_ ?] rest IH]; [auto|]. simpl. rewrite (sorted_cons (fst p)), (sorted_cons (snd p)).
  intros [[? high] _]. constructor; [auto|]. destruct rest as [|q z ? ? [? _]]; constructor.
  specialize (high (fst q) (or_introl eq_refl)). lra.
Qed.

Lemma points_counted pairs ys : Forall2 holds_point pairs ys -> length ys = length pairs.
Proof. induction 1; simpl; auto. Qed.

(** * The cost of the six ends *)

Lemma distance_up x y : x <= y -> absolute x y = y - x.
Proof. intros. apply Rabs_pos_eq. lra. Qed.

Lemma distance_down x y : y <= x -> absolute x y = x - y.
Proof. intros. unfold absolute. rewrite Rabs_left1; lra. Qed.

Ltac open_distances :=
  repeat match goal with
  | |- context [absolute ?x ?y] => first [rewrite (distance_up x y) by lra | rewrite (distance_down x y) by lra]
  end.

Lemma one_group p q r triples : apart [p; q; r] -> cheapest_triples (points_of [p; q; r]) triples ->
  exists x y z, holds_point p x /\ holds_point q y /\ holds_point r z /\
    total_cost triples <=
    4 * within absolute (map midpoint_of [p; q; r]) - 3 * within absolute [x; y; z] - 2 * total_width [p; q; r].
Proof.
  destruct p as [p1 p2], q as [q1 q2], r as [r1 r2]. simpl apart. rewrite !Forall_cons_iff. simpl fst. simpl snd.
  intros (? & (PQ & PR & _) & ? & (QR & _) & ? & _) [_ least].
  assert (bound : forall a b c d e f, Permutation [a; b; c; d; e; f] [p1; p2; q1; q2; r1; r2] ->
            total_cost triples <= total_cost [[a; b; c]; [d; e; f]]) by (intros; apply least; split; auto).
  clear least. unfold holds_point, total_width, midpoint_of.
  assert (orders : (p2 <= q1 /\ q2 <= r1) \/ (p2 <= r1 /\ r2 <= q1) \/ (q2 <= p1 /\ p2 <= r1) \/
                   (q2 <= r1 /\ r2 <= p1) \/ (r2 <= p1 /\ p2 <= q1) \/ (r2 <= q1 /\ q2 <= p1)) by lra.
  clear PQ PR QR. destruct orders as [|[|[|[|[|]]]]];
    [ exists p2, q1, r1; specialize (bound p1 p2 q1 q2 r1 r2) | exists p2, q1, r1; specialize (bound p1 p2 r1 r2 q1 q2)
    | exists p1, q2, r1; specialize (bound q1 q2 p1 p2 r1 r2) | exists p1, q2, r1; specialize (bound q1 q2 r1 r2 p1 p2)
    | exists p1, q1, r2; specialize (bound r1 r2 p1 p2 q1 q2) | exists p1, q1, r2; specialize (bound r1 r2 q1 q2 p1 p2) ];
    repeat split; try (simpl; lra);
    (eapply Rle_trans; [apply bound; clear; by_counting | unfold total_cost; simpl; open_distances; lra]).
Qed.

Lemma any_groups groups splits : Forall2 (fun group triples => cheapest_triples (points_of group) triples) groups splits ->
  Forall (fun tuple => length tuple = 3%nat) (map (map midpoint_of) groups) -> apart (concat groups) ->
  exists points, Forall (fun tuple => length tuple = 3%nat) points /\ Forall2 holds_point (concat groups) (concat points) /\
    total_cost (concat splits) <=
    4 * total_cost (map (map midpoint_of) groups) - 3 * total_cost points - 2 * total_width (concat groups).
Proof.
  induction 1 as [|group triples groups splits best _ IH]; intros sizes separate.
  - exists []. unfold total_cost, total_width. repeat split; simpl; auto. lra.
  - inversion_clear sizes. destruct group as [|p [|q [|r [|]]]]; try discriminate.
    simpl in separate. rewrite !Forall_cons_iff in separate.
    destruct IH as (points & ? & ? & ?); [assumption | tauto |].
    destruct (one_group p q r triples) as (x & y & z & ? & ? & ? & ?); [|assumption|].
    { simpl. rewrite !Forall_cons_iff, !Forall_nil_iff. tauto. }
    exists ([x; y; z] :: points). repeat split; [auto | simpl; auto |].
    unfold total_cost, total_width in *. cbn [concat]. rewrite map_app, sum_app. simpl in *. lra.
Qed.

Lemma consecutive_groups n : forall pairs ys, length pairs = (3 * n)%nat -> Sorted Rle (points_of pairs) ->
  Forall2 holds_point pairs ys ->
  4 * total_cost (consecutive 3 n (map midpoint_of pairs)) - 3 * total_cost (consecutive 3 n ys) - 2 * total_width pairs <=
  total_cost (consecutive 3 (2 * n) (points_of pairs)).
Proof.
  induction n as [|n IH]; intros pairs ys size order held.
  - destruct pairs; [unfold total_cost, total_width; simpl; lra | discriminate].
  - destruct held as [|p x ? ? ? [|q y ? ? ? [|r z pairs ys ? held]]]; simpl in size; try lia.
    replace (2 * S n)%nat with (S (S (2 * n))) by lia. simpl in order.
    do 5 (apply Sorted_inv in order as [order step]; apply HdRel_inv in step; revert step).
    apply Sorted_inv in order as [order _]. intros.
    assert (size' : length pairs = (3 * n)%nat) by lia. specialize (IH pairs ys size' order held).
    unfold total_cost, total_width, holds_point, midpoint_of in *. simpl in *. open_distances. lra.
Qed.

(** * The heuristic *)

Lemma one_halving n pairs groups splits : length pairs = (3 * n)%nat -> Sorted Rle (points_of pairs) ->
  Permutation (concat groups) pairs -> cheapest_triples (map midpoint_of pairs) (map (map midpoint_of) groups) ->
  Forall2 (fun group triples => cheapest_triples (points_of group) triples) groups splits ->
  total_cost (concat splits) <= total_cost (consecutive 3 (2 * n) (points_of pairs)).
Proof.
  intros size order E [[sizes _] least] best.
  destruct (any_groups _ _ best sizes) as (points & ? & held & bound).
  { apply (apart_perm pairs); [now symmetry | now apply sorted_apart]. }
  destruct (Permutation_Forall2 E held) as (ys & ? & sorted_held).
  assert (total_cost (consecutive 3 n ys) <= total_cost points).
  { apply consecutive_least; [eapply points_sorted | rewrite (points_counted pairs) | split]; eauto. }
  assert (total_cost (map (map midpoint_of) groups) <= total_cost (consecutive 3 n (map midpoint_of pairs))).
  { apply least, consecutive_triples. now rewrite length_of_map. }
  assert (total_width (concat groups) = total_width pairs) by now apply sum_perm, Permutation_map.
  pose proof (consecutive_groups n pairs ys size order sorted_held). lra.
Qed.

Lemma three_points xs : length xs = 3%nat -> cheapest_triples xs [xs].
Proof.
  intros size. split; [split; [auto | simpl; now rewrite app_nil_r]|].
  intros others [sizes E]. destruct sizes as [|tuple ? ? [|]]; try by_lengths.
  simpl in *. rewrite app_nil_r in E. rewrite (within_perm absolute (fun x y => Rabs_minus_sym y x) _ _ E). lra.
Qed.

Theorem midpoints_exact : Midpoint_claim.
Proof.
  intros halvings. induction halvings as [|fewer IH]; intros xs tuples size result.
  - rewrite result. now apply three_points.
  - destruct result as (groups & splits & E & coarse & best & ->). pose proof (sort_perm xs) as same.
    assert (count : length (sort xs) = (3 * (2 * 2 ^ fewer))%nat) by now rewrite (Permutation_length same).
    destruct (points_of_pairs (3 * 2 ^ fewer) (sort xs)) as [ends half]; [lia|].
    apply IH in coarse; [|now rewrite length_of_map]. split.
    + destruct (joined_splits _ _ best) as [? joined]. split; [assumption|].
      rewrite joined, <- same, <- ends. now apply Permutation_flat_map.
    + intros others [? ?]. eapply Rle_trans.
      * apply (one_halving _ _ groups splits half); auto. rewrite ends. apply sort_sorted.
      * rewrite ends. apply consecutive_least; [apply sort_sorted | assumption | split; [|rewrite same]; assumption].
Qed.

(* The hypothesis of that theorem can be met. *)
Example six_points a b c d e f : Sorted Rle [a; b; c; d; e; f] -> by_midpoints 1 [a; b; c; d; e; f] [[a; b; c]; [d; e; f]].
Proof.
  intros order. exists [[(a, b); (c, d); (e, f)]], [[[a; b; c]; [d; e; f]]].
  rewrite (sort_is _ _ order (Permutation_refl _)). split; [reflexivity|]. split; [reflexivity|].
  split; [|reflexivity]. constructor; [|constructor]. split; [now apply (consecutive_triples 2 [a; b; c; d; e; f])|].
  intros tuples. now apply (consecutive_least 2 [a; b; c; d; e; f]).
Qed.

Print Assumptions midpoints_exact.
