import { zipSync } from "fflate";
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { expect, test } from "vitest";
import { match } from "../../../src/index";
import { fileWith, kmatch, scratch } from "../../support/run";
import { workbookOf } from "../../support/workbook";

const MICE = [
  ["Cage records"],
  [],
  ["id", "x", "born"],
  ["a, b", { raw: "20.100000000000001" }, { day: 45_292 }],
  ["Zoë", 1.125, { day: 45_292.25 }],
  ["c", { raw: "#DIV/0!", type: "e" }, { raw: "2024-03-31T02:30:00", type: "d", format: "dd/mm/yyyy hh:mm" }],
  ["d", 20, null],
  ["Mean", 13.742, null],
];

test("a workbook gives what its table as CSV would, in any time zone", () => {
  const file = fileWith(workbookOf({ Notes: [["weighed on Monday"]], Mice: MICE }), "mice.xlsx");
  const out = join(scratch(), "r.xlsx");
  const args = ["match", file, "--score", "born", "--k", 2, "--plot", out.replace("xlsx", "png")];
  const { stdout, stderr } = kmatch(args, { env: { ...process.env, TZ: "Europe/Prague" } });
  expect(stdout).toBe(
    'id,x,born,tuple\n"a, b",20.1,2024-01-01,1\nZoë,1.125,2024-01-01T06:00:00,1\nc,#DIV/0!,2024-03-31T02:30:00,\nd,20,,\nMean,13.742,,\n',
  );
  expect(stderr).toMatch(/the sheet "Mice" is read[^]*r\.png is written as SVG[^]*cost 0.25,/);
  expect(kmatch(["match", file, "--score", "x", "--k", 2, "--out", out]).stderr).toMatch(
    /r\.xlsx is written as CSV[^]*cost 0.1,/,
  );
});

test.each(["1", "true"])("dates counted from 1904 are the same days, where that is marked %s", (date1904) => {
  const workbook = workbookOf({ S: [["x"], [{ day: 43_830 }], [{ day: 43_832 }]] }, { date1904 });
  expect([...match(workbook, { k: 2 }).csv()].join("")).toBe("x,tuple\n2024-01-01,1\n2024-01-03,1\n");
});

test("a number's format says what it is", () => {
  const cases = [
    [45_292, "yyyymmdd", "2024-01-01"],
    [45_292, "ddmmmyyyy", "2024-01-01"],
    [45_292, "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "2024-01-01"],
    [45_292.75, "h:mm AM/PM", "2024-01-01T18:00:00"],
    [1, "yyyy-mm-dd", "1900-01-01"],
    [61, "yyyy-mm-dd", "1900-03-01"],
    [20_240_101, "yyyy-mm-dd", "20240101"],
    [0.264_583_333_333_333, "h:mm", "06:21:00"],
    [400.5, "[h]:mm:ss", "9612:00:00"],
    [20.1 / 86_400, "mm:ss.0", "00:00:20.100"],
    [0.07, "0.0%", "7%"],
    [7, '0"%"', "7"],
    [7, '0 "days"', "7"],
    [7, "0\\ \\m\\g", "7"],
    [7, "General\\ \\d", "7"],
    [7, "0.0 d", "7"],
    [-7, "#,##0.00 [$USD];[Red]-#,##0.00", "-7"],
  ];
  const rows = cases.map(([raw, format], place) => [place, { raw, format }]);
  const csv = [...match(workbookOf({ S: [["x", "shown"], ...rows] }), { score: "x", k: 2 }).csv()].join("");
  const shown = csv.split("\n").map((line) => line.split(",")[1]);
  expect(shown.slice(1, -1)).toEqual(cases.map(([, , text]) => text));
});

test("a caliper on percentages is in the points that the sheet shows", () => {
  const rows = [0.1, 0.11, 0.5, 0.6].map((raw) => [{ raw, format: "0%" }]);
  expect(match(workbookOf({ S: [["x"], ...rows] }), { k: 2, caliper: 2 }).report.tuples).toEqual([[1, 2]]);
});

test("a formula gives its saved value, and one without a value is refused where it is needed", () => {
  const sheetWith = (raw) => ({
    S: [
      ["x", "y"],
      [1, 4],
      [3, { raw, formula: "A3-3" }],
    ],
  });
  const costOf = (workbook, score) => match(workbook, { score, k: 2 }).report.cost;
  expect(costOf(workbookOf(sheetWith(0)), "y")).toBe(4);
  for (const workbook of [workbookOf(sheetWith("")), workbookOf(sheetWith(0), { fullCalcOnLoad: 1 })]) {
    expect(() => costOf(workbook, "y")).toThrow(/"y" has a formula with no saved value in row 2;/);
    expect(costOf(workbook, "x")).toBe(2);
  }
});

test("of two sheets that fit, one must be named", () => {
  const workbook = workbookOf({ May: [["x"], [1], [2]], June: [["x"], [1], [8]] });
  const costOf = (sheet) => match(workbook, { score: "x", k: 2, sheet }).report.cost;
  expect(costOf("june")).toBe(7);
  expect(() => costOf()).toThrow(/"May", "June"; say which with --sheet/);
  expect(() => costOf("July")).toThrow(/no sheet "July"/);
});

test("a workbook that is cut short, or declares a vast size, is refused", () => {
  const workbook = workbookOf({ S: [["x"], [1], [2]] });
  expect(() => match(workbook.subarray(0, 400), { k: 2 })).toThrow(/workbook cannot be read/);
  const vast = zipSync({ "xl/workbook.xml": randomBytes(2 ** 19) });
  const UNPACKED_SIZE_IN_DIRECTORY = 24;
  const bytes = Buffer.from(vast);
  bytes.writeUInt32LE(300 * 2 ** 20, bytes.lastIndexOf("PK\x01\x02") + UNPACKED_SIZE_IN_DIRECTORY);
  expect(() => match(bytes, { k: 2 })).toThrow(/limit of 256 MB unpacked/);
});
