import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { GraphBuilder } from "../graph/builder.js";
import { checkUndirected } from "../graph/errors.js";
import { counted, EDGE_WEIGHTS_IGNORED } from "../messages/wording.js";
import { NumberList } from "../number-list.js";
import type { Reading, ReadOptions } from "../types.js";
import { rowsOf } from "./rows.js";
import { type Table, textAt } from "./table.js";

/** Reads a table that has an edge in each row, in linear time. */
export async function readEdgeTable(table: Table, options: ReadOptions): Promise<Reading> {
  const { columns, how } = table;
  const source = columns.get(options.source ?? "source", "source");
  const target = columns.get(options.target ?? "target", "target");
  // Gephi's tables say in this column whether an edge is directed.
  const type = options.undirected ? undefined : columns.find("type");
  const graph = new GraphBuilder();
  const kept = {
    lines: new NumberList(Uint32Array),
    vertexLines: new NumberList(Uint32Array),
    ends: new NumberList(Int32Array),
    count: 0,
  };
  const skipped = { count: 0, line: 0 };

  await table.scan((cells, line) => {
    const from = textAt(cells, source.index);
    const to = textAt(cells, target.index);
    if (from === "" || to === "") {
      if (!options.skipInvalid) {
        throw new InputError(`The cell in ${quote(from === "" ? source.name : target.name)} is empty.`, {
          hint: "Pass --skip-invalid to leave out such rows, and list isolated vertices with --vertices.",
        });
      }
      if (skipped.count++ === 0) skipped.line = line;
      return;
    }
    if (type && /^directed$/i.test(textAt(cells, type.index))) checkUndirected(options, "The edge is directed");
    const known = graph.ids.length;
    const u = graph.vertex(from);
    const v = graph.vertex(to);
    graph.edge(u, v);
    if (!options.keepRows) return;
    for (let fresh = known; fresh < graph.ids.length; fresh++) kept.vertexLines.set(fresh, line);
    kept.ends.set(2 * kept.count, u);
    kept.ends.set(2 * kept.count + 1, v);
    kept.lines.set(kept.count++, line);
  });

  how.push(["source", `column ${source.name}`], ["target", `column ${target.name}`]);
  for (const notice of table.notices) graph.notice(notice);
  if (columns.has("weight")) graph.notice(EDGE_WEIGHTS_IGNORED);
  if (skipped.count > 0) {
    how.push(["skipped", counted(skipped.count, "invalid row")]);
    graph.notice(`Skipped ${counted(skipped.count, "row")} with an empty end. The first is on line ${skipped.line}.`);
  }
  const reading = { problem: graph.build(options.multigraph), format: table.format, how };
  if (!options.keepRows) return reading;
  const ends = kept.ends.toArray(2 * kept.count);
  const rows = rowsOf(table, {
    lines: kept.lines.toArray(kept.count),
    vertexLines: kept.vertexLines.toArray(graph.ids.length),
    isChosen: (row, flags) => flags[ends[2 * row]] === 1 && flags[ends[2 * row + 1]] === 1,
  });
  return { ...reading, rows };
}
