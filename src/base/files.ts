// Files that appear whole or not at all.
import { randomBytes } from "node:crypto";
import { access, constants, mkdir, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { InputError } from "./errors.js";

export type Chunks = string | Iterable<string> | AsyncIterable<string>;

/** Why a call to the system failed, in its own words and without the name of a temporary file. */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** A full or failing disk is a fault. Any other refusal lies in the path that the user gave. */
function writeFailure(path: string, error: unknown): Error {
  const isFault = ["ENOSPC", "EDQUOT", "EIO", "EFBIG", "EMFILE"].includes((error as NodeJS.ErrnoException).code ?? "");
  return new (isFault ? Error : InputError)(`cannot write ${path}: ${reasonOf(error)}`, { cause: error });
}

/** Hidden, and different for each writer, so that runs sharing a folder never touch each other's. */
const temporaryBeside = (path: string): string =>
  join(dirname(path), `.${basename(path).slice(0, 100)}.${randomBytes(6).toString("hex")}.tmp`);

async function probe(path: string): Promise<void> {
  const temporary = temporaryBeside(path);
  await writeFile(temporary, "", { flag: "wx" });
  await rm(temporary);
}

/** Node's own recursive mkdir never returns for some paths that cannot be made, such as those under /proc. */
async function makeFolder(path: string): Promise<void> {
  if (await stat(path).catch(() => undefined)) return;
  if (dirname(path) !== path) await makeFolder(dirname(path));
  await mkdir(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EEXIST") throw error;
  });
}

/** Makes a folder and shows that it takes files, before any long work depends on it. */
export async function prepareFolder(path: string): Promise<void> {
  if (path === "") throw new InputError("the output folder has no name");
  try {
    await makeFolder(path);
    await probe(join(path, "probe"));
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** Shows that a file can be written, before any long work depends on it. */
export async function prepareFile(path: string): Promise<void> {
  if (path === "") throw new InputError("the output file has no name");
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new InputError(`cannot write ${path}: it is a folder`);
  try {
    if (existing) await access(path, constants.W_OK);
    if (!existing || existing.isFile()) await probe(path);
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** Writes beside `path`, flushes to disk and renames. After a failure or an abort, `path` is as it was. */
export async function writeWhole(path: string, chunks: Chunks, signal?: AbortSignal): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  let temporary;
  try {
    // A pipe or a device cannot be replaced, only written to.
    if (existing && !existing.isFile()) return await writeFile(path, chunks, { signal });
    const target = existing ? await realpath(path) : path;
    temporary = temporaryBeside(target);
    const file = await open(temporary, "wx", existing?.mode);
    try {
      await writeFile(file, chunks, { signal });
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    if (temporary) await rm(temporary, { force: true }).catch(() => undefined);
    throw error instanceof Error && "syscall" in error ? writeFailure(path, error) : error;
  }
}
