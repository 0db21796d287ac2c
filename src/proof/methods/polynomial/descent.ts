// Suggests directions in which a polynomial may be negative, by a seeded descent in floating point.
import { createRandom } from "../../../base/random.js";
import { factorsOf } from "../../algebra/monomial.js";
import { Fraction, isNegative, ZERO } from "../../algebra/numbers.js";
import * as P from "../../algebra/polynomial.js";

const STARTS = 48;
/** Terms evaluated for one polynomial, over all starts. */
const MAX_WORK = 6_000_000;
/** Starting values lie between 2^−spread and 2^spread. */
const SPREADS = [1, 3, 8, 30];
const STEPS = [256, 16, 4, 2, 1.4, 1.15, 1.05, 1.01, 1.002];
const PASSES = 6;
/** Even a descent that ends this far above zero is worth an exact look along its ray. */
const PROMISING = 1e-3;

/** A positive double as a fraction, to 24 bits. */
function nearby(value: number): Fraction {
  if (value === 0) return ZERO;
  const exponent = Math.floor(Math.log2(value)) - 24;
  return new Fraction(2n).pow(exponent).mul(BigInt(Math.round(value / 2 ** exponent)));
}

/** A polynomial in doubles, its variables numbered from 0, and how many of its terms have been evaluated so far. */
interface Landscape {
  readonly terms: readonly { readonly coefficient: number; readonly factors: readonly number[] }[];
  work: number;
}

/** p over the sum of its terms' sizes: between −1 and 1 at every scale, so no scale is favoured. */
function balanceAt(landscape: Landscape, point: readonly number[]): number {
  let sum = 0;
  let size = 0;
  for (const { coefficient, factors } of landscape.terms) {
    let term = coefficient;
    for (const factor of factors) term *= point[factor];
    sum += term;
    size += Math.abs(term);
  }
  landscape.work += landscape.terms.length;
  return size > 0 && size < Infinity ? sum / size : 1;
}

/** Moves each coordinate in turn to the best of a few values a `step` away. Returns the new balance. */
function improve(landscape: Landscape, point: number[], step: number, balance: number): number {
  let best = balance;
  for (const [axis, value] of point.entries()) {
    const candidates = value === 0 ? [Math.max(...point) / step] : [0, value * step, value / step];
    let chosen = value;
    for (const candidate of candidates) {
      point[axis] = candidate;
      const trial = balanceAt(landscape, point);
      if (trial >= best) continue;
      best = trial;
      chosen = candidate;
    }
    point[axis] = chosen;
  }
  return best;
}

/** Moves the point downhill, in ever smaller steps, until p is negative or nothing gains. Returns its balance. */
function descend(landscape: Landscape, point: number[]): number {
  let balance = balanceAt(landscape, point);
  for (const step of STEPS) {
    for (let pass = 0; pass < PASSES; pass++) {
      if (balance < 0 || landscape.work >= MAX_WORK) return balance;
      const before = balance;
      balance = improve(landscape, point, step, balance);
      if (balance === before) break;
    }
  }
  return balance;
}

export function* descents(p: P.Polynomial): Generator<Map<number, Fraction>> {
  const variables = P.variablesOf(p);
  const terms = [...p].map(([m, c]) => ({
    coefficient: c.valueOf(),
    factors: factorsOf(m).map((variable) => variables.indexOf(variable)),
  }));
  const negatives = [...p.values()].flatMap((c, place) => (isNegative(c) ? [terms[place]] : []));
  const landscape = { terms, work: 0 };
  const random = createRandom(1);

  for (let start = 0; start < STARTS && landscape.work < MAX_WORK; start++) {
    // Each start keeps one negative term alive, and half of them keep little else.
    const alive = negatives[random.below(negatives.length)].factors;
    const shareKept = start % 2 === 1 ? 0.8 : 0.2;
    const spread = SPREADS[Math.floor(start / 2) % SPREADS.length];
    const point = variables.map((_, axis) => {
      const isKept = alive.includes(axis) || random.fraction() < shareKept;
      return isKept ? 2 ** (spread * (2 * random.fraction() - 1)) : 0;
    });
    if (descend(landscape, point) >= PROMISING) continue;
    yield new Map(variables.map((variable, axis) => [variable, nearby(point[axis])]));
  }
}
