import { InputError } from "@sfvs/core";
import { usingContent } from "../file.js";
import { checkFormOptions } from "../options.js";
import type { Reading, ReadOptions } from "../types.js";
import { openTable } from "./open-table.js";
import { readVertexTable, wantedInVertexTable, withVertexRows } from "./vertex-table.js";

/** The graph of `reading`, with the data of a table of its vertices. */
export async function withVertices(
  reading: Reading,
  vertices: NonNullable<ReadOptions["vertices"]>,
  options: ReadOptions,
): Promise<Reading> {
  const graph = reading.problem;
  if (graph.kind !== "graph") throw new InputError(`--vertices does not apply to the ${graph.kind} model.`);
  const { source, name } = vertices;
  const encoding = typeof source === "string" ? undefined : options.encoding;
  return usingContent(source, { name, encoding }, async (content) => {
    const format = content.zip ? "xlsx" : "csv";
    checkFormOptions(options, [reading.format, format]);
    const table = await openTable(content, format, wantedInVertexTable(options), options);
    const problem = withVertexRows(graph, await readVertexTable(table, options));
    const label = name ?? "the table of vertices";
    const notices = [...content.notices, ...table.notices].map((notice) => `In ${label}: ${notice}`);
    const given = table.how.filter(([role]) => ["id", "weight", "terminal", "fixed", "skipped"].includes(role));
    const how = [
      ...reading.how.filter(([role]) => !given.some(([replaced]) => replaced === role) || role === "skipped"),
      ...given.map(([role, value]) => [role, `${value} in ${label}`] as const),
    ];
    return { ...reading, problem: { ...problem, notices: [...problem.notices, ...notices] }, how };
  });
}
