// The outline of a listing that rests on a theorem or goes by cases: the statement and its reduction. steps.ts has the
// rest.
import { Fraction } from "../algebra/rationals.js";
import type { Proof } from "../certificate/proof-objects.js";
import type { WeightOutcome } from "../certificate/outcome.js";
import { type Formula, formulaAt, partsOfFamily } from "../claim/formula.js";
import { mongeGoal, differenceGoal, superadditivityGoal, monotonicityGoal } from "../claim/goals.js";
import { allRanks, splitsIn } from "../claim/splits.js";
import { nameInWeight } from "../claim/variables.js";
import { phiOf } from "../methods/by-superadditivity.js";
import { ofDifference } from "../methods/rules/functions-of-statistics.js";
import type { Dialect } from "./dialect.js";
import { listCases, listDerivative, listRules, listBernstein, openingOfCases } from "./steps.js";
import { listLattice } from "./by-lattice.js";
import { tupleText } from "./lines.js";
import { definitionOf, scoresOf, statementForEveryK, statementOf } from "./prose.js";
import { listConvexDifference, listStatistics } from "./by-statistics.js";
import { expressionIn, numberIn, sentencesIn } from "./formulas.js";

/** v1, v2 and so on, in a dialect. */
const variablesIn = ({ notation }: Dialect, count: number): string[] =>
  Array.from({ length: count }, (_, place) => notation.variable("v", place + 1));

function reductionOf(formula: Formula, dialect: Dialect): string {
  const say = sentencesIn(dialect);
  const conditions = say`that $phi$ does not decrease, and that $phi(a + c) + phi(0) >= phi(a) + phi(c)$ for all $a, c >= 0$.`;
  if (formula.over === "pair") {
    return `The difference of a split is a sum of differences on four points. Those are not negative under two conditions: ${conditions}`;
  }
  const { phi, variance, median } = partsOfFamily(formula.expression);
  const others = [
    variance.equals(0)
      ? ""
      : "The variance is a multiple of the sum of the squared distances, for which sorting is best. ",
    median.equals(0)
      ? ""
      : "The distances to the median add up to a sum with rising weights, for which sorting is best. ",
  ];
  const remainder = dialect.math(`${dialect.symbols.phi}(d) = ${expressionIn(dialect, phi, () => "d")}`);
  return (
    `${others.join("")}The part that depends on the range is ${remainder}. In any split, the tuple with the lowest point has at ` +
    "least the range of the lower sorted tuple, the one with the highest point at least that of the upper, and one with " +
    `both at least their sum. So two conditions suffice: ${conditions}`
  );
}

function* listSuperadditivity(formula: Formula, proof: Proof, dialect: Dialect): Generator<string> {
  yield dialect.paragraph(reductionOf(formula, dialect), "Proof");
  if (proof.method === "rules" || proof.method === "calculus") yield* listRules(proof.facts, dialect);
  if (proof.method === "strips") yield* listBernstein(proof, dialect);
  if (proof.method !== "cases") return;
  const say = sentencesIn(dialect);
  const phi = phiOf(formula);
  const [a, c] = variablesIn(dialect, 2);
  yield dialect.paragraph(`${say`Let $${a}, ${c} >= 0$.`} ${openingOfCases(dialect)}`);
  yield* listCases(
    say`The first goal, $phi(${a} + ${c}) - phi(${a})$,`,
    monotonicityGoal(phi),
    proof.goals[0],
    dialect,
  );
  yield* listCases(
    say`The second, $phi(${a} + ${c}) + phi(0) - phi(${a}) - phi(${c})$,`,
    superadditivityGoal(phi),
    proof.goals[1],
    dialect,
  );
}

function* listSplits(
  formula: Formula,
  k: number,
  { goals }: Proof & { method: "cases" },
  dialect: Dialect,
): Generator<string> {
  const [first, second, third] = variablesIn(dialect, 3);
  const lowest = dialect.notation.variable("x", 1);
  const opening = sentencesIn(
    dialect,
  )`Let $${lowest} = ${formula.domain === "positive" ? first : `${first} - ${second}`}$, and let the gaps be $${third}$ and so on, all non-negative.`;
  yield dialect.paragraph(`${opening} ${openingOfCases(dialect)}`, "Proof");
  const { expression } = formulaAt(formula, k);
  for (const [rank, split] of splitsIn(k, { ...allRanks(k), start: 1n })) {
    const tuples = [split.first, split.second].map((tuple) => dialect.math(tupleText(tuple, dialect)));
    yield* listCases(
      `The difference of ${tuples.join(" and ")}`,
      differenceGoal(expression, split, formula.domain),
      goals[Number(rank)],
      dialect,
    );
  }
}

export function* listProof(formula: Formula, k: number | "all", proof: Proof, dialect: Dialect): Generator<string> {
  const forEveryK = (): string =>
    `${definitionOf(formula, "k", dialect)} ${sentencesIn(dialect)`${statementForEveryK(formula)}`}`;
  yield dialect.paragraph(k === "all" ? forEveryK() : statementOf(formula, k, dialect), "Theorem");
  if (proof.method === "single-split") yield dialect.paragraph("There is no other split.", "Proof");
  else if (proof.method === "statistics") yield* listStatistics(proof, formula.domain, dialect);
  else if (proof.method === "lattice") yield* listLattice(proof, formula.domain, dialect);
  else if (proof.method === "cases" && proof.goals[0].variables > 2) {
    yield* listSplits(formula, Number(k), proof, dialect);
  } else yield* listSuperadditivity(formula, proof, dialect);
}

export function* listWeight(weight: Formula, { verdict, proof }: WeightOutcome, dialect: Dialect): Generator<string> {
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
  const f = ofDifference(weight.expression);
  if (proof.method === "convex-difference" && f) yield* listConvexDifference(f, proof.facts, dialect);
  if (proof.method !== "cases") return;
  const [v1, v2, v3, v4, v5, v6] = variablesIn(dialect, 6);
  const x = weight.domain === "positive" ? v1 : `${v1} - ${v2}`;
  const y = weight.domain === "positive" ? v4 : `${v4} - ${v5}`;
  const ends = say`Let $x = ${x}$, $x' = x + ${v3}$, $y = ${y}$ and $y' = y + ${v6}$, with all of these variables non-negative.`;
  yield dialect.paragraph(`${ends} ${openingOfCases(dialect)}`);
  yield* listCases("The saving", mongeGoal(weight.expression, weight.domain), proof.goals[0], dialect);
}
