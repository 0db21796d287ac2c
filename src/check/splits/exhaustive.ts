// An enumeration of a range of splits. The checker does not repeat it: counting paths gives the same totals at once.
import type { Cost } from "../claim/cost.js";
import { countOfSplits, type Grid, visitsBelow } from "../claim/paths.js";
import { areSameLists, range } from "../foundation/lists.js";
import { fraction, rationalText } from "../foundation/rational.js";
import { wrongUnless } from "../foundation/rejection.js";
import type { Certificate } from "../reading/format.js";
import { isConvexAndRising } from "../inequalities/convexity.js";
import { type Form, formsOf, isSettledByForms } from "./forms.js";
import { requireNonNegative } from "./lattice.js";
import { type Ranks, verifySplits } from "./ranges.js";

/** For each lattice point, how many of the splits in the range pass through it. */
function visitsWithin(k: number, { start, end }: Ranks): Grid {
  const before = visitsBelow(k, start);
  const through = visitsBelow(k, end);
  return through.map((row, a) => row.map((count, b) => count - before[a][b]));
}

/** The values of a at which a split can cross gap t, at the point (a, t − a). */
const crossingsOf = (t: number, k: number): number[] => range(Math.max(1, t - k), Math.min(t, k));

/** A form is non-negative for every split in the range if its coefficient is so at every point that they visit. */
function verifySigns(form: Form, k: number, visits: Grid): void {
  for (const t of range(1, 2 * k - 1)) {
    for (const a of crossingsOf(t, k)) {
      const isVisited = visits[a][t - a] > 0n;
      if (isVisited) requireNonNegative(form.numeratorAt(a, t - a), t);
    }
  }
}

/** For each gap, the total of its coefficient over the splits: each point counts as often as it is visited. */
function totalsOf(form: Form, k: number, visits: Grid): string[] {
  return range(1, 2 * k - 1).map((t) => {
    let total = 0n;
    for (const a of crossingsOf(t, k)) total += visits[a][t - a] * form.numeratorAt(a, t - a);
    return rationalText(fraction(total, form.denominator));
  });
}

/** A cost that forms do not settle holds by the theorem for convex pair costs, or else split by split. */
function verifyPolynomialProof(cost: Cost, { k, polynomial }: Certificate<"exhaustive">, ranks: Ranks): void {
  wrongUnless(polynomial !== undefined, "a nonlinear cost other than squared needs the field polynomial");
  wrongUnless(polynomial.convex === isConvexAndRising(cost), "the field convex is untrue");
  if (polynomial.convex) wrongUnless(polynomial.witnesses.length === 0, "a convex pair cost has no witnesses");
  else verifySplits(cost, k, ranks, polynomial.witnesses);
}

export function verifyExhaustive(cost: Cost, certificate: Certificate<"exhaustive">): "proved" | "partial" {
  const { k } = certificate;
  const start = BigInt(certificate.ranks.start);
  const end = BigInt(certificate.ranks.end);
  const allSplits = countOfSplits(k);
  wrongUnless(start <= end && end <= allSplits, `the ranks do not lie within the ${allSplits} splits of k = ${k}`);
  wrongUnless(BigInt(certificate.splits) === end - start, "the number of splits does not match the ranks");

  const forms = formsOf(cost, k);
  const visits = visitsWithin(k, { start, end });
  if (isSettledByForms(cost)) {
    wrongUnless(certificate.polynomial === undefined, "a linear cost, or squared, has no field polynomial");
    for (const form of forms) verifySigns(form, k, visits);
  } else {
    verifyPolynomialProof(cost, certificate, { start, end });
  }

  const recomputed = forms.map((form) => totalsOf(form, k, visits));
  wrongUnless(areSameLists(certificate.totals, recomputed), "the totals differ from those found by counting paths");
  return end - start === allSplits ? "proved" : "partial";
}
