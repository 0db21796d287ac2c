// Numbers and text as messages show them.

/** "1 row", "1,200 rows" */
export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Users' text in a message, cut short if it is long. */
export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** Says something that the user should know, and that is no error. */
export type Notice = (message: string) => void;

/** 1234567 as "1,234,567", whatever the locale. */
export function grouped(n: bigint | number): string {
  const [, start = "", digits = String(n)] = /^(.*\D)(\d*)$/.exec(String(n)) ?? [];
  const first = digits.length % 3 || 3;
  return start + digits.slice(0, first) + digits.slice(first).replace(/\d{3}/g, ",$&");
}

const MAX_LISTED_ROWS = 10;

/** "row 5", "rows 5 and 6", or the first few and how many more. The rows count from 0, and the text from 1. */
export function listRows(rows: readonly number[]): string {
  const numbers = rows.slice(0, MAX_LISTED_ROWS).map((row) => `${row + 1}`);
  if (rows.length === 1) return `row ${numbers[0]}`;
  const last = rows.length > MAX_LISTED_ROWS ? `${grouped(rows.length - MAX_LISTED_ROWS)} more` : numbers.pop();
  return `rows ${numbers.join(", ")} and ${last}`;
}
