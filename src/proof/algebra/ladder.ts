// The numbers at which a function is sampled.
import { range } from "../../base/counting.js";
import { Fraction } from "./numbers.js";

/** Non-negative numbers, the simplest first: small fractions, then ever larger and smaller ones. */
function ladder(): Fraction[] {
  const values = new Map<string, Fraction>();
  const offer = (value: Fraction): unknown => values.set(value.toFraction(), value);
  for (const height of range(1, 16)) {
    for (const denominator of range(1, height)) offer(new Fraction(height - denominator, denominator));
  }
  for (const exponent of range(1, 12)) {
    for (const digit of [1, 1.5, 2, 3, 5, 7]) {
      offer(new Fraction(digit).mul(10n ** BigInt(exponent)));
      offer(new Fraction(digit).div(10n ** BigInt(exponent)));
    }
  }
  return [...values.values()];
}

interface Rungs {
  readonly exact: readonly Fraction[];
  readonly doubles: readonly number[];
}

let rungs: Rungs | undefined;

export function allRungs(): Rungs {
  if (rungs) return rungs;
  const exact = ladder();
  rungs = { exact, doubles: exact.map((value) => value.valueOf()) };
  return rungs;
}
