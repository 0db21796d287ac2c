// Numbers as spreadsheets and people write them.

export type DecimalMark = "point" | "comma";

/** Most cells are written so, and are spared the longer patterns. */
export const PLAIN = /^-?\d+(\.\d+)?$/;

/** Digits, perhaps in threes with a separator between them, and then perhaps decimals and an exponent. */
const pattern = (decimal: string, thousands: string): RegExp =>
  new RegExp(
    `^[-+−]?(?=${decimal}?\\d)(?:\\d*|[1-9]\\d{0,2}([${thousands}'’\\u00a0\\u202f\\u2009 ])\\d{3}(?:\\1\\d{3})*)` +
      `(?:${decimal}\\d*)?(?:e[-+−]?\\d+)?$`,
    "i",
  );
const PATTERNS = { point: pattern("\\.", ","), comma: pattern(",", ".") };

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

const UNIT = String.raw`%|[A-Z]{0,3}\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|SEK|NOK|DKK|PLN|CZK|kr\.?|zł|Kč`;
const UNIT_BEFORE = new RegExp(String.raw`^([-+−]?)\s*(${UNIT})\s*(\S.*)$`, "u");
const UNIT_AFTER = new RegExp(String.raw`^(.*?\S)\s*(${UNIT})$`, "u");
/** Accountants write a negative amount in brackets. */
const IN_BRACKETS = new RegExp(String.raw`^(${UNIT})?\s*\((.+)\)$`, "u");

/** No amount with a unit is longer. That bounds the depth of its brackets too. */
const LONGEST_AMOUNT = 200;

/** A cell without its percent sign or currency. The `unit` is "" if it has none. */
export function splitUnit(cell: string): { number: string; unit: string } {
  const text = cell.trim();
  if (text.length > LONGEST_AMOUNT) return { number: cell, unit: "" };
  const bracketed = IN_BRACKETS.exec(text);
  const inner = bracketed && splitUnit((bracketed[1] ?? "") + bracketed[2]);
  if (inner?.unit) return { number: `-${inner.number}`, unit: inner.unit };
  const before = UNIT_BEFORE.exec(text);
  // In Excel's accounting format a dash is zero.
  if (before) return { number: before[3] === "-" ? "0" : before[1] + before[3], unit: before[2] };
  const after = UNIT_AFTER.exec(text);
  return after ? { number: after[1], unit: after[2] } : { number: cell, unit: "" };
}
