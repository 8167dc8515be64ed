import { inChunks } from "../../source/chunks.js";
import type { HeadRow } from "../../table/header.js";
import { textAt } from "../../table/table.js";
import { csvCell, defused } from "../csv/writer.js";

/** Without this mark, a spreadsheet takes UTF-8 for a legacy code page. */
const BYTE_ORDER_MARK = "\ufeff";

/** The header and the chosen rows below it, as the sheet shows them. Text that starts like a formula stays text. */
export function* sheetAsCsv(
  rows: Iterable<HeadRow>,
  header: HeadRow,
  chosen: (line: number) => boolean,
): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  for (const text of inChunks(csvLines(rows, header, chosen))) yield encoder.encode(text);
}

function* csvLines(rows: Iterable<HeadRow>, header: HeadRow, chosen: (line: number) => boolean): Generator<string> {
  yield BYTE_ORDER_MARK + lineOf(header, 0);
  for (const row of rows) if (row.line > header.line && chosen(row.line)) yield lineOf(row, header.cells.length);
}

function lineOf({ cells }: HeadRow, width: number): string {
  const written = Array.from({ length: Math.max(width, cells.length) }, (_, column) => {
    const text = textAt(cells, column);
    return text === "" || typeof cells[column] === "number" ? text : csvCell(defused(text));
  });
  return `${written.join(",")}\r\n`;
}
