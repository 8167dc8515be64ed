import type { Cell } from "../../table/table.js";
import { encoded } from "../../table/text-copier.js";
import { writtenCell } from "../csv/cell.js";

/** Without this mark, a spreadsheet takes UTF-8 for a legacy code page. */
const BYTE_ORDER_MARK = "\ufeff";

/** Rows as a sheet shows them, in UTF-8. Text that starts like a formula stays text. */
export function asCsv(rows: Iterable<readonly Cell[]>): Generator<Uint8Array> {
  return encoded(linesOf(rows), "utf-8");
}

function* linesOf(rows: Iterable<readonly Cell[]>): Generator<string> {
  yield BYTE_ORDER_MARK;
  for (const cells of rows) yield `${cells.map((cell) => writtenCell(cell)).join(",")}\r\n`;
}
