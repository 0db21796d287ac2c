// Proofs that a polynomial is non-negative wherever its variables are, when some coefficient is negative.
import * as P from "../../algebra/polynomial.js";
import { quadraticPart, squarePart } from "./quadratic.js";

/** multiplier(p)^power · p = Σ weight · base² + a remainder. No weight or remainder has a negative coefficient. */
export interface Positivity {
  readonly power: number;
  readonly squares: readonly { readonly weight: P.Polynomial; readonly base: P.Polynomial }[];
}

export const MAX_POLYA_POWER = 40;
/** Products of two terms spent on one polynomial. */
const MAX_POLYA_WORK = 1_000_000;

/** Pólya's multiplier: the sum of p's variables, and 1 unless p is homogeneous. */
export const multiplierOf = (p: P.Polynomial): P.Polynomial =>
  P.sum([...P.variablesOf(p).map(P.variable), P.constant(P.isHomogeneous(p) ? 0 : 1)]);

export function remainderOf(p: P.Polynomial, { power, squares }: Positivity): P.Polynomial {
  const multiplied = P.multiply(p, ...Array<P.Polynomial>(power).fill(multiplierOf(p)));
  return P.subtract(multiplied, P.sum(squares.map(({ weight, base }) => P.multiply(weight, base, base))));
}

/** Splits the quadratic part, once a common monomial is out, into squares and a non-negative rest. */
export function proveBySquares(p: P.Polynomial): Positivity | undefined {
  const { common, rest } = P.splitMonomial(p);
  const found = squarePart(quadraticPart(rest));
  if (!found) return undefined;
  const proof = { power: 0, squares: found.map(({ weight, base }) => ({ weight: P.scale(common, weight), base })) };
  return P.hasNegativeTerm(remainderOf(p, proof)) ? undefined : proof;
}

/** Multiplies by Pólya's multiplier until no coefficient is negative. */
export function proveByMultiplier(p: P.Polynomial): Positivity | undefined {
  const multiplier = multiplierOf(p);
  let product = p;
  let work = 0;
  for (let power = 1; power <= MAX_POLYA_POWER; power++) {
    work += product.size * multiplier.size;
    if (work > MAX_POLYA_WORK) break;
    product = P.multiply(product, multiplier);
    if (!P.hasNegativeTerm(product)) return { power, squares: [] };
  }
  return undefined;
}
