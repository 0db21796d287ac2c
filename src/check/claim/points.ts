// Sorted points, written in gaps g1, g2, …, which are any non-negative numbers.
import { range } from "../foundation/lists.js";
import { difference, type Polynomial, sum, variable } from "../foundation/polynomial.js";
import type { Vocabulary } from "../reading/grammar.js";
import { indexOf } from "./cost.js";

/** g1 + … + gn */
const gapsUpTo = (n: number): Polynomial => sum(range(1, n).map((t) => variable(`g${t}`)));

/** The names g1 to gn. */
export function gapNames(n: number): Vocabulary {
  return (name) => /^g[1-9]\d*$/.test(name) && indexOf(name) <= n;
}

/** x_i = x1 + g1 + … + g(i−1). Unlike the gaps, x1 has no sign. */
export function pointsFromLowest(count: number): Polynomial[] {
  return range(1, count).map((index) => sum([variable("x1"), gapsUpTo(index - 1)]));
}

/**
 * The points when the first `below` of them are at most zero and the others at least zero. Zero is sorted in among
 * them, and the gaps are those of that longer list. As `below` runs from 0 to `count`, this gives all sorted reals.
 */
export function pointsAroundZero(count: number, below: number): Polynomial[] {
  const zero = gapsUpTo(below);
  return range(1, count).map((index) => {
    const gapsBefore = index <= below ? index - 1 : index;
    return difference(gapsUpTo(gapsBefore), zero);
  });
}
