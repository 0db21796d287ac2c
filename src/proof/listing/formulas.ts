// Formulas within the sentences of a listing, in any dialect.
import { formatExpression } from "../algebra/expression-notation.js";
import { type Expression, leaf } from "../algebra/expression.js";
import { type Fraction, isNegative } from "../algebra/rationals.js";
import type { Polynomial } from "../algebra/polynomial.js";
import type { Syntax } from "../reading/syntax.js";
import { formatSyntax } from "../reading/syntax-trees.js";
import { isPoint, LAST, nameInCost, naming } from "../reading/variables.js";
import type { Dialect } from "./dialect.js";

/** A formula that is written with phi, <=, >=, * and ', as plain text has it. */
function formulaIn(dialect: Dialect, plain: string): string {
  if (!dialect.isTex) return dialect.math(plain);
  const { phi, le, ge } = dialect.symbols;
  return dialect.math(
    plain
      .replace(/\bphi\b/g, phi)
      .replaceAll("<=", le)
      .replaceAll(">=", ge)
      .replaceAll("*", ""),
  );
}

/** A tag for sentences: whatever stands between two dollar signs is a formula. */
export function sentencesIn(dialect: Dialect): (parts: TemplateStringsArray, ...values: (string | number)[]) => string {
  return (parts, ...values) =>
    String.raw({ raw: parts }, ...values)
      .replace(/\s*\n\s*/g, " ")
      .replace(/\$([^$]*)\$/g, (_, plain: string) => formulaIn(dialect, plain));
}

export function costName(dialect: Dialect, variable: number): string {
  const name = nameInCost(variable);
  if (isPoint(variable)) return dialect.notation.variable("x", variable);
  if (!dialect.isTex || name.length === 1) return name;
  return variable === LAST ? "x_k" : `\\,\\mathrm{${name}}`;
}

/** Without the signs around a formula. */
export const expressionIn = (dialect: Dialect, expression: Expression, name: (variable: number) => string): string =>
  formatExpression(expression, naming(name, dialect.notation));

export const syntaxIn = (dialect: Dialect, syntax: Syntax): string =>
  formatSyntax(syntax, (variable) => costName(dialect, variable), dialect.notation);

export const polynomialIn = (dialect: Dialect, polynomial: Polynomial, name: (variable: number) => string): string =>
  expressionIn(dialect, leaf(polynomial), name);

export const numberIn = ({ notation }: Dialect, value: Fraction): string =>
  (isNegative(value) ? "-" : "") + notation.number(value.abs());

/** v1, v2 and so on, in a dialect. */
export const goalVariables = ({ notation }: Dialect, count: number): string[] =>
  Array.from({ length: count }, (_, place) => notation.variable("v", place + 1));
