import { InputError } from "@sfvs/core";
import { RowSplitter } from "../../table/splitter.js";

export type Row = readonly string[];

function isComment(line: string): boolean {
  return /^\s*(?:$|#(?![,;\t])|%|\/\/)/.test(line);
}

/** Lines above a matrix that may hold a title or its size. */
const MOST_TITLES = 4;

/** How the lines of a matrix are to be cut. */
export interface Frame {
  readonly delimiter: string;
  /** The lines of one cell above it, which are no part of it. */
  readonly titles: readonly string[];
}

export function frameOf(lines: readonly string[]): Frame {
  const filled = lines.filter((line) => !isComment(line)).slice(0, MOST_TITLES + 1);
  const bare = filled.map((line) => line.replace(/"[^"]*"/g, "x"));
  const delimiter = ["\t", ";", ","].find((mark) => bare.at(-1)?.includes(mark)) ?? " ";
  const isRow = (line: string): boolean =>
    delimiter === " " ? /\S\s+\S/.test(line) : line.split(delimiter).slice(1).join("").trim() !== "";
  return {
    delimiter,
    titles: filled.slice(
      0,
      Math.max(
        0,
        bare.findIndex((line) => isRow(line) || /^\d+[,;\t]/.test(line)),
      ),
    ),
  };
}

/** A function that takes each line in turn, and visits the cells of the matrix. */
export function rowSplitter({ delimiter, titles }: Frame, visit: (cells: Row) => void): (line: string) => void {
  let skipped = 0;
  /** The empty cells that end every line. */
  let padding: number | undefined;
  const splitter = new RowSplitter({ delimiter, quotes: true }, (row) => {
    const cells = row.kept.cells as string[];
    if (row.width === 0) return;
    // In a row without names that leaves its zeros blank, an empty cell is an entry.
    padding ??= cells.every((cell) => cell === "" || cell === "1") ? 0 : row.length - row.width;
    if (padding > 0) cells.length = Math.max(row.width, row.length - padding);
    visit(cells);
  });
  return (line) => {
    if (!isComment(line) && skipped++ >= titles.length) splitter.push(`${delimiter === " " ? line.trim() : line}\n`);
  };
}

/** The rows of the first lines of a file; none if they cannot be split. */
export function sampledRows(lines: readonly string[]): Row[] {
  const rows: Row[] = [];
  try {
    lines.forEach(rowSplitter(frameOf(lines), (cells) => rows.push(cells)));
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
  const areDistinct = new Set(rest).size === rest.length && rest.every((cell) => isName(cell) || /^\d+$/.test(cell));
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
