// Decides whether a pair cost is convex and non-decreasing on [0, ∞), by counting roots with Sturm sequences.
import { degree, gcd, q } from "../algebra.js";
import { type Cost, overOneDenominator } from "../cost.js";

/** Whole coefficients, the highest first. */
type Dense = readonly bigint[];

const trimmed = (p: Dense): Dense => (p[0] === 0n ? trimmed(p.slice(1)) : p);
const derivative = (p: Dense): Dense => p.slice(0, -1).map((c, i) => c * BigInt(p.length - 1 - i));

/** A positive multiple of minus the remainder of p by r. */
function negatedRemainder(p: Dense, r: Dense): Dense {
  const sign = r[0] < 0n ? -1n : 1n;
  while (p.length >= r.length) p = trimmed(p.map((c, i, [lead]) => sign * (c * r[0] - lead * (r[i] ?? 0n))));
  const common = p.reduce(gcd, 0n);
  return p.map((c) => -c / common);
}

function signChanges(values: readonly bigint[]): number {
  const signs = values.filter((value) => value !== 0n).map((value) => value > 0n);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/** How often p changes sign on (0, ∞), given p(0) ≠ 0: its roots there, less those of even multiplicity. */
function crossings(p: Dense): number {
  if (p.length <= 1) return 0;
  const chain = [p];
  for (let next = derivative(p); next.length > 0; next = negatedRemainder(chain[chain.length - 2], next)) {
    chain.push(next);
  }
  const distinctRoots = signChanges(chain.map((r) => r[r.length - 1])) - signChanges(chain.map((r) => r[0]));
  // The chain ends in gcd(p, p′), where each multiplicity is one less: its odd roots are the even roots of p.
  return distinctRoots - crossings(chain[chain.length - 1]);
}

function isNonNegative(p: Dense): boolean {
  const withoutRootAtZero = trimmed(trimmed(p).toReversed()).toReversed();
  return withoutRootAtZero.length === 0 || (withoutRootAtZero[0] > 0n && crossings(withoutRootAtZero) === 0);
}

export function isConvexAndRising({ pair, p }: Cost): boolean {
  if (!pair) return false;
  const ascending = Array.from({ length: degree(p) + 1 }, (_, n) => p.get("d ".repeat(n).trim()) ?? q(0n));
  const slope = derivative(overOneDenominator(ascending).tops.reverse());
  return isNonNegative(slope) && isNonNegative(derivative(slope));
}
