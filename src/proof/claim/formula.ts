// A cost or a weight of any kind, as it was typed. A polynomial cost is also a `Cost`, for the methods that need one.
import { range } from "../../base/counting.js";
import { InputError, oneOf } from "../../base/errors.js";
import { grouped } from "../../base/wording.js";
import { formatExpression } from "../algebra/expression-notation.js";
import * as E from "../algebra/expression.js";
import { hasFactor, monomial } from "../algebra/monomial.js";
import { Fraction } from "../algebra/rationals.js";
import * as P from "../algebra/polynomial.js";
import { requireOneNumber, writtenOut } from "./aggregates.js";
import { expandSyntax, MAX_NODES_WRITTEN_OUT, spellOut } from "./expansion.js";
import type { Domain } from "./options.js";
import { inStatistics } from "./named-statistics.js";
import { parseSyntax, type Syntax } from "./syntax.js";
import { formatSyntax, hasPart, mentions } from "./syntax-trees.js";
import { costError, EULER, scan, type Token } from "./tokens.js";
import {
  DISTANCE,
  isPoint,
  LAST,
  MEDIAN,
  nameInCost,
  nameInWeight,
  naming,
  RANGE,
  SIZE,
  TUPLE,
  VARIANCE,
} from "./variables.js";

const MAX_LENGTH = 20_000;
/** The variance of k points has k(k + 1)/2 terms. */
const MAX_K_WITH_VARIANCE = 32;

export interface Formula {
  readonly text: string;
  /** What a certificate calls it: `abs`, `squared`, or the expression with its polynomials expanded. */
  readonly canonical: string;
  /**
   * `pair`: in d, summed over all pairs. `family`: a function of the range, plus multiples of the variance and the
   * median. `tuple`: any other cost in those and x1…xk. `vector`: in R's notation, with k or an aggregate that is none
   * of those; its expression is just x, until `formulaAt` writes it out. `weight`: in x and y.
   */
  readonly over: "pair" | "family" | "tuple" | "vector" | "weight";
  readonly domain: Domain;
  readonly expression: E.Expression;
  /** The highest i of an x_i in the text, even one that cancels. */
  readonly leastK: number;
  /** The structure of the text, unless that is just `abs` or `squared`. */
  readonly syntax?: Syntax;
}

const NAMED = new Map([
  ["abs", P.variable(DISTANCE)],
  ["squared", P.power(P.variable(DISTANCE), 2)],
]);

function canonicalText(expression: E.Expression): string {
  const polynomial = E.polynomialOf(expression);
  const name = polynomial && [...NAMED].find(([, named]) => P.equal(named, polynomial))?.[0];
  return name ?? formatExpression(expression, naming(nameInCost));
}

function trimmed(typed: string, noun: string, hint: string): string {
  if (typeof typed !== "string") throw new InputError(`the ${noun} must be a string`);
  const text = typed.trim();
  if (text === "") throw new InputError(`the ${noun} is empty; give ${hint}`);
  if (text.length > MAX_LENGTH) throw new InputError(`the ${noun} is longer than ${grouped(MAX_LENGTH)} characters`);
  return text;
}

export interface PartsOfFamily {
  /** The function of the range, in d. */
  readonly phi: E.Expression;
  readonly variance: Fraction;
  readonly median: Fraction;
  /** Those multiples of the variance and the median together. */
  readonly others: E.Expression;
}

export function partsOfFamily(expression: E.Expression): PartsOfFamily {
  const tail = E.polynomialOf(E.operandsOf("sum", expression).at(-1) ?? expression) ?? P.constant(0);
  const phi = E.instantiate(expression, (variable) => (variable === RANGE ? P.variable(DISTANCE) : P.constant(0)));
  const variance = P.coefficientOf(tail, VARIANCE);
  const median = P.coefficientOf(tail, MEDIAN);
  const others = E.leaf(P.add(P.scale(P.variable(VARIANCE), variance), P.scale(P.variable(MEDIAN), median)));
  return { phi, variance, median, others };
}

/** With x1 + range in the place of xk, so that x1 cancels from xk − x1. */
export function withRangeForLast(expression: E.Expression): E.Expression {
  const lastByRange = P.add(P.variable(1), P.variable(RANGE));
  return E.instantiate(expression, (variable) => (variable === LAST ? lastByRange : P.variable(variable)));
}

/** The expression in the range, the variance and the median, if it is a family. */
function asFamily(typed: E.Expression): E.Expression | undefined {
  const expression = withRangeForLast(typed);
  if (E.variablesIn(expression).some(isPoint)) return undefined;
  const summands = E.operandsOf("sum", expression);
  const isPlainMultiple = (variable: number): boolean =>
    summands.every((summand) =>
      summand.kind === "polynomial"
        ? [...summand.polynomial.keys()].every((m) => !hasFactor(m, variable) || m === monomial([variable]))
        : !E.variablesIn(summand).includes(variable),
    );
  return [VARIANCE, MEDIAN].every(isPlainMultiple) ? expression : undefined;
}

function requireOneKind(text: string, typed: readonly (Token & { kind: "variable" })[]): void {
  const variables = typed.filter(({ index }) => index !== SIZE && index !== EULER);
  const stranger = variables.find(({ index }) => (index === DISTANCE) !== (variables[0].index === DISTANCE));
  if (stranger) throw costError(text, stranger.at, "a cost is in x1…xk or in d, not in both");
}

/** The syntax holds a variable from this one up. */
const reaches = (syntax: Syntax, least: number): boolean =>
  hasPart(syntax, (part) => part.kind === "variable" && part.index >= least);

const domainNamed = (name: string): Domain => oneOf("the domain", name, ["real", "positive"]);

// A constant has the same verdict whether a tuple pays it once or for each pair.
const isOverPairs = (expression: E.Expression): boolean =>
  E.variablesIn(expression).every((index) => index === DISTANCE);

function kindOf(text: string, syntax: Syntax): Pick<Formula, "over" | "expression" | "canonical"> {
  const general = inStatistics(syntax, "real");
  if (!general || reaches(general, SIZE)) {
    return { over: "vector", expression: E.leaf(P.variable(TUPLE)), canonical: formatSyntax(syntax, nameInCost) };
  }
  const expanded = expandSyntax(text, general);
  const family = reaches(general, LAST) ? asFamily(expanded) : undefined;
  const expression = family ?? expanded;
  const overTuple = family ? "family" : "tuple";
  return { over: isOverPairs(expression) ? "pair" : overTuple, expression, canonical: canonicalText(expression) };
}

export function parseFormula(typed = "abs", domainName = "real"): Formula {
  const text = trimmed(typed, "cost", "abs, squared, or an expression in x1…xk or in d");
  const domain = domainNamed(domainName);
  const name = text.toLowerCase();
  const named = NAMED.get(name);
  if (named) return { text: name, canonical: name, over: "pair", domain, expression: E.leaf(named), leastK: 0 };

  const tokens = scan(text, "cost");
  const variables = tokens.filter((token) => token.kind === "variable");
  requireOneKind(text, variables);
  const leastK = variables.reduce((most, { index }) => (isPoint(index) ? Math.max(most, index) : most), 0);
  const syntax = parseSyntax(text, tokens);
  requireOneNumber(text, syntax);
  return { text, ...kindOf(text, syntax), domain, leastK, syntax };
}

export function parseWeight(typed: string, domainName = "real"): Formula {
  try {
    const text = trimmed(typed, "weight", "an expression in x and y");
    const syntax = parseSyntax(text, scan(text, "weight"));
    const expression = expandSyntax(text, syntax);
    const canonical = formatExpression(expression, naming(nameInWeight));
    return { text, canonical, over: "weight", domain: domainNamed(domainName), expression, leastK: 0, syntax };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message.replace(/^cost /, "weight ")) : error;
  }
}

/** What its writer may have meant otherwise. */
export function noticeOn({ over, syntax }: Formula): string | undefined {
  if (!syntax || over === "family" || !mentions(syntax, MEDIAN)) return undefined;
  const isMember = (index: number): boolean => isPoint(index) || index === LAST || index === TUPLE;
  if (!hasPart(syntax, (part) => part.kind === "variable" && isMember(part.index))) return undefined;
  return "median alone is the sum of a tuple's distances to its median; for the median itself, write median(x)";
}

/** Refuses a cost that has no meaning at this k. */
export function requireFits(cost: Formula, k: number | "all"): void {
  if (k === "all") {
    const isForAnyK = cost.leastK === 0 || (cost.leastK === 1 && cost.syntax && reaches(cost.syntax, LAST));
    if (cost.over === "pair" || cost.over === "family" || isForAnyK) return;
    throw new InputError(
      `a cost that names x${cost.leastK} belongs to one k. A claim for every k needs a cost in d, or in statistics ` +
        "such as min(x), max(x), mean(x) and var(x)",
    );
  }
  if (cost.leastK > k) throw new InputError(`the cost names x${cost.leastK}, but at k = ${k} a tuple ends at x${k}`);
  if (k === 1 && E.variablesIn(withoutNotation(cost, k).expression).includes(VARIANCE)) {
    throw new InputError("a tuple of one has no sample variance; k must be at least 2");
  }
}

/** The checker tells a tuple cost by the names in its text, so one point stays there even if all of them cancel. */
function asTupleCost(formula: Formula, expression: E.Expression): Formula {
  const hasLostItsPoints = expression.kind !== "polynomial" && E.variablesIn(expression).length === 0;
  const canonical = canonicalText(expression) + (hasLostItsPoints ? " + 0*x1" : "");
  return { ...formula, over: "tuple", canonical, expression };
}

/** The same cost at one k, without R's notation. It may still have the range, the variance and the median in it. */
export function withoutNotation(formula: Formula, k: number): Formula {
  const { over, text, syntax } = formula;
  if (over !== "vector" || !syntax) return formula;
  const written = writtenOut(text, syntax, k);
  const expression = expandSyntax(text, written, MAX_NODES_WRITTEN_OUT);
  if (!mentions(syntax, DISTANCE)) return asTupleCost(formula, expression);
  return { ...formula, over: "pair", canonical: canonicalText(expression), expression, syntax: written };
}

/** Σ (x − mean)² / (k − 1) = (k·Σx² − (Σx)²) / (k(k − 1)) */
function varianceOf(points: readonly P.Polynomial[]): P.Polynomial {
  const k = points.length;
  if (k > MAX_K_WITH_VARIANCE) {
    throw new InputError(`this cost needs the variance written out, which stops at k = ${MAX_K_WITH_VARIANCE}`);
  }
  const squares = P.scale(P.sum(points.map((point) => P.power(point, 2))), k);
  return P.scale(P.subtract(squares, P.power(P.sum(points), 2)), new Fraction(1, k * (k - 1)));
}

/** The distances to the median add up to the upper half of the points less the lower half. */
function distancesToMedian(points: readonly P.Polynomial[]): P.Polynomial {
  const half = Math.floor(points.length / 2);
  return P.subtract(P.sum(points.slice(points.length - half)), P.sum(points.slice(0, half)));
}

/** What a variable of a tuple cost stands for in a sorted tuple of polynomials. */
export function quantityOf(variable: number, points: readonly P.Polynomial[]): P.Polynomial {
  const last = points[points.length - 1];
  if (variable === LAST) return last;
  if (variable === RANGE) return P.subtract(last, points[0]);
  if (variable === VARIANCE) return varianceOf(points);
  return variable === MEDIAN ? distancesToMedian(points) : points[variable - 1];
}

/** The same cost at one k, in d or in x1…xk alone. */
export function formulaAt(typed: Formula, k: number): Formula {
  const formula = withoutNotation(typed, k);
  if (formula.over === "pair" || E.variablesIn(formula.expression).every(isPoint)) return formula;
  const points = range(1, k).map(P.variable);
  const expression = spellOut(formula.text, formula.expression, (variable) => quantityOf(variable, points));
  return asTupleCost(formula, expression);
}

/** At k = 2, a tuple cost in x2 − x1 as the function of the range that it is. Cases settle one without further functions. */
export function asFamilyOfPairs(typed: Formula): Formula | undefined {
  const formula = formulaAt(typed, 2);
  const phi =
    formula.over === "tuple" && !E.isPiecewise(formula.expression)
      ? E.ofDifference(formula.expression, 2, 1)
      : undefined;
  const expression = phi && E.instantiate(phi, () => P.variable(RANGE));
  return expression && { ...formula, over: "family", canonical: canonicalText(expression), expression };
}
