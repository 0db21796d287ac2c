(* Any sorted reals, as the values of polynomials in the lowest point (variable 0) and non-negative gaps (1, 2, ...). *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Lists Polynomials.

Fixpoint rising (start : poly) (gap count : nat) : list poly :=
  match count with
  | O => []
  | S fewer => start :: rising (add start (variable gap)) (S gap) fewer
  end.

Definition from_lowest (count : nat) : list poly := rising (variable 0) 1 count.

Fixpoint gaps_after (last : R) (xs : list R) : list R :=
  match xs with [] => [] | x :: rest => x - last :: gaps_after x rest end.

Lemma eval_rising x xs : forall start gap,
  (forall i, x (gap + i)%nat = nth i (gaps_after (eval start x) xs) 0) ->
  evaluated (rising start gap (S (length xs))) x = eval start x :: xs.
Proof.
  induction xs as [|y xs IH]; intros start gap gaps; [reflexivity|].
  assert (next : eval (add start (variable gap)) x = y).
  { rewrite eval_add, eval_variable, <- (Nat.add_0_r gap), gaps. simpl. lra. }
  change (eval start x :: evaluated (rising (add start (variable gap)) (S gap) (S (length xs))) x = eval start x :: y :: xs).
  rewrite IH; rewrite next; [reflexivity|]. intros i. rewrite Nat.add_succ_comm. apply gaps.
Qed.

Lemma gaps_nonnegative xs : forall last i, Sorted Rle (last :: xs) -> 0 <= nth i (gaps_after last xs) 0.
Proof.
  induction xs as [|x xs IH]; intros last [|i] order; simpl; try lra; apply sorted_cons in order as [order least].
  - specialize (least x (or_introl eq_refl)). lra.
  - auto.
Qed.

Lemma in_gaps xs : Sorted Rle xs -> exists x, all_nonnegative (later x) /\ evaluated (from_lowest (length xs)) x = xs.
Proof.
  destruct xs as [|lowest xs]; intros order.
  - exists (fun _ => 0). split; [intros i; apply Rle_refl | reflexivity].
  - exists (fun i => nth i (lowest :: gaps_after lowest xs) 0). split.
    + intros i. now apply gaps_nonnegative.
    + unfold from_lowest. cbn [length]. rewrite eval_rising; now rewrite eval_variable.
Qed.

(* Zero is sorted in after the first `before` points. The gaps are those of that longer list, and variable 0 cancels. *)
Definition around_zero (count before : nat) : list poly :=
  let longer := from_lowest (S count) in
  map (fun p => subtract p (nth before longer zero)) (firstn before longer ++ skipn (S before) longer).

Lemma place_of_zero xs : Sorted Rle xs -> exists low high, xs = low ++ high /\ Sorted Rle (low ++ 0 :: high).
Proof.
  intros order. apply (insert_sorted 0) in order as longer. clear order.
  enough (exists low high, xs = low ++ high /\ insert 0 xs = low ++ 0 :: high) as (low & high & ? & E).
  { exists low, high. now rewrite <- E. }
  clear longer. induction xs as [|x xs (low & high & ? & ?)]; simpl; [now exists [], []|].
  destruct (Rle_dec 0 x); [now exists [], (x :: xs) | exists (x :: low), high; simpl; split; congruence].
Qed.

Lemma in_gaps_around_zero xs : Sorted Rle xs -> exists before x,
  (before <= length xs)%nat /\ all_nonnegative (later x) /\ evaluated (around_zero (length xs) before) x = xs.
Proof.
  intros order. destruct (place_of_zero _ order) as (low & high & -> & longer).
  destruct (in_gaps _ longer) as (x & signs & E). exists (length low), x.
  rewrite length_of_app in *. cbn [length] in E. rewrite Nat.add_succ_r in E. repeat split; [lia | assumption |].
  unfold around_zero, evaluated. rewrite map_map, (map_ext _ (fun p => eval p x)).
  - rewrite map_app, <- firstn_map, <- skipn_map. unfold evaluated in E. rewrite E. clear.
    induction low as [|y low IH]; [reflexivity|]. simpl in *. now rewrite IH.
  - intros p. rewrite eval_subtract, eval_nth, E, nth_middle. lra.
Qed.

(* Whether variable 0, the only one without a sign, is absent. *)
Definition has_only_gaps (p : poly) : bool :=
  match p with
  | Const _ => true
  | Node _ (Const c) => is_zero c
  | _ => false
  end.

Lemma only_gaps_matter p x : has_only_gaps p = true -> all_nonnegative (later x) ->
  exists y, all_nonnegative y /\ eval p x = eval p y.
Proof.
  intros absent signs. exists (fun i => match i with O => 0 | S _ => x i end). split.
  - intros [|i]; [lra | apply signs].
  - destruct p as [|low [c|]]; try discriminate; [reflexivity|]. simpl. rewrite (real_zero c absent). unfold later. lra.
Qed.
