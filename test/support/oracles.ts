// Slow, obvious answers that owe nothing to src/.
import fc from "fast-check";
import { all, create } from "mathjs";

const math = create(all, { number: "Fraction" });

export const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const pairs = (items) => items.flatMap((low, i) => items.slice(i + 1).map((high) => [low, high]));

/** In lexicographic order. */
export const subsets = (items, size) =>
  size === 0 ? [[]] : items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));

export const allSplits = (k) =>
  subsets(upTo(2 * k), k)
    .filter((first) => first[0] === 1)
    .map((first) => ({ first, second: upTo(2 * k).filter((i) => !first.includes(i)) }));

const compiled = new Map();

/** An expression's exact value, with `values` as letter1, letter2, …. */
export function evaluate(text, values, letter = "x", scope = {}) {
  if (!compiled.has(text)) compiled.set(text, math.compile(text));
  const variables = Object.fromEntries(values.map((value, i) => [`${letter}${i + 1}`, math.fraction(value)]));
  return math.fraction(compiled.get(text).evaluate({ ...variables, ...scope }));
}

export function tupleCost(cost, tuple) {
  const text = { abs: "d", squared: "d^2" }[cost] ?? cost;
  if (!text.includes("d")) return evaluate(text, tuple);
  return pairs(tuple).reduce(
    (total, [low, high]) => total.add(evaluate(text, [], "x", { d: math.fraction(high).sub(low) })),
    math.fraction(0),
  );
}

export function splitCost(cost, { first, second }, values) {
  const [p, q] = [first, second].map((indices) => indices.map((i) => values[i - 1]));
  return tupleCost(cost, p).add(tupleCost(cost, q));
}

export const sortedSplit = (k) => ({ first: upTo(k), second: upTo(2 * k).slice(k) });
export const difference = (cost, split, values) =>
  splitCost(cost, split, values).sub(splitCost(cost, sortedSplit(split.first.length), values));

/** 0, …, 0, 1, …, 1 with the step at gap t. */
export const step = (k, t) => upTo(2 * k).map((i) => (i > t ? 1 : 0));

/** True if the values are sorted, both totals are as stated, and the split's is the smaller. */
export function isCounterexample(cost, { values, sortedCost, splitCost: stated, ...split }) {
  const x = values.map((value) => math.fraction(value));
  return (
    x.every((value, i) => i === 0 || value.gte(x[i - 1])) &&
    splitCost(cost, split, x).toFraction() === stated &&
    splitCost(cost, sortedSplit(split.first.length), x).toFraction() === sortedCost &&
    math.fraction(stated).lt(sortedCost)
  );
}

export const linearCost = (weights) => weights.map((weight, i) => `(${weight})*x${i + 1}`).join(" + ");

/** Linear costs at k = 1…maxK. Ascending weights make a true claim, and the rest mostly false ones. */
export const linearClaims = (maxK, size = 9n) =>
  fc
    .tuple(fc.array(fc.bigInt(-size, size), { minLength: 1, maxLength: maxK, size: "max" }), fc.boolean())
    .map(([weights, ascending]) => (ascending ? weights.toSorted((a, b) => (a < b ? -1 : 1)) : weights))
    .map((weights) => ({ k: weights.length, cost: linearCost(weights) }));

/** Polynomial costs at k = 2 and 3 of which a fair share are true. */
export const polynomialClaims = fc.integer({ min: 2, max: 3 }).chain((k) => {
  const distances = pairs(upTo(k)).map(([i, j]) => `(x${j} - x${i})`);
  const coefficient = fc.constantFrom("1", "2", "3", "5", "(1/2)", "(-1)", "(-1/3)");
  const termOf = (factors) =>
    fc.tuple(coefficient, fc.array(fc.constantFrom(...factors), { minLength: 1, maxLength: 3 }));
  const sumOf = (factors) =>
    fc
      .array(termOf(factors), { minLength: 1, maxLength: 4 })
      .map((terms) => terms.map(([c, product]) => [c, ...product].join("*")).join(" + "));
  const points = upTo(k).map((i) => `x${i}`);
  return fc.oneof(sumOf(distances), sumOf(["d"]), sumOf([...points, ...distances])).map((cost) => ({ k, cost }));
});

/** 2k sorted fractions, with gaps from zero to large and a lowest point of either sign. */
export const sortedValues = (k) =>
  fc
    .tuple(
      fc.integer({ min: -30, max: 10 }),
      fc.array(fc.constantFrom("0", "0", "1/50", "1/3", "1", "2", "7", "100"), {
        minLength: 2 * k - 1,
        maxLength: 2 * k - 1,
      }),
    )
    .map(([lowest, gaps]) => gaps.reduce((x, gap) => [...x, x.at(-1).add(gap)], [math.fraction(lowest)]));
