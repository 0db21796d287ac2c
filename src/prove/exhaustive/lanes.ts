// The kernel's memory: columns of 8-, 16- or 32-bit lanes, and the sweep that goes with each width.
import { readFileSync } from "node:fs";

/** Bytes in a lane. */
export type Width = 1 | 2 | 4;

export type Column = Int8Array | Int16Array | Int32Array;

type Sweep = (heads: number, headCount: number, tails: number, tailCount: number) => bigint;

/** Node has WebAssembly, but its types come only with those of a browser. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Record<`sweep${8 | 16 | 32}`, Sweep> };
};

// By way of the package's root, so that the tests, which run this file from src/, find the built kernel too.
const KERNEL = new URL("../../../dist/prove/exhaustive/sweep.wasm", import.meta.url);
const PAGE = 65_536;
const CACHE_LINE = 64;
const COLUMN_TYPES = { 1: Int8Array, 2: Int16Array, 4: Int32Array };

let compiled: object | undefined;

/** The narrowest lane that holds all of `values`. */
export function widthFor(values: readonly bigint[]): Width | undefined {
  return ([1, 2, 4] as const).find((width) => values.every((value) => BigInt.asIntN(8 * width, value) === value));
}

export interface Lanes {
  allocate(width: Width, length: number): Column;
  /** The total of head + tail over the first `count` heads and tails `from` to `to` − 1; −1 if any is negative. */
  sweep(heads: Column, count: number, tails: Column, from: number, to: number): bigint;
}

/** An instance of the kernel with room for `columns` columns of `bytes` bytes in all. */
export function createLanes(columns: number, bytes: number): Lanes {
  compiled ??= new WebAssembly.Module(readFileSync(KERNEL));
  // The line added for each column covers its alignment; the last one covers the kernel's read past the end.
  const memory = new WebAssembly.Memory({ initial: Math.ceil((bytes + (columns + 1) * CACHE_LINE) / PAGE) });
  const { sweep8, sweep16, sweep32 } = new WebAssembly.Instance(compiled, { env: { memory } }).exports;
  let used = 0;
  return {
    allocate(width, length) {
      const column = new COLUMN_TYPES[width](memory.buffer, used, length);
      used += Math.ceil(column.byteLength / CACHE_LINE) * CACHE_LINE;
      return column;
    },
    sweep(heads, count, tails, from, to) {
      const width = tails.BYTES_PER_ELEMENT;
      const sweep = width === 1 ? sweep8 : width === 2 ? sweep16 : sweep32;
      return sweep(heads.byteOffset, count, tails.byteOffset + from * width, to - from);
    },
  };
}
