// Files that appear whole or not at all.
import { randomUUID } from "node:crypto";
import { type Stats, statSync, writeSync } from "node:fs";
import { access, constants, type FileHandle, mkdir, open, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setImmediate, setTimeout } from "node:timers/promises";
import { getSystemErrorMap } from "node:util";
import { destinationOf, isOpenForWriting } from "./destination.js";
import { InputError, WriteError } from "./errors.js";

export type Chunks = string | Iterable<string>;

const FAULTS_OF_THE_DISK = ["ENOSPC", "EDQUOT", "EIO", "EFBIG", "EMFILE"];
const PERMISSION_BITS = 0o7777;

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

/** Why a call to the system failed, in its own words and without the name of a temporary file. */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

/** Before any work, a full or failing disk is a fault, and any other refusal lies in the path that the user gave. */
function refusal(path: string, error: unknown): Error {
  const Failure = FAULTS_OF_THE_DISK.includes(codeOf(error)) ? WriteError : InputError;
  return new Failure(`cannot write ${path}: ${reasonOf(error)}`, { cause: error });
}

async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** Opening a named pipe waits until someone opens its other end. */
export function isPipe(path: string): boolean {
  try {
    return statSync(path).isFIFO();
  } catch {
    return false;
  }
}

/** Hidden, and different for each writer, so that runs sharing a folder never touch each other's. */
const temporaryBeside = (path: string): string =>
  join(dirname(path), `.${basename(path).slice(0, 50)}.${randomUUID().slice(-12)}.tmp`);

async function probe(path: string): Promise<void> {
  const temporary = temporaryBeside(path);
  await writeFile(temporary, "", { flag: "wx" });
  await rm(temporary);
}

/** Node's own recursive mkdir never returns for some paths that cannot be made, such as those under /proc. */
async function makeFolder(path: string): Promise<void> {
  if (await statIfPresent(path)) return;
  if (dirname(path) !== path) await makeFolder(dirname(path));
  await mkdir(path).catch((error: unknown) => {
    if (codeOf(error) !== "EEXIST") throw error;
  });
}

/** Makes a folder and shows that it takes files, before any long work depends on it. */
export async function prepareFolder(path: string): Promise<void> {
  if (path === "") throw new InputError("the output folder has no name");
  try {
    await makeFolder(path);
    await probe(join(path, "probe"));
  } catch (error) {
    throw refusal(path, error);
  }
}

/** Shows that a file can be written, before any long work depends on it. */
export async function prepareFile(path: string): Promise<void> {
  if (path === "") throw new InputError("the output file has no name");
  const destination = destinationOf(path);
  try {
    if ("descriptor" in destination) {
      if (isOpenForWriting(destination.descriptor)) return;
      throw new Error("it is not open for writing");
    }
    const existing = await statIfPresent(destination.path);
    if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new Error("it is a folder");
    if (existing) await access(destination.path, constants.W_OK);
    if (!existing || existing.isFile()) await probe(destination.path);
  } catch (error) {
    throw refusal(path, error);
  }
}

/** Whether `writeWhole` writes straight into what the path names, with no temporary file. */
export async function isStream(path: string): Promise<boolean> {
  const destination = destinationOf(path);
  if ("descriptor" in destination) return true;
  const existing = await statIfPresent(destination.path);
  return existing !== undefined && !existing.isFile();
}

/** Writes where the descriptor stands, as the shell that opened it intends. A full pipe is waited for. */
async function writeToDescriptor(descriptor: number, chunks: Chunks, signal?: AbortSignal): Promise<void> {
  for (const chunk of typeof chunks === "string" ? [chunks] : chunks) {
    let rest = Buffer.from(chunk);
    while (rest.length > 0) {
      await setImmediate(undefined, { signal });
      try {
        rest = rest.subarray(writeSync(descriptor, rest));
      } catch (error) {
        if (codeOf(error) !== "EAGAIN") throw error;
        await setTimeout(1);
      }
    }
  }
}

/** Only root may give a file away, but anyone may keep a group of their own. Some file systems have neither. */
async function takeOverAccess(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  const keepGroup = (): Promise<void> => file.chown(-1, gid).catch(() => undefined);
  await file.chown(uid, gid).catch(keepGroup);
  await file.chmod(mode & PERMISSION_BITS).catch(() => undefined);
}

/** The libraries for atomic writes take their data in one piece, and a listing can be larger than memory. */
async function replaceFile(path: string, existing: Stats | undefined, chunks: Chunks, signal?: AbortSignal) {
  const temporary = temporaryBeside(path);
  try {
    const file = await open(temporary, "wx", existing?.mode);
    try {
      await writeFile(file, chunks, { signal });
      if (existing) await takeOverAccess(file, existing);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
}

/** Writes beside `path`, flushes to disk and renames. After a failure or an abort, `path` is as it was. */
export async function writeWhole(path: string, chunks: Chunks, signal?: AbortSignal): Promise<void> {
  const destination = destinationOf(path);
  try {
    if ("descriptor" in destination) return await writeToDescriptor(destination.descriptor, chunks, signal);
    const existing = await statIfPresent(destination.path);
    // A pipe or a device cannot be replaced, only written to.
    if (existing && !existing.isFile()) await writeFile(destination.path, chunks, { signal });
    else await replaceFile(destination.path, existing, chunks, signal);
  } catch (error) {
    const isSystemError = error instanceof Error && "syscall" in error;
    throw isSystemError ? new WriteError(`cannot write ${path}: ${reasonOf(error)}`, { cause: error }) : error;
  }
}
