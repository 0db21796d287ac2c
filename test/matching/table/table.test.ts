import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { InputError, match } from "../../../src/index";

const CLEAN = "name,Größe,site\nJosé,1234.5,a\nZoë,987.25,a\nÅsa,-12.125,b\nBob,2500,a\nEve,0.5,b\nIan,1500.75,a\n";
const OPTIONS = { score: "Größe", by: "site", k: 2 };
const EXPECTED = {
  cost: 1259.125,
  tuples: [
    [2, 1],
    [6, 4],
    [3, 5],
  ],
  unmatched: [],
};
const SEMICOLONS = CLEAN.replaceAll(",", ";").replaceAll(".", ",");
const eachLine = (text, change) => text.replace(/^.+$/gm, change);

test.each([
  ["nothing unusual", CLEAN],
  ["a byte-order mark", Buffer.from(`\ufeff${CLEAN}`)],
  [
    "UTF-16 with tabs, as Excel's Unicode text",
    iconv.encode(CLEAN.replaceAll(",", "\t"), "utf-16le", { addBOM: true }),
  ],
  ["UTF-16BE without a mark", iconv.encode(CLEAN, "utf-16be")],
  ["Windows-1252", iconv.encode(CLEAN, "windows-1252")],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["mixed line ends", CLEAN.replace("\n", "\r\n").trimEnd()],
  ["semicolons and decimal commas", SEMICOLONS],
  ["thousands separators", SEMICOLONS.replace("1234", "1.234").replace("2500", "2.500")],
  ["quoted thousands separators", CLEAN.replace("1234.5", '"1,234.5"').replace("2500", '"2,500"')],
  ["a sep= line", `sep=;\n${SEMICOLONS}`],
  ["title rows", `Größe, by site\n\nexported today,,\n${CLEAN}`],
  ["a title that is the column's name", `Größe\n${CLEAN}`],
  ["empty rows", `\n${CLEAN.replace("\nBob", "\n,,\n\nBob")},,\n\n`],
  ["a header in capitals", CLEAN.replace(/.*/, (header) => header.toUpperCase())],
  ["spaces around cells", CLEAN.replaceAll(",", " , ")],
  ["trailing separators", eachLine(CLEAN, "$&,,")],
  ["every cell quoted", CLEAN.replace(/[^,\n]+/g, '"$&"')],
  ["R's write.csv", eachLine(CLEAN, (line, at) => `"${at || ""}",${line}`)],
  [
    "R's write.table",
    eachLine(CLEAN, (line, at) => (at ? `"${at}" ` : "") + line.replace(/[^\d,.-]+/g, '"$&"').replaceAll(",", " ")),
  ],
  ["exponents and a Unicode minus", CLEAN.replace("2500", "2.5E+03").replace("-", "−")],
])("a file with %s", (_, input) => expect(match(input, OPTIONS).report).toMatchObject(EXPECTED));

test.each([
  ["1.5\n4\n2\n8\n", undefined],
  ["1.5\r\n\r\n4\r\n2\r\n8\r\n", "x"],
  ["1,5\n4\n2\n8\n", undefined],
  ["x\n1,5\n4,0\n2,0\n8,0\n", "x"],
  ["x\n1.5\n4\n2\n8\n", undefined],
])("a single column %j", (input, score) => {
  expect(match(input, { score, k: 2 }).report).toMatchObject({
    cost: 4.5,
    tuples: [
      [1, 3],
      [2, 4],
    ],
  });
});

test("a row of totals is not a subject", () => {
  expect(match("id,x\na,1\nb,2\nc,9\nTotal,12\n", { score: "x", k: 2 }).report).toMatchObject({
    tuples: [[1, 2]],
    unmatched: [{ row: 3 }, { row: 4, reason: "a row of totals" }],
  });
});

test.each([
  ["id,y\n1,2\n", /no column "x"; the columns are "id", "y"/],
  ["A title\nid;y\n1;2,5\n2;3,5\n", /the columns are "id", "y"/],
  ["x,x\n1,2\n", /more than one column/],
  ["id,x\n1,2\n2,tall\n", /row 2, column "x": "tall" is not a number/],
  ["id,x\n1,-Inf\n", /row 1, column "x": "-Inf" is infinite/],
  ["id,x\n1,1e999\n", /past the limit/],
  ["id,x\n1,0x10\n", /not a number/],
  ['id,x\n1,"1,234"\n2,"2,345"\n', /"1,234" could be .* --decimal/],
  ["id;x\n1;1.234\n2;2.345\n", /"1.234" could be .* --decimal/],
  ["id;x\n1;1,5\n2;2.5\n", /row 2.*decimal comma/],
  ["1,2\n3,4\n", /one number or two columns/],
  ["id,x\n1,2\n2,3\n3,4\n4,5\n5,6\n6,3,5\n", /row 6 has 3 cells/],
  ['id,x\n1,2\n"2,3\n3,4\n', /row 2 has a quotation mark/],
  ["id,x\n", /no rows/],
  ["\n\n", /empty/],
  [Buffer.from("PK\x03\x04"), /Excel workbook/],
  [
    Buffer.concat([Buffer.from("é,ü,x\n1,2,3\n"), Buffer.from([0xff]), Buffer.from(",2,3\n")]),
    /UTF-8 except at line 3/,
  ],
])("file %# gets a message that says why", (input, message) => {
  expect(() => match(input, { score: "x", k: 2 })).toThrow(InputError);
  expect(() => match(input, { score: "x", k: 2 })).toThrow(message);
});

test("--decimal settles what the file does not", () => {
  const costs = ["point", "comma"].map(
    (decimal) => match('id,x\n1,"1,234"\n2,"2,345"\n', { score: "x", k: 2, decimal }).report.cost,
  );
  expect(costs).toEqual([1111, 1.111]);
});

test.each([
  [["1700000000.001", "1700000000.004", "1700000000.006"], 0.002],
  [["1700000000000000001", "1700000000000000004", "1700000000000000006"], 2],
  [["0.30000000000000000001", "0.30000000000000000004", "0.30000000000000000006"], 2e-20],
  [["1", "1700000000000000004", "1700000000000000006"], 2],
  [["1e-300", "4e-300", "6e-300"], 2e-300],
])("scores %j are not rounded", (scores, cost) => {
  expect(match(`x\n${scores.join("\n")}\n`, { k: 2 }).report).toMatchObject({ cost, tuples: [[2, 3]] });
});
