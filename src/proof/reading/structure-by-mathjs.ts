// The structure of a sequence of names and signs. mathjs finds it, and never evaluates anything.
import type * as mathjs from "mathjs";
import { createRequire } from "node:module";

/** The nodes of mathjs that the tokens of a cost can make, with the fields that are used. */
export type Structure =
  | { readonly type: "SymbolNode"; readonly name: string }
  | { readonly type: "ParenthesisNode"; readonly content: Structure }
  | { readonly type: "OperatorNode"; readonly op: string; readonly args: readonly Structure[] }
  | { readonly type: "FunctionNode"; readonly fn: { readonly name: string }; readonly args: readonly Structure[] }
  | { readonly type: "AccessorNode"; readonly object: Structure; readonly index: { readonly dimensions: Structure[] } };

/**
 * Loads mathjs, only once an expression is met. Its entry points are made of hundreds of files: `mathjs` takes eight
 * times as long to load as this single-file build of the same code, and `mathjs/number` 3.5 times, which is more than
 * all the rest of a short run. The package lists the file among its exports.
 */
const loadMathjs = (): typeof mathjs => createRequire(import.meta.url)("mathjs/lib/browser/math.js") as typeof mathjs;

export const structureOf = (words: readonly string[]): Structure =>
  loadMathjs().parse(words.join(" ")) as unknown as Structure;
