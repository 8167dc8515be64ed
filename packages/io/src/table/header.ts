import type { ReadOptions } from "../types.js";
import { looseName } from "./columns.js";
import { type Cell, widthOf } from "./table.js";

/** The header is looked for among this many rows that are not empty. */
export const HEAD_ROWS = 100;

export interface HeadRow {
  readonly cells: readonly Cell[];
  readonly line: number;
}

/** A header has every name of at least one of these lists. */
export type Wanted = readonly (readonly string[])[];

/** The two columns that place a row, for each kind of table. */
export const PAIRS = [
  ["start", "end"],
  ["top", "bottom"],
  ["source", "target"],
] as const;

export type Pair = (typeof PAIRS)[number];

/** The kinds of table that the options leave open. */
export function possiblePairs(options: ReadOptions): readonly Pair[] {
  const named = PAIRS.filter((pair) => pair.some((role) => options[role] !== undefined));
  return named.length > 0 ? named : PAIRS;
}

export function wantedBy(options: ReadOptions): Wanted {
  return possiblePairs(options).map((pair) => pair.map((role) => options[role] ?? role));
}

export function filledCount(row: HeadRow): number {
  return row.cells.filter((cell) => cell !== "").length;
}

/** The position of the first row that has the wanted names, or -1. */
export function namedHeader(rows: readonly HeadRow[], wanted: Wanted): number {
  const lists = wanted.map((names) => names.map(looseName));
  const fits = (row: HeadRow): boolean => {
    const names = new Set(row.cells.map((cell) => looseName(String(cell))));
    return lists.some((list) => list.every((name) => names.has(name)));
  };
  const first = rows.findIndex(fits);
  // A note such as "Start, end" may stand just above the real header.
  const next = rows[first + 1];
  return first >= 0 && next !== undefined && fits(next) && filledCount(next) > filledCount(rows[first])
    ? first + 1
    : first;
}

/** The position of the first row that is about as full as most are; titles and notes are narrower. */
export function likelyHeader(rows: readonly HeadRow[]): number {
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
  const filled = median(rows.map(filledCount));
  const width = median(rows.map(({ cells }) => widthOf(cells)));
  // A header may leave a column unnamed, as data frames do their index.
  return rows.findIndex(
    (row) => filledCount(row) >= filled || (widthOf(row.cells) >= width && 2 * filledCount(row) > filled),
  );
}
