import { InputError } from "@sfvs/core";
import { usingContent } from "../file.js";
import { csv } from "../formats/csv/format.js";
import { xlsx } from "../formats/xlsx/format.js";
import { checkFormOptions, vertexTableOptions } from "../options.js";
import type { Reading, ReadOptions } from "../types.js";
import { readVertexTable, wantedInVertexTable, withVertexRows } from "./vertex-table.js";

/** The graph of `reading`, with the data of a table of its vertices. */
export async function withVertices(
  reading: Reading,
  vertices: NonNullable<ReadOptions["vertices"]>,
  options: ReadOptions,
): Promise<Reading> {
  const graph = reading.problem;
  if (!("edges" in graph)) {
    throw new InputError(`A table of vertices does not apply to the ${graph.kind} model.`, {
      waysOut: [{ options: { vertices: false }, purpose: "" }],
    });
  }
  const { source, name } = vertices;
  const { wording, signal } = options;
  const encoding = typeof source === "string" ? undefined : options.encoding;
  return usingContent(source, { name, encoding, wording, signal }, async (content) => {
    const format = content.zip ? xlsx : csv;
    checkFormOptions(options, [reading.format, format.name]);
    const own = vertexTableOptions(options);
    const table = await format.table(content, wantedInVertexTable(own), own);
    const problem = withVertexRows(graph, await readVertexTable(table, own));
    const label = name ?? "the table of vertices";
    const notices = [...content.notices, ...table.notices].map((notice) => ({
      ...notice,
      text: `In ${label}: ${notice.text}`,
    }));
    const given = table.how.filter(([role]) => ["id", "weight", "terminal", "fixed", "skipped"].includes(role));
    const how = [
      ...reading.how.filter(([role]) => !given.some(([replaced]) => replaced === role) || role === "skipped"),
      ...given.map(([role, value]) => [role, `${value} in ${label}`] as const),
    ];
    return { ...reading, problem, how, notices: [...reading.notices, ...notices] };
  });
}
