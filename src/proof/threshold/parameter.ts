// A cost or a weight f + c·g, with the parameter c.
import { InputError } from "../../base/errors.js";
import { type Fraction, isNegative } from "../algebra/rationals.js";
import { isVector } from "../reading/aggregates.js";
import { trimmed } from "../reading/formula.js";
import { parseSyntax, type Step, type Syntax } from "../reading/syntax.js";
import { builderAt, formatSyntax, mentions, withoutBrackets, withParts } from "../reading/syntax-trees.js";
import { costError, scan, type Vocabulary } from "../reading/tokens.js";
import { nameInCost, nameInWeight, PARAMETER } from "../reading/variables.js";

/** Each is the text of a cost or a weight without the parameter. */
export interface Pencil {
  readonly at: (value: Fraction) => string;
  /** g, or −g. */
  readonly slope: (sign: 1 | -1) => string;
}

const hasParameter = (node: Syntax): boolean => mentions(node, PARAMETER);

function requireFreeName(name: string, vocabulary: Vocabulary): void {
  if (!/^\p{L}[\p{L}\d_]{0,19}$/u.test(name)) {
    throw new InputError(`a parameter is a name such as c, not ${JSON.stringify(name)}`);
  }
  const isRead = (text: string): boolean => {
    try {
      return scan(text, vocabulary).length > 0;
    } catch {
      return false;
    }
  };
  if ([`${name}^2`, `${name}(x)`].some(isRead)) {
    throw new InputError(`${name} has a meaning in a ${vocabulary} already; give the parameter another name`);
  }
}

/** What the parameter is multiplied by. Throws unless it enters linearly. */
function coefficientIn(text: string, name: string, node: Syntax): Syntax {
  const { number } = builderAt(node.at);
  const refusal = (where: string): InputError =>
    costError(
      text,
      node.at,
      `${name} ${where}; a threshold needs the form f + ${name}*g, for which the values that hold make an interval`,
    );
  const ofPart = (part: Syntax): Syntax => (hasParameter(part) ? coefficientIn(text, name, part) : part);
  switch (node.kind) {
    case "sum": {
      const terms = [{ operator: "+", operand: node.first } satisfies Step, ...node.steps].filter(({ operand }) =>
        hasParameter(operand),
      );
      const [first, ...steps] = terms.map(({ operator, operand }) => ({ operator, operand: ofPart(operand) }));
      return first.operator === "+"
        ? { ...node, first: first.operand, steps }
        : { ...node, first: number(0), steps: [first, ...steps] };
    }
    case "product":
      if (node.steps.some(({ operator, operand }) => operator === "/" && hasParameter(operand))) {
        throw refusal("stands in a divisor");
      }
      if ([node.first, ...node.steps.map(({ operand }) => operand)].filter(hasParameter).length > 1) {
        throw refusal("is multiplied by itself");
      }
      return withParts(node, ofPart);
    case "call":
      if (node.name !== "sum" && node.name !== "mean") throw refusal(`stands within ${node.name}`);
      return withParts(node, (part) => forEachMember(part, ofPart(part)));
    case "power":
      throw refusal("stands in a power");
    case "subscript":
      throw refusal("stands in a subscript");
    default:
      return node.kind === "variable" ? number(1) : withParts(node, ofPart);
  }
}

/** The coefficient of c in x + c is one number, though R adds it to each member. This gives it the vector's length. */
function forEachMember(vector: Syntax, coefficient: Syntax): Syntax {
  if (isVector(coefficient)) return coefficient;
  const { joined, number } = builderAt(vector.at);
  return joined("+", coefficient, joined("*", number(0), withValue(vector, number(0))));
}

function withValue(node: Syntax, value: Syntax): Syntax {
  return node.kind === "variable" && node.index === PARAMETER
    ? value
    : withParts(node, (part) => withValue(part, value));
}

function syntaxOfNumber(value: Fraction): Syntax {
  const size: Syntax = { at: 0, kind: "number", value: value.abs() };
  return isNegative(value) ? { at: 0, kind: "brackets", inner: { at: 0, kind: "negative", inner: size } } : size;
}

export function pencilOf(typed: string, name: string, vocabulary: Vocabulary): Pencil {
  requireFreeName(name, vocabulary);
  const text = trimmed(typed, vocabulary, `an expression with the parameter ${name}`);
  const syntax = parseSyntax(text, scan(text, vocabulary, name));
  if (!hasParameter(syntax)) throw new InputError(`the ${vocabulary} does not have the parameter ${name}`);
  const slope = withoutBrackets(coefficientIn(text, name, syntax));
  const textOf = (node: Syntax): string => formatSyntax(node, vocabulary === "weight" ? nameInWeight : nameInCost);
  return {
    at: (value) => textOf(withValue(syntax, syntaxOfNumber(value))),
    slope: (sign) => (sign > 0 ? textOf(slope) : `-(${textOf(slope)})`),
  };
}
