import type { GraphBuilder } from "../../graph/builder.js";
import type { Content } from "../../source/content.js";
import { rowsOfEdges } from "../../table/rows.js";
import { textCopier } from "../../table/text-copier.js";
import type { Reading } from "../../types.js";
import { writtenCell } from "../csv/cell.js";
import type { Separator } from "./line.js";
import { fieldOf } from "./writer.js";

interface Listing {
  /** The line of each listed edge. */
  readonly lines: Uint32Array;
  readonly separator: Separator;
  /** 0 if there is none. */
  readonly headerLine: number;
}

/** The lines of an edge list as rows. Every copy has the comments and the header. */
export function edgeListRows(content: Content, graph: GraphBuilder, listing: Listing): Pick<Reading, "edgeRows"> {
  const { lines, separator, headerLine } = listing;
  const ends = graph.listedEdges();
  const vertexLines = new Uint32Array(graph.ids.length);
  const isEdge = new Uint8Array((lines.at(-1) ?? 0) + 1);
  for (const line of lines) isEdge[line] = 1;
  const extendRow = (text: string, cell: string | number): string => {
    // The cell goes before a comment.
    const cut = text.includes('"') ? -1 : text.search(/\s+#\s/);
    const [row, comment] = cut < 0 ? [text.trimEnd(), ""] : [text.slice(0, cut), text.slice(cut)];
    return row + separator + (separator === " " ? fieldOf(cell) : writtenCell(cell, separator)) + comment;
  };
  const copier = textCopier(content, {
    isFraming: (line) => !isEdge[line],
    extendRow,
    extendFraming: (text, line, name) => (line === headerLine ? extendRow(text, name) : text),
  });
  return { edgeRows: rowsOfEdges(copier, { keys: lines, ends, vertexLines }, true).edgeRows };
}
