// The proof given for one split, verified from the cost's definition: weighted squares, after a Pólya multiplier.
import { type Cost, differenceOfSplit } from "../claim/cost.js";
import { gapNames, pointsAroundZero, pointsFromLowest } from "../claim/points.js";
import { range } from "../foundation/lists.js";
import {
  difference,
  hasNegativeTerm,
  isHomogeneous,
  type Polynomial,
  product,
  sum,
  variable,
  variablesOf,
  whole,
} from "../foundation/polynomial.js";
import { tooLargeUnless, wrongUnless } from "../foundation/rejection.js";
import type { Domain, Witness } from "../reading/format.js";
import { readPolynomial, type Vocabulary } from "../reading/grammar.js";

type Case = Witness["cases"][number];

const MAX_POWER = 40;

/**
 * Pólya's multiplier m: the sum of p's variables, plus 1 unless p is homogeneous. It is positive, except perhaps where
 * all those variables are 0. There a homogeneous p is 0 too, unless it is a constant.
 */
function multiplierOf(polynomial: Polynomial): Polynomial {
  const variables = sum(variablesOf(polynomial).map(variable));
  return isHomogeneous(polynomial) ? variables : sum([variables, whole(1)]);
}

/**
 * A polynomial with no negative coefficient is non-negative wherever its variables are. So p is non-negative there if
 * m^power · p − Σ weight · base² has no negative coefficient, and no weight has one.
 */
export function verifyPositivity(polynomial: Polynomial, { power, squares }: Case, isGap: Vocabulary): void {
  tooLargeUnless(power <= MAX_POWER, `a multiplier's power is at most ${MAX_POWER}`);
  wrongUnless(power === 0 || variablesOf(polynomial).length > 0, "a constant needs no multiplier");
  const weightedSquares = squares.map((square) => {
    const weight = readPolynomial(square.weight, isGap);
    const base = readPolynomial(square.base, isGap);
    wrongUnless(!hasNegativeTerm(weight), "a square has a weight with a negative term");
    return product([weight, base, base]);
  });
  const multiplier = multiplierOf(polynomial);
  const multiplied = product([polynomial, ...range(1, power).map(() => multiplier)]);
  const remainder = difference(multiplied, sum(weightedSquares));
  wrongUnless(!hasNegativeTerm(remainder), "a witness leaves a negative term");
}

/**
 * Positive points are the sums of their gaps from zero. Of real points, if x1 cancels from the difference, the gaps are
 * all that is left. Otherwise each place of zero is a case.
 */
export function verifyWitness(cost: Cost, k: number, { first, cases }: Witness, domain: Domain): void {
  if (domain === "positive") {
    wrongUnless(cases.length === 1, "a witness has the wrong number of cases");
    verifyPositivity(differenceOfSplit(cost, pointsAroundZero(2 * k, 0), first), cases[0], gapNames(2 * k));
    return;
  }
  const inGaps = differenceOfSplit(cost, pointsFromLowest(2 * k), first);
  if (!variablesOf(inGaps).includes("x1")) {
    wrongUnless(cases.length === 1, "a witness has the wrong number of cases");
    verifyPositivity(inGaps, cases[0], gapNames(2 * k - 1));
    return;
  }
  wrongUnless(cases.length === 2 * k + 1, "a witness has the wrong number of cases");
  for (const below of range(0, 2 * k)) {
    const aroundZero = differenceOfSplit(cost, pointsAroundZero(2 * k, below), first);
    verifyPositivity(aroundZero, cases[below], gapNames(2 * k));
  }
}
