// The checker's word on the prover's work. Nothing is called proved or resumed from until the checker agrees.
import { messageOf } from "../../base/errors.js";
import { packageFile } from "../../base/package.js";
import { startPool, unlessAborted } from "../../base/threads.js";
import type { Certificate } from "../../check/reading/format.js";
import { verify } from "../../check/verify.js";

/** Why the checker rejects a certificate; undefined if it accepts it. */
export function objectionTo(certificate: Certificate): string | undefined {
  try {
    verify(certificate);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function isLengthy(certificate: Certificate): boolean {
  if (certificate.method === "cases") return certificate.goals.length > 10;
  return certificate.method === "exhaustive" && certificate.k > 3 && certificate.polynomial?.convex === false;
}

/** `objectionTo`, on another thread if it may take long, so that an abort need not wait for it. */
export async function askChecker(certificate: Certificate, signal?: AbortSignal): Promise<string | undefined> {
  if (!isLengthy(certificate) || !signal) return objectionTo(certificate);
  const pool = await startPool<Certificate, string | undefined>(
    packageFile("dist/bundled/checker.js"),
    1,
    () => undefined,
  );
  try {
    return await unlessAborted(pool.run(certificate), signal);
  } finally {
    await pool.close();
  }
}

/** The certificate, once the checker has accepted it. A rejection is a fault of the prover. */
export async function confirmed<C extends Certificate>(certificate: C, signal?: AbortSignal): Promise<C> {
  const objection = await askChecker(certificate, signal);
  if (objection !== undefined) throw new Error(`the checker rejects the prover's result: ${objection}`);
  return certificate;
}
