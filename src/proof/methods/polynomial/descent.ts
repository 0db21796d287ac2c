// Suggests directions in which a polynomial may be negative, by a seeded descent in floating point.
import { createRandom } from "../../../base/random.js";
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

export function* descents(p: P.Polynomial): Generator<Map<number, Fraction>> {
  const variables = P.variablesOf(p);
  const terms = [...p].map(([m, c]) => ({ c: c.valueOf(), factors: P.factorsOf(m).map((v) => variables.indexOf(v)) }));
  const negatives = [...p.values()].flatMap((c, i) => (isNegative(c) ? [terms[i]] : []));
  const random = createRandom(1);
  let work = 0;

  /** p over the sum of its terms' sizes: between −1 and 1 at every scale, so no scale is favoured. */
  const balance = (x: readonly number[]): number => {
    let [sum, size] = [0, 0];
    for (const { c, factors } of terms) {
      let term = c;
      for (const i of factors) term *= x[i];
      sum += term;
      size += Math.abs(term);
    }
    work += terms.length;
    return size > 0 && size < Infinity ? sum / size : 1;
  };

  for (let start = 0; start < STARTS && work < MAX_WORK; start++) {
    // Each start keeps one negative term alive, and half of them keep little else.
    const alive = negatives[random.below(negatives.length)].factors;
    const spread = SPREADS[(start >> 1) % SPREADS.length];
    const x = variables.map((_, i) =>
      alive.includes(i) || random.fraction() < (start % 2 ? 0.8 : 0.2)
        ? 2 ** (spread * (2 * random.fraction() - 1))
        : 0,
    );
    let best = balance(x);
    for (const step of STEPS) {
      for (let pass = 0, before = Infinity; pass < PASSES && best < before && best >= 0 && work < MAX_WORK; pass++) {
        before = best;
        x.forEach((value, i) => {
          let chosen = value;
          for (const candidate of value === 0 ? [Math.max(...x) / step] : [0, value * step, value / step]) {
            x[i] = candidate;
            const trial = balance(x);
            if (trial < best) [best, chosen] = [trial, candidate];
          }
          x[i] = chosen;
        });
      }
    }
    if (best < PROMISING) yield new Map(variables.map((v, i) => [v, nearby(x[i])]));
  }
}
