// Counterexamples for costs of any kind, worked out afresh from the cost's definition, with bounds where it is irrational.
import { pairsOf } from "../../base/counting.js";
import {
  addEnclosures,
  enclose,
  type Enclosure,
  exactly,
  isExact,
  multiplyEnclosures,
  PRECISIONS,
} from "../algebra/enclosure.js";
import { Fraction, total, ZERO } from "../algebra/numbers.js";
import * as P from "../algebra/polynomial.js";
import { type Formula, quantityOf } from "./formula.js";
import { sortedSplit, type Split } from "./splits.js";
import { VARIANCE, X } from "./variables.js";
import type { Counterexample, Crossing } from "./verdict.js";

const FEWEST_PLACES = 6;
const MOST_PLACES = 50;

function sampleVariance(tuple: readonly Fraction[]): Fraction {
  const mean = total(tuple).div(tuple.length);
  return total(tuple.map((value) => value.sub(mean).pow(2))).div(tuple.length - 1);
}

/** Equal members are taken together: a counterexample at k = 10,000 has at most four different values. */
function distancesIn(tuple: readonly Fraction[]): { distance: Fraction; pairs: number }[] {
  const runs: { value: Fraction; count: number }[] = [];
  for (const value of tuple) {
    const last = runs.at(-1);
    if (last?.value.equals(value)) last.count += 1;
    else runs.push({ value, count: 1 });
  }
  const within = runs.map(({ count }) => ({ distance: ZERO, pairs: (count * (count - 1)) / 2 }));
  const between = pairsOf(runs).map(([low, high]) => ({
    distance: high.value.sub(low.value),
    pairs: low.count * high.count,
  }));
  return [...within, ...between].filter(({ pairs }) => pairs > 0);
}

function sumOf(parts: readonly (Enclosure | undefined)[]): Enclosure | undefined {
  return parts.every((part) => part !== undefined) ? parts.reduce(addEnclosures, exactly(ZERO)) : undefined;
}

function costOfTuple(
  { over, expression }: Pick<Formula, "over" | "expression">,
  tuple: readonly Fraction[],
  bits: number,
) {
  if (over === "pair") {
    const parts = distancesIn(tuple).map(({ distance, pairs }) => {
      const one = enclose(expression, () => distance, bits);
      return one && multiplyEnclosures(one, exactly(new Fraction(pairs)));
    });
    return sumOf(parts);
  }
  const points = tuple.map(P.constant);
  const valueOf = (variable: number): Fraction =>
    variable === VARIANCE ? sampleVariance(tuple) : P.coefficientOf(quantityOf(variable, points));
  return enclose(expression, valueOf, bits);
}

/** Rounded outwards, and one place further, so that bounds of another making fit inside. */
function widened(bounds: Enclosure, places: number): Enclosure {
  if (isExact(bounds)) return bounds;
  const unit = 10n ** BigInt(places);
  return { low: bounds.low.mul(unit).floor().sub(1).div(unit), high: bounds.high.mul(unit).ceil().add(1).div(unit) };
}

function decimalText({ low, high }: Enclosure, places: number): string {
  const { s: sign, n: size } = low
    .add(high)
    .div(2)
    .mul(10n ** BigInt(places))
    .round();
  const digits = `${size}`.padStart(places + 1, "0");
  return `${sign < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

const boundsText = ({ low, high }: Enclosure): [string, string] => [low.toFraction(), high.toFraction()];

type Costs = Pick<Counterexample, "sortedCost" | "splitCost" | "enclosures">;

/** The two costs, if the split's is shown to be the smaller. */
function toldApart(sorted: Enclosure, split: Enclosure): Costs | undefined {
  if (!split.high.lt(sorted.low)) return undefined;
  if (isExact(sorted) && isExact(split)) {
    return { sortedCost: sorted.low.toFraction(), splitCost: split.low.toFraction() };
  }
  for (let places = FEWEST_PLACES; places <= MOST_PLACES; places++) {
    const wideSorted = widened(sorted, places);
    const wideSplit = widened(split, places);
    if (!wideSplit.high.lt(wideSorted.low)) continue;
    return {
      sortedCost: decimalText(sorted, places),
      splitCost: decimalText(split, places),
      enclosures: { sortedCost: boundsText(wideSorted), splitCost: boundsText(wideSplit) },
    };
  }
  return undefined;
}

/** The only way to make a counterexample. */
export function confirmCounterexample(
  cost: Pick<Formula, "over" | "expression">,
  split: Split,
  values: readonly Fraction[],
): Counterexample {
  const costOf = ({ first, second }: Split, bits: number): Enclosure | undefined => {
    const tuples = [first, second].map((indices) => indices.map((index) => values[index - 1]));
    return sumOf(tuples.map((tuple) => costOfTuple(cost, tuple, bits)));
  };
  const areSorted = values.every((value, place) => place === 0 || value.gte(values[place - 1]));
  const finest = PRECISIONS[PRECISIONS.length - 1];
  const sorted = costOf(sortedSplit(split.first.length), finest);
  const other = costOf(split, finest);
  const costs = areSorted && sorted && other ? toldApart(sorted, other) : undefined;
  if (!costs) {
    throw new Error(`a counterexample for the split with first tuple ${split.first.join(",")} does not re-evaluate`);
  }
  return { values: values.map((value) => value.toFraction()), first: split.first, second: split.second, ...costs };
}

/** The same for a weight: two values of x and two of y, each ascending, that weigh less when their edges cross. */
export function confirmCrossing({ expression }: Formula, x: readonly Fraction[], y: readonly Fraction[]): Crossing {
  const edge = (from: number, to: number): Enclosure | undefined =>
    enclose(expression, (end) => (end === X ? x[from] : y[to]), 0);
  const sorted = sumOf([edge(0, 0), edge(1, 1)]);
  const crossed = sumOf([edge(0, 1), edge(1, 0)]);
  if (x[0].gt(x[1]) || y[0].gt(y[1]) || !sorted || !crossed?.high.lt(sorted.low)) {
    throw new Error("a counterexample for a weight does not re-evaluate");
  }
  return {
    x: x.map((value) => value.toFraction()),
    y: y.map((value) => value.toFraction()),
    sortedCost: sorted.low.toFraction(),
    crossedCost: crossed.low.toFraction(),
  };
}
