// The paragraphs around a listing's lines. The cost is always written from its expression, never from typed text.
import { variablesIn } from "../algebra/expression.js";
import { inGaps, LOWEST } from "../algebra/gaps.js";
import { Fraction } from "../algebra/rationals.js";
import { variablesOf } from "../algebra/polynomial.js";
import type { Cost } from "../claim/polynomial-cost.js";
import type { Formula } from "../reading/formula.js";
import { type Ranks, sortedSplit, splitCount } from "../claim/splits.js";
import { mentions } from "../reading/syntax-trees.js";
import { DISTANCE, MEDIAN, RANGE, VARIANCE } from "../reading/variables.js";
import type { Counterexample, OpenSplit } from "../claim/verdict.js";
import { hasForms } from "../methods/linear/coefficient-vectors.js";
import { isConvexPairCost } from "../methods/polynomial/convexity.js";
import type { Dialect } from "./dialect.js";
import { letterOf, splitText, tupleText } from "./lines.js";
import { costName, expressionIn, numberIn, sentencesIn, syntaxIn } from "./formulas.js";

const SUBJECTS = new Map([
  ["abs", "Absolute differences"],
  ["squared", "Squared differences"],
]);

export function titleOf(cost: Formula, k: number | "all", { math }: Dialect): string {
  const subject =
    SUBJECTS.get(cost.canonical) ??
    (cost.over !== "vector" && cost.expression.kind === "polynomial" ? "A polynomial cost" : "A cost");
  return `${subject}, ${k === "all" ? `every ${math("k")}` : math(`k = ${k}`)}`;
}

/** x1, …, xn with `between` between them; n may be a symbol. */
function pointsUpTo(n: number | "k", between: string, { notation, indexed, symbols }: Dialect): string {
  const x = (i: number): string => notation.variable("x", i);
  if (n !== "k" && n <= 3) return [1, 2, 3].slice(0, n).map(x).join(between);
  return [x(1), symbols.dots, n === "k" ? indexed("x", "k") : x(n)].join(between);
}

/** What the points of a claim are. */
export const scoresOf = ({ domain }: Formula): string => (domain === "positive" ? "positive reals" : "reals");

export const statementForEveryK = (cost: Formula): string =>
  `For every $k$ and $n$, no partition of $kn$ ${scoresOf(cost)} into $k$-tuples costs less than the one that sorts them and cuts them into consecutive tuples.`;

const TUPLE_NOUNS = ["singleton", "pair", "triple", "quadruple"];

/** "pair", "triple", or "5-tuple". */
function nounFor(k: number | "k", { math }: Dialect): string {
  return k === "k" ? `${math("k")}-tuple` : (TUPLE_NOUNS[k - 1] ?? `${k}-tuple`);
}

const GLOSSES = new Map([
  [RANGE, "range is its largest member less its least"],
  [VARIANCE, "variance is its sample variance"],
  [MEDIAN, "median is the sum of its distances to its median"],
]);

/** The sentence that defines the cost of a tuple. */
export function definitionOf(cost: Formula, k: number | "k", dialect: Dialect): string {
  const { math, notation, symbols } = dialect;
  const x = (index: string): string => dialect.indexed("x", index);
  const distance = `(${x("j")} - ${x("i")})`;
  const typed = cost.over === "vector" ? cost.syntax : undefined;
  const body =
    cost.over === "vector"
      ? syntaxIn(dialect, cost.syntax)
      : expressionIn(dialect, cost.expression, (variable) => costName(dialect, variable));
  const defined = (text: string): string =>
    `The cost of a sorted ${nounFor(k, dialect)} is ${math(`${letterOf(cost)}(${pointsUpTo(k, ",", dialect)}) = ${text}`)}`;
  if (typed && !mentions(typed, DISTANCE)) {
    const glosses = [...GLOSSES]
      .filter(([variable]) => mentions(typed, variable))
      .map(([, gloss]) => `; alone, ${gloss}`);
    return `${defined(body)}, in the notation of R, where ${math("x")} is the tuple and ${math("k")} its size${glosses.join("")}.`;
  }
  if (cost.over !== "pair" && cost.over !== "vector") {
    const glosses = variablesIn(cost.expression).flatMap((variable) => GLOSSES.get(variable) ?? []);
    return `${defined(body)}${glosses.length > 0 ? `, where ${glosses.join(", and ")}` : ""}.`;
  }
  const overPairs = (term: string): string => defined(`${symbols.sumOverPairs} ${term}`);
  if (letterOf(cost) === "A") return `${overPairs(distance)}.`;
  if (letterOf(cost) === "S") return `${overPairs(notation.power(distance, 2))}.`;
  return `${overPairs(symbols.phi + distance)}, where ${math(`${symbols.phi}(d) = ${body}`)}.`;
}

export const claimForEveryK = (cost: Formula, dialect: Dialect): string =>
  `${definitionOf(cost, "k", dialect)} ${sentencesIn(dialect)`${statementForEveryK(cost)}`}`;

export function statementOf(cost: Formula, k: number, dialect: Dialect): string {
  const { math, symbols } = dialect;
  const { first, second } = sortedSplit(k);
  const points = math(pointsUpTo(2 * k, ` ${symbols.le} `, dialect));
  const halves = [first, second].map((tuple) => math(tupleText(tuple, dialect))).join(" and ");
  return `${definitionOf(cost, k, dialect)} Of all splits of ${scoresOf(cost)} ${points} into two ${nounFor(k, dialect)}s, none costs less than ${halves}.`;
}

/** How to read the lines that follow. */
export function openingOf(cost: Cost, k: number, slice: Ranks | undefined, dialect: Dialect, explain: boolean): string {
  const { math, count, symbols } = dialect;
  const x = (index: string): string => dialect.indexed("x", index);
  const gap = (letter: string): string => dialect.indexed(letter, "t");
  const others = splitCount(k) - 1n;
  if (others === 0n) return "There is no other split.";
  const sentences = [
    `The order of the two tuples does not matter, so let the first hold ${math(x("1"))}.`,
    `That leaves ${count(others)} other splits, and each line takes the cost of the sorted split from that of one of them.`,
  ];
  if (slice) sentences.push(`Only lines ${count(slice.start)} to ${count(slice.end - 1n)} are shown.`);
  if (explain || !hasForms(cost)) {
    sentences.push(`The gaps ${math(`${gap("g")} = ${x("t+1")} - ${x("t")}`)} are non-negative.`);
  }
  if (hasForms(cost)) return sentences.join(" ");
  if (isConvexPairCost(cost)) {
    const phi = (argument: string): string => `${symbols.phi}(${argument})`;
    const f = `F(a,b,c,d) = ${phi("b - a")} + ${phi("d - c")} - ${phi("|c - a|")} - ${phi("|d - b|")}`;
    const ordered = math(`a, c ${symbols.le} b, d`);
    sentences.push(`So is ${math(f)} for ${ordered}, since ${math(symbols.phi)} is convex and non-decreasing.`);
  } else if (cost.over === "tuple" && variablesOf(inGaps(cost.polynomial)).includes(LOWEST)) {
    sentences.push(
      `Where a line has cases, the ${math(gap("h"))} are the gaps of the points with 0 sorted in among them.`,
    );
  }
  return sentences.join(" ");
}

export function counterexampleOf(cost: Formula, found: Counterexample, dialect: Dialect): string {
  const { math, symbols } = dialect;
  const k = found.first.length;
  const number = (text: string): string => numberIn(dialect, new Fraction(text));
  // Where a cost may be irrational, its bounds are what shows the inequality.
  const { enclosures } = found;
  const ofSplit = enclosures ? `${symbols.le} ${number(enclosures.splitCost[1])}` : `= ${number(found.splitCost)}`;
  const ofSorted = enclosures ? `${symbols.ge} ${number(enclosures.sortedCost[0])}` : `= ${number(found.sortedCost)}`;
  const values = found.values.map((value) => math(number(value))).join(", ");
  const [other, sorted] = [found, sortedSplit(k)].map((split) => splitText(cost, split, dialect));
  return (
    `The claim is false. Let ${math(pointsUpTo(2 * k, symbols.comma, dialect))} be ${values}. Then ` +
    `${math(`${other} ${ofSplit}`)}, which is less than ${math(`${sorted} ${ofSorted}`)}.`
  );
}

export function openSplitOf({ first, second }: OpenSplit, dialect: Dialect): string {
  const [p, q] = [first, second].map((tuple) => dialect.math(tupleText(tuple, dialect)));
  return `The claim is neither proved nor refuted. One split left open is ${p} and ${q}.`;
}
