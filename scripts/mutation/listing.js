// The names by which test/check/harmless-mutants.js knows mutants. They have no line numbers, so they outlast most edits.
import { readFileSync } from "node:fs";
import { sep } from "node:path";
import { HARMLESS_MUTANTS } from "../../test/check/harmless-mutants.js";

const QUOTED_CHARACTERS = 60;

export const LISTED = HARMLESS_MUTANTS.flatMap(({ file, changes }) => changes.map((change) => `${file}: ${change}`));

export const fileOf = ({ fileName }) => fileName.replaceAll(sep, "/").replace(/^(.*\/)?src\/check\//, "");

const quoted = (code) => code.replace(/\s+/g, " ").slice(0, QUOTED_CHARACTERS).trim();

/**
 * Such as "lists.ts: a < b #2 → a <= b", for the second place where the file has that code. Stryker counts lines and
 * columns from 0 for a runner, and from 1 in its results.
 */
export function nameOf(mutant, firstNumber) {
  const source = readFileSync(mutant.fileName, "utf8");
  const linesBefore = (line) => source.split(/(?<=\n)/).slice(0, line - firstNumber);
  const offsetOf = ({ line, column }) => linesBefore(line).join("").length + column - firstNumber;
  const start = offsetOf(mutant.location.start);
  const original = source.slice(start, offsetOf(mutant.location.end));
  const occurrence = source.slice(0, start).split(original).length;
  return `${fileOf(mutant)}: ${quoted(original)}${occurrence > 1 ? ` #${occurrence}` : ""} → ${quoted(mutant.replacement)}`;
}

export const isListed = (mutant) => LISTED.includes(nameOf(mutant, 0));
