// A workbook's cell as text. A number's format says whether it is a date, a length of time or a percentage.
import { type CellObject, utils } from "@e965/xlsx";

/** Excel shows this many. In the result of a formula, any further ones are the noise of binary fractions. */
const DIGITS = 15;
/** So they are in any number that has no more than this many without them, unless it is as large as a timestamp. */
const DIGITS_BEFORE_NOISE = 12;
const TIMESTAMP = 1e9;
const MILLISECONDS_IN_AN_HOUR = 3_600_000;
const MILLISECONDS_IN_A_DAY = 24 * MILLISECONDS_IN_AN_HOUR;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const DAY_ZERO_OF_1904 = Date.UTC(1904, 0, 1);
/** Excel counts a 29 February 1900 as day 60, so the days before it are one later than they seem. */
const FALSE_LEAP_DAY = 60;
const YEAR_10000 = Date.UTC(10_000, 0, 1);
/** A cell that shows only a time, but holds more days than this, holds a date too. */
const LONGEST_TIME = 366;

/** Quoted and escaped text, spacing, colours, conditions and locales. [h], [mm] and [ss] are not among them. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|general|am\/pm|a\/p/gi;

function numberText(value: number): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(DIGITS)));
}

/** A number as it was saved, less any noise. */
function savedText(value: number, isOfFormula: boolean): string {
  const isNoisy = isOfFormula || Number(value.toPrecision(DIGITS)) === Number(value.toPrecision(DIGITS_BEFORE_NOISE));
  return isNoisy && Math.abs(value) < TIMESTAMP ? numberText(value) : String(value);
}

/** A time is a fraction of a day in a workbook, and may come out a millisecond off the second. */
function millisecondsIn(days: number): number {
  const milliseconds = Math.round(days * MILLISECONDS_IN_A_DAY);
  const ofWholeSeconds = 1000 * Math.round(milliseconds / 1000);
  return Math.abs(ofWholeSeconds - milliseconds) <= 1 ? ofWholeSeconds : milliseconds;
}

function dateText(days: number, isFrom1904: boolean): string {
  const isBeforeLeapDay = !isFrom1904 && days >= 1 && days < FALSE_LEAP_DAY;
  const moment = (isFrom1904 ? DAY_ZERO_OF_1904 : DAY_ZERO) + millisecondsIn(isBeforeLeapDay ? days + 1 : days);
  if (Math.abs(moment) >= YEAR_10000) return numberText(days);
  return new Date(moment).toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, "");
}

/** As 06:21:00, with as many hours as there are. */
function timeText(days: number): string {
  const milliseconds = millisecondsIn(Math.abs(days));
  const hours = String(Math.floor(milliseconds / MILLISECONDS_IN_AN_HOUR)).padStart(2, "0");
  const rest = new Date(milliseconds).toISOString().replace(/^.*T\d\d|(\.000)?Z$/g, "");
  return `${days < 0 ? "-" : ""}${hours}${rest}`;
}

function formattedText(value: number, format: string, isFrom1904: boolean, isOfFormula: boolean): string {
  const codes = format.replace(LITERALS, "");
  if (codes.includes("%")) return `${numberText(100 * value)}%`;
  // A letter beside a place for a digit is a unit that was typed without quotes, unless it is the s of ss.00.
  const isOfTime = /[ymdhs]/i.test(codes) && !/[0#?]/.test(codes.replace(/s\]?[.,]0+/gi, ""));
  if (!isOfTime) return savedText(value, isOfFormula);
  const isElapsed = codes.includes("[");
  const showsNoDate = /[hs]/i.test(codes) && !/[yd]/i.test(codes);
  const isTime = isElapsed || (showsNoDate && Math.abs(value) < LONGEST_TIME);
  return isTime ? timeText(value) : dateText(value, isFrom1904);
}

export function cellText({ t: type, v: value, z: format, f: formula }: CellObject, isFrom1904: boolean): string {
  if (type === "e") return utils.format_cell({ t: type, v: value }) || "#N/A";
  if (type === "b") return value ? "TRUE" : "FALSE";
  if (type === "n" && typeof value === "number") {
    return formattedText(value, String(format ?? ""), isFrom1904, formula !== undefined);
  }
  return typeof value === "string" ? value : "";
}
