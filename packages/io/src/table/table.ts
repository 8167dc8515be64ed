import type { Rows } from "../types.js";
import type { Columns } from "./columns.js";

/** Text without outer spaces. Only a workbook has cells that are numbers. */
export type Cell = string | number;

/** `cells` may be shorter than the header, and is valid only during the call. */
export type RowVisitor = (cells: readonly Cell[], line: number) => void;

export type How = [label: string, value: string][];

/** Gives rows back as the input has them. A row is known by its first line. */
export interface RowCopier {
  textOf(line: number): string;
  /** The file again, with only the rows that `chosen` accepts, which is asked about lines in rising order. */
  select(chosen: (line: number) => boolean, workbookAs?: "csv"): ReturnType<Rows["select"]>;
}

/** Rows under a header, whatever the file's format. */
export interface Table {
  readonly format: "csv" | "xlsx" | "bed";
  readonly columns: Columns;
  /** Whether `1.234` is a fraction unless other values say otherwise. */
  readonly prefersPoint: boolean;
  /** Complete after {@link scan}. */
  readonly how: How;
  readonly notices: string[];
  /** Visits each row that is not empty, once. It adds the line to the visitor's errors. */
  scan(visit: RowVisitor): Promise<void>;
  /** After {@link scan}, if the rows were to be kept. */
  copier(): RowCopier;
}

export function textAt(cells: readonly Cell[], index: number): string {
  const cell = cells[index] ?? "";
  return typeof cell === "string" ? cell : String(cell);
}

/** The number of cells up to the last that is not empty. */
export function widthOf(cells: readonly Cell[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === "") width--;
  return width;
}
