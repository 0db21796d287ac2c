// Aggregates of normal forms. Sums are linear, and a mean, a variance and a product of positive values come down to sums.
import * as P from "../algebra/polynomial.js";
import { Fraction } from "../algebra/rationals.js";
import { add, multiply, subtract, wholePower } from "./arithmetic.js";
import {
  type Algebra,
  type Atom,
  atomic,
  byLaw,
  dependsOn,
  type Derivation,
  factored,
  given,
  givenNumber,
  isPositiveValue,
  NoNormalForm,
  partitioned,
  summandsOf,
} from "./derivation.js";
import { exp, inverse, log } from "./laws.js";

/** Empty for the members of the tuple. For the distances between the values of g, it holds g. */
export type List = readonly Derivation[];

export const size = (algebra: Algebra): Derivation => atomic(algebra, { name: "size" });
export const member = (algebra: Algebra): Derivation => atomic(algebra, { name: "member" });

const isRunning = (atom: Atom): boolean => atom.dependsOn.has("member") || atom.dependsOn.has("distance");

function count(algebra: Algebra, list: List): Derivation {
  if (list.length === 0) return size(algebra);
  const ordered = multiply(algebra, size(algebra), subtract(algebra, size(algebra), givenNumber(1)));
  return byLaw(
    { name: "count" },
    list,
    "count_of_distances",
    multiply(algebra, ordered, givenNumber(new Fraction(1, 2))),
  );
}

export function sum(algebra: Algebra, body: Derivation, list: List = []): Derivation {
  const by = (lemma: string, equal: Derivation): Derivation => byLaw({ name: "sum" }, [body, ...list], lemma, equal);
  const sameList = list.map(({ value }) => given(value));
  const sumOf = (value: P.Polynomial): Derivation => sum(algebra, given(value), sameList);
  if (!dependsOn(algebra, body.value, "member", "distance")) {
    return by("sum_of_constant", multiply(algebra, given(body.value), count(algebra, sameList)));
  }
  const [first, ...others] = summandsOf(body.value);
  if (others.length > 0) return by("sum_of_sum", add(algebra, sumOf(first), sumOf(P.sum(others))));
  const [running, fixed] = factored(algebra, first, isRunning);
  if (P.equal(running, first)) return atomic(algebra, { name: "sum" }, [body, ...list]);
  return by("sum_of_multiple", multiply(algebra, given(fixed), sumOf(running)));
}

export const mean = (algebra: Algebra, body: Derivation, list: List = []): Derivation =>
  multiply(algebra, sum(algebra, body, list), inverse(algebra, count(algebra, list)));

export function variance(algebra: Algebra, body: Derivation): Derivation {
  const values = given(body.value);
  const squares = sum(algebra, wholePower(algebra, subtract(algebra, values, mean(algebra, values)), 2));
  const share = inverse(algebra, subtract(algebra, size(algebra), givenNumber(1)));
  return byLaw({ name: "variance" }, [body], "variance_by_sum", multiply(algebra, squares, share));
}

export function product(algebra: Algebra, body: Derivation): Derivation {
  if (!isPositiveValue(algebra, body.value)) throw new NoNormalForm();
  const logarithms = sum(algebra, log(algebra, given(body.value)));
  return byLaw({ name: "product" }, [body], "product_by_logarithms", exp(algebra, logarithms));
}

/** What is the same for all members comes out of an extreme. */
export function extreme(algebra: Algebra, name: "minimum" | "maximum", body: Derivation): Derivation {
  const [running, fixed] = partitioned(body.value, (term) => dependsOn(algebra, term, "member"));
  if (fixed.size === 0) return atomic(algebra, { name }, [body]);
  return byLaw(
    { name },
    [body],
    `${name}_of_shift`,
    add(algebra, extreme(algebra, name, given(running)), given(fixed)),
  );
}

export const median = (algebra: Algebra, body: Derivation): Derivation => atomic(algebra, { name: "median" }, [body]);
