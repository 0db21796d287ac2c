// Changes to a workbook's XML that keep its meaning, where the library that reads it would lose some of that.

/** The built-in formats of East Asian and Thai editions that show a time, by their numbers. */
const LOCAL_TIMES = [32, 33, 34, 35, 55, 56, 75, 76, 78, 80];
const LOCAL_ELAPSED_TIME = 79;
/** The built-in formats that every edition has. */
const COMMON = { date: 14, time: 21, elapsedTime: 46 };

const isLocalFormat = (id: number): boolean =>
  (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);

/** The library has no format for a local built-in date, and would leave it a number. */
function withCommonDateFormats(xml: string): string {
  if (!xml.includes("cellXfs")) return xml;
  return xml.replace(/(<(?:\w+:)?xf\b[^>]*?\bnumFmtId=")(\d+)"/g, (whole, start: string, digits: string) => {
    const id = Number(digits);
    const isDefined = new RegExp(`numFmt\\b[^>]*?\\bnumFmtId="${id}"`);
    if (!isLocalFormat(id) || isDefined.test(xml)) return whole;
    const ofTime = id === LOCAL_ELAPSED_TIME ? COMMON.elapsedTime : COMMON.time;
    return `${start}${id === LOCAL_ELAPSED_TIME || LOCAL_TIMES.includes(id) ? ofTime : COMMON.date}"`;
  });
}

/** The library cuts a character reference to 16 bits. The text here has one character for each byte. */
function withWideCharactersWritten(xml: string): string {
  return xml.replace(/&#(x[\da-f]{5,}|\d{5,});/gi, (whole, digits: string) => {
    const code = Number(digits.replace(/^x/i, "0x"));
    return code > 0xffff && code <= 0x10ffff ? Buffer.from(String.fromCodePoint(code)).toString("latin1") : whole;
  });
}

/** R's openxlsx marks a formula without a value as text, which the library reads as empty. */
const withValuelessFormulasUntyped = (xml: string): string =>
  xml.replace(/ t="str"([^>]*><f\b[^>]*>[^<]*<\/f><\/c>)/g, "$1");

/** The library turns a date that is saved in ISO's format into a day's number, and before March 1900 loses a day. */
const withEarlyDatesAsText = (xml: string): string =>
  xml.replace(
    / t="d"([^<>]{0,99}><v>)((?:0\d{3}|1[0-8]\d\d|1900)-[^<]{5,30})</g,
    (whole, between: string, date: string) => {
      const isTimeAlone = /^1899-12-3[01]T(?!00:00:00)/.test(date);
      return isTimeAlone ? whole : ` t="str"${between}${date.replace(/(T00:00:00)?(\.0{1,9})?Z?$/, "")}<`;
    },
  );

export function repaired(part: Uint8Array): Uint8Array {
  const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString("latin1");
  const repairs = [
    withCommonDateFormats,
    withWideCharactersWritten,
    withValuelessFormulasUntyped,
    withEarlyDatesAsText,
  ];
  return Buffer.from(
    repairs.reduce((text, repair) => repair(text), xml),
    "latin1",
  );
}
