// Numbers and text as messages show them.

/** "1 row", "1,200 rows" */
export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Users' text in a message, cut short if it is long. */
export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** Says something that the user should know, and that is no error. */
export type Notice = (message: string) => void;

/** 1234567 as "1,234,567", whatever the locale. */
export const grouped = (n: bigint | number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ",");
