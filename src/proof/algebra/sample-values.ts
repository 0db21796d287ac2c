// The numbers at which a search for a counterexample samples a function.
import { range } from "../../base/counting.js";
import { Fraction } from "./rationals.js";

/** Non-negative numbers, the simplest first: small fractions, then ever larger and smaller ones. */
function simplestFirst(): Fraction[] {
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

interface SampleValues {
  readonly exact: readonly Fraction[];
  readonly doubles: readonly number[];
}

let samples: SampleValues | undefined;

export function sampleValues(): SampleValues {
  if (samples) return samples;
  const exact = simplestFirst();
  samples = { exact, doubles: exact.map((value) => value.valueOf()) };
  return samples;
}
