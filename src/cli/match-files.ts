// The files that `kmatch match` reads and writes.
import { createReadStream, fstatSync, type Stats, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { InputError } from "../base/errors.js";
import { reasonOf } from "../base/files.js";
import type { Arguments } from "./command.js";
import { isStandardOutput, warn } from "./terminal.js";

const OTHER_TABLES =
  /^\.(xls[xmb]?|ods|numbers|sav|dta|sas7bdat|rds|rdata|parquet|feather|json|html?|pdf|docx|gz|zip)$/i;

function statOf(path: string): Stats | undefined {
  try {
    return path === "-" ? fstatSync(0) : statSync(path);
  } catch {
    return undefined; // Reading or writing it says why.
  }
}

/** Links and other spellings of a path lead to the same file, so files are compared and not names. */
function isSameFile(one: string, other: string): boolean {
  const a = statOf(one);
  const b = statOf(other);
  return a && b ? a.isFile() && a.dev === b.dev && a.ino === b.ino : resolve(one) === resolve(other);
}

export function requireSeparateFiles(input: string, args: Arguments): void {
  const [out, plot] = [args.text("out"), args.text("plot")].map((path) => (isStandardOutput(path) ? undefined : path));
  const clash = [out, plot].find((path) => path !== undefined && isSameFile(input, path));
  if (clash !== undefined) throw new InputError(`${clash} is the input file, which is never overwritten`);
  if (out && plot && isSameFile(out, plot)) throw new InputError("--out and --plot name the same file");
  const toStandardOutput = [
    args.has("json") || !out,
    args.has("json") && args.has("out") && !out,
    args.has("plot") && !plot,
  ];
  if (toStandardOutput.filter(Boolean).length > 1) throw new InputError("only one result can go to standard output");
}

export async function readInput(path: string, requireSize: (bytes: number) => void): Promise<Buffer> {
  requireSize(statOf(path)?.size ?? 0);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      size += (chunk as Buffer).length;
      requireSize(size);
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`cannot read ${path}: ${reasonOf(error)}`);
  }
  return Buffer.concat(chunks);
}

/** A file's ending does not choose its format, which is said where it suggests another. */
export function pointOutEndings(args: Arguments): void {
  const out = args.text("out") ?? "";
  const plot = args.text("plot") ?? "";
  if (OTHER_TABLES.test(extname(out))) warn(`${out} is written as CSV text, not as ${extname(out)}; name it .csv`);
  if (!/^(\.svg)?$/i.test(extname(plot))) warn(`${plot} is written as SVG, not as ${extname(plot)}; name it .svg`);
}
