import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { atLine } from "../../graph/errors.js";
import { Columns, looseName } from "../../table/columns.js";
import { HEAD_ROWS, type HeadRow, likelyHeader, namedHeader, type Wanted } from "../../table/header.js";
import { type How, type Table, widthOf } from "../../table/table.js";
import { sheetAsCsv } from "./as-csv.js";
import { copySheet } from "./copy.js";
import { shownCells, storedRows } from "./sheet.js";
import { openWorkbook, type Sheet, type Workbook } from "./workbook.js";

/**
 * One sheet of a workbook as a table: the one named, or else the first visible one that has the wanted columns.
 * A row's line is its number in the sheet.
 */
export function xlsxTable(bytes: Uint8Array, wanted: Wanted, name: string | undefined): Table {
  const book = openWorkbook(bytes);
  const candidates = name === undefined ? book.sheets.filter(({ hidden }) => !hidden) : [sheetNamed(book, name)];
  const { sheet, header } = findHeader(book, candidates, wanted);
  const how: How = [["sheet", sheet.name]];
  if (header.line > 1) how.push(["header", `row ${header.line}`]);
  const others =
    candidates.length > 1 ? [`Read the sheet ${quote(sheet.name)}. ${listed(book)} Choose with --sheet.`] : [];
  let texts: Map<number, string> | undefined;
  return {
    format: "xlsx",
    columns: new Columns(header.cells.map(String), header.line),
    prefersPoint: false,
    how,
    notices: others,
    async scan(visit) {
      for (const { cells, line } of filledRows(book, sheet)) {
        try {
          if (line > header.line) visit(cells, line);
        } catch (error) {
          throw atLine(error, line);
        }
      }
    },
    copier: () => ({
      textOf(line) {
        texts ??= new Map(Array.from(filledRows(book, sheet), (row) => [row.line, row.cells.join("\t")]));
        return texts.get(line) ?? "";
      },
      select: (chosen, workbookAs) =>
        workbookAs ? sheetAsCsv(filledRows(book, sheet), header, chosen) : copySheet(book, sheet, header.line, chosen),
    }),
  };
}

function* filledRows(book: Workbook, sheet: Sheet): Generator<HeadRow> {
  for (const row of storedRows(book, sheet)) {
    const cells = shownCells(book, row);
    if (widthOf(cells) > 0) yield { cells, line: row.line };
  }
}

function findHeader(book: Workbook, sheets: readonly Sheet[], wanted: Wanted): { sheet: Sheet; header: HeadRow } {
  let fallback: { sheet: Sheet; header: HeadRow } | undefined;
  for (const sheet of sheets) {
    const rows: HeadRow[] = [];
    for (const row of filledRows(book, sheet)) if (rows.push(row) === HEAD_ROWS) break;
    const named = namedHeader(rows, wanted);
    if (named >= 0) return { sheet, header: rows[named] };
    const header = rows[likelyHeader(rows)];
    if (header && widthOf(header.cells) > (fallback ? widthOf(fallback.header.cells) : 0)) fallback = { sheet, header };
  }
  if (fallback) return fallback;
  throw new InputError(sheets.length === 1 ? `The sheet ${quote(sheets[0].name)} is empty.` : "The workbook is empty.");
}

function sheetNamed(book: Workbook, name: string): Sheet {
  const sheet =
    book.sheets.find((each) => each.name === name) ??
    book.sheets.find((each) => looseName(each.name) === looseName(name)) ??
    book.sheets[Number(name) - 1];
  if (sheet !== undefined) return sheet;
  throw new InputError(`There is no sheet ${quote(name)} for --sheet.`, { hint: listed(book) });
}

function listed(book: Workbook): string {
  return `The sheets are ${book.sheets.map((sheet) => quote(sheet.name)).join(", ")}.`;
}
