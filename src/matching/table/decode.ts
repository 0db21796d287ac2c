// From a file's bytes to its text.
import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { InputError } from "../../base/errors.js";

export const MAX_FILE_BYTES = 256 * 2 ** 20;

export function requireFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new InputError(`the file is larger than the limit of ${MAX_FILE_BYTES >> 20} MB`);
}

const MARKS = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];
const NOT_TEXT = [
  ["504b0304", "an Excel workbook or a zip archive; save the sheet as CSV"],
  ["d0cf11e0", "an Excel workbook; save the sheet as CSV"],
  ["1f8b", "compressed with gzip; unpack it first"],
];

/** The encoding that a byte-order mark declares, or that zero bytes in every other place show. */
function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  const kind = NOT_TEXT.find(([magic]) => start.startsWith(magic));
  if (kind) throw new InputError(`the file is ${kind[1]}`);
  const marked = MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.max(even, odd) <= sample.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A code page almost never forms valid UTF-8 by chance, so more good characters than bad ones mean damage. */
function refuseDamagedUtf8(bytes: Buffer): void {
  const text = bytes.toString();
  const foreign = text.replace(/\p{ASCII}+/gu, "");
  if (2 * foreign.replaceAll("\ufffd", "").length <= foreign.length) return;
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
  throw new InputError(`the file is UTF-8 except at line ${line}; mend that line, or give --encoding`);
}

/** The text with \n for every line end. `plain` is true for UTF-8 without a byte-order mark. */
export function decode(
  input: Uint8Array | string,
  encoding: string | undefined,
  notice: (message: string) => void,
): { text: string; plain: boolean } {
  requireFileSize(input.length);
  const bytes =
    typeof input === "string" ? Buffer.from(input) : Buffer.from(input.buffer, input.byteOffset, input.length);
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new InputError(`unknown encoding "${encoding as string}"`);
  }
  let chosen = markedEncoding(bytes) ?? (typeof input === "string" ? undefined : encoding);
  if (chosen === undefined && !isUtf8(bytes)) {
    refuseDamagedUtf8(bytes);
    chosen = "windows-1252";
    notice("the file is not UTF-8, so it is read as Windows-1252; --encoding names another");
  }
  const text = chosen === undefined ? bytes.toString() : iconv.decode(bytes, chosen);
  // Some Windows programs end a file with Ctrl-Z.
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  if (body.includes("\0")) throw new InputError("the file is not text");
  return { text: body.includes("\r") ? body.replace(/\r+\n?/g, "\n") : body, plain: chosen === undefined };
}
