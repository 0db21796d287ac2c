(* A polynomial cost, split by split. Coq expands each difference in the gaps. One with a negative term, or in which the
   lowest point remains, needs a witness: one reason, or else a reason for each place of zero among the points. *)

From Coq Require Import Lra Lia.
From Kmatch Require Import Statement Splits Polynomials Symbolic Gaps Positivity.

(* The first tuple of a split, and its reasons. *)
Definition witness := (list N * list reason)%type.

Section Polynomial_cost.
  Variables (symbolic : list poly -> poly) (k : nat).

  Definition case_test (why : reason) (sides : list bool) (points : list poly) : bool :=
    let p := symbolic_difference symbolic k sides points in
    if has_only_gaps p then shows why p else false.

  Definition split_test (reasons : list reason) (sides : list bool) : bool :=
    match reasons with
    | [why] => case_test why sides (from_lowest (k * 2))
    | _ => forallb (fun before => case_test (nth before reasons evident) sides (around_zero (k * 2) before))
             (seq 0 (S (k * 2)))
    end.

  Fixpoint same_sides (s t : list bool) : bool :=
    match s, t with
    | a :: s', b :: t' => if Bool.eqb a b then same_sides s' t' else false
    | _, _ => true
    end.

  Definition reasons_for (table : list (list bool * list reason)) (sides : list bool) : list reason :=
    match find (fun entry => same_sides (fst entry) sides) table with Some entry => snd entry | None => [evident] end.

  Variable cost : list R -> R.
  Hypothesis right : computes symbolic cost.

  Lemma case_test_sound why sides points x : case_test why sides points = true -> all_nonnegative (later x) ->
    Sorted Rle (evaluated points x) -> 0 <= difference cost k sides (evaluated points x).
  Proof.
    intros yes signs order. apply andb_prop in yes as [absent shown]. rewrite <- (eval_difference symbolic) by assumption.
    destruct (only_gaps_matter _ x absent signs) as (y & ? & ->). now apply (shows_sound why).
  Qed.

  Lemma split_test_sound reasons sides xs : split_test reasons sides = true -> Sorted Rle xs ->
    length xs = (k * 2)%nat -> 0 <= difference cost k sides xs.
  Proof.
    unfold split_test. intros yes order size. rewrite <- size in yes.
    assert (by_cases : forall why, forallb (fun before => case_test (why before) sides (around_zero (length xs) before))
                         (seq 0 (S (length xs))) = true -> 0 <= difference cost k sides xs).
    { intros why all. destruct (in_gaps_around_zero _ order) as (before & x & ? & ? & E). rewrite forallb_forall in all.
      rewrite <- E. apply (case_test_sound (why before)); rewrite ?E; auto. apply all, in_seq. lia. }
    destruct reasons as [|why [|]]; try exact (by_cases _ yes).
    destruct (in_gaps _ order) as (x & ? & E). rewrite <- E. apply (case_test_sound why); rewrite ?E; auto.
  Qed.
End Polynomial_cost.

Definition witnesses_test (symbolic : list poly -> poly) (k : nat) (witnesses : list witness) : bool :=
  let table := map (fun entry => (sides_of k (fst entry), snd entry)) witnesses in
  match k with
  | O => false
  | S j => every_split (S (j * 2)) j k (fun sides => split_test symbolic k (reasons_for table (true :: sides)) (true :: sides))
  end.

Theorem witnesses_suffice symbolic cost k witnesses : computes symbolic cost ->
  witnesses_test symbolic k witnesses = true -> forall n, sorting_minimal cost k n.
Proof.
  intros right yes. destruct k as [|k]; [discriminate|]. unfold witnesses_test in yes.
  set (table := map (fun entry => (sides_of (S k) (fst entry), snd entry)) witnesses).
  apply (every_split_suffices cost k (fun sides => split_test symbolic (S k) (reasons_for table sides) sides));
    [apply right | | exact yes].
  intros sides xs. now apply split_test_sound.
Qed.
