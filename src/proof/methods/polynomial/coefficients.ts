// Expands a split's difference in x1 and the gaps, without multiplying any polynomials.
//
// Write the cost in one tuple's own lowest point u_0 and gaps u_1…u_(k−1), and let T(a_1, …, a_n) be the coefficient of
// u_(a_1)⋯u_(a_n) over its number of orderings. A tuple's u_a is the sum of those g_t that have exactly a of its points
// below them. So when a_t of the first t points lie in a tuple, its cost has the coefficient
// orderings · T(a_(t_1), …, a_(t_n)) at g_(t_1)⋯g_(t_n), with x1 as g_0: one look-up for each tuple and monomial.
import { binomial, factorial, range } from "../../../base/counting.js";
import { InputError } from "../../../base/errors.js";
import { grouped } from "../../../base/wording.js";
import { inGaps, LOWEST } from "../../algebra/gaps.js";
import { Fraction, toIntegers, ZERO } from "../../algebra/numbers.js";
import * as P from "../../algebra/polynomial.js";
import type { Cost } from "../../claim/cost.js";

/** Bounds C(k + degree, degree), the size of T. The checker's work grows with its square. */
const MAX_TABLE = 7_000n;

export function requireExpandable(cost: Cost, k: number): void {
  const degree = P.degree(cost.polynomial);
  const fits = (size: number): boolean => binomial(size + degree, degree) <= MAX_TABLE;
  if (fits(k)) return;
  const largest = range(1, k).findLast(fits) ?? 1;
  const hint = cost.over === "pair" ? "; for a cost in d, try --k all" : "";
  throw new InputError(
    `a cost of degree ${degree} is limited to k = ${largest}, where C(k + degree, degree) ≤ ${grouped(MAX_TABLE)}${hint}`,
  );
}

function orderings(m: P.Monomial): bigint {
  const factors = P.factorsOf(m);
  const repeats = [...new Set(factors)].map((v) => factorial(factors.lastIndexOf(v) - factors.indexOf(v) + 1));
  return repeats.reduce((count, repeat) => count / repeat, factorial(m.length));
}

/** Every monomial of degree at most `degree` in the variables 0…top, each after the one it extends by a factor. */
function monomialsUpTo(degree: number, top: number): { monomial: P.Monomial; parent: number; last: number }[] {
  const all = [{ monomial: "", parent: 0, last: 0 }];
  for (let parent = 0; all[parent].monomial.length < degree; parent++) {
    for (let last = all[parent].last; last <= top; last++) {
      all.push({ monomial: all[parent].monomial + P.monomial([last]), parent, last });
    }
  }
  return all;
}

/** T for every monomial in u_0…u_k. Nothing lies above a whole tuple, so u_k never occurs. */
function tensorOf(cost: Cost, k: number, monomials: readonly P.Monomial[]): Fraction[] {
  if (cost.over === "tuple") {
    const expanded = inGaps(cost.polynomial);
    return monomials.map((m) => (expanded.get(m) ?? ZERO).div(orderings(m)));
  }
  // Each pair that spans all of the monomial's gaps adds d^n's coefficient once for each ordering.
  return monomials.map((m) => {
    if (m === "") return ZERO;
    const spanning = m.charCodeAt(0) * (k - m.charCodeAt(m.length - 1));
    return (cost.polynomial.get(P.monomial(Array<number>(m.length).fill(0))) ?? ZERO).mul(spanning);
  });
}

export interface Expander {
  /** Expands the split with this first tuple. True if its coefficients alone prove it. */
  load(first: readonly number[]): boolean;
  /** The difference of the split last loaded, in x1 (variable 0) and the gaps. */
  difference(): P.Polynomial;
  /** The totals, over the splits loaded since the last call, of the difference at g_t = 1 with all else 0. */
  takeTotals(): Fraction[];
}

export function createExpander(cost: Cost, k: number): Expander {
  const degree = P.degree(cost.polynomial);
  const own = monomialsUpTo(degree, k);
  const ownMonomials = own.map(({ monomial }) => monomial);
  const { unit, integers: tensor } = toIntegers(tensorOf(cost, k, ownMonomials));
  // The entry of T that extends entry i by u_a is entry extended[i] + a.
  const extended = new Int32Array(own.length);
  own.forEach(({ parent, last }, i) => i > 0 && (extended[parent] = i - last));

  // In order of their last gap, so that the terms that differ from the previous split's all come at the end.
  const unordered = monomialsUpTo(degree, 2 * k - 1);
  const terms = unordered.toSorted((s, t) => s.last - t.last);
  const placeOf = new Map(terms.map((term, m) => [term, m]));
  const parent = Int32Array.from(terms, (term) => placeOf.get(unordered[term.parent]) ?? 0);
  const last = Int32Array.from(terms, (term) => term.last);
  const firstWithGap = Int32Array.from(range(0, 2 * k), (t) => (t < 2 * k ? last.indexOf(t) : terms.length));
  const unsigned = Uint8Array.from(terms, ({ monomial }) => (monomial.charCodeAt(0) === LOWEST ? 1 : 0));
  const [inFirst, inSecond] = [new Int32Array(terms.length), new Int32Array(terms.length)];
  const below = Int32Array.from(range(0, 2 * k - 1), (t) => Math.min(t, k));
  // visits[t·(k + 1) + a] counts the loaded splits that put a of the first t points in the first tuple.
  const visits = new Float64Array(2 * k * (k + 1));

  /** Finds the entries of T for the terms from `from` on. */
  function locate(from: number): void {
    for (let m = from; m < parent.length; m++) {
      const t = last[m];
      inFirst[m] = extended[inFirst[parent[m]]] + below[t];
      inSecond[m] = extended[inSecond[parent[m]]] + t - below[t];
    }
  }

  locate(1);
  const sorted = terms.map((_, m) => tensor[inFirst[m]] + tensor[inSecond[m]]);
  const exactly = (m: number): bigint => tensor[inFirst[m]] + tensor[inSecond[m]] - sorted[m];

  // Doubles add four whole numbers below 2^51 exactly.
  const small = tensor.every((entry) => BigInt.asIntN(52, entry) === entry);
  const [smallTensor, smallSorted] = [Float64Array.from(tensor, Number), Float64Array.from(sorted, Number)];

  /** The first term from `from` on that is negative or holds x1; the number of terms if there is none. */
  function firstDoubtful(from: number): number {
    for (let m = from; m < parent.length; m++) {
      const sign = small ? smallTensor[inFirst[m]] + smallTensor[inSecond[m]] - smallSorted[m] : Number(exactly(m));
      if (sign < 0 || (sign > 0 && unsigned[m])) return m;
    }
    return parent.length;
  }
  let doubtful = terms.length; // The sorted split's difference is zero.

  // The cost of a tuple of a zeros and k − a ones, less that of all zeros.
  const step = range(0, k).map((a) => {
    let [sum, entry] = [0n, 0];
    for (let n = 1; n <= degree; n++) sum += tensor[(entry = extended[entry] + a)];
    return sum;
  });

  return {
    load(first) {
      let changed = terms.length;
      for (let t = 1, a = 0; t < 2 * k; t++) {
        if (a < k && first[a] === t) a++;
        if (below[t] !== a) changed = Math.min(changed, firstWithGap[t]);
        below[t] = a;
        visits[t * (k + 1) + a]++;
      }
      locate(changed);
      if (doubtful >= changed) doubtful = firstDoubtful(changed);
      return doubtful === terms.length;
    },
    difference() {
      const difference = new Map<P.Monomial, Fraction>();
      terms.forEach(({ monomial }, m) => {
        const value = exactly(m);
        if (value !== 0n) difference.set(monomial, unit.mul(new Fraction(value * orderings(monomial))));
      });
      return difference;
    },
    takeTotals() {
      const totals = range(1, 2 * k - 1).map((t) => {
        const [least, most] = [Math.max(0, t - k), Math.min(k, t)];
        const at = (a: number): bigint => step[a] + step[t - a] - step[most] - step[least];
        return unit.mul(range(least, most).reduce((sum, a) => sum + BigInt(visits[t * (k + 1) + a]) * at(a), 0n));
      });
      visits.fill(0);
      return totals;
    },
  };
}
