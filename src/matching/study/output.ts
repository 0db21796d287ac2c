// The input's rows in their order, with `tuple` and `arm` appended.
import { grouped } from "../../base/wording.js";
import { columnsNamed } from "../table/layout.js";
import type { Table } from "../table/table.js";
import { asText, csvPieces, isFormula } from "../table/write.js";
import type { MatchFileOptions } from "./options.js";

/** `name`, or with the first number after it that no column has. */
function freshName(header: readonly string[], name: string, notice?: (message: string) => void): string {
  let fresh = name;
  for (let n = 2; columnsNamed(header, fresh).length > 0; n++) fresh = `${name}_${n}`;
  if (fresh !== name) notice?.(`the file already has a column "${name}", so the new one is "${fresh}"`);
  return fresh;
}

/** `tuples` holds rows counted from 0. */
export function* matchedCsv(
  { header, rows, separator }: Table,
  tuples: readonly (readonly number[])[],
  { arms, keepFormulas, onNotice }: MatchFileOptions,
): Generator<string> {
  const tupleOf = new Int32Array(rows.length);
  const armOf = new Int32Array(rows.length);
  tuples.forEach((tuple, t) =>
    tuple.forEach((row, arm) => {
      tupleOf[row] = t + 1;
      armOf[row] = arm;
    }),
  );
  const added = (arms ? ["tuple", "arm"] : ["tuple"]).map((name) => freshName(header, name, onNotice));
  const cellsOf = (row: number): string[] => {
    if (row < 0) return [...header, ...added];
    const cells = [...rows[row], tupleOf[row] ? `${tupleOf[row]}` : ""];
    if (arms) cells.push(tupleOf[row] ? arms[armOf[row]] : "");
    return cells;
  };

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
