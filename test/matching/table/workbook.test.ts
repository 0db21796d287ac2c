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
  ["c", { raw: "#DIV/0!", type: "e" }, { raw: "2024-03-31T02:30:00", type: "d" }],
  ["d", 20, null],
  ["Mean", 13.742, null],
];

test("a workbook gives what its table as CSV would, in any time zone", () => {
  const file = fileWith(workbookOf({ Notes: [["weighed on Monday"]], Mice: MICE }), "mice.xlsx");
  const out = join(scratch(), "r.xlsx");
  const args = ["match", file, "--score", "born", "--k", 2, "--plot", out.replace("xlsx", "png")];
  const { stdout, stderr } = kmatch(args, { env: { ...process.env, TZ: "Europe/Prague" } });
  expect(stdout).toBe(
    'id,x,born,tuple\n"a, b",20.1,2024-01-01,1\nZoë,1.125,2024-01-01T06:00:00,1\nc,,2024-03-31T02:30:00,\nd,20,,\nMean,13.742,,\n',
  );
  expect(stderr).toMatch(/the sheet "Mice" is read[^]*r\.png is written as SVG[^]*cost 0.25,/);
  expect(kmatch(["match", file, "--score", "x", "--k", 2, "--out", out]).stderr).toMatch(
    /r\.xlsx is written as CSV[^]*cost 0.1,/,
  );
});

test("dates counted from 1904 are the same days", () => {
  const workbook = workbookOf({ S: [["x"], [{ day: 43_830 }], [{ day: 43_832 }]] }, { date1904: true });
  expect([...match(workbook, { k: 2 }).csv()].join("")).toBe("x,tuple\n2024-01-01,1\n2024-01-03,1\n");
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
