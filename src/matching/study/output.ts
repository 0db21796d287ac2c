// The input's rows in their order, with `tuple`, and any `propensity` and `arm`, appended.
import { grouped } from "../../base/wording.js";
import type { ScoreColumn } from "../table/column.js";
import { columnsNamed } from "../table/columns.js";
import { markShownBy } from "../table/numbers.js";
import type { Table } from "../table/table.js";
import { asText, csvPieces, isFormula } from "../table/write.js";
import type { MatchFileOptions } from "./options.js";
import { PROPENSITY } from "./propensity.js";

/** `name`, or with the first number after it that no column has. */
function freshName(header: readonly string[], name: string, notice?: (message: string) => void): string {
  let fresh = name;
  for (let n = 2; columnsNamed(header, fresh).length > 0; n++) fresh = `${name}_${n}`;
  if (fresh !== name) notice?.(`the file already has a column "${name}", so the new one is "${fresh}"`);
  return fresh;
}

/** Rows count from 0. */
export interface Placements {
  readonly tuples: readonly (readonly number[])[];
  /** The place in the list of arms of each row that has an arm and no tuple. */
  readonly leftovers: ReadonlyMap<number, number>;
  readonly propensity?: ScoreColumn;
}

const NO_ARM = -1;

export const needsMark = ({ plain, header, rows }: Table, { arms = [] }: MatchFileOptions): boolean =>
  !plain && [header, arms, ...rows].some((cells) => cells.some((cell) => /\P{ASCII}/u.test(cell)));

/** Each new column's name, and its cell in a row; undefined where it has none. */
function addedColumns(
  { rows, separator }: Table,
  { tuples, leftovers, propensity }: Placements,
  arms?: readonly string[],
) {
  const tupleOf = new Int32Array(rows.length);
  const armOf = new Int32Array(rows.length).fill(NO_ARM);
  tuples.forEach((tuple, number) =>
    tuple.forEach((row, arm) => {
      tupleOf[row] = number + 1;
      armOf[row] = arm;
    }),
  );
  for (const [row, arm] of leftovers) armOf[row] = arm;

  const columns = new Map<string, (row: number) => string | undefined>();
  if (propensity) {
    const hasPoints = rows.some((cells) => cells.some((cell) => markShownBy(cell) === "point"));
    const hasCommas = rows.some((cells) => cells.some((cell) => markShownBy(cell) === "comma"));
    const mark = !hasPoints && (hasCommas || separator === ";") ? "," : ".";
    const { high } = propensity.line;
    columns.set(PROPENSITY, (row) => (Number.isNaN(high[row]) ? undefined : String(high[row]).replace(".", mark)));
  }
  columns.set("tuple", (row) => (tupleOf[row] === 0 ? undefined : `${tupleOf[row]}`));
  if (arms) columns.set("arm", (row) => (armOf[row] === NO_ARM ? undefined : arms[armOf[row]]));
  return columns;
}

export function* matchedCsv(
  table: Table,
  placements: Placements,
  { arms, keepFormulas, onNotice }: MatchFileOptions,
): Generator<string> {
  const { header, rows, separator } = table;
  const columns = addedColumns(table, placements, arms);
  const names = [...columns.keys()].map((name) => freshName(header, name, onNotice));
  const writers = [...columns.values()];
  // Between spaces an empty cell cannot be seen, and R takes row names from a header that is one short.
  const absent = separator === " " ? "NA" : "";
  const firstNamed = separator === " " && table.rowNames ? 1 : 0;
  function cellsOf(row: number): string[] {
    if (row < 0) return [...header.slice(firstNamed), ...names];
    return [...rows[row], ...writers.map((write) => write(row) ?? absent)];
  }

  let guarded = 0;
  const guard = (cells: string[]): string[] => {
    if (keepFormulas || !cells.some(isFormula)) return cells;
    guarded += cells.filter(isFormula).length;
    return cells.map(asText);
  };
  yield* csvPieces(rows.length + 1, (i) => guard(cellsOf(i - 1)), separator);
  if (guarded === 0) return;
  onNotice?.(
    `put an apostrophe before ${grouped(guarded)} cell${guarded > 1 ? "s" : ""} that a spreadsheet would run as a ` +
      "formula; --keep-formulas leaves such cells as they are",
  );
}
