import { InputError } from "@sfvs/core";
import { RowSplitter } from "../../table/splitter.js";

export type Row = readonly string[];

export function isComment(line: string): boolean {
  return /^\s*(?:$|#(?![,;\t])|%|\/\/)/.test(line);
}

/** Whether a line could be the size, which some write above the matrix. */
export function isSize(line: string): boolean {
  return /^\s*\d+\s*$/.test(line);
}

/** What separates the cells of a matrix, to judge by one line outside its quotes. */
export function delimiterIn(line: string): string {
  const bare = line.replace(/"[^"]*"/g, "");
  return ["\t", ";", ","].find((delimiter) => bare.includes(delimiter)) ?? " ";
}

/** Cuts lines into cells, without the empty one that blanks at the end of a line leave. */
export function cellSplitter(delimiter: string, visit: (cells: string[]) => void): (text: string) => void {
  const splitter = new RowSplitter({ delimiter, quotes: true }, (row) => {
    if (row.width > 0) visit(row.kept.cells as string[]);
  });
  return (text) => splitter.push(`${delimiter === " " ? text.trim() : text}\n`);
}

/** The rows of the first lines of a file; none if they cannot be split. */
export function sampledRows(lines: readonly string[]): Row[] {
  const filled = lines.filter((line) => !isComment(line));
  if (isSize(filled[0] ?? "")) filled.shift();
  const rows: Row[] = [];
  const push = cellSplitter(delimiterIn(filled[0] ?? ""), (cells) => rows.push(cells));
  try {
    for (const line of filled) push(line);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [];
  }
  return rows;
}

/** The value of a cell, or NaN. Spreadsheets leave zeros blank, and data frames write truth values. */
export function entryOf(cell: string): number {
  if (cell === "0" || cell === "1") return cell === "1" ? 1 : 0;
  const value = Number(cell.replace(/^(-?\d+),(\d+)$/, "$1.$2"));
  if (Number.isFinite(value)) return value;
  return /^(?:true|x)$/i.test(cell) ? 1 : /^(?:false|[-.])$/i.test(cell) ? 0 : Number.NaN;
}

/** Where a matrix has its names. */
export interface Layout {
  readonly n: number;
  /** The names of the columns, if the first row has them. */
  readonly names?: Row;
  /** Whether each row opens with its name. */
  readonly hasRowNames: boolean;
}

/** The layout that the first two rows show. */
export function layoutOf(first: Row, second: Row = []): Layout {
  const isName = (cell: string | undefined): boolean =>
    cell !== undefined && !/^(?:true|false)$/i.test(cell) && (Number.isNaN(entryOf(cell)) || /^x$/i.test(cell));
  const rest = first.slice(1);
  // R leaves out the corner.
  if (second.length === first.length + 1) return { n: first.length, names: first, hasRowNames: true };
  const hasCorner = first[0] === "" || isName(first[0]);
  const areDistinct = new Set(rest).size === rest.length && !rest.includes("");
  if (hasCorner && areDistinct && second[0] !== "" && rest.includes(second[0]))
    return { n: rest.length, names: rest, hasRowNames: true };
  if (rest.some((cell) => Number.isNaN(entryOf(cell)))) {
    return first[0] === "" || isName(second[0])
      ? { n: rest.length, names: rest, hasRowNames: true }
      : { n: first.length, names: first, hasRowNames: false };
  }
  if (isName(first[0]) && isName(second[0])) return { n: rest.length, hasRowNames: true };
  return { n: first.length, hasRowNames: false };
}

/** Whether a row is the numbers of its columns, as a data frame without names writes them. */
export function isCounting(row: Row): boolean {
  return row.length > 2 && [0, 1].some((first) => row.every((cell, at) => cell === String(first + at)));
}
