// What a path really names: a place in a folder, or a file that this process already has open.
import { constants, fstatSync, readdirSync, readFileSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

export type Destination = { readonly path: string } | { readonly descriptor: number };

const MAX_LINKS = 40;
const STANDARD_STREAMS = ["/dev/stdin", "/dev/stdout", "/dev/stderr"];
const OWN_DESCRIPTOR = new RegExp(`^/(?:dev|proc/(?:self|${process.pid})(?:/task/\\d+)?)/fd/(\\d+)$`);

function orUndefined<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * Follows links one at a time. A link whose target is missing leads to that target. /dev/stderr and /dev/fd/3 lead to
 * descriptors, and not on to the files behind them, which a shell may have opened for appending.
 */
export function destinationOf(given: string): Destination {
  let path = given;
  for (let links = 0; links < MAX_LINKS; links++) {
    const folder = orUndefined(() => realpathSync.native(dirname(path)));
    if (folder === undefined) break;
    path = join(folder, basename(path));
    if (STANDARD_STREAMS.includes(path)) return { descriptor: STANDARD_STREAMS.indexOf(path) };
    const descriptor = OWN_DESCRIPTOR.exec(path)?.[1];
    if (descriptor !== undefined) return { descriptor: Number(descriptor) };
    const target = orUndefined(() => readlinkSync(path));
    if (target === undefined) break;
    // Not `join`, which would cancel a ".." against a link before it.
    path = isAbsolute(target) ? target : folder + sep + target;
  }
  return { path };
}

/** Linux tells how a descriptor was opened; elsewhere a failed write does. */
function isReadOnly(descriptor: number | string): boolean {
  const information = orUndefined(() => readFileSync(`/proc/self/fdinfo/${descriptor}`, "utf8")) ?? "";
  const flags = /^flags:\s*(\d+)/m.exec(information)?.[1];
  return flags !== undefined && (parseInt(flags, 8) & (constants.O_WRONLY | constants.O_RDWR)) === 0;
}

/** A number that the caller did not open may be one of Node's own: an event queue, or a pipe to itself. */
export function isOpenForWriting(descriptor: number): boolean {
  const status = orUndefined(() => fstatSync(descriptor));
  if (!status || isReadOnly(descriptor)) return false;
  if (!status.isFIFO()) return status.isFile() || status.isSocket() || status.isCharacterDevice();
  const others = orUndefined(() => readdirSync("/proc/self/fd")) ?? [];
  return !others.some((other) => orUndefined(() => fstatSync(Number(other)))?.ino === status.ino && isReadOnly(other));
}
