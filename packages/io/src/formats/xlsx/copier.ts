import type { Columns } from "../../table/columns.js";
import type { Cell, Choice, RowCopier } from "../../table/table.js";
import { checkNewName } from "../../table/text-copier.js";
import { asCsv } from "./as-csv.js";
import { type StoredCell, type StoredRow, shownCells } from "./sheet.js";
import type { Sheet, Workbook } from "./workbook.js";
import { workbookOf } from "./writer.js";

/** A sheet that has been read as a table. */
export interface ReadSheet {
  readonly book: Workbook;
  readonly sheet: Sheet;
  readonly columns: Columns;
  /** The last line before the rows of data. */
  readonly headerLine: number;
  /** The number of columns of the header or of the widest row. */
  readonly width: number;
  rows(): Iterable<StoredRow>;
}

/** Gives back rows as a workbook of one sheet, moved up to close the gaps, or as CSV. */
export function xlsxCopier({ book, sheet, columns, headerLine, width, rows }: ReadSheet): RowCopier {
  let texts: Map<number, string> | undefined;

  function* chosen({ has, column }: Choice): Generator<StoredRow> {
    let written = headerLine;
    for (const { line, cells } of rows()) {
      if (line > headerLine && !has(line)) continue;
      const added = line > headerLine ? column?.cellOf(line) : line === columns.line ? column?.name : undefined;
      const style = line === columns.line ? (cells.findLast(({ value }) => value !== "")?.style ?? 0) : 0;
      yield {
        line: line > headerLine ? ++written : line,
        cells:
          added === undefined ? cells : [...cells.filter((cell) => cell.column < width), stored(added, width, style)],
      };
    }
  }

  function* shown(choice: Choice): Generator<Cell[]> {
    const least = choice.column ? width + 1 : columns.names.length;
    for (const row of chosen(choice)) {
      const cells = shownCells(book, row);
      while (cells.length < least) cells.push("");
      if (row.line > headerLine || row.line === columns.line) yield cells;
    }
  }

  return {
    textOf(line) {
      texts ??= new Map(Array.from(rows(), (row) => [row.line, shownCells(book, row).join("\t")]));
      return texts.get(line) ?? "";
    },
    select(choice) {
      if (choice.column) checkNewName(choice.column.name, columns);
      return choice.workbookAs ? asCsv(shown(choice)) : workbookOf(book, sheet, chosen(choice));
    },
    compose(given, workbookAs) {
      if (workbookAs) return asCsv(given);
      const all = Array.from(given, (cells, at) => ({
        line: at + 1,
        cells: cells.map((cell, column) => stored(cell, column, 0)),
      }));
      return workbookOf(book, sheet, all);
    },
  };
}

/** A string in a workbook is never taken for a formula. */
function stored(cell: Cell, column: number, style: number): StoredCell {
  return { column, style, type: typeof cell === "number" ? "n" : "inlineStr", value: String(cell) };
}
