// The arms that an earlier batch was given, and that stay.
import { InputError } from "../../base/errors.js";
import { quoted } from "../../base/wording.js";
import { columnOf } from "../table/column-names.js";
import { labelMeant } from "../table/labels.js";
import type { Table } from "../table/table.js";
import { asText } from "../table/write.js";
import type { StudyDesign } from "./design.js";

/** For each row that has an arm in the column `keep`, the first place of that arm in the list of arms. */
export function keptArms(table: Table, { keep, arms = [] }: Pick<StudyDesign, "keep" | "arms">): Map<number, number> {
  const kept = new Map<number, number>();
  if (keep === undefined) return kept;
  const column = columnOf(table.header, keep);
  const names = [...new Set(arms)];
  for (const [row, { [column]: cell }] of table.rows.entries()) {
    if (table.aside.has(row)) continue;
    // An arm may be named as a missing value is, and the file may have been written with an apostrophe before it.
    const written = names.find((name) => name === cell.trim() || asText(name) === cell.trim());
    if (written === undefined && table.missing.isLabel(cell)) continue;
    const arm = written ?? (table.areLabelsExact ? undefined : labelMeant(cell, names));
    if (arm === undefined) {
      throw new InputError(
        `row ${row + 1}, column ${quoted(table.header[column])}: ${quoted(cell)} is none of the arms ` +
          `${names.map(quoted).join(", ")}; leave the cell empty if the row is still to get one`,
      );
    }
    kept.set(row, arms.indexOf(arm));
  }
  return kept;
}
