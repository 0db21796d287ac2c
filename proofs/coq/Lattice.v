(* The lattice method, for a cost that is a weighted sum of the sorted members.

   Go through the 2k points from the lowest up, and let a and b of those passed lie in the two tuples of a split. The
   coefficient of the next gap in the difference is the total of the weights that the split has yet to use, less that of
   the weights that the sorted split has yet to use. It depends on (a, b) alone, so (k + 1)^2 tests settle all splits. *)

From Coq Require Import Lra Lia Psatz.
From Kmatch Require Import Statement Lists Splits Polynomials Symbolic.

Fixpoint weighted (weights : list Q) (xs : list R) : R :=
  match weights, xs with
  | w :: others, x :: rest => Q2R w * x + weighted others rest
  | _, _ => 0
  end.

Definition total (weights : list Q) : Q := fold_right plusQ 0%Q weights.

(* u and v are the weights left to the two tuples of a split, and s those left to the sorted split. *)
Definition lattice_holds (u v s : list Q) : Prop :=
  forall a b, (a <= length u)%nat -> (b <= length v)%nat ->
    Q2R (total (skipn (a + b) s)) <= Q2R (total (skipn a u)) + Q2R (total (skipn b v)).

(* Summation by parts, one point at a time. `least` is the point last passed. *)
Lemma along_path sides : forall xs u v s least, Sorted Rle (least :: xs) -> lattice_holds u v s ->
  length sides = length xs -> length s = length xs ->
  length u = length (select true sides xs) -> length v = length (select false sides xs) ->
  least * (Q2R (total u) + Q2R (total v) - Q2R (total s)) <=
  weighted u (select true sides xs) + weighted v (select false sides xs) - weighted s xs.
Proof.
  induction sides as [|side sides IH]; intros [|x xs] u v [|w s] least order holds same Es Eu Ev; try discriminate.
  - destruct u, v; try discriminate. simpl. rewrite real_whole. lra.
  - apply sorted_cons in order as [order low]. assert (least <= x) by (apply low; now left).
    pose proof (holds O O (Nat.le_0_l _) (Nat.le_0_l _)) as here. destruct side; simpl in *.
    + destruct u as [|first u]; [discriminate|]. simpl in *.
      assert (onward : lattice_holds u v s) by (intros a b ? ?; apply (holds (S a) b); simpl; lia).
      specialize (IH xs u v s x order onward ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)).
      rewrite !real_plus in *. nra.
    + destruct v as [|first v]; [discriminate|]. simpl in *.
      assert (onward : lattice_holds u v s).
      { intros a b ? ?. specialize (holds a (S b)). rewrite Nat.add_succ_r in holds. apply holds; simpl; lia. }
      specialize (IH xs u v s x order onward ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)).
      rewrite !real_plus in *. nra.
Qed.

Lemma weighted_app u : forall v xs, (length u <= length xs)%nat ->
  weighted (u ++ v) xs = weighted u (firstn (length u) xs) + weighted v (skipn (length u) xs).
Proof. induction u as [|w u IH]; intros v [|x xs] ?; simpl in *; rewrite ?IH by lia; try lia; lra. Qed.

Lemma total_app u v : Q2R (total (u ++ v)) = Q2R (total u) + Q2R (total v).
Proof. induction u; simpl; rewrite ?real_plus, ?real_whole; lra. Qed.

Theorem lattice_suffices cost offset weights : unordered cost -> (0 < length weights)%nat ->
  (forall tuple, Sorted Rle tuple -> cost tuple = offset + weighted weights tuple) ->
  lattice_holds weights weights (weights ++ weights) -> forall n, sorting_minimal cost (length weights) n.
Proof.
  intros ? ? linear holds. apply splits_suffice; auto. intros sides xs order split.
  pose proof (split_length _ _ _ split). destruct split as (? & ? & ?).
  destruct (halves_sorted (length weights) _ order). unfold difference. rewrite !linear by auto using select_sorted.
  assert (start : Sorted Rle (hd 0 xs :: xs)) by (destruct xs; repeat constructor; simpl; auto; try lra; now inversion order).
  pose proof (along_path (true :: sides) xs _ _ _ _ start holds) as path.
  rewrite total_app, weighted_app, length_of_app in path by lia.
  specialize (path ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)). lra.
Qed.

(** * The test *)

(* The totals of the weights from each place on. *)
Fixpoint totals (weights : list Q) : list Q :=
  match weights with
  | [] => [0%Q]
  | w :: rest => let later := totals rest in plusQ w (hd 0%Q later) :: later
  end.

Lemma nth_totals weights : forall a, nth a (totals weights) 0%Q = total (skipn a weights).
Proof.
  induction weights as [|w rest IH]; intros [|a]; simpl; auto; [now destruct a|].
  f_equal. rewrite <- (IH O : _ = total rest). now destruct (totals rest).
Qed.

Lemma length_of_totals weights : length (totals weights) = S (length weights).
Proof. induction weights; simpl; auto. Qed.

Fixpoint row_test (first : Q) (seconds sorted : list Q) : bool :=
  match seconds with
  | [] => true
  | second :: rest => if Qle_bool (hd 0%Q sorted) (Qplus first second) then row_test first rest (tl sorted) else false
  end.

Fixpoint rows_test (firsts seconds sorted : list Q) : bool :=
  match firsts with
  | [] => true
  | first :: rest => if row_test first seconds sorted then rows_test rest seconds (tl sorted) else false
  end.

Lemma nth_tail {A} i (s : list A) default : nth i (tl s) default = nth (S i) s default.
Proof. destruct s, i; reflexivity. Qed.

Lemma row_test_sound first seconds : forall sorted b, row_test first seconds sorted = true -> (b < length seconds)%nat ->
  Q2R (nth b sorted 0%Q) <= Q2R first + Q2R (nth b seconds 0%Q).
Proof.
  induction seconds as [|second rest IH]; intros sorted b yes ?; simpl in *; [lia|].
  apply andb_prop in yes as [here onward]. destruct b.
  - apply real_le in here. rewrite Q2R_plus in here. now destruct sorted.
  - rewrite <- nth_tail. apply IH; auto. lia.
Qed.

Lemma rows_test_sound seconds b firsts : forall sorted a, rows_test firsts seconds sorted = true ->
  (a < length firsts)%nat -> (b < length seconds)%nat ->
  Q2R (nth (a + b) sorted 0%Q) <= Q2R (nth a firsts 0%Q) + Q2R (nth b seconds 0%Q).
Proof.
  induction firsts as [|first rest IH]; intros sorted a yes ? ?; simpl in *; [lia|].
  apply andb_prop in yes as [here onward]. destruct a; simpl.
  - now apply row_test_sound.
  - rewrite <- nth_tail. apply IH; auto. lia.
Qed.

(* The constant term and the first n weights of a polynomial, if that is all that it has. *)
Fixpoint linear_parts (n : nat) (p : poly) : option (Q * list Q) :=
  match n, p with
  | O, Const c => Some (c, [])
  | S m, Const _ => option_map (fun parts => (fst parts, 0%Q :: snd parts)) (linear_parts m p)
  | S m, Node low (Const w) => option_map (fun parts => (fst parts, w :: snd parts)) (linear_parts m low)
  | _, _ => None
  end.

Lemma linear_parts_sound n : forall p offset weights, linear_parts n p = Some (offset, weights) ->
  length weights = n /\ forall xs, eval p (fun i => nth i xs 0) = Q2R offset + weighted weights xs.
Proof.
  induction n as [|n IH]; intros [c|low [w|]] offset weights E; simpl in E; try discriminate.
  - inversion E. split; auto. intros. simpl. lra.
  - destruct (linear_parts n _) as [[? ?]|] eqn:F; inversion E; subst. destruct (IH _ _ _ F) as [size value].
    split; [simpl; lia|]. intros [|x xs]; simpl in *; [specialize (value []) | specialize (value xs)].
    + destruct l; simpl in *; lra.
    + rewrite real_whole. lra.
  - destruct (linear_parts n _) as [[? ?]|] eqn:F; inversion E; subst. destruct (IH _ _ _ F) as [size value].
    split; [simpl; lia|]. intros [|x xs]; simpl; unfold later; simpl; [|rewrite value; lra].
    specialize (value []). replace (fun _ : nat => 0) with (fun i => nth i ([] : list R) 0).
    + rewrite value. destruct l; simpl; lra.
    + apply FunctionalExtensionality.functional_extensionality. now intros [].
Qed.

Definition lattice_test (k : nat) (cost : terms) : bool :=
  match linear_parts (S k) (of_terms cost) with
  | Some (_, _ :: (_ :: _) as weights) => rows_test (totals weights) (totals weights) (totals (weights ++ weights))
  | _ => false
  end.

Theorem lattice_method cost k ts : (forall tuple, cost tuple = value_of ts (members tuple)) ->
  lattice_test k ts = true -> forall n, sorting_minimal cost k n.
Proof.
  unfold lattice_test. intros same yes.
  destruct (linear_parts _ _) as [[offset [|unused [|w rest]]]|] eqn:E; try discriminate.
  apply linear_parts_sound in E as [size value]. apply eq_add_S in size. rewrite <- size.
  apply (lattice_suffices cost (Q2R offset) (w :: rest)); [apply (tuple_cost_computes _ _ same) | simpl; lia | |].
  - intros tuple order. specialize (value (0 :: tuple)). rewrite eval_of_terms in value.
    rewrite same. unfold members. rewrite (sort_is _ _ order (Permutation_refl _)), value. cbn [weighted]. lra.
  - intros a b ? ?. rewrite <- !nth_totals. apply rows_test_sound; rewrite ?length_of_totals; auto; lia.
Qed.
