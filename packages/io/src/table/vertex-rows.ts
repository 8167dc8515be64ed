import { type Id, InputError, type WayOut } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import type { Repeat } from "../cells/repeats.js";
import { TotalRow } from "../doubts/total-row.js";
import { NumberList } from "../number-list.js";
import type { ReadOptions } from "../types.js";
import type { Column } from "./columns.js";
import type { GroupColumns } from "./groups.js";
import { IdColumn } from "./id-column.js";
import type { NumericColumns } from "./numeric-columns.js";
import type { Row } from "./row.js";
import { flagColumn } from "./row-tests.js";
import type { Places } from "./rows.js";
import { type Flaw, scanRows } from "./scan.js";
import type { Table } from "./table.js";

/** Something that each row must have. */
export interface Field {
  /** Takes the value of vertex `v` from its row, unless the row has a flaw. The next row then has the same `v`. */
  read(row: Row, v: number): Flaw | undefined;
}

/** What to read from each row, beside its terminal and fixed flags. */
export interface RowPlan {
  readonly numeric: NumericColumns;
  readonly fields: readonly Field[];
  readonly weight: Column | undefined;
  /** Without one, or where it is empty, a row's id is its number. */
  readonly id: Column | undefined;
  /** The ids stand for vertices elsewhere, so numbers will not do. */
  readonly needsIds?: boolean;
  readonly groups?: GroupColumns;
}

/** An array is absent where the table has no such column. */
export interface VertexRows extends Places {
  readonly ids: Id[];
  readonly weight?: Float64Array;
  readonly terminal?: Uint8Array;
  readonly fixed?: Uint8Array;
}

/**
 * Reads a table that has a vertex in each row, in linear time, and adds to its summary and notices.
 * @throws InputError for an invalid row, unless such rows are to be skipped, and for an id that occurs twice.
 */
export async function readVertexRows(table: Table, options: ReadOptions, plan: RowPlan): Promise<VertexRows> {
  const { columns, how, notices } = table;
  const { numeric, id, groups } = plan;
  const weight = plan.weight && numeric.numbers(plan.weight);
  const fields = weight ? [...plan.fields, weight] : plan.fields;
  const terminal = options.terminals ? undefined : flagColumn("terminal", options, columns, numeric);
  const fixed = flagColumn("fixed", options, columns, numeric);
  const idColumn = new IdColumn(id);
  const { ids } = idColumn;
  const lines = new NumberList(Uint32Array);
  const keys = options.keepRows ? new NumberList(Uint32Array) : undefined;
  const total = new TotalRow();

  await scanRows(table, options, (row, number) => {
    const v = ids.length;
    for (let i = 0; i < fields.length; i++) {
      const flaw = fields[i].read(row, v);
      if (flaw !== undefined) return flaw;
    }
    checkCount("vertices", v + 1);
    idColumn.read(row, number);
    lines.set(v, row.line);
    keys?.set(v, row.key);
    total.see(row);
    terminal?.read(row, v);
    fixed?.read(row, v);
    groups?.read(row, v);
    return undefined;
  });

  const n = ids.length;
  const rows = {
    ids,
    lines: lines.toArray(n),
    keys: keys?.toArray(n),
    weight: weight?.values(n),
    terminal: terminal?.values(n),
    fixed: fixed?.values(n),
  };
  const repeat = idColumn.firstRepeat();
  if (repeat) throw repeated(rows, repeat, !plan.needsIds);
  how.push(["id", id ? `column ${id.name}` : "row number"]);
  if (weight) how.push(["weight", `column ${weight.name}`]);
  if (terminal) how.push(["terminal", terminal.description]);
  if (fixed) how.push(["fixed", fixed.description]);
  if (terminal && n > 0 && !rows.terminal?.includes(1)) {
    notices.push({ text: `No row is a terminal by ${terminal.description}.` });
  }
  notices.push(...total.doubts(columns));
  return rows;
}

function repeated({ ids, lines }: VertexRows, repeat: Repeat, mayNumber: boolean): InputError {
  const waysOut: WayOut[] = [{ options: { id: null }, purpose: "with a column whose values all differ" }];
  if (mayNumber) waysOut.unshift({ options: { id: "row" }, purpose: "to number the rows" });
  return new InputError(`The id ${quote(ids[repeat.at])} is already on line ${lines[repeat.earlier]}.`, {
    line: lines[repeat.at],
    waysOut,
  });
}
