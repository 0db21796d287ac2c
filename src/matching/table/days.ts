// A column of dates or times as scores, in days.
import { emptyLine, setScore } from "../../base/scores.js";
import { quoted } from "../../base/wording.js";
import { cellError, type ScoreColumn, type TextColumn } from "./text-column.js";
import * as dates from "./dates.js";

const SECONDS_IN_A_DAY = 86_400;

type Moments = readonly (dates.Moment | undefined)[];

/** A large file has each date many times over, unless its dates have times of day. */
const MAX_REMEMBERED = 100_000;

const [ISO] = dates.KNOWN_FORMATS;

/** A workbook's date cells are in ISO's format, whatever that of the typed ones beside them. */
const isIsoAmong = (format: dates.DateFormat, cell: string): boolean =>
  format !== ISO && dates.hasShape(ISO, cell) && !dates.hasShape(format, cell);

function read({ cells }: TextColumn, format: dates.DateFormat): Moments {
  const known = new Map<string, dates.Moment | undefined>();
  return cells.map((cell) => {
    if (cell === undefined) return undefined;
    const remembered = known.get(cell);
    if (remembered) return remembered;
    const moment = dates.momentOf(isIsoAmong(format, cell) ? ISO : format, cell);
    if (known.size < MAX_REMEMBERED) known.set(cell, moment);
    return moment;
  });
}

/** The first row that the format cannot read, or −1. */
const firstMisfit = ({ cells }: TextColumn, moments: Moments): number =>
  cells.findIndex((cell, row) => cell !== undefined && !moments[row]);

/** The one reading that every cell allows, among the formats that the first cell has the shape of. */
function onlyReading(column: TextColumn, formats: readonly dates.DateFormat[]): Moments {
  const readings = formats.map((format) => {
    const moments = read(column, format);
    return { format, moments, misfit: firstMisfit(column, moments) };
  });
  const [one, other] = readings.filter(({ misfit }) => misfit < 0);
  if (!one) {
    const { format, misfit } = readings.reduce((best, reading) => (reading.misfit > best.misfit ? reading : best));
    throw cellError(column, misfit, `is not a date as ${format.name}`);
  }
  const differing = other
    ? one.moments.findIndex((moment, row) => moment?.seconds !== other.moments[row]?.seconds)
    : -1;
  if (differing >= 0) {
    throw cellError(
      column,
      differing,
      `could be ${one.format.name} or ${other.format.name}; say which with --date-format`,
    );
  }
  if (one.format !== ISO) {
    const century = one.format.name.toUpperCase().includes("YYYY")
      ? ""
      : `, with years from 19${dates.PIVOT_YEAR} to 20${dates.PIVOT_YEAR - 1}`;
    column.notice(`column ${quoted(column.name)} is read as dates, ${one.format.name}${century}`);
  }
  const iso = column.cells.findIndex((cell) => cell !== undefined && isIsoAmong(one.format, cell));
  if (iso >= 0) {
    column.notice(
      `warning: column ${quoted(column.name)} also has dates as ${ISO.name}, first in row ${iso + 1}; if a spreadsheet ` +
        "made those from typed ones, check that it did not exchange day and month",
    );
  }
  return one.moments;
}

function requireOneClock(column: TextColumn, moments: Moments): void {
  const local = moments.findIndex((moment) => moment && !moment.hasZone);
  const zoned = moments.findIndex((moment) => moment?.hasZone);
  if (local < 0 || zoned < 0) return;
  throw cellError(column, local, `has no time zone, but row ${zoned + 1} has one; give one to all or to none`);
}

function inDays({ name }: TextColumn, moments: Moments): ScoreColumn {
  const digits = moments.reduce((most, moment) => Math.max(most, moment?.fraction.length ?? 0), 0);
  const secondsInUnit = moments.some((moment) => moment?.hasTime) ? 1 : SECONDS_IN_A_DAY;
  const line = emptyLine(moments.length);
  for (let row = 0; row < moments.length; row++) {
    const moment = moments[row];
    if (!moment) line.high[row] = NaN;
    else if (digits === 0) line.high[row] = moment.seconds / secondsInUnit;
    else {
      setScore(line, row, BigInt(moment.seconds) * 10n ** BigInt(digits) + BigInt(moment.fraction.padEnd(digits, "0")));
    }
  }
  const scale = (SECONDS_IN_A_DAY / secondsInUnit) * 10 ** digits;
  return { name, line, scale, exactScale: BigInt(scale), isDate: true };
}

function timesInDays(column: TextColumn): ScoreColumn {
  const moments = column.cells.map((cell) => (cell === undefined ? undefined : dates.timeAloneOf(cell)));
  const misfit = firstMisfit(column, moments);
  if (misfit >= 0) throw cellError(column, misfit, "is not a time as H:MM:SS");
  column.notice(`column ${quoted(column.name)} is read as times, and measured in days`);
  return { ...inDays(column, moments), isDate: false };
}

/** Numbers such as 19791231 stay numbers, since they may be. */
function pointOutCompactDates({ name, cells, notice }: TextColumn): void {
  const isPlausible = (format: dates.DateFormat, cell: string): boolean =>
    Math.abs(dates.momentOf(format, cell)?.seconds ?? Infinity) < 2 ** 32;
  const format = dates.COMPACT_FORMATS.find((tried) =>
    cells.every((cell) => cell === undefined || isPlausible(tried, cell)),
  );
  if (!format) return;
  notice(
    `column ${quoted(name)} is read as numbers, but looks like dates; if it is, give --date-format ${format.name}`,
  );
}

/** Undefined if the column holds neither dates nor times. */
export function readDays(column: TextColumn, given?: dates.DateFormat): ScoreColumn | undefined {
  const top = column.cells.findIndex((cell) => cell !== undefined);
  const isTyped = (cell?: string): boolean => cell !== undefined && !/^\s*\d{4}-/.test(cell);
  const typed = top >= 0 && dates.hasShape(ISO, column.cells[top] ?? "") ? column.cells.findIndex(isTyped) : -1;
  const row = typed >= 0 && dates.looksLikeDate(column.cells[typed] ?? "") ? typed : top;
  const first = column.cells[row];
  if (first === undefined) return undefined;
  if (dates.isTimeAlone(first)) return timesInDays(column);
  const isGiven = given && column.cells.some((cell) => cell !== undefined && dates.momentOf(given, cell));
  const formats = isGiven ? [given] : dates.KNOWN_FORMATS.filter((format) => dates.hasShape(format, first));
  if (formats.length > 0) {
    const moments = onlyReading(column, formats);
    requireOneClock(column, moments);
    return inDays(column, moments);
  }
  const short = dates.SHORT_FORMATS.findLast((format) => dates.hasShape(format, first));
  if (short) throw cellError(column, row, `has a year of two digits; give --date-format, such as ${short.name}`);
  pointOutCompactDates(column);
  return undefined;
}
