// Multiplies out a typed expression, within limits that keep any text from taking long.
import { grouped } from "../../base/wording.js";
import { isZero, toIntegers } from "../algebra/numbers.js";
import * as P from "../algebra/polynomial.js";
import type { Syntax } from "./syntax.js";
import { costError, MAX_DIGITS } from "./tokens.js";

const MAX_DEGREE = 12;
const MAX_TERMS = 5_000;
/** Products of two terms, over the whole expression. */
const MAX_WORK = 300_000;
const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);

/** One expansion: the typed text, for messages, and the work done so far. */
interface Job {
  readonly text: string;
  work: number;
}

function bounded(job: Job, polynomial: P.Polynomial, at: number): P.Polynomial {
  if (polynomial.size > MAX_TERMS) throw costError(job.text, at, `it expands to more than ${grouped(MAX_TERMS)} terms`);
  for (const { n, d } of polynomial.values()) {
    if (n < TOO_LARGE && d < TOO_LARGE) continue;
    throw costError(job.text, at, `a number passes the limit of ${MAX_DIGITS} digits`);
  }
  return polynomial;
}

function requireDegree(job: Job, degree: number, at: number): void {
  if (degree > MAX_DEGREE) throw costError(job.text, at, `the degree passes the limit of ${MAX_DEGREE}`);
}

function times(job: Job, left: P.Polynomial, right: P.Polynomial, at: number): P.Polynomial {
  requireDegree(job, P.degree(left) + P.degree(right), at);
  job.work += left.size * right.size + 1;
  if (job.work > MAX_WORK) throw costError(job.text, at, "it has too many terms to expand");
  return bounded(job, P.multiply(left, right), at);
}

function inverse(job: Job, divisor: P.Polynomial, at: number): P.Polynomial {
  if (P.degree(divisor) > 0) {
    throw costError(job.text, at, "division by a variable, or a negative power of one, is not a polynomial");
  }
  if (isZero(P.coefficientOf(divisor))) throw costError(job.text, at, "division by zero");
  return P.constant(P.coefficientOf(divisor).inverse());
}

function raise(job: Job, base: P.Polynomial, exponent: P.Polynomial, at: number): P.Polynomial {
  if (P.degree(exponent) > 0) throw costError(job.text, at, "a variable in an exponent is not a polynomial");
  const { s: sign, n: size, d: denominator } = P.coefficientOf(exponent);
  if (denominator !== 1n) throw costError(job.text, at, "a fractional power is not a polynomial");
  const factor = sign < 0n ? inverse(job, base, at) : base;
  requireDegree(job, P.degree(factor) * Number(size), at);
  // Repeated squaring meets a limit within a few steps, however large the exponent.
  let result = P.constant(1);
  for (const bit of size.toString(2)) {
    result = times(job, result, result, at);
    if (bit === "1") result = times(job, result, factor, at);
  }
  return result;
}

function expand(job: Job, node: Syntax): P.Polynomial {
  switch (node.kind) {
    case "number":
      return P.constant(node.value);
    case "variable":
      return P.variable(node.index);
    case "brackets":
      return expand(job, node.inner);
    case "negative":
      return P.scale(expand(job, node.inner), -1);
    case "power":
      return raise(job, expand(job, node.base), expand(job, node.exponent), node.exponent.at);
    case "sum": {
      const first = expand(job, node.first);
      const rest = node.steps.map(({ operator, operand }) => P.scale(expand(job, operand), operator === "+" ? 1 : -1));
      return bounded(job, P.sum([first, ...rest]), node.at);
    }
    case "product": {
      let product = expand(job, node.first);
      for (const { operator, operand } of node.steps) {
        const value = expand(job, operand);
        product = times(job, product, operator === "*" ? value : inverse(job, value, operand.at), operand.at);
      }
      return product;
    }
  }
}

export function expandSyntax(text: string, syntax: Syntax): P.Polynomial {
  const job = { text, work: 0 };
  const polynomial = bounded(job, expand(job, syntax), syntax.at);
  if (toIntegers([...polynomial.values()]).unit.d >= TOO_LARGE) {
    throw costError(text, 0, `the common denominator passes the limit of ${MAX_DIGITS} digits`);
  }
  return polynomial;
}
