// The checker's word on the prover's work. Nothing is called proved or resumed from until the checker agrees.
import { InputError, messageOf } from "../../base/errors.js";
import { packageFile } from "../../base/package.js";
import { runAbortably } from "../../base/threads.js";
import type { Certificate } from "../../check/reading/format.js";
import { verify } from "../../check/verify.js";

/** How the checker words the limits that keep it from endless work. */
const PAST_A_LIMIT = /too (large|many|deeply)|at most \d|over \d+ different/;
const LENGTHY_CHARACTERS = 3_000;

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
  if (certificate.method === "exhaustive") return certificate.k > 3 && certificate.polynomial?.convex === false;
  if (certificate.method === "polynomial-lattice") return true;
  return certificate.version !== 1 && JSON.stringify(certificate).length > LENGTHY_CHARACTERS;
}

/** `objectionTo`, on another thread if it may take long, so that an abort need not wait for it. */
export async function askChecker(certificate: Certificate, signal?: AbortSignal): Promise<string | undefined> {
  if (!isLengthy(certificate) || !signal) return objectionTo(certificate);
  return runAbortably(packageFile("dist/bundled/checker.js"), certificate, signal);
}

/** The certificate, once the checker has accepted it. Unless it is for its size, a rejection is a fault of the prover. */
export async function confirmed<C extends Certificate>(certificate: C, signal?: AbortSignal): Promise<C> {
  const objection = await askChecker(certificate, signal);
  if (objection === undefined) return certificate;
  if (PAST_A_LIMIT.test(objection)) {
    throw new InputError(`the result is too large for the checker to confirm: ${objection}`);
  }
  throw new Error(`the checker rejects the prover's result: ${objection}`);
}
