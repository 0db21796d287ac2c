// Rows of text in aligned columns.

/** Columns from `firstNumeric` on are set flush right. */
export function aligned(rows: readonly (readonly string[])[], firstNumeric = Infinity): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const padded = (cell: string, column: number): string =>
    column < firstNumeric ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}
