import type { Endpoints, Notice } from "@sfvs/core";
import type { Format, Rows } from "../types.js";
import type { Columns } from "./columns.js";
import type { Row } from "./row.js";

/** Text without outer spaces. Only a workbook has cells that are numbers. */
export type Cell = string | number;

/** A row that may be kept, unlike a {@link Row}. */
export interface HeadRow {
  readonly cells: readonly Cell[];
  readonly line: number;
}

/** A scan that does not wait for text lets other tasks run after so many rows, so that it can be aborted. */
export const ROWS_AT_A_TIME = 2000;

export type How = [label: string, value: string][];

/** Which rows to give back. It is asked about keys in rising order. */
export interface Choice {
  has(key: number): boolean;
  /** A column to add. `cellOf` is asked about a key just after `has` accepted it. */
  readonly column?: { readonly name: string; cellOf(key: number): Cell };
  readonly workbookAs?: "csv";
}

/** Gives rows back as the input has them. A row is known by its {@link Row.key}. */
export interface RowCopier {
  textOf(key: number): string;
  /** The file again, with only the chosen rows. @throws InputError if it cannot take the added column. */
  select(choice: Choice): ReturnType<Rows["select"]>;
  /** A file of the same kind with these rows and no others, where the format has room for any. */
  compose?(rows: Iterable<readonly Cell[]>, workbookAs?: "csv"): ReturnType<Rows["select"]>;
}

/** What a format whose rows are always intervals says about them. */
export interface SpanFormat {
  readonly endpoints: Endpoints;
  /** The column that always keeps rows apart. */
  readonly group?: string;
  /** Positions number things, so a row from 1 to 10 has the length 10. */
  readonly countsBothEnds?: boolean;
  /** A column named `id` is no default for ids, since it may repeat. */
  readonly repeatsIds?: boolean;
}

/** Rows under a header. This is all that a format has to supply; `readTable` does the rest. */
export interface Table {
  readonly format: Format;
  readonly columns: Columns;
  /** The first rows of data, to tell what the columns hold. */
  readonly sample: readonly HeadRow[];
  /** The rows above the header, which are left out. */
  readonly above?: readonly HeadRow[];
  readonly spans?: SpanFormat;
  /** Whether `1.234` is a fraction unless other values say otherwise. */
  readonly prefersPoint: boolean;
  /** These two are complete after {@link scan}. */
  readonly how: How;
  readonly notices: Notice[];
  /** Visits each row of data that is not empty, once. The columns that will be read have been taken by then. */
  scan(visit: (row: Row) => void): Promise<void>;
  /** After {@link scan}, if the rows were to be kept. */
  copier(): RowCopier;
}

export function textAt(cells: readonly Cell[], index: number): string {
  return String(cells[index] ?? "");
}

/** The number of cells up to the last that is not empty. */
export function widthOf(cells: readonly Cell[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === "") width--;
  return width;
}
