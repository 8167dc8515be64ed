import type { DirectedProblem, GraphProblem } from "@sfvs/core";
import { IdIndex, quote } from "@sfvs/core/toolkit";
import { slipsInColumns } from "../doubts/unused-columns.js";
import { counted } from "../messages/wording.js";
import type { ReadOptions } from "../types.js";
import type { Wanted } from "./header.js";
import { NumericColumns } from "./numeric-columns.js";
import { emptyCell } from "./scan.js";
import type { Table } from "./table.js";
import { readVertexRows, type VertexRows } from "./vertex-rows.js";

const ID_NAMES = ["id", "vertex", "node", "name", "label"];

export function wantedInVertexTable(options: ReadOptions): Wanted {
  return (options.id === undefined ? ID_NAMES : [options.id]).map((name) => [name]);
}

/** Reads the table of the option `vertices`. @throws InputError if it has no column of ids, or a row has none. */
export async function readVertexTable(table: Table, options: ReadOptions): Promise<VertexRows> {
  const { columns } = table;
  const id = columns.take(options.id ?? ID_NAMES.find((name) => columns.has(name)) ?? "id", "id");
  const numeric = new NumericColumns(table, options);
  const rows = await readVertexRows(table, options, {
    numeric,
    fields: [{ read: (row) => (row.isEmpty(id.index) ? emptyCell(id.name) : undefined) }],
    weight: columns.takeIfAny(options.weight, "weight"),
    id,
    needsIds: true,
  });
  numeric.report();
  table.notices.push(...slipsInColumns(table, options, false));
  return rows;
}

/**
 * `graph` with the weights and flags of `rows`, whose other vertices follow its own. A vertex without a row keeps its
 * weight, and is unflagged if the table has the flag.
 */
export function withVertexRows<P extends GraphProblem | DirectedProblem>(graph: P, rows: VertexRows): P {
  const index = IdIndex.of(graph.ids);
  const numbers = rows.ids.map((id) => index.add(id));
  const n = index.ids.length;
  const merged = <T extends Float64Array | Uint8Array>(all: T, own: T | undefined, given: T | undefined): T => {
    if (own) all.set(own);
    if (given) for (let row = 0; row < given.length; row++) all[numbers[row]] = given[row];
    return all;
  };
  const everyTerminal = rows.terminal === undefined && !graph.terminal.includes(0);
  const notices = [...graph.notices];
  const unlisted = n - rows.ids.length;
  if (unlisted > 0) {
    const listed = new Uint8Array(n);
    for (const v of numbers) listed[v] = 1;
    const example = quote(index.ids[listed.indexOf(0)]);
    notices.push(
      `The table of vertices has no row for ${counted(unlisted, "vertex", "vertices")}, such as ${example}.`,
    );
  }
  return {
    ...graph,
    ids: index.ids,
    weight: merged(new Float64Array(n).fill(1), graph.weight, rows.weight),
    terminal: merged(
      new Uint8Array(n).fill(Number(everyTerminal)),
      rows.terminal ? undefined : graph.terminal,
      rows.terminal,
    ),
    fixed: merged(new Uint8Array(n), rows.fixed ? undefined : graph.fixed, rows.fixed),
    notices,
  };
}
