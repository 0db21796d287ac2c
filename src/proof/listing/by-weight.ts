// The listing of a claim about a weight: its counterexample, or the proof that uncrossing two edges never costs more.
import { Fraction } from "../algebra/rationals.js";
import type { WeightOutcome } from "../certificate/judge.js";
import type { Weight } from "../reading/formula.js";
import { mongeGoal } from "../claim/goals.js";
import { nameInWeight } from "../reading/variables.js";
import { functionOfDifference } from "../methods/rules/functions-of-statistics.js";
import { listConvexDifference } from "./by-statistics.js";
import type { Dialect } from "./dialect.js";
import { expressionIn, goalVariables, numberIn, sentencesIn } from "./formulas.js";
import { scoresOf } from "./prose.js";
import { listCases, listDerivative, openingOfCases } from "./steps.js";

export function* listWeight(weight: Weight, { verdict, proof }: WeightOutcome, dialect: Dialect): Generator<string> {
  const say = sentencesIn(dialect);
  const definition = dialect.math(`w(x, y) = ${expressionIn(dialect, weight.expression, nameInWeight)}`);
  const statement = `Under the weight ${definition}, no perfect matching between two sorted lists of ${scoresOf(weight)} weighs less than the one in order.`;
  yield dialect.paragraph(statement, proof ? "Theorem" : "Claim");
  if (verdict.verdict === "refuted") {
    const { x, y, sortedCost, crossedCost, enclosures } = verdict.counterexample;
    const number = (value: string): string => numberIn(dialect, new Fraction(value));
    const [x1, x2, y1, y2] = [...x, ...y].map(number);
    const crossed = enclosures ? `<= ${number(enclosures.crossedCost[1])}` : `= ${number(crossedCost)}`;
    const sorted = enclosures ? `>= ${number(enclosures.sortedCost[0])}` : `= ${number(sortedCost)}`;
    const text = say`The claim is false: $w(${x1}, ${y2}) + w(${x2}, ${y1}) ${crossed}$, which is less than $w(${x1}, ${y1}) + w(${x2}, ${y2}) ${sorted}$.`;
    yield dialect.paragraph(text, "Counterexample");
  }
  if (verdict.verdict === "undecided") yield dialect.paragraph("The claim is neither proved nor refuted.", "Undecided");
  if (!proof) return;

  const reduction = say`Any matching becomes the one in order by uncrossing two edges at a time. For $x <= x'$ and $y <= y'$ that
    saves $w(x, y') + w(x', y) - w(x, y) - w(x', y')$, which must not be negative.`;
  yield dialect.paragraph(reduction, "Proof");
  if (proof.method === "derivative" && weight.expression.kind === "polynomial") {
    yield* listDerivative(weight.expression.polynomial, proof, dialect);
  }
  const f = functionOfDifference(weight.expression);
  if (proof.method === "convex-difference" && f) yield* listConvexDifference(f, proof.facts, dialect);
  if (proof.method !== "cases") return;
  const [v1, v2, v3, v4, v5, v6] = goalVariables(dialect, 6);
  const x = weight.domain === "positive" ? v1 : `${v1} - ${v2}`;
  const y = weight.domain === "positive" ? v4 : `${v4} - ${v5}`;
  const ends = say`Let $x = ${x}$, $x' = x + ${v3}$, $y = ${y}$ and $y' = y + ${v6}$, with all of these variables non-negative.`;
  yield dialect.paragraph(`${ends} ${openingOfCases(dialect)}`);
  yield* listCases("The saving", mongeGoal(weight.expression, weight.domain), proof.goals[0], dialect);
}
