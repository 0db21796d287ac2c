// Bounds on the value of a cost, straight from the structure of its text, by the definitions of R.
//
// It shares nothing with the code that rewrites a cost for a certificate, so that a fault there shows as a difference.
import { pairsOf } from "../../base/counting.js";
import {
  addEnclosures as add,
  type Enclosure,
  enclosureOfFunction,
  exactly,
  extremeOf,
  isExact,
  multiplyEnclosures as multiply,
  type OfOneArgument,
} from "../algebra/enclosure.js";
import { Fraction, isNegative } from "../algebra/rationals.js";
import type { Syntax } from "../reading/syntax.js";
import * as V from "../reading/variables.js";

/** A sorted tuple, or the two ends of an edge; and a distance, which need not be one of the tuple's. */
export interface Sample {
  readonly members: readonly Fraction[];
  readonly distance: Fraction;
}

/** As in R, one number is a vector of length 1. */
type Vector = readonly Enclosure[];

/** A function may be undefined at its argument, or is too large there. */
class NoValue extends Error {}

const BITS = 64;
const MAX_WHOLE_EXPONENT = 64n;

function applied(function_: OfOneArgument, argument: Enclosure): Enclosure {
  const value = enclosureOfFunction(function_, argument, BITS);
  if (!value) throw new NoValue();
  return value;
}

const whole = (value: number): Enclosure => exactly(new Fraction(value));
const negate = (value: Enclosure): Enclosure => multiply(whole(-1), value);
const subtract = (left: Enclosure, right: Enclosure): Enclosure => add(left, negate(right));
const divide = (left: Enclosure, right: Enclosure): Enclosure => multiply(left, applied({ kind: "inverse" }, right));
const abs = (value: Enclosure): Enclosure => applied({ kind: "abs" }, value);
const exp = (value: Enclosure): Enclosure => applied({ kind: "exp" }, value);
const log = (value: Enclosure): Enclosure => applied({ kind: "log" }, value);
const sqrt = (value: Enclosure): Enclosure => applied({ kind: "power", exponent: new Fraction(1, 2) }, value);
const cosh = (value: Enclosure): Enclosure => divide(add(exp(value), exp(negate(value))), whole(2));
const sinh = (value: Enclosure): Enclosure => divide(subtract(exp(value), exp(negate(value))), whole(2));
const tanh = (value: Enclosure): Enclosure => divide(sinh(value), cosh(value));

function raise(base: Enclosure, exponent: Enclosure): Enclosure {
  const { low } = exponent;
  if (!isExact(exponent) || low.d !== 1n || low.n > MAX_WHOLE_EXPONENT) return exp(multiply(exponent, log(base)));
  const power = prod(Array<Enclosure>(Number(low.n)).fill(base));
  return isNegative(low) ? divide(whole(1), power) : power;
}

const sum = (values: Vector): Enclosure => values.reduce(add);
const prod = (values: Vector): Enclosure => values.reduce(multiply, whole(1));
const mean = (values: Vector): Enclosure => divide(sum(values), whole(values.length));
const min = (values: Vector): Enclosure => extremeOf("min", values);
const max = (values: Vector): Enclosure => extremeOf("max", values);

/** It rises with each value, so the lower bounds give its lower bound, and the upper ones its upper. */
function median(values: Vector): Enclosure {
  const middleOf = (end: "low" | "high"): Fraction => {
    const sorted = values.map((value) => value[end]).sort((one, other) => one.compare(other));
    return sorted[(sorted.length - 1) >> 1].add(sorted[sorted.length >> 1]).div(2);
  };
  return { low: middleOf("low"), high: middleOf("high") };
}

function distancesTo(centre: Enclosure, values: Vector): Vector {
  return values.map((value) => abs(subtract(value, centre)));
}

function variance(values: Vector): Enclosure {
  const squares = distancesTo(mean(values), values).map((distance) => multiply(distance, distance));
  return divide(sum(squares), whole(values.length - 1));
}

const OPERATORS = { "+": add, "-": subtract, "*": multiply, "/": divide };
const FUNCTIONS = { abs, exp, log, sqrt, cosh, sinh, tanh };
const AGGREGATES = { sum, prod, mean, min, max, median, var: variance, sd: (values: Vector) => sqrt(variance(values)) };

function memberByMember(vectors: readonly Vector[], operation: (operands: Vector) => Enclosure): Vector {
  const length = Math.max(...vectors.map((vector) => vector.length));
  return Array.from({ length }, (_, place) => operation(vectors.map((vector) => vector[place % vector.length])));
}

function valueOfName(variable: number, x: Vector, distance: Fraction): Vector {
  if (variable === V.TUPLE) return x;
  if (variable === V.DISTANCE) return [exactly(distance)];
  if (variable === V.SIZE) return [whole(x.length)];
  if (variable === V.RANGE) return [subtract(max(x), min(x))];
  if (variable === V.VARIANCE) return [variance(x)];
  if (variable === V.MEDIAN) return [sum(distancesTo(median(x), x))];
  return [x[variable === V.LAST ? x.length - 1 : variable - 1]];
}

/** Undefined if the cost may have no value there. */
export function typedValue(syntax: Syntax, { members, distance }: Sample): Enclosure | undefined {
  const x = members.map(exactly);

  function valueOf(node: Syntax): Vector {
    switch (node.kind) {
      case "number":
        return [exactly(node.value)];
      case "variable":
        return valueOfName(node.index, x, distance);
      case "brackets":
        return valueOf(node.inner);
      case "negative":
        return valueOf(node.inner).map(negate);
      case "power":
        return memberByMember([node.base, node.exponent].map(valueOf), ([base, exponent]) => raise(base, exponent));
      case "subscript": {
        const position = Math.trunc(valueOf(node.position)[0].low.valueOf());
        return valueOf(node.vector).filter((_, place) =>
          position > 0 ? place + 1 === position : place + 1 !== -position,
        );
      }
      case "sum":
      case "product":
        return node.steps.reduce(
          (soFar, { operator, operand }) =>
            memberByMember([soFar, valueOf(operand)], ([left, right]) => OPERATORS[operator](left, right)),
          valueOf(node.first),
        );
      case "call": {
        const { name } = node;
        const operands = node.operands.map(valueOf);
        if (name === "pmin" || name === "pmax") return memberByMember(operands, name === "pmin" ? min : max);
        if (name === "diff") return operands[0].slice(1).map((value, place) => subtract(value, operands[0][place]));
        if (name === "dist") return pairsOf(operands[0]).map(([one, other]) => abs(subtract(other, one)));
        if (name in FUNCTIONS) return operands[0].map(FUNCTIONS[name as keyof typeof FUNCTIONS]);
        return [AGGREGATES[name as keyof typeof AGGREGATES](operands.flat())];
      }
    }
  }

  try {
    return valueOf(syntax)[0];
  } catch (error) {
    if (error instanceof NoValue) return undefined;
    throw error;
  }
}
