// A smooth weight on positive scores has the Monge property if its mixed derivative is nowhere positive.
//
// Minus that derivative is put over a positive denominator. If the numerator has only positive terms, that settles it. The
// method is sufficient only. MixedDerivative.v proves it.
import * as E from "../../algebra/expression.js";
import * as P from "../../algebra/polynomial.js";
import type { Proof } from "../../certificate/proof-objects.js";
import { X, Y } from "../../reading/variables.js";
import { reasonsPositive, reasonsSmooth } from "../rules/calculus.js";
import { asQuotient, derivativeOf } from "../rules/differentiation.js";

const MAX_NODES = 60;

function hasOnlyPositiveTerms(expression: E.Expression): boolean {
  if (expression.kind === "polynomial") return !P.hasNegativeTerm(expression.polynomial);
  if (expression.kind === "sum" || expression.kind === "product") {
    return E.childrenOf(expression).every(hasOnlyPositiveTerms);
  }
  return reasonsPositive(new Map(), expression) !== undefined;
}

export function proveByMixedDerivative(weight: E.Expression): Proof | undefined {
  if (E.nodesOf(weight).length > MAX_NODES || !reasonsSmooth(new Map(), weight)) return undefined;
  const mixed = derivativeOf(derivativeOf(weight, Y), X);
  const quotient = asQuotient(E.chainOf("product", [E.constant(-1), mixed]));
  return quotient && hasOnlyPositiveTerms(quotient.numerator) ? { method: "mixed-derivative", quotient } : undefined;
}
