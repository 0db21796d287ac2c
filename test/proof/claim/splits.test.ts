import fc from "fast-check";
import { expect, test } from "vitest";
import { allRanks, rankOf, shardRanks, splitAt, splitCount, splitsIn } from "../../../src/proof/claim/splits";
import { allSplits, upTo } from "../../support/oracles";

test.each(upTo(7))("the splits of k = %i come in lexicographic order, with their ranks", (k) => {
  const expected = allSplits(k);
  expect([...splitsIn(k, allRanks(k))]).toEqual(expected.map((split, rank) => [BigInt(rank), split]));
  expected.forEach((split, rank) => expect([splitAt(k, BigInt(rank)), rankOf(split)]).toEqual([split, BigInt(rank)]));
});

test("ranks stay exact past 2^53", () => {
  expect(splitCount(32)).toBe(916312070471295267n);
  expect(splitAt(32, splitCount(32) - 1n).second).toEqual(upTo(33).slice(1));
  expect(() => splitAt(32, splitCount(32))).toThrow(RangeError);
  fc.assert(
    fc.property(fc.bigInt(0n, splitCount(32) - 2n), (start) => {
      const ranks = [...splitsIn(32, { start, end: start + 2n })].map(([, split]) => rankOf(split));
      expect(ranks).toEqual([start, start + 1n]);
    }),
  );
});

test("shards tile the ranks", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 32 }), fc.integer({ min: 1, max: 50 }), (k, count) => {
      const shards = upTo(count).map((index) => shardRanks(k, { index, count }));
      expect([...shards.map(({ start }) => start), splitCount(k)]).toEqual([0n, ...shards.map(({ end }) => end)]);
    }),
  );
});
