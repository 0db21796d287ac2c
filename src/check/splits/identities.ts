// The identities behind the paper's two distances. Both sides are multiplied out and compared, with k as a symbol.
import {
  areEqual,
  difference,
  type Polynomial,
  power,
  product,
  sum,
  variable,
  whole,
} from "../foundation/polynomial.js";
import { wrongUnless } from "../foundation/rejection.js";

const square = (base: Polynomial): Polynomial => power(base, 2);

export function verifySquaredIdentities(): void {
  const [k, s, m, y, p, q, l] = ["k", "s", "m", "y", "p", "q", "l"].map(variable);

  // By induction, k points with sum s and sum of squares m cost k·m − s². A new point y adds k·y² − 2·y·s + m.
  const before = difference(product([k, m]), square(s));
  const added = sum([product([k, square(y)]), product([whole(-2), y, s]), m]);
  const after = difference(product([sum([k, whole(1)]), sum([m, square(y)])]), square(sum([s, y])));
  wrongUnless(areEqual(sum([before, added]), after), "the closed form of the squared distance fails");

  // So in a difference the sums of squares cancel. Let the split's tuples have the sums p and q, and the k lowest
  // points the sum l. The k highest have p + q − l, and there remains l² + (p + q − l)² − p² − q² = 2(p − l)(q − l).
  const highest = difference(sum([p, q]), l);
  const remaining = difference(sum([square(l), square(highest)]), sum([square(p), square(q)]));
  const factored = product([whole(2), difference(p, l), difference(q, l)]);
  wrongUnless(areEqual(remaining, factored), "the factors of the squared distance fail");
}

/** With f(n) = n(k − n), the coefficient at (a, b) is 2ab in the lower half of the gaps, 2(k − a)(k − b) in the upper. */
export function verifyAbsoluteIdentities(): void {
  const [k, a, b] = ["k", "a", "b"].map(variable);
  const f = (n: Polynomial): Polynomial => product([n, difference(k, n)]);
  const ofSplit = sum([f(a), f(b)]);
  const t = sum([a, b]);

  const lower = difference(ofSplit, f(t));
  wrongUnless(areEqual(lower, product([whole(2), a, b])), "the lower coefficients of the absolute distance fail");

  const upper = difference(ofSplit, f(difference(t, k)));
  const factored = product([whole(2), difference(k, a), difference(k, b)]);
  wrongUnless(areEqual(upper, factored), "the upper coefficients of the absolute distance fail");
}
