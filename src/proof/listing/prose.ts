// The paragraphs around a listing's lines. The cost is always written from its polynomial, never from typed text.
import { inGaps, LOWEST } from "../algebra/gaps.js";
import { formatPolynomial } from "../algebra/notation.js";
import { Fraction, isNegative } from "../algebra/numbers.js";
import { variablesOf } from "../algebra/polynomial.js";
import type { Cost } from "../claim/cost.js";
import { type Ranks, sortedSplit, splitCount } from "../claim/splits.js";
import type { Counterexample, OpenSplit } from "../claim/verdict.js";
import { hasForms } from "../methods/linear/forms.js";
import { isConvexPairCost } from "../methods/polynomial/convexity.js";
import type { Dialect } from "./dialect.js";
import { letterOf, splitText, tupleText } from "./lines.js";

const SUBJECTS = new Map([
  ["abs", "Absolute differences"],
  ["squared", "Squared differences"],
]);

export function titleOf(cost: Cost, k: number | "all", { math }: Dialect): string {
  const subject = SUBJECTS.get(cost.canonical) ?? "A polynomial cost";
  return `${subject}, ${k === "all" ? `every ${math("k")}` : math(`k = ${k}`)}`;
}

/** x1, …, xn with `between` between them; n may be a symbol. */
function run(n: number | "k", between: string, { notation, symbols }: Dialect): string {
  const x = (i: number): string => notation.variable("x", i);
  if (n !== "k" && n <= 3) return [1, 2, 3].slice(0, n).map(x).join(between);
  return [x(1), symbols.dots, n === "k" ? x(1).replace("1", "k") : x(n)].join(between);
}

export function definitionOf(cost: Cost, k: number | "k", dialect: Dialect): string {
  const { math, notation, symbols } = dialect;
  const x = (index: string): string => notation.variable("x", 1).replace("1", index);
  const distance = `(${x("j")} - ${x("i")})`;
  const defined = (body: string): string => math(`${letterOf(cost)}(${run(k, ",", dialect)}) = ${body}`);
  const overPairs = (term: string): string => defined(`${symbols.sumOverPairs} ${term}`);
  if (cost.over === "tuple") {
    return `Let a sorted tuple cost ${defined(formatPolynomial(cost.polynomial, "x", notation))}.`;
  }
  if (letterOf(cost) === "A") return `Let a sorted tuple cost ${overPairs(distance)}.`;
  if (letterOf(cost) === "S") return `Let a sorted tuple cost ${overPairs(notation.power(distance, 2))}.`;
  const phi = math(`${symbols.phi}(d) = ${formatPolynomial(cost.polynomial, "d", notation)}`);
  return `Let a sorted tuple cost ${overPairs(symbols.phi + distance)}, where ${phi}.`;
}

export function statementOf(cost: Cost, k: number, dialect: Dialect): string {
  const { math, symbols } = dialect;
  const { first, second } = sortedSplit(k);
  return (
    `${definitionOf(cost, k, dialect)} For all reals ${math(run(2 * k, ` ${symbols.le} `, dialect))}, no split into two ` +
    `${k}-tuples costs less than ${math(tupleText(first, dialect))} and ${math(tupleText(second, dialect))}.`
  );
}

/** How to read the lines that follow. */
export function openingOf(cost: Cost, k: number, slice: Ranks | undefined, dialect: Dialect, explain: boolean): string {
  const { math, count, notation, symbols } = dialect;
  const x = (index: string): string => notation.variable("x", 1).replace("1", index);
  const gap = (letter: string): string => notation.variable(letter, 1).replace("1", "t");
  const next = notation.times === "" ? x("t+1") : "x(t+1)";
  const others = splitCount(k) - 1n;
  if (others === 0n) return "There is no other split.";
  const sentences = [
    `The order of the two tuples does not matter, so let the first hold ${math(x("1"))}.`,
    `That leaves ${count(others)} other splits, and each line takes the cost of the sorted split from that of one of them.`,
  ];
  if (slice) sentences.push(`Only lines ${count(slice.start)} to ${count(slice.end - 1n)} are shown.`);
  if (explain || !hasForms(cost)) {
    sentences.push(`The gaps ${math(`${gap("g")} = ${next} - ${x("t")}`)} are non-negative.`);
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

export function counterexampleOf(cost: Cost, found: Counterexample, dialect: Dialect): string {
  const { math, notation, symbols } = dialect;
  const k = found.first.length;
  const number = (text: string): string => {
    const value = new Fraction(text);
    return (isNegative(value) ? "-" : "") + notation.number(value.abs());
  };
  const values = found.values.map((value) => math(number(value))).join(", ");
  const [other, sorted] = [found, sortedSplit(k)].map((split) => splitText(cost, split, dialect));
  return (
    `The claim is false. Let ${math(run(2 * k, symbols.comma, dialect))} be ${values}. Then ` +
    `${math(`${other} = ${number(found.splitCost)}`)}, which is less than ${math(`${sorted} = ${number(found.sortedCost)}`)}.`
  );
}

export function openSplitOf({ first, second }: OpenSplit, dialect: Dialect): string {
  const [p, q] = [first, second].map((tuple) => dialect.math(tupleText(tuple, dialect)));
  return `The claim is neither proved nor refuted. The first split left open is ${p} and ${q}.`;
}
