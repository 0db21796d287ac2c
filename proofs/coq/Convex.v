(* The two inequalities on four points that a convex, non-decreasing function of the distance satisfies. *)

From Coq Require Import Lra Psatz.
From Kmatch Require Import Statement TwoTuples Partite.

Lemma of_distance_symmetric phi x y : of_distance phi x y = of_distance phi y x.
Proof. unfold of_distance. now rewrite Rabs_minus_sym. Qed.

Section Convex_cost.
  Variable phi : R -> R.
  Hypothesis convexity : convex phi.
  Hypothesis rises : nondecreasing phi.

  (* Moving two distances apart, without lowering their sum, does not lower their cost. *)
  Lemma spread u v low high : 0 <= low -> 0 <= u <= high -> 0 <= v <= high -> u + v <= low + high ->
    phi u + phi v <= phi low + phi high.
  Proof.
    intros ? ? ? ?.
    destruct (Rle_dec u low).
    { pose proof (rises u low). pose proof (rises v high). intuition lra. }
    (* Now u and low + high - u lie between low and high, as mirror images. *)
    set (t := (high - u) / (high - low)).
    assert (T : t * (high - low) = high - u) by (unfold t; field; lra).
    assert (0 <= t <= 1) by nra.
    assert (U : phi (t * low + (1 - t) * high) <= t * phi low + (1 - t) * phi high) by (apply convexity; lra).
    assert (V : phi (t * high + (1 - t) * low) <= t * phi high + (1 - t) * phi low) by (apply convexity; lra).
    replace (t * low + (1 - t) * high) with u in U by lra.
    assert (phi v <= phi (t * high + (1 - t) * low)) by (apply rises; lra).
    lra.
  Qed.

  Lemma spread_either u v s t : 0 <= u -> 0 <= v -> 0 <= s -> 0 <= t ->
    (u <= s /\ v <= s) \/ (u <= t /\ v <= t) -> u + v <= s + t -> phi u + phi v <= phi s + phi t.
  Proof. intros ? ? ? ? [|] ?; [rewrite (Rplus_comm (phi s))|]; apply spread; lra. Qed.

  Lemma convex_monge : monge (of_distance phi).
  Proof.
    intros x x' y y' ? ?. apply spread_either; try apply Rabs_pos; split_Rabs; lra.
  Qed.

  Lemma convex_four_points : four_points (of_distance phi).
  Proof.
    intros a b c d ? ? ? ?. unfold of_distance.
    assert (both : forall u v s t, 0 <= u <= s -> 0 <= v <= t -> phi u + phi v <= phi s + phi t)
      by auto using Rplus_le_compat.
    destruct (Rle_dec a c), (Rle_dec b d).
    - apply both; split_Rabs; lra.
    - apply spread_either; split_Rabs; lra.
    - apply spread_either; split_Rabs; lra.
    - rewrite Rplus_comm. apply both; split_Rabs; lra.
  Qed.
End Convex_cost.
