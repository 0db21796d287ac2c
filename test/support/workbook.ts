// Writes the least that Excel accepts as a workbook.
import { strToU8, zipSync } from "fflate";

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const FIRST_OWN_FORMAT = 164;

/**
 * A cell is text, a number, null, `{ day }` for a date by its serial number, or `{ raw, type, format, formula }`.
 * `formats` gathers the formats of all cells.
 */
function cellXml(cell, place, formats) {
  if (cell === null) return "";
  if (typeof cell === "string") return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (typeof cell === "number") return cellXml({ raw: cell }, place, formats);
  if (cell.day !== undefined) return cellXml({ raw: cell.day, format: "dd/mm/yyyy" }, place, formats);
  const { raw = "", type = "n", format = "General", formula } = cell;
  if (!formats.includes(format)) formats.push(format);
  const content = `${formula ? `<f>${formula}</f>` : ""}<v>${raw}</v>`;
  return `<c r="${place}" t="${type}" s="${formats.indexOf(format)}">${content}</c>`;
}

function sheetXml(rows, formats) {
  const lines = rows.map((cells, row) => {
    const placeOf = (column) => `${String.fromCharCode(65 + column)}${row + 1}`;
    return `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, placeOf(column), formats)).join("")}</row>`;
  });
  return `<worksheet ${MAIN}><sheetData>${lines.join("")}</sheetData></worksheet>`;
}

function stylesXml(formats) {
  const codes = formats.map(
    (code, i) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + i}" formatCode="${code.replaceAll('"', "&quot;")}"/>`,
  );
  const styles = formats.map((_, i) => `<xf numFmtId="${FIRST_OWN_FORMAT + i}"/>`);
  return `<styleSheet ${MAIN}><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`;
}

function typesXml(kinds) {
  const types = Object.entries(kinds).map(
    ([path, kind]) =>
      `<Override PartName="/xl/${path}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join("")}</Types>`;
}

/** `date1904` and `fullCalcOnLoad` are written as they are given. */
export function workbookOf(sheets, { date1904 = 0, fullCalcOnLoad = 0 } = {}) {
  const names = Object.keys(sheets);
  const formats = ["General"];
  const listed = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join("");
  const related = names.map(
    (_, i) => `<Relationship Id="r${i}" Type="${RELATIONS}/worksheet" Target="worksheets/s${i}.xml"/>`,
  );
  const parts = {
    "[Content_Types].xml": typesXml({ workbook: "sheet.main", styles: "styles" }),
    "xl/workbook.xml":
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${date1904}"/><sheets>${listed}</sheets>` +
      `<calcPr fullCalcOnLoad="${fullCalcOnLoad}"/></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${related.join("")}</Relationships>`,
    ...Object.fromEntries(names.map((name, i) => [`xl/worksheets/s${i}.xml`, sheetXml(sheets[name], formats)])),
    "xl/styles.xml": stylesXml(formats),
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))));
}
