// Verifies the proof given for one split, from the cost's definition.
import { constant, factors, minus, names, parse, type Poly, product, q, sum, variable } from "../algebra.js";
import { type Cost, splitCost, upTo } from "../cost.js";
import type { Witness } from "../format.js";
import { must, readable } from "../rejection.js";

const hasNoNegativeTerm = (p: Poly): boolean => [...p.values()].every(([n]) => n > 0n);
const gapsUpTo = (n: number): Poly => sum(upTo(n).map((t) => variable(`g${t}`)));

/**
 * Shows p ≥ 0 wherever its variables are: multiplier^power · p, less some weighted squares, has no negative term.
 * The multiplier vanishes at most where all of p's variables do, and there a difference is 0.
 */
function verifyCase(p: Poly, { power, squares }: Witness["cases"][number]): void {
  readable(power <= 40, "a multiplier's power is at most 40");
  const homogeneous = new Set([...p.keys()].map((key) => factors(key).length)).size <= 1;
  const multiplier = sum([...names(p).map(variable), constant(q(homogeneous ? 0n : 1n))]);
  const weighted = squares.map((square) => {
    const [weight, base] = [parse(square.weight), parse(square.base)];
    must(hasNoNegativeTerm(weight), "a square has a weight with a negative term");
    return product([weight, base, base]);
  });
  const remainder = minus(product([p, ...Array<Poly>(power).fill(multiplier)]), sum(weighted));
  must(hasNoNegativeTerm(remainder), "a witness leaves a negative term");
}

export function verifyWitness(cost: Cost, k: number, { first, cases }: Witness): void {
  const difference = (point: (i: number) => Poly): Poly => {
    const points = upTo(2 * k).map(point);
    return minus(splitCost(cost, points, first), splitCost(cost, points, upTo(k)));
  };
  const inGaps = difference((i) => sum([variable("x1"), gapsUpTo(i - 1)]));
  const signless = names(inGaps).includes("x1");
  must(cases.length === (signless ? 2 * k + 1 : 1), "a witness has the wrong number of cases");
  // x1 has no sign. Where it remains, zero joins the points after the first `below`, and the gaps are those of all.
  const aroundZero = (below: number): Poly =>
    difference((i) => minus(gapsUpTo(i <= below ? i - 1 : i), gapsUpTo(below)));
  cases.forEach((proof, below) => verifyCase(signless ? aroundZero(below) : inGaps, proof));
}
