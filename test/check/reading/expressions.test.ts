import { expect, test } from "vitest";
import { polynomialKey } from "../../../src/check/foundation/polynomial";
import { rationalText } from "../../../src/check/foundation/rational";
import { readExpression } from "../../../src/check/reading/expressions";
import { accepted, malformed, tooLarge } from "../support/cases";

const read = (text) => readExpression(text, (name) => name === "d" || name === "x12");

/** The tree itself, since the rules tell left from right. */
function treeOf({ kind, polynomial, inner, exponent, left, right }) {
  if (polynomial) return `[${polynomialKey(polynomial)}]`;
  const operands = inner ? treeOf(inner) : `${treeOf(left)} ${treeOf(right)}`;
  return `${exponent ? rationalText(exponent) : kind}(${operands})`;
}

test.each([
  ["0", "[]"],
  ["-25/104*d^2*x12 + 100", "[-25/104 d d x12,100]"],
  ["2*(d + 1)", "[2,2 d]"],
  ["d^12", `[1${" d".repeat(12)}]`],
  ["1 + abs(d) - d", "sum(abs([1 d]) [-1 d,1])"],
  ["exp(d) + log(d)", "sum(exp([1 d]) log([1 d]))"],
  ["(exp(d) + 1) + d", "sum(exp([1 d]) [1,1 d])"],
  ["(exp(d) + 1) - 1", "exp([1 d])"],
  ["exp(d)*2 + 1", "sum(product(exp([1 d]) [2]) [1])"],
  ["-2*sqrt(d)^2", "product(product([-2] 1/2([1 d])) 1/2([1 d]))"],
  ["d^(-1) - d^(25/14)", "sum(inverse([1 d]) product([-1] 25/14([1 d])))"],
  ["min(d, 1, max(2))", "min(min([1 d] [1]) [2])"],
])("%s is read", (text, tree) => expect(treeOf(read(text))).toBe(tree));

const UNREADABLE = [
  "",
  "d +",
  "d+1",
  "2d",
  "d d",
  "(d",
  "d)",
  "exp d",
  "exp",
  "2^2",
  "d^",
  "d^2^2",
  "d*-1",
  "01",
  "D",
  "1/0",
];
const BAD_EXPONENTS = [
  "1",
  "13",
  "21",
  "112",
  "(2)",
  "(-2)",
  "(-11)",
  "(-1/2)",
  "(1/2",
  "-1",
  `(1/${"1".repeat(201)})`,
  `(${"1".repeat(201)}/2)`,
];
for (const text of [...UNREADABLE, ...BAD_EXPONENTS.map((exponent) => `d^${exponent}`)]) {
  malformed(`"${text.slice(0, 12)}" is no expression`, "cannot read the expression", () => read(text));
}

malformed("a name is known", 'unknown name "sin"', () => read("sin(d)"));
malformed("one function has one argument", "only min and max take several", () => read("log(d, 2)"));
malformed("sums are multiplied out", "is not multiplied out", () => read("(d + 1)*(d + 2)"));

const bracketed = (depth) => `${"(".repeat(depth)}d${")".repeat(depth)}`;
accepted("80 brackets, twice over", () => void read(`${bracketed(80)}*${bracketed(80)}`));
tooLarge("no deeper", "nested too deeply", () => read(bracketed(81)));

const calls = (count) => Array(count).fill("abs(d)");
accepted("1,000 parts", () => void read(`max(${calls(333).join(", ")}, d)`));
tooLarge("no longer maximum", "too many parts", () => read(`max(${calls(334).join(", ")})`));
tooLarge("no longer sum", "too many parts", () => read(calls(334).join(" + ")));
tooLarge("no longer product", "too many parts", () => read(calls(334).join("*")));
