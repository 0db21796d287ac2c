// Many small whole numbers, several to a byte.

export interface Packed {
  readonly bytes: Uint8Array;
  readonly bits: number;
  /** A byte holds 2^shift numbers. */
  readonly shift: number;
}

/** Zeros, with room for values up to `largest`. The length may reach 2^32. */
export function packedZeros(length: number, largest: number): Packed {
  const bits = [1, 2, 4].find((size) => largest < 2 ** size) ?? 8;
  const perByte = 8 / bits;
  return { bytes: new Uint8Array(Math.ceil(length / perByte)), bits, shift: Math.log2(perByte) };
}

const firstBit = ({ bits, shift }: Packed, place: number): number => (place & ((1 << shift) - 1)) * bits;

/** The place must still hold zero. */
export function writePacked(packed: Packed, place: number, value: number): void {
  packed.bytes[place >>> packed.shift] |= value << firstBit(packed, place);
}

export function readPacked(packed: Packed, place: number): number {
  const mask = (1 << packed.bits) - 1;
  return (packed.bytes[place >>> packed.shift] >> firstBit(packed, place)) & mask;
}
