// What a kernel works on: columns of 8-, 16- or 32-bit lanes.

export interface Lane {
  /** In bytes. */
  readonly width: 1 | 2 | 4;
  /** How many of the largest value add up without overflow, as unsigned numbers. At least 2, and at most 8. */
  readonly room: number;
}

export type Column = Int8Array | Int16Array | Int32Array;

export const COLUMN_TYPES = { 1: Int8Array, 2: Int16Array, 4: Int32Array };
const WIDTHS = [1, 2, 4] as const;
const MAX_ROOM = 8;

/** The narrowest lane that holds all of `values`. */
export function laneFor(values: readonly bigint[]): Lane | undefined {
  const width = WIDTHS.find((bytes) => values.every((value) => BigInt.asIntN(8 * bytes, value) === value));
  if (width === undefined) return undefined;
  const largest = Math.max(1, ...values.map(Number));
  return { width, room: Math.min(MAX_ROOM, Math.floor((256 ** width - 1) / largest)) };
}

export interface Kernel {
  /** A column of zeros. */
  allocate(lane: Lane, length: number): Column;
  /** The total of head + tail over the first `count` heads and tails `from` to `to` − 1; −1 if any is negative. */
  sweep(lane: Lane, heads: Column, count: number, tails: Column, from: number, to: number): bigint;
}

/** Makes a kernel with room for `columns` columns of `bytes` bytes in all. */
export type KernelMaker = (columns: number, bytes: number) => Kernel;
