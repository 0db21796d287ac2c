// Lists of facts for proofs by the rules of composition, found by trying every rule on every part of an expression.
import { isDistance } from "../../../src/check/claim/cost";
import { expressionKey, partsOf } from "../../../src/check/foundation/expression";
import { rationalText } from "../../../src/check/foundation/rational";
import { Rejection } from "../../../src/check/foundation/rejection";
import { RULES } from "../../../src/check/inequalities/rules";
import { readExpression } from "../../../src/check/reading/expressions";
import { readRational } from "../../../src/check/reading/grammar";
import { everyK, positive, proof } from "./cases";

const SHAPES = "positive nonnegative rising falling convex concave concave-inside star logconvex";
const PROPERTIES = [...SHAPES.split(" "), "above", "below"];

/** The most telling first. */
const SLOPES = ["9", "4", "3", "2", "1", "1/2", "0", "-1/2", "-1", "-2", "-3", "-9"];

const read = (text) => readExpression(text, isDistance);

export const fact = (of, property, rule, number = "0", quotient = []) => ({ of, property, rule, number, quotient });

/** With a bracket around every operand, so that it reads back as the same tree. */
function textOf(part) {
  if (part.kind === "polynomial") {
    const terms = part.polynomial.terms.map((term) => [rationalText(term.coefficient), ...term.factors].join("*"));
    return terms.join(" + ").replaceAll("+ -", "- ") || "0";
  }
  if (part.kind === "power") return `(${textOf(part.inner)})^(${rationalText(part.exponent)})`;
  if (part.kind === "inverse") return `(${textOf(part.inner)})^(-1)`;
  if (part.inner) return `${part.kind}(${textOf(part.inner)})`;
  const operator = { sum: ") + (", product: ")*(" }[part.kind];
  const operands = [textOf(part.left), textOf(part.right)];
  return operator ? `(${operands.join(operator)})` : `${part.kind}(${operands.join(", ")})`;
}

function numbersFor(property, rule) {
  if (property === "above") return SLOPES;
  if (property === "below") return SLOPES.toReversed();
  return property === "positive" && rule === "polynomial" ? ["1/2"] : ["0"];
}

/** What the facts say, taken on trust. */
export function knowledgeOf(facts) {
  const keyOf = (property, part) => `${property} ${expressionKey(part)}`;
  const numbers = new Map();
  const known = {
    has: (property, ...parts) => parts.every((part) => numbers.has(keyOf(property, part))),
    slope: (side, part) => numbers.get(keyOf(side, part)),
    add: ({ of, property, number }) => numbers.set(keyOf(property, read(of)), readRational(number)),
  };
  facts.forEach(known.add);
  return known;
}

function factBy(rule, part, property, known) {
  try {
    const follows = (number) => RULES.get(rule)({ of: part, property, number: readRational(number) }, known);
    const number = numbersFor(property, rule).find(follows);
    return number && fact(textOf(part), property, rule, number);
  } catch (error) {
    if (error instanceof Rejection) return undefined; // The part has no value at 0.
    throw error;
  }
}

/** The given facts, and after them all that the rules then show of the expressions and their parts. */
export function factsAbout(texts, given = []) {
  const facts = [...given];
  const known = knowledgeOf(given);
  const learn = (part, property, rules) => {
    for (const rule of rules) {
      const found = !known.has(property, part) && factBy(rule, part, property, known);
      if (!found) continue;
      known.add(found);
      facts.push(found);
    }
  };
  for (const text of new Set(texts.flatMap((whole) => partsOf(read(whole)).reverse().map(textOf)))) {
    const part = read(text);
    for (const property of PROPERTIES) learn(part, property, RULES.keys());
    // These two draw on what has just been shown of the same part.
    for (const property of PROPERTIES) learn(part, property, ["start", "itself"]);
  }
  return facts;
}

/** What one rule shows of an expression, given the facts. */
export function shownBy(rule, text, facts) {
  const known = knowledgeOf(facts);
  return PROPERTIES.flatMap((property) => factBy(rule, read(text), property, known) ?? []);
}

/** The texts of the operands of an expression. */
export const operandsOf = (text) => partsOf(read(text)).slice(1).map(textOf);

// Three kinds of claim about a function f of d. Each takes facts, and goes on from them as far as the rules allow.

/** f is a pair cost. */
export const asPairCost = (f) => (facts) => proof(3, everyK(f), "calculus", { facts: factsAbout([f], facts) });

/** f of a tuple's sum is a cost on positive scores. */
export const ofTheSum = (f) => (facts) =>
  proof(3, positive(everyK(f.replace(/\bd\b/g, "sum(x)"))), "statistics", {
    terms: [{ factor: "1", statistic: "sum(x)", phi: f }],
    facts: factsAbout(["1", f], facts),
  });

/** f(k − 2) times the variance is a cost. */
export const asFactor = (f) => (facts) => {
  const factor = f.replace(/\bd\b/g, "(k - 2)");
  return proof(3, everyK(`(${factor})*(variance)`), "statistics", {
    terms: [{ factor, statistic: "variance", phi: "d" }],
    facts: factsAbout([f], facts),
  });
};

/** The claim that a fact leads to most directly. */
export function claimFrom({ of, property, number }) {
  if (property === "nonnegative" || property === "positive") return asFactor(of);
  if (property === "rising" || property === "star") return asPairCost(of);
  if (property === "falling") return asPairCost(`-(${of})`);
  if (property === "convex") return ofTheSum(`-(${of})`);
  if (property === "logconvex") return ofTheSum(`-log(${of})`);
  if (property === "above") return asPairCost(`${of} - (${number})*d`);
  return property === "below" ? asPairCost(`-(${of}) + (${number})*d`) : ofTheSum(of);
}
