// The kernel's memory: columns of 8-, 16- or 32-bit lanes, and the sweep that goes with each width.
import { readFileSync } from "node:fs";
import { packageFile } from "../../../base/package.js";

export interface Lane {
  /** In bytes. */
  readonly width: 1 | 2 | 4;
  /** How many of the largest value add up without overflow, as unsigned numbers. */
  readonly room: number;
}

export type Column = Int8Array | Int16Array | Int32Array;

type Sweep = (heads: number, headCount: number, tails: number, tailCount: number, room: number) => bigint;

/** Node has WebAssembly, but its types come only with those of a browser. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Record<`sweep${8 | 16 | 32}`, Sweep> };
};

const KERNEL = packageFile("dist/proof/methods/exhaustive/sweep.wasm");
const PAGE = 65_536;
const CACHE_LINE = 64;
const COLUMN_TYPES = { 1: Int8Array, 2: Int16Array, 4: Int32Array };

let compiled: object | undefined;

/** The narrowest lane that holds all of `values`. */
export function laneFor(values: readonly bigint[]): Lane | undefined {
  const width = ([1, 2, 4] as const).find((bytes) =>
    values.every((value) => BigInt.asIntN(8 * bytes, value) === value),
  );
  return width && { width, room: Math.min(8, Math.floor((256 ** width - 1) / Math.max(1, ...values.map(Number)))) };
}

export interface Kernel {
  allocate(lane: Lane, length: number): Column;
  /** The total of head + tail over the first `count` heads and tails `from` to `to` − 1; −1 if any is negative. */
  sweep(lane: Lane, heads: Column, count: number, tails: Column, from: number, to: number): bigint;
}

export type KernelMaker = (columns: number, bytes: number) => Kernel;

/** An instance of the kernel with room for `columns` columns of `bytes` bytes in all. */
export function createKernel(columns: number, bytes: number): Kernel {
  compiled ??= new WebAssembly.Module(readFileSync(KERNEL));
  // The line added for each column covers its alignment; the last one covers the kernel's read past the end.
  const pages = Math.ceil((bytes + (columns + 1) * CACHE_LINE) / PAGE);
  // Without a maximum, four gigabytes of address space would be set aside for it to grow into.
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { sweep8, sweep16, sweep32 } = new WebAssembly.Instance(compiled, { env: { memory } }).exports;
  const sweeps = { 1: sweep8, 2: sweep16, 4: sweep32 };
  let used = 0;
  return {
    allocate({ width }, length) {
      const column = new COLUMN_TYPES[width](memory.buffer, used, length);
      used += Math.ceil(column.byteLength / CACHE_LINE) * CACHE_LINE;
      return column;
    },
    sweep({ width, room }, heads, count, tails, from, to) {
      return sweeps[width](heads.byteOffset, count, tails.byteOffset + from * width, to - from, room);
    },
  };
}
