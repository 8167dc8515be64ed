import { Zip, ZipDeflate } from "fflate";
import { inChunks } from "../../source/chunks.js";
import type { Attributes } from "./archive.js";
import { type StoredCell, type StoredRow, storedRows } from "./sheet.js";
import type { Sheet, Workbook } from "./workbook.js";

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const STRICT_MAIN = "http://purl.oclc.org/ooxml/spreadsheetml/main";
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = "application/vnd.openxmlformats-";

/**
 * A workbook of one sheet with these rows, and the name, styles and column widths of `sheet`. It has no formulas, since
 * the cells that they name have moved.
 */
export function* workbookOf(book: Workbook, sheet: Sheet, rows: Iterable<StoredRow>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const encoder = new TextEncoder();
  const parts = [...framingParts(book, sheet), ["xl/sheet.xml", sheetXml(book, sheet, rows)] as const];
  for (const [path, pieces] of parts) {
    const entry = new ZipDeflate(path);
    // A fixed date, in local time as zip has it, makes the same rows give the same bytes.
    entry.mtime = new Date(2000, 0, 1);
    zip.add(entry);
    for (const piece of inChunks(pieces)) {
      entry.push(encoder.encode(piece));
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}

function framingParts(book: Workbook, sheet: Sheet): [path: string, pieces: string[]][] {
  const styles =
    book.stylesPath && new TextDecoder().decode(book.archive.part(book.stylesPath)).replace(STRICT_MAIN, MAIN);
  const link = (type: string, target: string): string =>
    `<Relationship Id="${type}" Type="${LINKS}/${type}" Target="${target}"/>`;
  const links = (list: string): string =>
    `${XML}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list}</Relationships>`;
  const type = (part: string, kind: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${TYPES}officedocument.spreadsheetml.${kind}+xml"/>`;
  const types = [
    `${XML}<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    `<Default Extension="rels" ContentType="${TYPES}package.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    `${type("workbook", "sheet.main")}${type("sheet", "worksheet")}${styles ? type("styles", "styles") : ""}</Types>`,
  ];
  const workbook = [
    `${XML}<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><workbookPr date1904="${Number(book.from1904)}"/>`,
    `<sheets><sheet name="${escaped(sheet.name)}" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  ];
  return [
    ["[Content_Types].xml", [types.join("")]],
    ["_rels/.rels", [links(link("officeDocument", "xl/workbook.xml"))]],
    ["xl/workbook.xml", [workbook.join("")]],
    [
      "xl/_rels/workbook.xml.rels",
      [links(link("worksheet", "sheet.xml") + (styles ? link("styles", "styles.xml") : ""))],
    ],
    ...(styles ? [["xl/styles.xml", [styles]] as [string, string[]]] : []),
  ];
}

function* sheetXml(book: Workbook, sheet: Sheet, rows: Iterable<StoredRow>): Generator<string> {
  let widths = "";
  const onColumn = ({ min, max, width }: Attributes): void => {
    if (width) widths += `<col min="${Number(min)}" max="${Number(max)}" width="${Number(width)}" customWidth="1"/>`;
  };
  // The columns are described before the first row.
  storedRows(book, sheet, onColumn).next();
  yield `${XML}<worksheet xmlns="${MAIN}">${widths && `<cols>${widths}</cols>`}<sheetData>`;
  for (const { line, cells } of rows)
    yield `<row r="${line}">${cells.map((cell) => cellXml(cell, line)).join("")}</row>`;
  yield "</sheetData></worksheet>";
}

function cellXml({ column, style, type, value }: StoredCell, row: number): string {
  let letters = "";
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1)
    letters = String.fromCharCode(65 + (rest % 26)) + letters;
  const start = `<c r="${letters}${row}" s="${style}"`;
  if (value === "") return `${start}/>`;
  const body =
    type === "inlineStr" ? `<is><t xml:space="preserve">${escaped(value)}</t></is>` : `<v>${escaped(value)}</v>`;
  return `${start} t="${type}">${body}</c>`;
}

/** XML's escapes, and the format's own for the characters that XML cannot hold. */
function escaped(text: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, "0");
  return text
    .replace(
      /_(?=x[\dA-Fa-f]{4}_)|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
      (character) => `_x${code(character)}_`,
    )
    .replace(/[&<>"]/g, (character) => `&#x${code(character)};`);
}
