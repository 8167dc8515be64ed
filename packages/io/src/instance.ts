import { InputError } from "@sfvs/core";
import { usingContent } from "./file.js";
import { readGraph } from "./graph/index.js";
import { checkFormOptions, graphOptions, isTableFormat } from "./options.js";
import type { Content } from "./source/content.js";
import { wantedBy } from "./table/header.js";
import { openTable } from "./table/open-table.js";
import { readTable } from "./table/read-table.js";
import { readVertexTable, wantedInVertexTable, withVertexRows } from "./table/vertex-table.js";
import { withTerminals } from "./terminals.js";
import type { Format, Reading, ReadOptions } from "./types.js";

/** Reads one instance of a known format, with the options that apply to every format. */
export async function readInstance(content: Content, format: Format, options: ReadOptions): Promise<Reading> {
  const { vertices, terminals } = options;
  if (vertices === undefined) checkFormOptions(options, [format]);
  let reading = withTextNotes(await readOwn(content, format, options), content);
  if (vertices !== undefined) reading = await withVertices(reading, vertices, options);
  if (terminals === undefined) return reading;
  return {
    ...reading,
    problem: withTerminals(reading.problem, terminals),
    how: [...reading.how.filter(([label]) => label !== "terminal"), ["terminal", "the ids given"]],
  };
}

async function readOwn(content: Content, format: Format, options: ReadOptions): Promise<Reading> {
  if (isTableFormat(format)) return readTable(await openTable(content, format, wantedBy(options), options), options);
  content.keepNothing();
  return readGraph(format, content.text, graphOptions(options));
}

function withTextNotes(reading: Reading, content: Content): Reading {
  if (content.zip || content.encoding === "utf-8") return reading;
  const { problem, how } = reading;
  return {
    ...reading,
    problem: { ...problem, notices: [...content.notices, ...problem.notices] },
    how: [["encoding", content.encoding], ...how],
  };
}

async function withVertices(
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
