// The outline of a proof that rests on a theorem, as a verdict gives it. A listing has the proof in full.
import { counted } from "../../base/wording.js";
import { countOfCases, type Proof } from "../certificate/evidence.js";
import type { Step } from "../claim/verdict.js";

export const computed = (statement: string): Step => ({ basis: "computed", statement });
export const reasoning = (statement: string): Step => ({ basis: "reasoning", statement });

export const restingOn = (theorem: string, reach: string): Step => ({
  basis: "coq",
  statement: `The theorem ${theorem} in proofs/coq gives the claim over the reals ${reach}. Coq checks that proof; this run does not.`,
});

/** `goals` says in words what a proof by cases has shown. */
export function outlineOf(proof: Proof, goals: string): Step[] {
  switch (proof.method) {
    case "rules":
      return [
        computed(
          `phi does not decrease and lies below its chords from 0, by ${counted(proof.facts.length, "step")} of composition.`,
        ),
        reasoning("So (phi(d) - phi(0))/d does not decrease, and phi(a + c) + phi(0) >= phi(a) + phi(c)."),
      ];
    case "strips":
      return [
        computed("The derivative of phi is non-negative for all d >= 0, by a Sturm sequence."),
        computed(
          `phi(a + c) + phi(0) >= phi(a) + phi(c), by Sturm sequences on ${counted(proof.strips.length, "strip")} of a/(a + c).`,
        ),
      ];
    case "cases":
      return [computed(`${goals}, in each of ${counted(countOfCases(proof.goals), "case")} of abs, min and max.`)];
    case "derivative":
      return [
        computed("The mixed derivative of the weight is nowhere positive, in each of four quadrants."),
        reasoning("So two edges that cross never weigh less than the two that do not."),
      ];
    case "single-split":
      return [reasoning("With k = 1 every partition has the same tuples.")];
  }
}
