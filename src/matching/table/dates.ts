// Dates and times in their usual spellings. Nothing here depends on the machine's time zone.
import { InputError } from "../../base/errors.js";
import { quoted } from "../../base/wording.js";

export interface DateFormat {
  readonly name: string;
  readonly pattern: RegExp;
}

export interface Moment {
  /** Whole seconds since the start of 1970. */
  readonly seconds: number;
  /** The digits of a fraction of a second. */
  readonly fraction: string;
  readonly hasTime: boolean;
  readonly hasZone: boolean;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
const MONTH_NAME = `(?<month>${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join("|")}|sept)\\.?`;
const ZONE = String.raw`(?: ?(?<zone>Z|UTC|GMT|[-+]\d\d(?::?\d\d)?))?`;
const TIME = String.raw`(?:(?:T|,? +)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?(?: ?(?<half>[ap])m)?${ZONE})?`;

/** As in POSIX, a year of two digits is in the 1900s from this one on. */
export const PIVOT_YEAR = 69;

const FIELDS = new Map([
  ["YYYY", String.raw`(?<year>\d{4})`],
  ["YY", String.raw`(?<year>\d\d)`],
  ["MMMM", MONTH_NAME],
  ["MMM", MONTH_NAME],
  ["MM", String.raw`(?<month>\d\d?)`],
  ["M", String.raw`(?<month>\d\d?)`],
  ["DD", String.raw`(?<day>\d\d?)`],
  ["D", String.raw`(?<day>\d\d?)`],
]);

/** A format such as DD/MM/YYYY. A time of day may follow any date, and the format need not say so. */
export function dateFormat(name: string): DateFormat {
  const date = name.toUpperCase().replace(/[ T]{1,3}H.*/s, "");
  const parts = date.match(/Y+|M+|D+|[^]/g) ?? [];
  const letters = parts.filter((part) => /^[A-Z%]/.test(part));
  const initials = letters.map((part) => part[0]).sort();
  if (initials.join("") !== "DMY" || !letters.every((part) => FIELDS.has(part))) {
    throw new InputError(
      `a date format has YYYY or YY, MM or MMM, and DD, as DD/MM/YYYY has; ${quoted(name)} does not`,
    );
  }
  let source = parts.map((part) => FIELDS.get(part) ?? `${part.replace(/\W/, "\\$&")} ?`).join("");
  // With nothing between the fields, only their widths tell them apart.
  if (letters.length === parts.length && !date.includes("MMM")) source = source.replaceAll("\\d?", "\\d");
  return { name, pattern: new RegExp(`^${source}${TIME}$`, "i") };
}

const NUMERIC = ["YYYY-MM-DD", "DD-MM-YYYY", "MM-DD-YYYY"].flatMap((name) =>
  ["-", "/", "."].map((mark) => name.replaceAll("-", mark)),
);
const WITH_NAMES = [
  "DD-MMM-YYYY",
  "DD MMM YYYY",
  "DD/MMM/YYYY",
  "DDMMMYYYY",
  "MMM DD, YYYY",
  "MMM DD YYYY",
  "YYYY-MMM-DD",
];

/** The spellings that are recognised without being named. The first is ISO's. */
export const KNOWN_FORMATS = [...NUMERIC, ...WITH_NAMES].map(dateFormat);
/** A year of two digits leaves the century open, and often the order too. */
export const SHORT_FORMATS = KNOWN_FORMATS.map(({ name }) => dateFormat(name.replace("YYYY", "YY")));
export const COMPACT_FORMATS = ["YYYYMMDD", "DDMMYYYY", "MMDDYYYY"].map(dateFormat);

const LONGEST_DATE = 80;
/** Every date has one of these in it. Most cells have none, and are spared the longer patterns. */
const HINT = /\d\D{1,2}\d+\D{1,2}\d|\d\W*[a-z]{3}|[a-z]{3}\W+\d/i;

export const hasShape = ({ pattern }: DateFormat, cell: string): boolean =>
  cell.trim().length <= LONGEST_DATE && HINT.test(cell.trim()) && pattern.test(cell.trim());

export const looksLikeDate = (cell: string): boolean =>
  [KNOWN_FORMATS, SHORT_FORMATS].some((formats) => formats.some((format) => hasShape(format, cell)));

type Fields = Partial<Record<string, string>>;

function fullYear(year: string): number {
  if (year.length === 4) return Number(year);
  return Number(year) + (Number(year) < PIVOT_YEAR ? 2000 : 1900);
}

/** NaN if there is no such day. */
function midnightOf({ year = "", month = "", day }: Fields): number {
  const monthIndex = /\d/.test(month)
    ? Number(month) - 1
    : MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
  const date = new Date(0);
  date.setUTCFullYear(fullYear(year), monthIndex, Number(day));
  return date.getUTCMonth() === monthIndex && date.getUTCDate() === Number(day) ? date.getTime() / 1000 : NaN;
}

/** NaN if there is no such time. */
function secondsIntoDay({ hour = "0", minute = "0", second = "0", half }: Fields): number {
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 60) return NaN;
  const afternoon = half?.toLowerCase() === "p" ? 12 : 0;
  const hours = half ? (Number(hour) % 12) + afternoon : Number(hour);
  return 3600 * hours + 60 * Number(minute) + Number(second);
}

function offsetOfZone(zone = ""): number {
  const [, sign, hours = "0", minutes = "0"] = /^([-+])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (3600 * Number(hours) + 60 * Number(minutes));
}

/** Undefined unless the cell is in this format, and names a real day and time. */
export function momentOf({ pattern }: DateFormat, cell: string): Moment | undefined {
  const fields: Fields | undefined = pattern.exec(cell.trim())?.groups;
  if (!fields) return undefined;
  const seconds = midnightOf(fields) + secondsIntoDay(fields) - offsetOfZone(fields.zone);
  if (Number.isNaN(seconds)) return undefined;
  const { fraction = "", hour, zone } = fields;
  return { seconds, fraction, hasTime: hour !== undefined, hasZone: zone !== undefined };
}

const TIME_ALONE = /^(?<hours>\d{1,6}):(?<minutes>[0-5]\d):(?<seconds>[0-5]\d)(?:[.,](?<fraction>\d{1,9}))?$/;

export const isTimeAlone = (cell: string): boolean => TIME_ALONE.test(cell.trim());

/** A time of day or a length of time, such as 26:03:00. With two fields it could be in hours or in minutes. */
export function timeAloneOf(cell: string): Moment | undefined {
  const fields: Fields | undefined = TIME_ALONE.exec(cell.trim())?.groups;
  if (!fields) return undefined;
  const seconds = 3600 * Number(fields.hours) + 60 * Number(fields.minutes) + Number(fields.seconds);
  return { seconds, fraction: fields.fraction ?? "", hasTime: true, hasZone: false };
}
