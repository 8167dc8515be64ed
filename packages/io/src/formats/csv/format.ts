import { ANY_ROWS_OPTIONS, callForTable } from "../../options.js";
import { filledCount, wantedBy } from "../../table/header.js";
import type { Claim, Head } from "../descriptor.js";
import { type TableDescriptor, tableFormat } from "../table-format.js";
import { type CsvLayout, csvLayoutOf } from "./layout.js";
import { writeCsv } from "./writer.js";

export const csv: TableDescriptor<"csv"> = tableFormat({
  name: "csv",
  title: "a table",
  endings: ["csv", "tsv", "tab", "psv"],
  endingEvidence: "loose ending",
  options: ANY_ROWS_OPTIONS.filter((option) => option !== "sheet"),
  claim,
  table: async (content, wanted, options) => (await import("./reader.js")).csvTable(content, wanted, options),
  write: writeCsv,
});

function claim({ lines, options }: Head): Claim | undefined {
  const layout =
    options.noHeader && !options.vertices
      ? undefined
      : csvLayoutOf(lines, wantedBy(options), { delimiter: options.delimiter });
  if (layout?.named && isSurelyHeader(layout)) {
    return { evidence: "header", why: `line ${layout.header.line} names its columns` };
  }
  if (callForTable(options)) return { evidence: "options", why: "the options are those of a table" };
  if (layout?.isMarkdown) return { evidence: "pattern", why: "it is a table in Markdown" };
  return layout && filledCount(layout.header) > 1 ? { evidence: "possible", why: "it has columns" } : undefined;
}

/** A graph may well have an edge from `start` to `end`, but not with only titles above it and numbers below. */
function isSurelyHeader({ delimiter, above, header, below, hasRowNames }: CsvLayout): boolean {
  const width = filledCount(header);
  const namesEdges = header.cells.some((cell) => /^source$/i.test(String(cell)));
  const overNumbers = below
    .slice(0, 1)
    .every(({ cells }) => cells.filter((cell) => /\d/.test(String(cell))).length > 1);
  // Between spaces, a header of edges is left to the reader of edge lists, which knows their comments.
  const isEdgeTable = delimiter !== " " || hasRowNames;
  return above.every((row) => filledCount(row) < width) && (namesEdges ? isEdgeTable : overNumbers);
}
