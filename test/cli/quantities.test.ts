import fc from "fast-check";
import { expect, test } from "vitest";
import { asArray, duration, percentOf } from "../../src/cli/quantities";
import { upTo } from "../support/oracles";

test("a time has the unit that suits it", () => {
  expect([0.01, 41.6, 600, 9_000, 1e9].map(duration)).toEqual(["1 s", "42 s", "10 min", "2.5 h", "11,574 days"]);
});

test("only all is 100%", () => {
  expect([0n, 9_999n, 10_000n].map((part) => percentOf(part, 10_000n))).toEqual(["0.0%", "99.9%", "100.0%"]);
});

test("an array for sbatch names the given numbers, in runs", () => {
  expect(asArray([2, 5, 6, 7, 9, 10])).toBe("2,5-7,9-10");
  const numbersIn = (run) => {
    const [first, last = first] = run.split("-").map(Number);
    return upTo(last).slice(first - 1);
  };
  fc.assert(
    fc.property(fc.subarray(upTo(12), { minLength: 1 }), (numbers) => {
      expect(asArray(numbers).split(",").flatMap(numbersIn)).toEqual(numbers);
    }),
  );
});
