// Turns a typed expression into a polynomial. mathjs finds the structure; it never evaluates anything.
import { createRequire } from "node:module";
import type * as mathjs from "mathjs";
import { grouped } from "../../base/wording.js";
import { Fraction, isZero, toIntegers } from "../algebra/numbers.js";
import * as P from "../algebra/polynomial.js";
import { costError, isSymbol, MAX_DIGITS, type Token } from "./tokens.js";

const MAX_NESTING = 32;
const MAX_DEGREE = 12;
const MAX_TERMS = 5_000;
/** Products of two terms, over the whole expression. */
const MAX_WORK = 300_000;
const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);

/** The single-file build loads in a tenth of the time of the modular one, and only when an expression is met. */
const loadMathjs = (): typeof mathjs => createRequire(import.meta.url)("mathjs/lib/browser/math.js") as typeof mathjs;

/** Brackets, and unbroken runs of signs and powers, are what the parser recurses on. */
function refuseDeepNesting(text: string, tokens: readonly Token[]): void {
  const outer: number[] = [];
  let [base, run] = [0, 0];
  tokens.forEach((token, i) => {
    if (token.kind !== "symbol") return;
    const binary = i > 0 && (tokens[i - 1].kind !== "symbol" || isSymbol(tokens[i - 1], ")"));
    if (token.symbol === "(") {
      outer.push(base, run);
      [base, run] = [base + run + 1, 0];
    } else if (token.symbol === ")") [base, run] = outer.splice(-2);
    else run = binary && token.symbol !== "^" ? 0 : run + 1;
    if (base + run > MAX_NESTING) throw costError(text, token.at, `it is nested more than ${MAX_NESTING} deep`);
  });
}

/** mathjs would read numbers as doubles, so it sees token i as the name `t<i>` and never a digit of the user's. */
function parseTree(text: string, tokens: readonly Token[]): mathjs.MathNode {
  const words = tokens.map((token, i) => `${token.kind === "symbol" ? token.symbol : `t${i}`} `);
  const math = loadMathjs();
  try {
    return math.parse(words.join(""));
  } catch (error) {
    if (!(error instanceof SyntaxError && "char" in error)) throw error;
    let end = 0;
    const token = tokens[words.findIndex((word) => (end += word.length) >= Number(error.char))] as Token | undefined;
    const problem = /Parenthesis/.test(error.message) ? "a bracket is not closed" : "a number or variable is missing";
    throw costError(text, token?.at ?? text.length, problem);
  }
}

export function parsePolynomial(text: string, tokens: readonly Token[]): P.Polynomial {
  refuseDeepNesting(text, tokens);
  const math = loadMathjs();
  let work = 0;

  const tokenOf = (node: mathjs.MathNode): Token => {
    while (!math.isSymbolNode(node)) {
      if (math.isParenthesisNode(node)) node = node.content;
      else if (math.isOperatorNode(node)) node = node.args[0];
      else throw costError(text, 0, "it is not a polynomial");
    }
    return tokens[Number(node.name.slice(1))];
  };
  const refuse = (node: mathjs.MathNode, problem: string): never => {
    throw costError(text, tokenOf(node).at, problem);
  };

  const bounded = (p: P.Polynomial, node: mathjs.MathNode): P.Polynomial => {
    if (p.size > MAX_TERMS) refuse(node, `it expands to more than ${grouped(MAX_TERMS)} terms`);
    for (const { n, d } of p.values()) {
      if (n >= TOO_LARGE || d >= TOO_LARGE) refuse(node, `a number passes the limit of ${MAX_DIGITS} digits`);
    }
    return p;
  };

  const times = (p: P.Polynomial, q: P.Polynomial, node: mathjs.MathNode): P.Polynomial => {
    if (P.degree(p) + P.degree(q) > MAX_DEGREE) refuse(node, `the degree passes the limit of ${MAX_DEGREE}`);
    if ((work += p.size * q.size + 1) > MAX_WORK) refuse(node, "it has too many terms to expand");
    return bounded(P.multiply(p, q), node);
  };

  const inverse = (p: P.Polynomial, node: mathjs.MathNode): P.Polynomial => {
    if (P.degree(p) > 0) refuse(node, "division by a variable, or a negative power of one, is not a polynomial");
    if (isZero(P.coefficientOf(p))) refuse(node, "division by zero");
    return P.constant(P.coefficientOf(p).inverse());
  };

  const raise = (base: P.Polynomial, exponent: P.Polynomial, node: mathjs.MathNode): P.Polynomial => {
    if (P.degree(exponent) > 0) refuse(node, "a variable in an exponent is not a polynomial");
    const { s, n, d } = P.coefficientOf(exponent);
    if (d !== 1n) refuse(node, "a fractional power is not a polynomial");
    const factor = s < 0n ? inverse(base, node) : base;
    // Repeated squaring meets a limit within a few steps, however large the exponent.
    let result = P.constant(1);
    for (const bit of n.toString(2)) {
      result = times(result, result, node);
      if (bit === "1") result = times(result, factor, node);
    }
    return result;
  };

  const expand = (root: mathjs.MathNode): P.Polynomial => {
    // A long sum or product leans to the left; a loop down that side keeps the stack shallow.
    const steps: { op: string; args: mathjs.MathNode[] }[] = [];
    let node = root;
    for (; math.isOperatorNode(node) && node.args.length === 2; node = node.args[0]) steps.push(node);
    let summands = [operand(node)];
    for (const { op, args } of steps.reverse()) {
      const right = expand(args[1]);
      if (op === "+" || op === "-") summands.push(op === "+" ? right : P.scale(right, -1));
      else if (op === "^") summands = [raise(P.sum(summands), right, args[1])];
      else if (op === "*") summands = [times(P.sum(summands), right, args[1])];
      else if (op === "/") summands = [times(P.sum(summands), inverse(right, args[1]), args[1])];
      else refuse(args[1], `the operator ${op} is not allowed`);
    }
    return bounded(P.sum(summands), root);
  };

  const operand = (node: mathjs.MathNode): P.Polynomial => {
    if (math.isParenthesisNode(node)) return expand(node.content);
    if (math.isOperatorNode(node) && (node.op === "+" || node.op === "-")) {
      return P.scale(expand(node.args[0]), new Fraction(node.op === "+" ? 1n : -1n));
    }
    const token = tokenOf(node);
    if (!math.isSymbolNode(node) || token.kind === "symbol") return refuse(node, "it is not a polynomial");
    return token.kind === "number" ? P.constant(token.value) : P.variable(token.index);
  };

  const polynomial = expand(parseTree(text, tokens));
  if (toIntegers([...polynomial.values()]).unit.d >= TOO_LARGE) {
    throw costError(text, 0, `the common denominator passes the limit of ${MAX_DIGITS} digits`);
  }
  return polynomial;
}
