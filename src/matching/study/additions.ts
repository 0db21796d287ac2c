// The columns that `--add` asks for, as they are typed.
import { InputError } from "../../base/errors.js";
import { quoted } from "../../base/wording.js";

export type Addition = { readonly kind: "weight" | "distance" } | { readonly kind: "focal"; readonly column: string };

export function parseAdditions(typed: string | readonly string[] = []): Addition[] {
  return [...new Set([typed].flat().map(String))].map((text) => {
    const word = text.trim().toLowerCase();
    if (word === "weight" || word === "distance") return { kind: word };
    const column = /^\s*focal:(.+)$/is.exec(text)?.[1];
    if (column !== undefined) return { kind: "focal", column };
    throw new InputError(`--add takes weight, distance or focal:COL, not ${quoted(text)}`);
  });
}
