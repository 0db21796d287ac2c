// Finds a table's columns by their names.
import { InputError } from "../../base/errors.js";
import { quoted } from "../../base/wording.js";

const MAX_LISTED_COLUMNS = 60;

/** The names of the columns that will be read. */
export interface Wanted {
  /** Those that must hold numbers or dates. */
  readonly measured: readonly string[];
  /** Those that may hold either measurements or text. */
  readonly variables: readonly string[];
  readonly all: readonly string[];
}

/** A name without what people and programs vary: case, spacing, quotes, and R's dots for spaces. */
const folded = (name: string): string =>
  name
    .normalize("NFKC")
    .toUpperCase()
    .replace(/["\u200b\ufeff]/g, "")
    .trim()
    .replace(/[\s_.]+/g, " ");

export const isSameName = (one: string, other: string): boolean => folded(one) === folded(other);

/** The columns that a name may mean: those that have it exactly, or else loosely. HR#2 is the second called HR. */
export function columnsNamed(header: readonly string[], name: string): number[] {
  const where = (same: (cell: string) => boolean): number[] => header.flatMap((cell, i) => (same(cell) ? [i] : []));
  const exact = where((cell) => cell.trim() === name.trim());
  const named = exact.length > 0 ? exact : where((cell) => isSameName(cell, name));
  const numbered = named.length === 0 && /#([1-9]\d{0,5})$/.exec(name);
  if (!numbered) return named;
  const place = Number(numbered[1]);
  return columnsNamed(header, name.slice(0, numbered.index)).slice(place - 1, place);
}

export const namesAll = (row: readonly string[], names: readonly string[]): boolean =>
  names.length > 0 && names.every((name) => columnsNamed(row, name).length > 0);

export function listColumns(header: readonly string[]): string {
  const names = header.filter((name) => name.trim() !== "");
  const more = names.length > MAX_LISTED_COLUMNS ? ` and ${names.length - MAX_LISTED_COLUMNS} more` : "";
  return names.slice(0, MAX_LISTED_COLUMNS).map(quoted).join(", ") + more;
}

export function columnOf(header: readonly string[], name: string): number {
  const found = columnsNamed(header, name);
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    throw new InputError(`there is no column ${quoted(name)}; the columns are ${listColumns(header)}`);
  }
  const choices = found.map((_, place) => quoted(`${name}#${place + 1}`));
  throw new InputError(
    `${quoted(name)} names more than one column: numbers ${found.map((i) => i + 1).join(" and ")}; ` +
      `say which, as ${choices.join(" or ")}`,
  );
}

/** A name that means this column alone. */
export function nameOf(header: readonly string[], column: number): string {
  const name = header[column].trim();
  const namesakes = columnsNamed(header, name);
  return namesakes.length > 1 ? `${name}#${namesakes.indexOf(column) + 1}` : name;
}
