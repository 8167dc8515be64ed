import type { Notice } from "@sfvs/core";
import { meantAs, quote } from "@sfvs/core/toolkit";
import { isGiven } from "../options.js";
import { looseName } from "../table/columns.js";
import type { Table } from "../table/table.js";
import type { Reading, ReadOptions } from "../types.js";

/** Columns that were likely meant to count: `Weights`, `is_terminal`, `weight (kg)`, or one merely named `capacity`. */
export function unusedColumns(table: Table, { problem }: Pick<Reading, "problem">, options: ReadOptions): Notice[] {
  if (!("edges" in problem)) return slipsInColumns(table, options, "start" in problem);
  const column = table.columns.unused.find(({ name }) => looseName(name) === "terminal");
  if (column === undefined || options.terminals || options.vertices) return [];
  return [
    {
      text: `Ignored the column ${quote(column.name)}, since each row is an edge.`,
      waysOut: [{ options: { vertices: null }, purpose: "with a table of vertices that has it" }],
    },
  ];
}

/** The same for a table that has a vertex in each row. */
export function slipsInColumns({ columns }: Table, options: ReadOptions, hasSpans: boolean): Notice[] {
  const taken = new Set<string>(columns.roles.values());
  if (options.terminals) taken.add("terminal");
  const roles = (["weight", "terminal", "fixed", "capacity"] as const).filter(
    (role) => !taken.has(role) && !isGiven(options, role) && (hasSpans || role !== "capacity"),
  );
  return columns.unused.flatMap(({ name }) => {
    const role = meantAs(name.replace(/\s*[([].*|\?$/, ""), roles);
    if (role === undefined || (looseName(name) === role && role !== "capacity")) return [];
    return [
      { text: `Ignored the column ${quote(name)}.`, waysOut: [{ options: { [role]: name }, purpose: "to use it" }] },
    ];
  });
}
