// A checkpoint is a certificate for the ranks done so far, under another ending. It is believed only once the checker
// has verified it, so damage or forgery cannot become part of a proof, and runs that share a folder need no lock:
// whichever of them wrote last, the file is whole and true.
import { existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import type { Certificate } from "../../check/format.js";
import { readCertificate } from "../../check/read.js";
import { verify } from "../../check/verify.js";
import type { Ranks } from "../../claim/splits.js";
import { certificateText } from "../../write/certificate.js";
import { writeWhole } from "../../write/files.js";

type Progress = Certificate<"exhaustive">;

export interface Wanted {
  /** Canonical. */
  readonly cost: string;
  readonly k: number;
  readonly ranks: Ranks;
}

const checkpointAt = (stem: string): string => `${stem}.checkpoint`;

/** The file's certificate, if it verifies and covers the start of the wanted ranks; otherwise why not. */
function load(path: string, { cost, k, ranks }: Wanted): Progress | string {
  try {
    const found = readCertificate(path);
    const ours = found.method === "exhaustive" && found.cost === cost && found.k === k;
    if (!ours || BigInt(found.ranks.start) !== ranks.start || BigInt(found.ranks.end) > ranks.end) {
      return "it belongs to another claim or shard";
    }
    verify(found);
    return found;
  } catch (error) {
    return `it is damaged: ${(error as Error).message}`;
  }
}

/** The verified progress that earlier runs left at `stem`, the certificate's path without its ending. */
export async function resume(
  stem: string,
  wanted: Wanted,
  notice: (text: string) => void,
): Promise<Progress | undefined> {
  const finished = load(`${stem}.json`, wanted);
  if (typeof finished !== "string" && BigInt(finished.ranks.end) === wanted.ranks.end) {
    notice(`${stem}.json is complete and checks, so nothing is left to resume; delete it to enumerate again`);
    return finished;
  }
  const path = checkpointAt(stem);
  const found = load(path, wanted);
  if (typeof found !== "string") {
    notice(`resuming from ${path}: ${found.splits} of ${wanted.ranks.end - wanted.ranks.start} splits are done`);
    return found;
  }
  if (existsSync(path)) {
    notice(`not using the checkpoint ${path}, as ${found}; it is kept as ${path}.rejected and the run starts afresh`);
    await rename(path, `${path}.rejected`).catch(() => undefined); // Another run may have moved it first.
  }
  return undefined;
}

export const saveCheckpoint = (stem: string, progress: Progress): Promise<void> =>
  writeWhole(checkpointAt(stem), certificateText(progress));

export const removeCheckpoint = (stem: string): Promise<void> => rm(checkpointAt(stem), { force: true });
