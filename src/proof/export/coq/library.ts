// The Coq sources in proofs/coq, as text for a file that stands alone.
import { readFileSync } from "node:fs";
import { packageFile } from "../../../base/package.js";

const OWN_IMPORT = /^From Kmatch Require Import (.*)\.\n/m;
const ASSUMPTIONS = /^Print Assumptions .*\n/gm;
const DEFINED_NAME = /^(?:Definition|Fixpoint) (\w+)/gm;
const COMMENT = /\(\*.*?\*\)/gs;

const sourceOf = (name: string): string => readFileSync(packageFile(`proofs/coq/${name}.v`), "utf8");

/** The named files and all that they import, each after its imports. Statement.v is left to `splitStatement`. */
export function librarySource(names: readonly string[]): string {
  const texts = new Map([["Statement", ""]]);
  const include = (name: string): void => {
    if (texts.has(name)) return;
    const source = sourceOf(name);
    for (const imported of OWN_IMPORT.exec(source)?.[1].split(" ") ?? []) include(imported);
    const body = source.replace(OWN_IMPORT, "").replace(ASSUMPTIONS, "").trimEnd();
    // Importing a part of the standard library can open another scope of numbers.
    texts.set(name, `(** * ${name}.v *)\n\n${body.replace(/(^From Coq .*\n)+/m, "$&Open Scope R_scope.\n")}\n\n`);
  };
  names.forEach(include);
  return [...texts.values()].join("");
}

const namesDefinedIn = (paragraph: string): string[] => [...paragraph.matchAll(DEFINED_NAME)].map((found) => found[1]);

/** Statement.v in three parts: its imports, the definitions on which `claim` rests, and all the others. */
export function splitStatement(claim: string): Record<"imports" | "needed" | "others", string> {
  const paragraphs = sourceOf("Statement").trimEnd().split("\n\n");
  const words = new Set(claim.replace(COMMENT, "").match(/\w+/g));
  const needed = [];
  const others = [];
  // A definition uses only earlier ones, so one pass from the end finds all that is needed.
  for (const paragraph of paragraphs.toReversed()) {
    const names = namesDefinedIn(paragraph);
    if (names.some((name) => words.has(name))) {
      needed.unshift(paragraph);
      for (const word of paragraph.replace(COMMENT, "").match(/\w+/g) ?? []) words.add(word);
    } else if (names.length > 0) {
      others.unshift(paragraph);
    }
  }
  const imports = paragraphs.filter((paragraph) => paragraph.startsWith("From Coq"));
  return { imports: imports.join("\n\n"), needed: needed.join("\n\n"), others: others.join("\n\n") };
}
