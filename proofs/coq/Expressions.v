(* Costs that are not polynomials, as trees on which Coq can compute, and what must be non-negative for each claim. *)

From Coq Require Import Lra FunctionalExtensionality.
From Kmatch Require Import Statement Lists Splits Polynomials.

Inductive expression :=
  | Poly (p : poly)
  | Sum (left right : expression)
  | Product (left right : expression)
  | Larger (left right : expression)
  | Smaller (left right : expression)
  | Absolute (inner : expression)
  | Exponential (inner : expression)
  | Logarithm (inner : expression)
  | Inverse (inner : expression)
  | Power (inner : expression) (exponent : Q).

(* Under this name an inverse is left alone by `field`, which would ask that it be defined. *)
Definition inverse (x : R) : R := / x.

Fixpoint value (e : expression) (x : nat -> R) : R :=
  match e with
  | Poly p => eval p x
  | Sum f g => value f x + value g x
  | Product f g => value f x * value g x
  | Larger f g => Rmax (value f x) (value g x)
  | Smaller f g => Rmin (value f x) (value g x)
  | Absolute f => Rabs (value f x)
  | Exponential f => exp (value f x)
  | Logarithm f => ln (value f x)
  | Inverse f => inverse (value f x)
  | Power f exponent => power (value f x) (Q2R exponent)
  end.

Fixpoint instantiate (e : expression) (image : nat -> poly) : expression :=
  match e with
  | Poly p => Poly (substitute p image)
  | Sum f g => Sum (instantiate f image) (instantiate g image)
  | Product f g => Product (instantiate f image) (instantiate g image)
  | Larger f g => Larger (instantiate f image) (instantiate g image)
  | Smaller f g => Smaller (instantiate f image) (instantiate g image)
  | Absolute f => Absolute (instantiate f image)
  | Exponential f => Exponential (instantiate f image)
  | Logarithm f => Logarithm (instantiate f image)
  | Inverse f => Inverse (instantiate f image)
  | Power f exponent => Power (instantiate f image) exponent
  end.

Lemma value_instantiate e image x : value (instantiate e image) x = value e (fun i => eval (image i) x).
Proof. induction e; simpl; rewrite ?eval_substitute; congruence. Qed.

Definition Difference (f g : expression) : expression := Sum f (Product (Poly (Const (-1))) g).

Lemma value_difference f g x : value (Difference f g) x = value f x - value g x.
Proof. simpl. rewrite real_whole. ring. Qed.

(** * A function of one distance *)

Definition function_of (e : expression) (d : R) : R := value e (fun _ => d).

Definition at_distance (e : expression) (d : poly) : expression := instantiate e (fun _ => d).

Definition rise (e : expression) (u gap : poly) : expression := Difference (at_distance e (add u gap)) (at_distance e u).

Definition gain (e : expression) (a c : poly) : expression :=
  Difference (Sum (at_distance e (add a c)) (at_distance e zero)) (Sum (at_distance e a) (at_distance e c)).

Lemma value_rise e u gap x : value (rise e u gap) x = function_of e (eval u x + eval gap x) - function_of e (eval u x).
Proof. unfold rise, at_distance. now rewrite value_difference, !value_instantiate, eval_add. Qed.

Lemma value_gain e a c x : value (gain e a c) x =
  function_of e (eval a x + eval c x) + function_of e 0 - (function_of e (eval a x) + function_of e (eval c x)).
Proof. unfold gain, at_distance. rewrite value_difference. cbn [value]. now rewrite !value_instantiate, eval_add, eval_zero. Qed.

(** * A cost in x1, ..., xk, which are the variables 1 to k *)

Definition tuple_cost (e : expression) (tuple : list R) : R := value e (fun i => nth i (0 :: sort tuple) 0).

Definition on_points (e : expression) (points : list poly) : expression := instantiate e (fun i => nth i (zero :: points) zero).

Definition excess (e : expression) (k : nat) (sides : list bool) (points : list poly) : expression :=
  Difference (Sum (on_points e (select true sides points)) (on_points e (select false sides points)))
             (Sum (on_points e (firstn k points)) (on_points e (skipn k points))).

Lemma tuple_cost_unordered e : unordered (tuple_cost e).
Proof. intros s t E. unfold tuple_cost. now rewrite (sort_unordered _ _ E). Qed.

Lemma value_on_points e points x : Sorted Rle (evaluated points x) ->
  value (on_points e points) x = tuple_cost e (evaluated points x).
Proof.
  intros order. unfold on_points, tuple_cost. rewrite value_instantiate, (sort_is _ _ order (Permutation_refl _)).
  f_equal. extensionality i. rewrite eval_nth. cbn [evaluated map]. now rewrite eval_zero.
Qed.

Lemma value_excess e k sides points x : Sorted Rle (evaluated points x) ->
  value (excess e k sides points) x = difference (tuple_cost e) k sides (evaluated points x).
Proof.
  intros order. unfold excess, difference. destruct (halves_sorted k _ order). rewrite value_difference. cbn [value].
  rewrite !value_on_points; unfold evaluated in *; rewrite <- ?select_map, <- ?firstn_map, <- ?skipn_map;
    auto using select_sorted.
Qed.

(** * A weight in x and y, which are the variables 1 and 2 *)

Definition weight_of (e : expression) (x y : R) : R := value e (fun i => nth i [0; x; y] 0).

(* What two edges that cross weigh beyond the two that do not. *)
Definition crossing (e : expression) (x x' y y' : poly) : expression :=
  Difference (Sum (on_points e [x; y']) (on_points e [x'; y])) (Sum (on_points e [x; y]) (on_points e [x'; y'])).

Lemma value_crossing e p p' q q' x : value (crossing e p p' q q') x =
  weight_of e (eval p x) (eval q' x) + weight_of e (eval p' x) (eval q x) -
  (weight_of e (eval p x) (eval q x) + weight_of e (eval p' x) (eval q' x)).
Proof.
  assert (edge : forall a b, value (on_points e [a; b]) x = weight_of e (eval a x) (eval b x)).
  { intros a b. unfold on_points, weight_of. rewrite value_instantiate. f_equal. extensionality i.
    rewrite eval_nth. cbn [evaluated map]. now rewrite eval_zero. }
  unfold crossing. rewrite value_difference. cbn [value]. now rewrite !edge.
Qed.

(** * A typed cost is its tree *)

Lemma sqrt_as_power x : sqrt x = power x (1 / 2).
Proof.
  unfold power. destruct (Rlt_dec 0 x); [|apply sqrt_neg_0; lra]. rewrite <- Rpower_sqrt by assumption. f_equal. lra.
Qed.

Ltac is_polynomial t :=
  lazymatch t with
  | context [Rmax] => fail | context [Rmin] => fail | context [Rabs] => fail | context [exp] => fail
  | context [ln] => fail | context [inverse] => fail | context [power] => fail | _ => idtac
  end.

Ltac by_field := field; lra.

(* Gives one name to an innermost call of f, and to every other call whose arguments are equal to its own. *)
Ltac name_unary f :=
  match goal with |- context [f ?a] =>
    is_polynomial a; let name := fresh "call" in set (name := f a);
    repeat match goal with |- context [f ?b] => is_polynomial b; replace (f b) with name by (apply (f_equal f); by_field) end;
    clearbody name
  end.

Ltac name_binary f :=
  match goal with |- context [f ?a ?b] =>
    is_polynomial a; is_polynomial b; let name := fresh "call" in set (name := f a b);
    repeat match goal with |- context [f ?c ?d] =>
      is_polynomial c; is_polynomial d; replace (f c d) with name by (apply (f_equal2 f); by_field)
    end;
    clearbody name
  end.

(* Proves two expressions equal that differ only in the algebra around their calls. *)
Ltac by_naming_calls :=
  rewrite ?sqrt_as_power; cbv [Q2R Qnum Qden];
  repeat first [name_binary Rmax | name_binary Rmin | name_binary power | name_unary Rabs | name_unary exp
               | name_unary ln | name_unary inverse];
  by_field.
