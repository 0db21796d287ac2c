// From paths to certificates, whatever an editor or Windows has done to their encoding and layout.
import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { asCertificate, type Certificate } from "./format.js";
import { readable, Rejection } from "./rejection.js";

export const MAX_BYTES = 32 * 2 ** 20;
const MAX_DEPTH = 12;

/** The path itself, or the .json files in and below a folder. Hidden entries and linked folders are passed over. */
export function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith(".") && (entry.isDirectory() || /\.json$/i.test(entry.name)))
    .flatMap((entry) => (entry.isDirectory() ? filesAt(join(path, entry.name)) : [join(path, entry.name)]))
    .sort();
}

function readText(path: string): string {
  const [file, buffer] = [
    openSync(path, "r"),
    Buffer.allocUnsafe(Math.min(statSync(path).size || 1 / 0, MAX_BYTES) + 1),
  ];
  let size = 0;
  try {
    for (let got = 1; got > 0 && size < buffer.length; size += got) got = readSync(file, buffer.subarray(size));
  } finally {
    closeSync(file);
  }
  readable(size <= MAX_BYTES, `the file is larger than the limit of ${MAX_BYTES / 2 ** 20} MB`);
  // A certificate is ASCII, so a zero byte or a byte-order mark at its start shows UTF-16.
  const [first, second] = buffer.subarray(0, size);
  const encoding = first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(buffer.subarray(0, size));
}

export function readCertificate(path: string): Certificate {
  const text = readText(path);
  readable(text.trim() !== "", "the file is empty");
  // JSON.parse keeps the last of two equal keys, where a person would read the first.
  const open: Set<string>[] = [];
  for (const [token, key, colon] of text.matchAll(/"([^"]*)("\s*:)?"?|[[\]{}]/g)) {
    if (token === "{" || token === "[") readable(open.push(new Set()) <= MAX_DEPTH, "the file is nested too deeply");
    else if (token === "}" || token === "]") open.pop();
    else if (colon) {
      readable(!key.includes("\\") && !open.at(-1)?.has(key), "a field is repeated, or its name is escaped");
      open.at(-1)?.add(key);
    }
  }
  try {
    return asCertificate(JSON.parse(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new Rejection("malformed", open.length > 0 ? "the file is truncated" : "the file is not valid JSON");
  }
}
