import { quote } from "@sfvs/core/toolkit";
import { parseNumber } from "../../cells/index.js";
import type { Cell } from "../../table/table.js";
import { type Attributes, damaged } from "./archive.js";
import { timeText } from "./dates.js";
import { RichText, type Sheet, type Workbook } from "./workbook.js";

const MOST_COLUMNS = 16_384;
/** Spreadsheets show this many digits, and hide the noise of floating point beyond them. */
const SHOWN_DIGITS = 15;
const UNCOMPUTED = "#FORMULA WITHOUT A SAVED VALUE";

/** A cell as the sheet stores it, but with a shared string written out. */
export interface StoredCell {
  /** From 0. */
  readonly column: number;
  readonly style: number;
  readonly type: "n" | "b" | "e" | "d" | "inlineStr";
  readonly value: string;
  /** Why it has no value to go by, to follow "The cell holds". */
  readonly fault?: string;
}

export interface StoredRow {
  /** The row's number in the sheet, from 1. */
  readonly line: number;
  readonly cells: readonly StoredCell[];
}

/** The rows of a sheet, parsed as they are taken. `onColumn` sees the settings of its columns, which come first. */
export function* storedRows(
  book: Workbook,
  sheet: Sheet,
  onColumn?: (attributes: Attributes) => void,
): Generator<StoredRow> {
  const ready: StoredRow[] = [];
  const rich = new RichText();
  let cells: StoredCell[] = [];
  let cell: Attributes = {};
  let has = { formula: false, value: false };
  let line = 0;
  const steps = book.archive.parseSteps(sheet.path, {
    open(name, attributes) {
      rich.open(name);
      if (name === "c") cell = attributes;
      else if (name === "f") has.formula = true;
      else if (name === "v" || name === "is") has.value = true;
      else if (name === "col") onColumn?.(attributes);
      else if (name === "row") line = nextLine(line, attributes.r);
    },
    text: (text) => rich.text(text),
    close(name) {
      rich.close(name);
      if (name === "c") {
        cells.push(storedCell(book, cell, nextColumn(cells.at(-1), cell.r), rich.take(), has));
        has = { formula: false, value: false };
      } else if (name === "row") {
        ready.push({ line, cells });
        cells = [];
      }
    },
  });
  for (const _ of steps) yield* ready.splice(0);
  yield* ready;
}

function nextLine(last: number, given: string | undefined): number {
  const line = given === undefined ? last + 1 : Number(given);
  if ((line | 0) === line && line > last) return line;
  throw damaged(`row ${quote(given)} comes after row ${last}.`);
}

/** Of the letters with which a reference begins, from 1. */
export function columnNumber(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) number = 26 * number + (reference.charCodeAt(at) & 31);
  return number;
}

function nextColumn(last: StoredCell | undefined, reference: string | undefined): number {
  const number = reference === undefined ? (last?.column ?? -1) + 2 : columnNumber(reference);
  if (number >= 1 && number <= MOST_COLUMNS) return number - 1;
  throw damaged(`it has a cell at ${quote(reference ?? number)}.`);
}

function storedCell(
  book: Workbook,
  attributes: Attributes,
  column: number,
  value: string,
  has: { formula: boolean; value: boolean },
): StoredCell {
  const { t: type = "n", s = "0" } = attributes;
  const style = Number(s) | 0;
  const isUnsaved = value === "" && (type !== "str" || !has.value);
  // A writer that cannot calculate leaves a 0, and asks the next spreadsheet program to do it.
  if (has.formula && (isUnsaved || (value === "0" && book.awaitsCalculation))) {
    const fault = isUnsaved
      ? "a formula without a saved value"
      : "a formula that was never calculated, with 0 in place of its value";
    return { column, style, type: "inlineStr", value: UNCOMPUTED, fault };
  }
  if (value === "" || type === "n") return { column, style, type: "n", value };
  if (type === "e") return { column, style, type, value, fault: `the error ${quote(value)}` };
  if (type === "b" || type === "d") return { column, style, type, value };
  const text = type === "s" ? book.strings[Number(value)] : value;
  if (text === undefined) throw damaged(`it lacks the string ${quote(value)}.`);
  return { column, style, type: "inlineStr", value: text };
}

/** A row as the sheet shows it, with dates and times as ISO text. */
export function shownCells(book: Workbook, row: StoredRow): Cell[] {
  const cells: Cell[] = [];
  for (const cell of row.cells) {
    if (cell.value === "") continue;
    while (cells.length < cell.column) cells.push("");
    cells[cell.column] = shown(book, cell);
  }
  return cells;
}

function shown(book: Workbook, { type, style, value }: StoredCell): Cell {
  if (type === "b") return /^(1|true)$/.test(value) ? "TRUE" : "FALSE";
  // Text is left for a column that is read to judge: an integer too large to hold, say.
  const number = type === "n" && !/^-?\d{16,}$/.test(value) ? parseNumber(value) : undefined;
  if (number === undefined) return value.trim();
  const display = book.displays[style] ?? "number";
  if (display !== "number") return timeText(number, display, book.from1904);
  return Number.isInteger(number) ? number : Number(number.toPrecision(SHOWN_DIGITS));
}
