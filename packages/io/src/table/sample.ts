import { kindOf } from "../cells/kind.js";
import type { ColumnKind } from "../types.js";
import type { Cell, Table } from "./table.js";

/** The first cells of a column. */
export function sampleAt({ sample }: Table, index: number): Cell[] {
  return sample.map(({ cells }) => cells[index] ?? "");
}

/** What a column holds, as far as its first cells show. */
export function kindAt(table: Table, index: number): ColumnKind {
  return kindOf(sampleAt(table, index));
}
