// Numbers as spreadsheets and people write them.

export type DecimalMark = "point" | "comma";

const MISSING_SCORE = /^(|na|n\/a|n\.a\.|<na>|#n\/a|#nv|nan|null|none|\.|-|–|—|\?)$/i;

/** Digits, perhaps in threes with a separator between them, and then perhaps decimals and an exponent. */
const pattern = (decimal: string, thousands: string): RegExp =>
  new RegExp(
    `^[-+−]?(?=${decimal}?\\d)(?:\\d*|[1-9]\\d{0,2}([${thousands}'’\\u00a0\\u202f\\u2009 ])\\d{3}(?:\\1\\d{3})*)` +
      `(?:${decimal}\\d*)?(?:e[-+−]?\\d+)?$`,
    "i",
  );
const PATTERNS = { point: pattern("\\.", ","), comma: pattern(",", ".") };

export const isMissingScore = (cell: string): boolean => MISSING_SCORE.test(cell.trim());
export const readsWith = (mark: DecimalMark, cell: string): boolean => PATTERNS[mark].test(cell.trim());
export const looksNumeric = (cell: string): boolean => readsWith("point", cell) || readsWith("comma", cell);

/** A cell that `readsWith` the mark, as JavaScript writes numbers. */
export function normalized(mark: DecimalMark, cell: string): string {
  const signed = cell.replaceAll("−", "-");
  return mark === "point" ? signed.replace(/[^-+\d.e]/gi, "") : signed.replace(/[^-+\d,e]/gi, "").replace(",", ".");
}

/** The mark that a cell can be read with, if it can be read with just one. */
export function markShownBy(cell: string): DecimalMark | undefined {
  const point = readsWith("point", cell);
  if (point === readsWith("comma", cell)) return undefined;
  return point ? "point" : "comma";
}
