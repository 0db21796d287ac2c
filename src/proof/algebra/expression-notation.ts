// Expressions as text. In plain notation the text reads back, in the checker, as the same tree.
import { type Expression, operandsOf } from "./expression.js";
import { formatPolynomial, type Notation } from "./notation.js";
import { Fraction } from "./rationals.js";
import type { Polynomial } from "./polynomial.js";

/** The checker reads no higher whole power. */
const MAX_EXPONENT = 12;
const HALF = new Fraction(1n, 2n);

const polynomialText = (polynomial: Polynomial, notation: Notation): string =>
  formatPolynomial(polynomial, "x", notation);

/** A name or a call can take a power as it is. */
function baseText(expression: Expression, notation: Notation): string {
  const text = formatExpression(expression, notation);
  const isCall = ["max", "min", "abs", "exp", "log"].includes(expression.kind);
  return isCall || /^[a-z]+\d*$/.test(text) ? text : `(${text})`;
}

function productText(expression: Expression, notation: Notation): string {
  const operands = operandsOf("product", expression);
  const texts = operands.map((operand) => {
    const text = formatExpression(operand, notation);
    const isSum = operand.kind === "sum" || (operand.kind === "polynomial" && operand.polynomial.size > 1);
    return isSum ? `(${text})` : text;
  });
  const factors = [];
  for (let start = 0; start < texts.length;) {
    let end = start + 1;
    while (texts[end] === texts[start] && end - start < MAX_EXPONENT) end += 1;
    factors.push(end - start === 1 ? texts[start] : notation.power(baseText(operands[start], notation), end - start));
    start = end;
  }
  return factors[0] === "-1" ? `-${factors.slice(1).join(notation.times)}` : factors.join(notation.times);
}

function sumText(expression: Expression, notation: Notation): string {
  const [first, ...rest] = operandsOf("sum", expression).map((operand) => formatExpression(operand, notation));
  return first + rest.map((text) => (text.startsWith("-") ? ` - ${text.slice(1)}` : ` + ${text}`)).join("");
}

/** `notation` names the variables. */
export function formatExpression(expression: Expression, notation: Notation): string {
  const call = (name: string, operands: readonly Expression[]): string =>
    notation.call(name, operands.map((operand) => formatExpression(operand, notation)).join(", "));
  switch (expression.kind) {
    case "polynomial":
      return polynomialText(expression.polynomial, notation);
    case "sum":
      return sumText(expression, notation);
    case "product":
      return productText(expression, notation);
    case "max":
    case "min":
      return call(expression.kind, operandsOf(expression.kind, expression));
    case "abs":
    case "exp":
    case "log":
      return call(expression.kind, [expression.inner]);
    case "inverse":
      return notation.power(baseText(expression.inner, notation), "-1");
    case "power":
      if (expression.exponent.equals(HALF)) return call("sqrt", [expression.inner]);
      return notation.power(baseText(expression.inner, notation), expression.exponent.toFraction());
  }
}
