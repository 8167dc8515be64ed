import { InputError, type ModelProblem } from "@sfvs/core";
import { isGiven } from "../options.js";
import type { Reading, ReadOptions } from "../types.js";
import type { Column } from "./columns.js";
import { GroupColumns } from "./groups.js";
import type { NumericColumns } from "./numeric-columns.js";
import { type Places, vertexRows } from "./rows.js";
import type { Table } from "./table.js";
import { type Field, readVertexRows } from "./vertex-rows.js";

/** The rows of a model, but for their positions. */
export interface PlacedRows extends Places {
  readonly base: Pick<ModelProblem, "ids" | "weight" | "terminal" | "fixed" | "groups" | "notices">;
}

/** The part of reading that the models share. `fields` are what places a row. */
export async function readPlacedRows(
  table: Table,
  options: ReadOptions,
  plan: { numeric: NumericColumns; fields: readonly Field[]; weight: Column | undefined },
): Promise<PlacedRows> {
  const { columns } = table;
  const isNumbered = options.id === undefined ? table.spans?.repeatsIds : options.id === "row" && !columns.has("row");
  const id = isNumbered ? undefined : columns.takeIfAny(options.id, "id");
  const grouping = new GroupColumns(table, options.group);
  const { ids, lines, keys, ...data } = await readVertexRows(table, options, { ...plan, id, groups: grouping });
  const n = ids.length;
  if (options.dateOrder !== undefined && n > 0 && !plan.numeric.hasDates && !isGiven(options, "where")) {
    throw new InputError("An order of day and month does not apply, since no column that is read holds dates.", {
      waysOut: [{ options: { dateOrder: false }, purpose: "" }],
    });
  }
  plan.numeric.report();
  const groups = grouping.finish(n);
  const base = {
    ids,
    weight: data.weight ?? new Float64Array(n).fill(1),
    terminal: data.terminal ?? new Uint8Array(n).fill(1),
    fixed: data.fixed ?? new Uint8Array(n),
    notices: [],
    ...(groups && { groups }),
  };
  return { base, lines, keys };
}

/** The reading of a table that has a vertex in each row. */
export function readingOf(table: Table, options: ReadOptions, problem: ModelProblem, places: Places): Reading {
  const { format, how, notices } = table;
  return { problem, format, how, notices, ...(options.keepRows && { rows: vertexRows(table.copier(), places) }) };
}
