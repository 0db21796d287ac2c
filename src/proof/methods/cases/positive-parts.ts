// abs, min and max as polynomials in hinges. A hinge is max(0, l), and max(a, b) is a plus the hinge of b − a.
//
// "Hinge" is the word of the certificate format for a positive part.
import { InputError } from "../../../base/errors.js";
import type { Expression } from "../../algebra/expression.js";
import * as P from "../../algebra/polynomial.js";
import type { Goal } from "../../claim/goals.js";

/** Each hinge of a cost can double its cases. */
export const MAX_HINGES = 12;
const MAX_PRODUCTS = 200_000;

export interface Flattened {
  readonly polynomial: P.Polynomial;
  /** The l of each hinge. Hinge j, from 0, is the variable that comes j + 1 after the goal's last. */
  readonly hinges: readonly P.Polynomial[];
}

export function flatten({ expression, variables }: Goal): Flattened {
  const hinges: P.Polynomial[] = [];
  const hingeOf = (form: P.Polynomial): P.Polynomial => {
    if (!hinges.some((known) => P.equal(known, form))) hinges.push(form);
    return P.variable(variables + 1 + hinges.findIndex((known) => P.equal(known, form)));
  };

  function polynomialOf(node: Expression): P.Polynomial {
    if (node.kind === "polynomial") return node.polynomial;
    if (node.kind === "abs") {
      const inner = polynomialOf(node.inner);
      return P.subtract(P.scale(hingeOf(inner), 2), inner);
    }
    if ("inner" in node) throw new Error(`${node.kind} has no cases`);
    const left = polynomialOf(node.left);
    const right = polynomialOf(node.right);
    if (node.kind === "sum") return P.add(left, right);
    if (node.kind === "max") return P.add(left, hingeOf(P.subtract(right, left)));
    if (node.kind === "min") return P.subtract(left, hingeOf(P.subtract(left, right)));
    if (left.size * right.size > MAX_PRODUCTS) {
      throw new InputError("the cases of this cost have too many terms to expand");
    }
    return P.multiply(left, right);
  }

  return { polynomial: polynomialOf(expression), hinges };
}

/**
 * Why a cost or weight is not tried by cases; undefined if it is. `variables` is the highest of its own variables.
 */
export function obstacleToCases(expression: Expression, variables: number): string | undefined {
  const { length } = flatten({ expression, variables }).hinges;
  if (length <= MAX_HINGES) return undefined;
  return `no cases, since abs, min and max make ${length} comparisons here and the limit is ${MAX_HINGES}`;
}
