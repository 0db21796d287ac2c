// The proofs that rest on a theorem or go by cases, step by step, for a person to follow.
import { chainOf, type Expression } from "../algebra/expression.js";
import * as P from "../algebra/polynomial.js";
import {
  type CaseProof,
  type Fact,
  leavesOf,
  nameInCases,
  type Positivity,
  type Proof,
} from "../certificate/proof-objects.js";
import type { Goal } from "../claim/goals.js";
import { nameInWeight, X, Y } from "../reading/variables.js";
import { flatten } from "../methods/cases/positive-parts.js";
import { multiplierOf, remainderOf } from "../methods/polynomial/positivity.js";
import { negatedMixedDerivative, endsIn, inQuadrants, QUADRANTS } from "../methods/weights/mixed-derivative.js";
import type { Dialect } from "./dialect.js";
import { expressionIn, numberIn, polynomialIn, sentencesIn } from "./formulas.js";

const PROPERTIES = {
  nonnegative: "is non-negative",
  positive: "is positive",
  rising: "does not decrease",
  falling: "does not increase",
  convex: "is convex",
  concave: "is concave",
  "concave-inside": "is concave away from 0",
  star: "is star-shaped",
  logconvex: "is log-convex",
  above: "stays on or above the line from its start with slope",
  below: "stays on or below the line from its start with slope",
};

const REASONS: Readonly<Record<string, string>> = {
  polynomial: "as a Sturm sequence shows",
  constant: "being constant",
  sum: "as a sum",
  multiple: "as a constant multiple",
  product: "as a product",
  max: "as a maximum",
  min: "as a minimum",
  abs: "as an absolute value",
  exp: "since exp is positive, rising and convex",
  log: "since log is rising and concave",
  inverse: "since the inverse of a positive number is positive, falling and convex",
  power: "since a power rises, and is convex if its exponent exceeds 1 and concave otherwise",
  hyperbola: "being the length of a vector that moves along a line",
  start: "given its value at 0",
  itself: "directly",
};

/** The combination of derivatives that decides each property, with `m` for the slope of a line. */
const DECISIVE: Partial<Record<Fact["property"], string>> = {
  rising: "f'",
  convex: "f''",
  concave: "-f''",
  "concave-inside": "-f''",
  star: "d*f' - f + f(0)",
  above: "f' - m",
  below: "m - f'",
};

function reasonFor({ property, rule, quotient }: Fact, dialect: Dialect): string {
  if (!quotient) return REASONS[rule];
  const text = (part: Expression): string => expressionIn(dialect, part, () => "d");
  const { numerator, denominator } = quotient;
  const divisor = denominator.length === 0 ? "" : `, divided by ${dialect.math(text(chainOf("product", denominator)))}`;
  const slope = property === "above" || property === "below" ? " and its slope $m$" : "";
  const decisive = sentencesIn(dialect)`since for this function $f$${slope} and $d > 0$, $${DECISIVE[property] ?? ""}$`;
  return `${decisive} is ${dialect.math(text(numerator))}${divisor}, which is not negative`;
}

export function* listFacts(facts: readonly Fact[], dialect: Dialect): Generator<string> {
  const say = sentencesIn(dialect);
  yield dialect.paragraph(
    say`Call $f$ star-shaped if $(f(d) - f(0))/d$ does not decrease. Each step below is about all $d >= 0$.`,
  );
  for (const [place, fact] of facts.entries()) {
    const { of, property, number, premises } = fact;
    const slope = property === "above" || property === "below" ? ` $${numberIn(dialect, number)}$` : "";
    const steps = [...new Set(premises.map((premise) => facts.indexOf(premise) + 1))].sort((one, other) => one - other);
    const from = steps.length > 0 ? `, by ${steps.join(", ")}` : "";
    const subject = dialect.math(expressionIn(dialect, of, () => "d"));
    yield dialect.item(BigInt(place + 1), [
      `${subject} ${say`${PROPERTIES[property]}${slope}`}, ${reasonFor(fact, dialect)}${from}.`,
    ]);
  }
}

export function* listRules(facts: readonly Fact[], dialect: Dialect): Generator<string> {
  const say = sentencesIn(dialect);
  yield* listFacts(facts, dialect);
  yield dialect.paragraph(say`So $phi$ does not decrease and is star-shaped. Then $phi(a) - phi(0)$ is at most the share
    $a/(a + c)$ of $phi(a + c) - phi(0)$, the same goes for $c$, and the two add up to the second condition.`);
}

export function* listBernstein(
  { quotient, subintervals }: Proof & { method: "strips" },
  dialect: Dialect,
): Generator<string> {
  const say = sentencesIn(dialect);
  const text = (polynomial: P.Polynomial): string =>
    polynomialIn(dialect, polynomial, (variable) => (variable === 1 ? "s" : "p"));
  yield dialect.paragraph(
    say`A Sturm sequence shows that $phi' >= 0$ for all $d >= 0$. With $s = a + c$ and $p = a*c$, the second condition says
      that $p*q >= 0$, where ` +
      `${dialect.math(`q = ${text(quotient)}`)}. ` +
      say`Now $p = t*s^2/4$ for some $t$ from 0 to 1. In each strip below, let $t$ lie a share $u$ of the way across.
      Sturm sequences show that no polynomial in brackets is negative for any $s >= 0$.`,
  );
  const { notation, symbols } = dialect;
  const raised = (base: string, exponent: number): string[] =>
    exponent === 0 ? [] : [exponent === 1 ? base : notation.power(base, exponent)];
  for (const [place, { to, coefficients }] of subintervals.entries()) {
    const from = place === 0 ? "0" : numberIn(dialect, subintervals[place - 1].to);
    const last = coefficients.length - 1;
    const terms = coefficients.map((b, j) =>
      [`[${text(b)}]`, ...raised("u", j), ...raised("(1 - u)", last - j)].join(notation.times),
    );
    const subinterval = dialect.math(`${from} ${symbols.le} t ${symbols.le} ${numberIn(dialect, to)}`);
    yield dialect.item(BigInt(place + 1), [
      `For ${subinterval},`,
      dialect.math(`q = ${terms.join(" + ")} ${symbols.ge} 0`),
    ]);
  }
}

/** How to read the goals that follow. */
export function openingOfCases(dialect: Dialect): string {
  const [s, l, h] = ["s", "l", "h"].map((letter) => dialect.indexed(letter, "j"));
  const say = sentencesIn(dialect);
  return say`Each of abs, min and max is written with a hinge $${s}$, the larger of 0 and some $${l}$. The hinge is
    off, and 0, where $${l} <= 0$; it is on, and equal to $${l}$, where $${l} >= 0$. Let $${h}$ be $${l}$ in a case that has the hinge
    on, and otherwise $${s} - ${l}$. None of these is negative. In each case the goal $G$ exceeds the given sum by terms with
    no negative coefficient; or else $-1$ does, and the case never occurs.`;
}

/** `title` says what the goal is. */
export function* listCases(title: string, goal: Goal, proof: CaseProof, dialect: Dialect): Generator<string> {
  const { math, notation, symbols } = dialect;
  const text = (polynomial: P.Polynomial): string =>
    polynomialIn(dialect, polynomial, (variable) => {
      const { letter, index } = nameInCases(proof, variable);
      return notation.variable(letter, index);
    });
  const forms = proof.positiveParts.map((form, place) => math(`${notation.variable("l", place + 1)} = ${text(form)}`));
  const positiveParts = forms.length > 0 ? `, with ${forms.join(", ")}` : "";
  yield dialect.paragraph(`${title} is ${math(`G = ${text(flatten(goal).polynomial)}`)}${positiveParts}.`);
  for (const [place, { choices, impossible, combination }] of [...leavesOf(proof.cases)].entries()) {
    const states = choices.map(
      ({ positivePart, isActive }) => `${math(notation.variable("s", positivePart + 1))} ${isActive ? "on" : "off"}`,
    );
    const where = states.length > 0 ? `With ${states.join(", ")}` : "Always";
    const conclusion = math(`${impossible ? "-1" : "G"} ${symbols.ge} ${text(combination)}`);
    yield dialect.item(BigInt(place + 1), [`${where}: ${conclusion}${impossible ? ", which is impossible" : ""}.`]);
  }
}

export function* listDerivative(
  weight: P.Polynomial,
  { shear, quadrants }: Proof & { method: "derivative" },
  dialect: Dialect,
): Generator<string> {
  const say = sentencesIn(dialect);
  const { math, symbols } = dialect;
  const negatedDerivative = negatedMixedDerivative(weight);
  const inQuadrant = (polynomial: P.Polynomial): string =>
    polynomialIn(dialect, polynomial, (variable) => (variable === 1 ? "u" : "v"));
  yield dialect.paragraph(
    say`That saving is the integral, over the rectangle between the four points, of minus the mixed derivative of $w$, which is ` +
      `${math(`B = ${polynomialIn(dialect, negatedDerivative, nameInWeight)}`)}. ` +
      say`With $u, v >= 0$, these four cases cover the plane.`,
  );
  for (const [place, polynomial] of inQuadrants(negatedDerivative, shear).entries()) {
    const [x, y] = [X, Y].map(endsIn(shear, QUADRANTS[place]));
    const proof = quadrants[place];
    const remainder = remainderOf(polynomial, proof);
    const where = `For ${math(`x = ${inQuadrant(x)}`)} and ${math(`y = ${inQuadrant(y)}`)},`;
    if (P.hasNegativeTerm(remainder)) {
      yield dialect.item(BigInt(place + 1), [
        where,
        `${math(`B = ${inQuadrant(polynomial)} ${symbols.ge} 0`)}, by a Sturm sequence.`,
      ]);
      continue;
    }
    yield dialect.item(BigInt(place + 1), [where, math(identityOf("B", polynomial, proof, inQuadrant, dialect))]);
  }
}

/** The polynomial called `name`, times any multiplier, as squares plus terms with no negative coefficient. */
export function identityOf(
  name: string,
  polynomial: P.Polynomial,
  proof: Positivity,
  text: (p: P.Polynomial) => string,
  { notation, symbols }: Dialect,
): string {
  const multiplier =
    proof.power === 0 ? "" : notation.power(`(${text(multiplierOf(polynomial))})`, proof.power) + notation.times;
  const squares = proof.squares.map(
    ({ weight, base }) => `(${text(weight)})${notation.times}${notation.power(`(${text(base)})`, 2)} + `,
  );
  return `${multiplier}${name} = ${squares.join("")}${text(remainderOf(polynomial, proof))} ${symbols.ge} 0`;
}
