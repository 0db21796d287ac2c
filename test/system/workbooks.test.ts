// Workbooks as other programs write them.
import { join } from "node:path";
import { expect, test } from "vitest";
import { kmatch, scratch, succeed } from "../support/run";

const WITH_OPENPYXL = `
import openpyxl
book = openpyxl.Workbook()
sheet = book.active
for row in [("cage", "x"), ("A", 1), ("A", 5), ("B", 2), ("B", 7)]: sheet.append(row)`;

const WITH_XLSXWRITER = `
import xlsxwriter
book = xlsxwriter.Workbook(path)
sheet = book.add_worksheet()
sheet.write_row(0, 0, ["cage", "x"])`;

function matched(script, flags) {
  const path = join(scratch(), "book.xlsx");
  succeed("/usr/bin/python3", ["-c", `import sys; path = sys.argv[1]\n${script}`, path]);
  return kmatch(["match", path, "--score", "x", ...flags]);
}

test.each([
  ["a chart on a sheet of its own", "book.create_chartsheet().add_chart(openpyxl.chart.BarChart())", /^2 tuples/m],
  ["a format far below the table", "sheet['ZZ1000000'].number_format = '0.0'", /^2 tuples/m],
  ["a comment", "sheet['B2'].comment = openpyxl.comments.Comment('thin', 'keeper')", /^2 tuples/m],
  ["merged labels", "sheet.merge_cells('A2:A3'); sheet.merge_cells('A4:A5')", /"cage" has merged cells/],
  ["a hidden row", "sheet.row_dimensions[3].hidden = True", /hides row 2;.*--rows/],
])("a workbook with %s gives the plain one's result", (_, change, said) => {
  expect(matched(`${WITH_OPENPYXL}\n${change}\nbook.save(path)`, ["--group", "cage"])).toEqual({
    status: 0,
    stdout: "cage,x,tuple\nA,1,1\nA,5,2\nB,2,1\nB,7,2\n",
    stderr: expect.stringMatching(said),
  });
});

test.each([
  ["openpyxl", `${WITH_OPENPYXL}\nsheet['B3'] = '=2+3'\nbook.save(path)`],
  ["XlsxWriter", `${WITH_XLSXWRITER}\nsheet.write_column(1, 1, [1, '=2+3', 2, 7])\nbook.close()`],
])("a formula that %s has not worked out is no score", (_, script) => {
  expect(matched(script, ["--k", 2])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/formula with no saved value in row 2/),
  });
});

test("a sheet of 200,000 rows is read whole", () => {
  const script = `${WITH_XLSXWRITER}
for row in range(1, 200_001): sheet.write_row(row, 0, [f"c{row}", row])
book.close()`;
  expect(matched(script, ["--k", 2]).stderr).toMatch(/^100,000 tuples of 2.*\ncost 100,?000,/);
});
