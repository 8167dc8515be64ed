import type { Content } from "../source/content.js";
import type { ReadOptions } from "../types.js";
import { looseName, numberedNames } from "./columns.js";
import { type HeadRow, widthOf } from "./table.js";

/** The header is looked for among this many rows that are not empty. */
export const HEAD_ROWS = 100;

/** A header has every name of at least one of these lists. */
export type Wanted = readonly (readonly string[])[];

/** The two columns that place a row, for each kind of table. */
export const PAIRS = [
  ["start", "end"],
  ["top", "bottom"],
  ["source", "target"],
] as const;

export type Pair = (typeof PAIRS)[number];

/** The columns of a calendar's export, which need no option. */
export const SPLIT_NAMES = {
  start: "Start Time",
  end: "End Time",
  startDate: "Start Date",
  endDate: "End Date",
} as const;

/** The kinds of table that the options leave open. */
export function possiblePairs(options: ReadOptions): readonly Pair[] {
  const named = PAIRS.filter((pair) => pair.some((role) => options[role] !== undefined));
  return named.length > 0 ? named : PAIRS;
}

export function wantedBy(options: ReadOptions): Wanted {
  const possible = possiblePairs(options);
  const wanted = possible.map((pair) => pair.map((role) => options[role] ?? role));
  if (possible.length === 1) return wanted;
  const isDated = (options.date ?? options.startDate ?? options.endDate) !== undefined;
  return [...wanted, Object.values(SPLIT_NAMES).slice(0, isDated ? 2 : 4)];
}

export function filledCount(row: HeadRow): number {
  return row.cells.filter((cell) => cell !== "").length;
}

/** The lines at the beginning of a text, without one that may be cut off. */
export async function headLines(content: Content): Promise<string[]> {
  const lines = (await content.head()).split(/\r\n?|\n/);
  if (!content.isHeadWhole && lines.length > 1) lines.pop();
  return lines;
}

/** For rows without a header: the numbers of the columns, by default as many as most have, on the line before the first. */
export function numberedHeader(
  rows: readonly HeadRow[],
  width = median(rows.map(({ cells }) => cells.length)),
): HeadRow {
  return { cells: numberedNames(width), line: rows[0].line - 1 };
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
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
  const filled = median(rows.map(filledCount));
  const width = median(rows.map(({ cells }) => widthOf(cells)));
  // A header may leave a column unnamed, as data frames do their index.
  return rows.findIndex(
    (row) => filledCount(row) >= filled || (widthOf(row.cells) >= width && 2 * filledCount(row) > filled),
  );
}
