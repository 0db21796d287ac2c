// Listings of proofs by statistics, and of a weight that is a convex function of x − y.
import type { Expression } from "../algebra/expression.js";
import type { Fact, Proof } from "../certificate/proof-objects.js";
import type { Domain } from "../reading/formula.js";
import { type Term, textIn } from "../reading/statistic-terms.js";
import * as V from "../reading/variables.js";
import { demandOn } from "../methods/rules/functions-of-statistics.js";
import type { Dialect } from "./dialect.js";
import { listFacts } from "./steps.js";
import { expressionIn, sentencesIn } from "./formulas.js";

const STATISTICS = new Map([
  [V.RANGE, "the range of the tuple"],
  [V.VARIANCE, "its sample variance"],
  [V.MEDIAN, "the sum of its distances to its median"],
  [V.SUM, "the sum of its members"],
  [V.MEAN, "the mean of its members"],
  [V.LOG_RANGE, "the range of the logarithms of its members"],
  [V.LOG_VARIANCE, "the sample variance of the logarithms of its members"],
  [V.LOG_SUM, "the sum of the logarithms of its members"],
  [V.LOG_MEAN, "the mean of the logarithms of its members"],
]);

const BETWEEN_THE_HALVES =
  "The sums of a split's two tuples lie between those of the sorted two and have the same total, so a concave function of them sorts.";

const ON_THE_WHOLE_LINE =
  "on each side of 0, as $f(d)$ and as $f(-d)$, and to keep to one side of a line through $f(0)$";

const WHY_IT_SORTS = {
  admissible: "A function of the range sorts if it does not decrease and is star-shaped.",
  plain: "Sorting is best for that statistic itself.",
  "concave-inside": BETWEEN_THE_HALVES,
  concave: `${BETWEEN_THE_HALVES} The steps below show this function $f$ to be concave ${ON_THE_WHOLE_LINE}.`,
};

function termText(term: Term, domain: Domain, dialect: Dialect): string {
  const say = sentencesIn(dialect);
  const value = dialect.math(expressionIn(dialect, term.phi, () => "d"));
  const isAlone = textIn("k", term.factor) === "1";
  const factor = isAlone ? "" : ` times ${dialect.math(expressionIn(dialect, term.factor, () => "k"))}`;
  const sign = isAlone ? "" : say` The factor is not negative at any $k = d + 2$.`;
  const order = term.statistic >= V.LOG_RANGE ? " The logarithm keeps the order of the points." : "";
  const why = say`${WHY_IT_SORTS[demandOn(term, domain)]}`;
  return `One term is ${value}${factor}, where ${dialect.math("d")} is ${STATISTICS.get(term.statistic)}.${order} ${why}${sign}`;
}

export function* listStatistics(
  { terms, facts }: Proof & { method: "statistics" },
  domain: Domain,
  dialect: Dialect,
): Generator<string> {
  yield dialect.paragraph("The cost is a sum of the following terms. Each sorts, and so their sum does.", "Proof");
  for (const term of terms) yield dialect.paragraph(termText(term, domain, dialect));
  yield* listFacts(facts, dialect);
}

export function* listConvexDifference(f: Expression, facts: readonly Fact[], dialect: Dialect): Generator<string> {
  const say = sentencesIn(dialect);
  const definition = dialect.math(`f(d) = ${expressionIn(dialect, f, () => "d")}`);
  yield dialect.paragraph(
    `${say`Here $w(x, y) = f(x - y)$, with`} ${definition}. ` +
      say`The two crossed differences lie outside the other two and have the same sum, so it is enough that $f$ is convex.
      The steps below show it to be convex ${ON_THE_WHOLE_LINE}.`,
  );
  yield* listFacts(facts, dialect);
}
