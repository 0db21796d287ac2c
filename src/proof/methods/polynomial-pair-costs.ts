// A polynomial pair cost for every k at once.
//
// `abs` and `squared` follow from polynomial identities in which k is a symbol. A convex, non-decreasing cost follows
// from Sturm sequences for its first two derivatives. Any other holds exactly when it does at k = 2, where three splits
// are enumerated. Coq proves each reduction, and no step depends on k.
import type { Witness } from "../../check/reading/format.js";
import { formatPolynomial } from "../algebra/notation.js";
import { confirmed } from "../certificate/confirm.js";
import { type Outcome, refuted, undecided } from "../certificate/outcome.js";
import { certificateHead } from "../certificate/text.js";
import { type Cost, isSquared } from "../claim/cost.js";
import type { RunOptions } from "../claim/options.js";
import { allRanks } from "../claim/splits.js";
import type { Step } from "../claim/verdict.js";
import { computed, reasoning, restingOn } from "./argument.js";
import { enumerate } from "./exhaustive/enumerate.js";
import { absoluteCoefficients, closedFormStep, squaredFactorization, verifyIdentities } from "./linear/identities.js";
import { convexityFailure } from "./polynomial/convexity.js";

function absoluteArgument(): Step[] {
  const [lower, upper] = verifyIdentities(absoluteCoefficients());
  return [
    reasoning("A tuple with a points below a gap pays that gap f(a) = a*(k - a) times, once for each pair across it."),
    computed(`With a points of one tuple and b of the other below the gap, and a + b <= k: ${lower}.`),
    computed(`With a + b >= k: ${upper}.`),
    reasoning("Both products are non-negative for 0 <= a, b <= k, so no split pays any gap less than the sorted one."),
  ];
}

function squaredArgument(): Step[] {
  const [step, factorization] = verifyIdentities([closedFormStep(), squaredFactorization()]);
  return [
    computed(`By induction, k points with sum s and sum of squares m cost k*m - s^2, as a new point y gives ${step}.`),
    computed(
      `Let the two tuples and the k lowest points have sums p, q, l and sums of squares u, v, w. The difference is ${factorization}.`,
    ),
    reasoning("No k of the points sum to less than the k lowest, so p - l and q - l are non-negative."),
  ];
}

async function proved(
  cost: Cost,
  proof: { readonly theorem: string } & (
    | { readonly method: "symbolic" | "convexity" }
    | { readonly method: "four-points"; readonly witnesses: readonly Witness[] }
  ),
  steps: readonly Step[],
): Promise<Outcome> {
  const { method, theorem } = proof;
  const argument = [...steps, restingOn(theorem, "over the reals for every k and any number of tuples")];
  return {
    verdict: { verdict: "proved", cost: cost.text, k: "all", method, theorem, argument },
    certificate: await confirmed({ ...certificateHead(cost.canonical, "all"), verdict: "proved", ...proof }),
  };
}

export async function settleEveryK(cost: Cost, options: RunOptions): Promise<Outcome> {
  if (cost.canonical === "abs" || isSquared(cost)) {
    const steps = isSquared(cost) ? squaredArgument() : absoluteArgument();
    return proved(cost, { method: "symbolic", theorem: `sorting_minimal_${cost.canonical}` }, steps);
  }
  const phi = formatPolynomial(cost.polynomial, "d");
  const failure = convexityFailure(cost);
  if (!failure) {
    return proved(cost, { method: "convexity", theorem: "sorting_minimal_convex" }, [
      computed(`The first and second derivatives of ${phi} are non-negative for all d >= 0, by Sturm sequences.`),
      reasoning("So the pair cost is convex and non-decreasing."),
    ]);
  }

  const fault = `${phi} is ${failure.fault} at d = ${failure.at.toFraction()}`;
  const { verdict, certificate } = await enumerate(cost, 2, allRanks(2), options);
  if (verdict.verdict === "refuted") return refuted(cost, "all", "exhaustive", verdict.counterexample);
  if (verdict.verdict === "undecided") return undecided(cost, "all", "exhaustive", verdict.open);
  const witnesses = certificate.polynomial?.witnesses ?? [];
  return proved(cost, { method: "four-points", theorem: "two_pairs_suffice", witnesses }, [
    computed(`${fault}, so the theorem for convex costs does not apply.`),
    computed("The claim holds at k = 2, by exact expansion of each split."),
    reasoning("For any pair cost, the difference of a split is a sum of differences at k = 2."),
  ]);
}
