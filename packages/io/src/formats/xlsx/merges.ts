import { slicesOf } from "../../source/bytes.js";
import { Decoder } from "../../source/decoder.js";
import { columnNumber, type StoredCell, type StoredRow } from "./sheet.js";
import type { Sheet, Workbook } from "./workbook.js";

const MERGE = /<(?:\w+:)?mergeCell\s+ref\s*=\s*["']\$?([A-Z]{1,3})\$?(\d+):\$?([A-Z]{1,3})\$?(\d+)["']/g;
/** No tag that {@link MERGE} matches is longer. */
const LONGEST_TAG = 200;

/** A block of merged cells. Columns count from 0, and lines from 1. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** By their top line. They are listed after the rows, so they are searched for, which is far quicker than parsing twice. */
export function mergesOf(book: Workbook, sheet: Sheet): Merge[] {
  const bytes = book.archive.part(sheet.path);
  const decoder = new Decoder(bytes.subarray(0, 256));
  const merges: Merge[] = [];
  let rest = "";
  for (const chunk of slicesOf(bytes)) {
    const text = rest + decoder.decode(chunk);
    let end = 0;
    for (const match of text.includes("mergeCell") ? text.matchAll(MERGE) : []) {
      const [tag, left, top, right, bottom] = match;
      merges.push({
        top: Number(top),
        bottom: Number(bottom),
        left: columnNumber(left) - 1,
        right: columnNumber(right) - 1,
      });
      end = match.index + tag.length;
    }
    rest = text.slice(Math.max(end, text.length - LONGEST_TAG));
  }
  return merges.sort((a, b) => a.top - b.top);
}

/**
 * The rows, with the value of each merged block below the header repeated in all its cells up to `width`. A row that has
 * nothing else is left as it is: a heading across the table, or the lower part of a tall row.
 */
export function* unmerged(
  rows: Iterable<StoredRow>,
  merges: readonly Merge[],
  headerLine: number,
  width: number,
): Generator<StoredRow> {
  /** By column, the last block that has begun there. */
  const covers = new Array<{ merge: Merge; anchor: StoredCell | undefined } | undefined>(width).fill(undefined);
  let next = 0;
  let lastCovered = 0;
  for (const row of rows) {
    const { line, cells } = row;
    for (; next < merges.length && merges[next].top <= line; next++) {
      const merge = merges[next];
      if (merge.top <= headerLine) continue;
      const anchor = merge.top === line ? cells.find(({ column }) => column === merge.left) : undefined;
      covers.fill({ merge, anchor }, merge.left, merge.right + 1);
      lastCovered = Math.max(lastCovered, merge.bottom);
    }
    if (line > lastCovered) {
      yield row;
      continue;
    }
    const coverAt = (column: number) => ((covers[column]?.merge.bottom ?? 0) >= line ? covers[column] : undefined);
    const own = cells.filter((cell) => !coverAt(cell.column) || coverAt(cell.column)?.anchor === cell);
    const filled = own.filter(({ value }) => value !== "");
    if (filled.every(({ column }) => coverAt(column)) && filled.length <= 1) {
      yield { line, cells: own };
      continue;
    }
    const repeated = covers.flatMap((_, column) => {
      const anchor = coverAt(column)?.anchor;
      return anchor ? [{ ...anchor, column }] : [];
    });
    yield {
      line,
      cells: [...own.filter(({ column }) => !coverAt(column)), ...repeated].sort((a, b) => a.column - b.column),
    };
  }
}
