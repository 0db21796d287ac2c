// From paths to certificates, whatever an editor or Windows has done to their encoding and layout.
import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { malformedUnless, tooLargeUnless } from "../foundation/rejection.js";
import { asCertificate, type Certificate } from "./format.js";
import { readJson } from "./json.js";

export const MAX_BYTES = 32 * 2 ** 20;
const CHUNK_BYTES = 2 ** 16;

/** The path itself, or the .json files in and below a folder. Hidden entries and linked folders are passed over. */
export function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const files = [];
  for (const entry of readdirSync(path, { withFileTypes: true })) {
    if (entry.name.startsWith(".")) continue;
    const inner = join(path, entry.name);
    if (entry.isDirectory()) {
      files.push(...filesAt(inner));
    } else if (/\.json$/i.test(entry.name)) {
      // Reading a pipe that nobody writes to would never end.
      const isPipe = statSync(inner, { throwIfNoEntry: false })?.isFIFO() ?? false;
      malformedUnless(!isPipe, `${entry.name} is a pipe, not a file`);
      files.push(inner);
    }
  }
  return files.sort();
}

/** A pipe does not know its size, so every file is read a chunk at a time, and no further than the limit. */
function readBytes(path: string): Buffer {
  const chunks = [];
  let size = 0;
  const file = openSync(path, "r");
  try {
    while (true) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(file, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      size += length;
      tooLargeUnless(size <= MAX_BYTES, `the file is larger than the limit of ${MAX_BYTES / 2 ** 20} MB`);
    }
  } finally {
    closeSync(file);
  }
}

/** A certificate is ASCII, so a zero byte or a byte-order mark at its start shows UTF-16. */
function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xfe || bytes[0] === 0) return "utf-16be";
  if (bytes[0] === 0xff || bytes[1] === 0) return "utf-16le";
  return "utf-8";
}

export function readCertificate(path: string): Certificate {
  const bytes = readBytes(path);
  const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  return asCertificate(readJson(text));
}
