// Seeded random numbers, the same on every machine.
import { createHash } from "node:crypto";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { swap } from "./counting.js";

export interface Random {
  /** A whole number from 0 to n − 1, each equally likely. */
  below(n: number): number;
  /** A number in [0, 1). */
  fraction(): number;
  /** Puts the items in random order, in place. */
  shuffle<T extends { length: number; [index: number]: number }>(items: T): T;
}

/** Streams of one seed are independent, as are neighbouring seeds: the state is a hash of both. */
export function createRandom(seed: number, stream = ""): Random {
  const hash = createHash("sha256").update(`${seed}\0${stream}`).digest();
  const generator = xoroshiro128plusFromState([0, 4, 8, 12].map((offset) => hash.readInt32LE(offset)));
  const below = (n: number): number => uniformInt(generator, 0, n - 1);
  return {
    below,
    fraction: () => (generator.next() >>> 0) / 2 ** 32,
    shuffle(items) {
      for (let i = items.length - 1; i > 0; i--) swap(items, i, below(i + 1));
      return items;
    },
  };
}
