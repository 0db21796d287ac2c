// A script about all reals, made to serve a claim about positive scores.
import type { Formula } from "../../reading/formula.js";
import type { Script } from "./split-scripts.js";

type K = number | "all";

/** What Coq calls each interval, and its lemma that sums and means stay within it. */
export const ALLOWED = { real: "any_score", nonnegative: "nonnegative_score", positive: "positive_score" };
export const CONES = { real: "any_cone", nonnegative: "nonnegative_cone", positive: "positive_cone" };

const withOpening = ({ library, lemmas, steps }: Script, opening: string): Script => ({
  library: [...library, "Domains"],
  lemmas,
  steps: `${opening}\n  ${steps}`,
});

/** What holds for all reals holds for positive ones. A weight has no k. */
export function provingForDomain({ domain }: Formula, k: K | undefined, script: Script): Script {
  if (domain === "real") return script;
  if (k === undefined) return withOpening(script, "apply weight_on_any_scores.");
  const names = k === "all" ? "k n size" : "n";
  return withOpening(script, `intros ${names}. apply on_any_scores. revert ${names}.`);
}

/** A cost of distances fails for positive scores if it does for any, since a shift leaves it alone. */
export function refutingForDomain({ domain, over }: Formula, k: K, script: Script): Script {
  if (domain === "real") return script;
  const onReals =
    k === "all" ? "forall k n, (2 <= k)%nat -> sorting_minimal cost k n" : `forall n, sorting_minimal cost ${k} n`;
  const shifts =
    over === "pair"
      ? "apply pair_cost_shifts"
      : "rewrite cost_is_family, !real_whole, (range_cost_shifts (function_of tree)); lra";
  return withOpening(
    script,
    `intros on_positive. assert (holds : ${onReals}).
  { intros. apply positive_scores_decide; [intros; ${shifts} | apply on_positive; lia]. } revert holds.`,
  );
}
