import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { Content } from "../../source/content.js";
import { Columns, looseName } from "../../table/columns.js";
import { HEAD_ROWS, likelyHeader, namedHeader, numberedHeader, type Wanted } from "../../table/header.js";
import { Row } from "../../table/row.js";
import { type HeadRow, type How, ROWS_AT_A_TIME, type Table, widthOf } from "../../table/table.js";
import type { ReadOptions } from "../../types.js";
import { xlsxCopier } from "./copier.js";
import { mergesOf, unmerged } from "./merges.js";
import { type StoredRow, shownCells, storedRows } from "./sheet.js";
import { openWorkbook, type Sheet, type Workbook } from "./workbook.js";

/**
 * One sheet of a workbook as a table: the one named, or else the first visible one that has the wanted columns.
 * A row's line is its number in the sheet.
 */
export async function xlsxTable(content: Content, wanted: Wanted, options: ReadOptions): Promise<Table> {
  const book = openWorkbook(await content.allBytes());
  const { sheet: name, noHeader } = options;
  const candidates = name === undefined ? book.sheets.filter(({ hidden }) => !hidden) : [sheetNamed(book, name)];
  const { sheet, header, above } = findHeader(book, candidates, wanted, noHeader);
  const columns = new Columns(header.cells.map(String), { line: noHeader ? undefined : header.line });
  const merges = mergesOf(book, sheet);
  const rows = (): Iterable<StoredRow> => unmerged(storedRows(book, sheet), merges, header.line, header.cells.length);
  const how: How = [["sheet", sheet.name]];
  if (noHeader || header.line > 1) how.push(["header", noHeader ? "none" : `row ${header.line}`]);
  const other = candidates.find((each) => each !== sheet);
  const waysOut = [{ options: { sheet: other?.name ?? null }, purpose: "or the like to read another" }];
  let width = header.cells.length;

  async function scan(visit: (row: Row) => void): Promise<void> {
    const row = new Row();
    let count = 0;
    for (const stored of rows()) {
      if (++count % ROWS_AT_A_TIME === 0) await content.pace();
      const cells = shownCells(book, stored);
      if (stored.line <= header.line || widthOf(cells) === 0) continue;
      width = Math.max(width, cells.length);
      const faults = stored.cells.flatMap(({ column, fault }) => (fault ? [[column, fault] as const] : []));
      row.faults = faults.length > 0 ? new Map(faults) : undefined;
      visit(row.set({ cells, line: stored.line }));
    }
  }

  return {
    format: "xlsx",
    columns,
    above,
    sample: firstRows(book, rows(), header.line),
    prefersPoint: false,
    how,
    notices: other ? [{ text: `Read the sheet ${quote(sheet.name)}. ${listed(book)}`, waysOut }] : [],
    scan,
    copier: () => xlsxCopier({ book, sheet, columns, headerLine: header.line, width, rows }),
  };
}

/** The first rows past a line that are not empty. */
function firstRows(book: Workbook, rows: Iterable<StoredRow>, after = 0): HeadRow[] {
  const first: HeadRow[] = [];
  for (const row of rows) {
    const cells = shownCells(book, row);
    if (row.line > after && widthOf(cells) > 0 && first.push({ cells, line: row.line }) === HEAD_ROWS) break;
  }
  return first;
}

interface Found {
  readonly sheet: Sheet;
  readonly header: HeadRow;
  readonly above: readonly HeadRow[];
}

function findHeader(book: Workbook, sheets: readonly Sheet[], wanted: Wanted, noHeader: boolean | undefined): Found {
  let fallback: Found | undefined;
  for (const sheet of sheets) {
    const rows = firstRows(book, storedRows(book, sheet));
    if (rows.length === 0) continue;
    // A sheet does not store the empty cells that end a row, so the widest counts.
    if (noHeader)
      return { sheet, header: numberedHeader(rows, Math.max(...rows.map(({ cells }) => cells.length))), above: [] };
    const named = namedHeader(rows, wanted);
    const at = named >= 0 ? named : likelyHeader(rows);
    const found = { sheet, header: rows[at], above: rows.slice(0, at) };
    if (named >= 0) return found;
    if (widthOf(found.header.cells) > (fallback ? widthOf(fallback.header.cells) : 0)) fallback = found;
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
  throw new InputError(`There is no sheet ${quote(name)}.`, {
    hint: listed(book),
    waysOut: [{ options: { sheet: null }, purpose: "with one of them" }],
  });
}

function listed(book: Workbook): string {
  return `The sheets are ${book.sheets.map((sheet) => quote(sheet.name)).join(", ")}.`;
}
