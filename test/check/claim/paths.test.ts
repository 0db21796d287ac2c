import { expect, test } from "vitest";
import { countOfSplits, visitsBelow } from "../../../src/check/claim/paths";
import { firstTuples, upTo } from "../support/truth";

test.each([1, 2, 3, 4])("at k = %d, the visits to each point are those of the splits below a rank", (k) => {
  const splits = firstTuples(k);
  expect(countOfSplits(k)).toBe(BigInt(splits.length));
  const passesThrough = (a, b) => (first) => first.filter((index) => index <= a + b).length === a;
  for (const rank of [0, ...upTo(splits.length)]) {
    const visits = visitsBelow(k, BigInt(rank));
    for (const a of upTo(k)) {
      const expected = [0, ...upTo(k)].map((b) => BigInt(splits.slice(0, rank).filter(passesThrough(a, b)).length));
      expect(visits[a].slice(0, k + 1)).toEqual(expected);
    }
  }
});
