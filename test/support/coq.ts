// Coq as the judge of an exported file.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { exportCoq } from "../../src/index";
import { fileWith } from "./run";

/** What the standard library's reals and its real analysis rest on. */
const STANDARD_AXIOMS = [
  "ClassicalDedekindReals.sig_forall_dec",
  "ClassicalDedekindReals.sig_not_dec",
  "Classical_Prop.classic",
  "FunctionalExtensionality.functional_extensionality_dep",
].map((name) => name.split(".")[1]);

export const FORBIDDEN = /\b(Admitted|admit|Axioms?|Parameters?|Conjecture|Unset|native_compute)\b/;

/** Rocq 9 warns of two forms for which there is no spelling that Coq 8.16 reads. */
const UNAVOIDABLE_WARNING =
  /File "[^"]*", line [^:]*:\nWarning:[^[]*\[(deprecated-from-Coq|implicit-create-rewrite-hint-db),[^\]]*\]\n/g;

export const complaintsIn = (stderr) => stderr.replace(UNAVOIDABLE_WARNING, "");

function startCoqc(text, root) {
  if (!root) return spawn("coqc", ["Claim.v"], { cwd: dirname(fileWith(text, "Claim.v")) });
  const path = join(mkdtempSync(join(root, "tmp/claim-")), "Claim.v");
  writeFileSync(path, text);
  return spawn("chroot", [root, "coqc", path.slice(root.length)]);
}

/** `root` is that of another Coq than the system's. */
export async function coqc(text, root) {
  const child = startCoqc(text, root);
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (data) => (output[stream] += data));
  const [status] = await once(child, "close");
  return { status, ...output };
}

/** Exports a claim, has Coq accept the file on standard axioms alone, and returns the verdict. */
export async function judgedByCoq(claim, { epilogue = "", root } = {}) {
  const { verdict, text } = await exportCoq(claim);
  if (verdict.verdict === "undecided") return verdict.verdict;
  expect(text).not.toMatch(FORBIDDEN);
  expect(text).toContain(
    verdict.verdict === "proved" ? "Theorem claim_holds : claim." : "Theorem claim_fails : ~ claim.",
  );
  const { status, stdout, stderr } = await coqc(text + epilogue, root);
  expect({ status, stderr: complaintsIn(stderr) }, JSON.stringify(claim)).toEqual({ status: 0, stderr: "" });
  const [, axioms] = stdout.split("Axioms:\n");
  for (const axiom of axioms.match(/^\S+/gm)) expect(STANDARD_AXIOMS).toContain(axiom.split(".").at(-1));
  return verdict.verdict;
}
