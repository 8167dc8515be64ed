import { InputError } from "@sfvs/core";
import { edgeNumbers } from "@sfvs/core/toolkit";
import type { AddedColumn, Reading, Rows } from "../types.js";
import type { RowCopier } from "./table.js";

/** Where the rows of some vertices stand. */
export interface Places {
  readonly lines: Uint32Array;
  /** Rising. Default: the lines. */
  readonly keys?: Uint32Array;
}

/** The rows of a list of edges. */
export interface EdgePlaces {
  /** The line of each listed edge, rising. */
  readonly keys: Uint32Array;
  /** Its two ends. */
  readonly ends: Int32Array;
  /** The first line that names each vertex. */
  readonly vertexLines: Uint32Array;
}

/** Which rows belong to which vertices or edges. */
interface RowMap {
  readonly noun: string;
  /** Of each row, rising. */
  readonly keys: Uint32Array;
  /** The own row of each item, or the first that names it. */
  readonly items: Places;
  /** The item whose flag decides about a row, and which an added cell is about. */
  itemOf(row: number, flags: Uint8Array): number;
}

/** The rows of a table that has a vertex in each. */
export function vertexRows(copier: RowCopier, items: Places): Rows {
  return rowsOf(copier, { noun: "vertices", keys: items.keys ?? items.lines, items, itemOf: (row) => row });
}

/** The rows of a list of edges: by the flags of their ends, and in a directed graph also by flags of their own. */
export function rowsOfEdges(
  copier: RowCopier,
  places: EdgePlaces,
  isDirected: boolean,
): Pick<Reading, "rows" | "edgeRows"> {
  const { keys, ends, vertexLines } = places;
  const rows = rowsOf(copier, {
    noun: "vertices",
    keys,
    items: { lines: vertexLines },
    itemOf: (row, flags) => ends[flags[ends[2 * row]] === 1 && flags[ends[2 * row + 1]] !== 1 ? 2 * row + 1 : 2 * row],
  });
  if (!isDirected) return { rows };
  const numbers = edgeNumbers(vertexLines.length, ends);
  let count = 0;
  const lines = keys.filter((_, row) => numbers[row] === count && ++count > 0);
  return { rows, edgeRows: rowsOf(copier, { noun: "edges", keys, items: { lines }, itemOf: (row) => numbers[row] }) };
}

/** @throws InputError if there are too few flags. */
export function checkFlags(flags: Uint8Array, count: number, noun: string): void {
  if (flags.length < count)
    throw new InputError(`Expected a flag for each of ${count} ${noun}, not ${flags.length} flags.`);
}

function rowsOf(copier: RowCopier, { noun, keys, items, itemOf }: RowMap): Rows {
  const { lines, keys: ownKeys = lines } = items;
  const copy = (chosen: boolean) => (flags: Uint8Array, workbookAs?: "csv", column?: AddedColumn) => {
    checkFlags(flags, lines.length, noun);
    let row = 0;
    return copier.select({
      workbookAs,
      column: column && { name: column.name, cellOf: () => column.valueOf(itemOf(row, flags)) },
      has(key) {
        while (row < keys.length && keys[row] < key) row++;
        return keys[row] === key && (flags[itemOf(row, flags)] === 1) === chosen;
      },
    });
  };
  return {
    lineOf: (item) => lines[item] ?? 0,
    textOf: (item) => (item in ownKeys ? copier.textOf(ownKeys[item]) : ""),
    select: copy(true),
    rest: copy(false),
  };
}
