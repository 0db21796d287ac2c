// With k = 1 there is no split but the sorted one, so the claim holds for any cost that is defined.
import { isPoint } from "../claim/cost.js";
import type { Subject } from "../claim/subject.js";
import { boundsOf, PRECISIONS } from "../foundation/bounds.js";
import { instantiate, namesIn, partsOf } from "../foundation/expression.js";
import { variable, whole } from "../foundation/polynomial.js";
import { wrongUnless } from "../foundation/rejection.js";
import type { Certificate } from "../reading/format.js";
import { isPositiveInside } from "../inequalities/calculus.js";

export function verifySingleSplit({ expression }: Subject, { k, domain }: Certificate<"single-split">): "proved" {
  wrongUnless(k === 1, "only k = 1 has a single split");
  // Within a tuple of one, every distance is 0.
  const cost = instantiate(expression, (name) => (isPoint(name) ? variable(name) : whole(0)));
  for (const part of partsOf(cost)) {
    if (part.kind !== "log" && part.kind !== "inverse" && part.kind !== "power") continue;
    // Bounds are refused for a function that may be undefined at its argument.
    if (namesIn(part).length === 0) boundsOf(part, PRECISIONS[1]);
    else {
      wrongUnless(
        domain === "positive" && isPositiveInside(part.inner, () => false),
        "the cost is not shown to be defined",
      );
    }
  }
  return "proved";
}
