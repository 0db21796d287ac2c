// Splits of 2k points into two k-tuples, and their ranks in the paper's order.
import { binomial, nextCombination, range } from "../../base/counting.js";
import { InputError, wholeNumber } from "../../base/errors.js";

/** The indices of each tuple, ascending and counted from 1. The first tuple holds index 1. */
export interface Split {
  readonly first: readonly number[];
  readonly second: readonly number[];
}

/** The ranks from `start` up to, but without, `end`. */
export interface Ranks {
  readonly start: bigint;
  readonly end: bigint;
}

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const splitCount = (k: number): bigint => binomial(2 * k - 1, k - 1);

export function splitWith(first: readonly number[]): Split {
  const second = [];
  let taken = 0;
  for (let index = 1; index <= 2 * first.length; index++) {
    if (first[taken] === index) taken += 1;
    else second.push(index);
  }
  return { first, second };
}

export const sortedSplit = (k: number): Split => splitWith(range(1, k));

/**
 * Goes through the indices from 2 up, asking `takes` whether each joins the first tuple. `ahead` is the number of
 * splits that agree so far and do take it; they all rank before those that do not.
 */
function walk(k: number, takes: (index: number, ahead: bigint) => boolean): number[] {
  const first = [1];
  let agreeing = splitCount(k);
  for (let index = 2; first.length < k; index++) {
    const ahead = (agreeing * BigInt(k - first.length)) / BigInt(2 * k - index + 1);
    const taken = takes(index, ahead);
    if (taken) first.push(index);
    agreeing = taken ? ahead : agreeing - ahead;
  }
  return first;
}

export function rankOf({ first }: Split): bigint {
  const members = new Set(first);
  let rank = 0n;
  walk(first.length, (index, ahead) => {
    if (!members.has(index)) rank += ahead;
    return members.has(index);
  });
  return rank;
}

export function splitAt(k: number, rank: bigint): Split {
  if (rank < 0n || rank >= splitCount(k)) throw new RangeError(`k = ${k} has no split of rank ${rank}`);
  const first = walk(k, (_, ahead) => {
    if (rank < ahead) return true;
    rank -= ahead;
    return false;
  });
  return splitWith(first);
}

/** The splits of the given ranks in order, each with its rank. */
export function* splitsIn(k: number, { start, end }: Ranks): Generator<readonly [bigint, Split]> {
  if (start >= end) return;
  const first = [...splitAt(k, start).first];
  for (let rank = start; rank < end; rank++) {
    yield [rank, splitWith([...first])];
    nextCombination(first, 2 * k);
  }
}

export const allRanks = (k: number): Ranks => ({ start: 0n, end: splitCount(k) });

/** Cuts at ⌊i·total/count⌋, so shards of different counts meet wherever their fractions do. */
export function shardRanks(k: number, { index, count }: Shard): Ranks {
  wholeNumber("the number of shards", count, 1);
  if (!Number.isInteger(index) || index < 1 || index > count) {
    throw new InputError(`there is no shard ${index} of ${count}: shards count from 1`);
  }
  const cut = (i: number): bigint => (splitCount(k) * BigInt(i)) / BigInt(count);
  return { start: cut(index - 1), end: cut(index) };
}

/** The members of two tuples in ascending order, and the split of those that gives the tuples. */
export function splitOfPoints(tuples: readonly (readonly number[])[]): { split: Split; points: number[] } {
  const members = tuples.flatMap((tuple, side) => tuple.map((point) => ({ point, side })));
  members.sort((one, other) => one.point - other.point);
  const first = members.flatMap(({ side }, place) => (side === members[0].side ? [place + 1] : []));
  return { split: splitWith(first), points: members.map(({ point }) => point) };
}
