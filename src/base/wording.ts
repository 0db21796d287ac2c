// Numbers as messages show them.

/** 1234567 as "1,234,567", whatever the locale. */
export const grouped = (n: bigint | number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ",");
