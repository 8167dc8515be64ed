import { InputError } from "@sfvs/core";
import type { Rows } from "../types.js";
import type { Table } from "./table.js";

/** Which rows of a table belong to which vertices. */
export interface RowMap {
  /** The line of each row, rising. */
  readonly lines: Uint32Array;
  /** The line of each vertex's own row, or of the first that names it. */
  readonly vertexLines: Uint32Array;
  isChosen(row: number, flags: Uint8Array): boolean;
}

export function rowsOf(table: Table, map: RowMap): Rows {
  const { lines, vertexLines } = map;
  const copier = table.copier();
  const copy = (flags: Uint8Array, chosen: boolean, workbookAs?: "csv"): ReturnType<Rows["select"]> => {
    if (flags.length < vertexLines.length) {
      throw new InputError(`Expected a flag for each of ${vertexLines.length} vertices, not ${flags.length} flags.`);
    }
    let row = 0;
    return copier.select((line) => {
      while (row < lines.length && lines[row] < line) row++;
      return lines[row] === line && map.isChosen(row, flags) === chosen;
    }, workbookAs);
  };
  return {
    lineOf: (v) => vertexLines[v] ?? 0,
    textOf: (v) => (v in vertexLines ? copier.textOf(vertexLines[v]) : ""),
    select: (flags, workbookAs) => copy(flags, true, workbookAs),
    rest: (flags, workbookAs) => copy(flags, false, workbookAs),
  };
}
