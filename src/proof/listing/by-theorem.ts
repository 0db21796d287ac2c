// The listing of a cost that was proved by a theorem or by cases: its statement and its reduction. steps.ts has the
// rest.
import { hasGoalForEachSplit, type Proof } from "../certificate/proof-objects.js";
import { formulaAt } from "../reading/at-one-k.js";
import { type CostFormula, type Explicit, partsOfFamily, phiOf } from "../reading/formula.js";
import { differenceGoal, monotonicityGoal, superadditivityGoal } from "../claim/goals.js";
import { allRanks, splitsIn } from "../claim/splits.js";
import { listLattice } from "./by-lattice.js";
import { listStatistics } from "./by-statistics.js";
import type { Dialect } from "./dialect.js";
import { expressionIn, goalVariables, sentencesIn } from "./formulas.js";
import { tupleText } from "./lines.js";
import { claimForEveryK, statementOf } from "./prose.js";
import { listBernstein, listCases, listRules, openingOfCases } from "./steps.js";

function reductionOf(formula: Explicit, dialect: Dialect): string {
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

function* listSuperadditivity(formula: Explicit, proof: Proof, dialect: Dialect): Generator<string> {
  yield dialect.paragraph(reductionOf(formula, dialect), "Proof");
  if (proof.method === "rules" || proof.method === "calculus") yield* listRules(proof.facts, dialect);
  if (proof.method === "strips") yield* listBernstein(proof, dialect);
  if (proof.method !== "cases") return;
  const say = sentencesIn(dialect);
  const phi = phiOf(formula);
  const [a, c] = goalVariables(dialect, 2);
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
  formula: CostFormula,
  k: number,
  { goals }: Proof & { method: "cases" },
  dialect: Dialect,
): Generator<string> {
  const [first, second, third] = goalVariables(dialect, 3);
  const say = sentencesIn(dialect);
  const lowest = dialect.notation.variable("x", 1);
  const value = formula.domain === "positive" ? first : `${first} - ${second}`;
  const opening = say`Let $${lowest} = ${value}$, and let the gaps be $${third}$ and so on, all non-negative.`;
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

export function* listProof(formula: CostFormula, k: number | "all", proof: Proof, dialect: Dialect): Generator<string> {
  yield dialect.paragraph(k === "all" ? claimForEveryK(formula, dialect) : statementOf(formula, k, dialect), "Theorem");
  if (proof.method === "single-split") yield dialect.paragraph("There is no other split.", "Proof");
  else if (proof.method === "statistics") yield* listStatistics(proof, formula.domain, dialect);
  else if (proof.method === "lattice") yield* listLattice(proof, formula.domain, dialect);
  else if (proof.method === "cases" && hasGoalForEachSplit(proof.goals)) {
    yield* listSplits(formula, Number(k), proof, dialect);
  } else if (formula.over !== "vector") yield* listSuperadditivity(formula, proof, dialect);
}
