// The claim that two sorted lists match in order under a weight.
import { confirmed } from "../certificate/confirm.js";
import type { WeightOutcome } from "../certificate/outcome.js";
import { crossingCertificate, undecidedCertificate } from "../certificate/from-proof.js";
import { confirmedWithin, crossingAt } from "../claim/counterexamples.js";
import type { Formula } from "../claim/formula.js";
import { argumentOf } from "./argument.js";
import { decide } from "./abortable.js";
import { certified, domainOf } from "./certified-outcomes.js";

export async function settleWeight(formula: Formula, signal?: AbortSignal): Promise<WeightOutcome> {
  const claim = { weight: formula.text, ...domainOf(formula) };
  const leftOpen = (tried: readonly string[]): WeightOutcome => ({
    verdict: { verdict: "undecided", ...claim, open: { tried } },
    certificate: undecidedCertificate({ formula }),
  });
  const decision = await decide("decideWeight", [formula.expression, formula.domain], signal);
  if ("tried" in decision) return leftOpen(decision.tried);
  if ("x" in decision) {
    const counterexample = confirmedWithin(formula.domain, [...decision.x, ...decision.y], (ends) =>
      crossingAt(formula, ends),
    );
    if (!counterexample) return leftOpen(["a counterexample, whose two weights are too close to be stated"]);
    const certificate = await confirmed(crossingCertificate({ formula }, counterexample), signal);
    return { verdict: { verdict: "refuted", ...claim, counterexample }, certificate };
  }
  const { proof } = decision;
  return {
    verdict: { verdict: "proved", ...claim, method: proof.method, ...argumentOf(formula, proof) },
    certificate: await certified({ formula }, proof, signal),
    proof,
  };
}
