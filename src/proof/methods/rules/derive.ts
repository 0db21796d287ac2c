// Derives all that the rules say about an expression in d, from its leaves up.
import { InputError } from "../../../base/errors.js";
import { enclose, PRECISIONS } from "../../algebra/enclosure.js";
import { formatExpression } from "../../algebra/expression-notation.js";
import { type Expression, nodesOf, polynomialOf } from "../../algebra/expression.js";
import { type Fraction, isNegative, isPositive, ONE, ZERO } from "../../algebra/numbers.js";
import { alongRay, negativePoint } from "../../algebra/sturm.js";
import type { Fact, Proof, Property } from "../../certificate/evidence.js";
import { naming } from "../../claim/variables.js";
import { sampleValues } from "../search/sampling.js";
import { type Inference, inferencesAbout } from "./table.js";

/** By the property and the text of the expression. */
type Facts = Map<string, Fact>;

const textOf = (expression: Expression, name = "d"): string =>
  formatExpression(
    expression,
    naming(() => name),
  );

const keyOf = (property: Property, expression: Expression): string => `${property} ${textOf(expression)}`;

function factBy(facts: Facts, of: Expression, rule: string, inference: Inference): Fact | undefined {
  const { property, lemma, needs } = inference;
  const premises = needs.map(([needed, part]) => facts.get(keyOf(needed, part)));
  if (!premises.every((premise) => premise !== undefined)) return undefined;
  const numbers = premises.map((premise) => premise.number);
  // A function rises only if the line that it stays above does.
  if (lemma === "slope_moves" && isNegative(numbers[0])) return undefined;
  return { property, of, rule, lemma, premises, number: inference.number?.(numbers) ?? ZERO };
}

function learnAbout(facts: Facts, node: Expression): void {
  const rules = Object.entries(inferencesAbout(node));
  let known = -1;
  while (known < facts.size) {
    known = facts.size;
    for (const [rule, inferences] of rules) {
      for (const inference of inferences) {
        const key = keyOf(inference.property, node);
        const fact = facts.has(key) ? undefined : factBy(facts, node, rule, inference);
        if (fact) facts.set(key, fact);
      }
    }
  }
}

/** What a function asks of its argument. */
function domainOf(node: Expression): { sign: "positive" | "nonnegative"; argument: Expression } | undefined {
  if (node.kind === "power") return { sign: "nonnegative", argument: node.inner };
  return node.kind === "log" || node.kind === "inverse" ? { sign: "positive", argument: node.inner } : undefined;
}

/** A distance at which the argument surely lies outside what the function takes. */
function undefinedAt(node: Expression & { inner: Expression }): Fraction | undefined {
  const isOutside = (distance: Fraction): boolean => {
    const bounds = enclose(node.inner, () => distance, PRECISIONS[0]);
    if (!bounds) return false;
    if (node.kind === "inverse") return bounds.low.equals(ZERO) && bounds.high.equals(ZERO);
    return node.kind === "log" ? !isPositive(bounds.high) : isNegative(bounds.high);
  };
  const polynomial = polynomialOf(node.inner);
  const dip = polynomial && negativePoint(alongRay(polynomial, () => ONE));
  return [...sampleValues(), ...(dip ? [dip] : [])].find(isOutside);
}

function outsideDomain(node: Expression & { inner: Expression }, sign: string, name: string): InputError {
  const part = node.kind === "inverse" ? `division by ${textOf(node.inner, name)}` : textOf(node, name);
  const rule = `a cost must be defined for every ${name} >= 0`;
  const distance = undefinedAt(node);
  if (distance) return new InputError(`${part} is undefined at ${name} = ${distance.toFraction()}, and ${rule}`);
  const wanted = sign === "positive" ? "positive" : "never negative";
  return new InputError(`${rule}, and for ${part} it could not be shown that ${textOf(node.inner, name)} is ${wanted}`);
}

/** All facts, and those among them which show that the expression is defined. Refuses one for which there are none. */
function deriveAll(phi: Expression, name: string): { facts: Facts; domains: Fact[] } {
  const facts: Facts = new Map();
  const domains = [];
  for (const node of nodesOf(phi)) {
    const domain = domainOf(node);
    if (domain && "inner" in node) {
      const fact = facts.get(keyOf(domain.sign, domain.argument));
      if (!fact) throw outsideDomain(node, domain.sign, name);
      domains.push(fact);
    }
    learnAbout(facts, node);
  }
  return { facts, domains };
}

/** `name` is what the user called the variable. */
export function requireDefined(phi: Expression, name: string): void {
  if (nodesOf(phi).some(domainOf)) deriveAll(phi, name);
}

/** A proof that φ is defined, does not decrease, and lies below its chords from 0, which makes it superadditive. */
export function proveByRules(phi: Expression): Proof | undefined {
  const { facts, domains } = deriveAll(phi, "d");
  const rising = facts.get(keyOf("rising", phi));
  const star = facts.get(keyOf("star", phi));
  if (!rising || !star) return undefined;
  const needed = new Set<Fact>();
  const include = (fact: Fact): void => {
    if (needed.has(fact)) return;
    fact.premises.forEach(include);
    needed.add(fact);
  };
  [...domains, rising, star].forEach(include);
  return { method: "rules", facts: [...needed] };
}
