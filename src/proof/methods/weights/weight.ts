// The paper's Definition 2.4 for one weight. It holds for every n exactly when it does for n = 2.
import type { Expression } from "../../algebra/expression.js";
import { evaluate, type Polynomial } from "../../algebra/polynomial.js";
import { crossingOf, ENDS_OF_EDGES } from "../../claim/goals.js";
import { Y } from "../../claim/variables.js";
import { decideByCases, freshBudget, triedByCases } from "../cases/cases.js";
import { requireFewCases } from "../cases/hinges.js";
import { type Point, sampleNegative } from "../search/sampling.js";
import { decideByDerivative, type DerivativeDecision } from "./derivative.js";

function endsAt(point: Point): DerivativeDecision {
  const valueOf = (end: Polynomial) => evaluate(end, (variable) => point[variable]);
  return { x: ENDS_OF_EDGES.x.map(valueOf), y: ENDS_OF_EDGES.y.map(valueOf) };
}

export function decideWeight(weight: Expression): DerivativeDecision {
  requireFewCases(weight, Y);
  const goal = crossingOf(weight);
  const point = sampleNegative(goal);
  if (point) return endsAt(point);
  if (weight.kind === "polynomial") return decideByDerivative(weight.polynomial);

  const budget = freshBudget();
  const decision = decideByCases(goal, budget);
  if ("point" in decision) return endsAt(decision.point);
  if ("open" in decision) return { tried: ["sampling", triedByCases(budget)] };
  return { proof: { method: "cases", goals: [decision.proof] } };
}
