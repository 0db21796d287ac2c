(* The lattice method as a test that Coq runs on rational weights. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Lists Splits Lattice Polynomials Symbolic.

Definition total (weights : list Q) : Q := fold_right plusQ 0%Q weights.

Lemma real_total weights : Q2R (total weights) = sum (map Q2R weights).
Proof. induction weights; simpl; rewrite ?real_plus, ?real_whole; lra. Qed.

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
  length weights = n /\ forall xs, eval p (fun i => nth i xs 0) = Q2R offset + weighted (map Q2R weights) xs.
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
  change (forall n, sorting_minimal cost (length (w :: rest)) n). rewrite <- (length_of_map Q2R).
  apply (lattice_suffices cost (Q2R offset)); [apply (tuple_cost_computes _ _ same) | simpl; lia | |].
  - intros tuple order. specialize (value (0 :: tuple)). rewrite eval_of_terms in value.
    rewrite same. unfold members. rewrite (sort_is _ _ order (Permutation_refl _)), value. cbn [weighted map]. lra.
  - intros a b. rewrite length_of_map, <- map_app, !skipn_map, <- !real_total, <- !nth_totals. intros ? ?.
    apply rows_test_sound; rewrite ?length_of_totals; auto; lia.
Qed.
