// What a cell looks like, apart from its column.
import { isTimeAlone, looksLikeDate } from "./dates.js";
import { looksNumeric, splitUnit } from "./numbers.js";

export const isAmount = (cell: string): boolean => looksNumeric(cell) || looksNumeric(splitUnit(cell).number);

export const isMeasurement = (cell: string): boolean => isAmount(cell) || looksLikeDate(cell) || isTimeAlone(cell);
