// The cheapest so many pairs in space over several strata.
//
// Lagrangian relaxation of their number parts the strata: at any multiplier each is a matching problem of its own. The
// least cost is convex in the number, so the result is exact. A stratum is solved again only while its number is in doubt.
import { accurateSum } from "../../../base/sums.js";
import type { Work } from "../model/matching.js";
import { type Costed, splicePairs, byLagrangian } from "../reductions/lagrangian.js";
import { pairingOf } from "./nonbipartite.js";
import { inWholeProblem, type StratumProblem } from "./stratum-problems.js";

type Pairs = Costed<number[]>;

/** Returns the stratum's best pairs at a multiplier. What is best at two multipliers is best at all between them. */
function solverFor(stratum: StratumProblem): (multiplier: number) => Pairs {
  const { largest, bestAt } = pairingOf(stratum.space, stratum.calipers);
  const inWhole = ({ tuples, cost }: Pairs): Pairs => ({ tuples: inWholeProblem(stratum, tuples), cost });
  const known = [
    { multiplier: 0, pairs: inWhole({ tuples: [], cost: 0 }) },
    { multiplier: largest.cost, pairs: inWhole(largest) },
  ];
  return (multiplier) => {
    const above = known.findIndex((entry) => entry.multiplier >= multiplier);
    if (above < 0) return known[known.length - 1].pairs;
    if (known[above - 1].pairs.tuples.length === known[above].pairs.tuples.length) return known[above].pairs;
    const pairs = inWhole(bestAt(multiplier));
    known.splice(above, 0, { multiplier, pairs });
    return pairs;
  };
}

export function pairsOverStrata(strata: readonly StratumProblem[], most: number, { progress }: Work): number[][] {
  const solvers = strata.map((stratum, done) => {
    progress("pairing each stratum", done / strata.length);
    return solverFor(stratum);
  });
  function bestAt(multiplier: number): Pairs {
    const parts = solvers.map((solve) => solve(multiplier));
    return { tuples: parts.flatMap(({ tuples }) => tuples), cost: accurateSum(parts, ({ cost }) => cost) };
  }
  return [...byLagrangian<number[]>(most, bestAt(Infinity), { bestAt, splice: splicePairs })];
}
