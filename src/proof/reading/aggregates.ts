// R's notation, written out for one k. As in R, `x` is the tuple, arithmetic on it goes member by member, and an
// aggregate such as `sum` makes one number of it.
import { range } from "../../base/counting.js";
import { isDistancesToMedian, isTuple } from "./named-statistics.js";
import type { Syntax } from "./syntax.js";
import { builderAt, type Call, partsOf, withParts } from "./syntax-trees.js";
import { AGGREGATES, costError } from "./tokens.js";
import { MEDIAN, SIZE, TUPLE, VARIANCE } from "./variables.js";

/** The median of unsorted values is a minimum over about 2^k maxima. */
const MAX_K_OF_A_MEDIAN = 8;

export const isAggregate = (node: Syntax): boolean =>
  node.kind === "call" && [...AGGREGATES, "min", "max"].includes(node.name);

/** Whether it has a value for each member of the tuple. */
export function isVector(node: Syntax): boolean {
  if (node.kind === "variable") return node.index === TUPLE;
  return !isAggregate(node) && partsOf(node).some(isVector);
}

function requireVectorsInAggregates(text: string, node: Syntax): void {
  for (const part of partsOf(node)) requireVectorsInAggregates(text, part);
  if (
    node.kind !== "call" ||
    !isAggregate(node) ||
    node.name === "min" ||
    node.name === "max" ||
    isVector(node.operands[0])
  ) {
    return;
  }
  throw costError(
    text,
    node.at,
    `${node.name} needs a value for each member of x, but has one number. A cost in d is summed over all pairs as it ` +
      "is; and as in R, min and max give one number, while pmin and pmax go member by member",
  );
}

/** Refuses a cost that is not one number, and an aggregate that has nothing to aggregate. */
export function requireOneNumber(text: string, syntax: Syntax): void {
  requireVectorsInAggregates(text, syntax);
  if (!isVector(syntax)) return;
  throw costError(
    text,
    0,
    "x is the whole tuple, so this has a value for each member; write sum(…) or mean(…) around it",
  );
}

function subsetsOf(values: readonly Syntax[], size: number): Syntax[][] {
  if (size === 0) return [[]];
  return values.flatMap((value, place) => subsetsOf(values.slice(place + 1), size - 1).map((rest) => [value, ...rest]));
}

function medianOf(text: string, { at, operands: [vector] }: Call, values: readonly Syntax[]): Syntax {
  const { call, joined, number } = builderAt(at);
  const k = values.length;
  if (!isTuple(vector) && k > MAX_K_OF_A_MEDIAN) {
    throw costError(text, at, `the median of anything but x itself is written out up to k = ${MAX_K_OF_A_MEDIAN}`);
  }
  const orderStatistic = (rank: number): Syntax =>
    isTuple(vector)
      ? values[rank - 1]
      : call("min", ...subsetsOf(values, rank).map((subset) => call("max", ...subset)));
  if (k % 2 === 1) return orderStatistic((k + 1) / 2);
  return joined("/", joined("+", orderStatistic(k / 2), orderStatistic(k / 2 + 1)), number(2));
}

/** (k·Σv² − (Σv)²) / (k(k − 1)), which names each value only four times. */
function varianceOf(text: string, { at, operands: [vector] }: Call, values: readonly Syntax[]): Syntax {
  const { joined, number, variable } = builderAt(at);
  const k = values.length;
  if (k === 1) throw costError(text, at, "a tuple of one has no sample variance; k must be at least 2");
  if (isTuple(vector)) return variable(VARIANCE);
  const total = joined("+", ...values);
  const squares = joined("+", ...values.map((value) => joined("*", value, value)));
  return joined("/", joined("-", joined("*", number(k), squares), joined("*", total, total)), number(k * (k - 1)));
}

/** The syntax at this k, without x, k or any aggregate. If it is a vector, this is its first member. */
export function writtenOut(text: string, syntax: Syntax, k: number): Syntax {
  // An aggregate is the same for every member, so nested ones are written out only once.
  const aggregates = new Map<Syntax, Syntax>();
  const valuesOf = (vector: Syntax): Syntax[] => range(1, k).map((member) => forMember(vector, member));

  function extreme(node: Call, operand: Syntax): Syntax {
    const { call, variable } = builderAt(node.at);
    if (isTuple(operand)) return variable(node.name === "min" ? 1 : k);
    return isVector(operand) ? call(node.name, ...valuesOf(operand)) : forMember(operand, 1);
  }

  function aggregated(node: Call): Syntax {
    const { call, joined, number, variable } = builderAt(node.at);
    const { name, operands } = node;
    if (name === "min" || name === "max") return call(name, ...operands.map((operand) => extreme(node, operand)));
    const values = valuesOf(operands[0]);
    if (name === "prod") return joined("*", ...values);
    if (name === "median") return medianOf(text, node, values);
    if (name === "var") return varianceOf(text, node, values);
    if (name === "sd") return call("sqrt", varianceOf(text, node, values));
    const total = isDistancesToMedian(operands[0]) ? variable(MEDIAN) : joined("+", ...values);
    return name === "sum" ? total : joined("/", total, number(k));
  }

  function forMember(node: Syntax, member: number): Syntax {
    if (node.kind === "variable" && node.index === TUPLE) return builderAt(node.at).variable(member);
    if (node.kind === "variable" && node.index === SIZE) return builderAt(node.at).number(k);
    if (node.kind !== "call" || !isAggregate(node)) return withParts(node, (part) => forMember(part, member));
    const value = aggregates.get(node) ?? aggregated(node);
    aggregates.set(node, value);
    return value;
  }

  return forMember(syntax, 1);
}
