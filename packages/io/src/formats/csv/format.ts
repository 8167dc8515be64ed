import { GRAPH_OPTIONS } from "../../graph/options.js";
import { callForTable, TABLE_OPTIONS } from "../../options.js";
import { filledCount, wantedBy } from "../../table/header.js";
import type { Claim, Descriptor, Head } from "../descriptor.js";
import { tableFormat } from "../table-format.js";
import { type CsvLayout, csvLayoutOf } from "./layout.js";
import { csvTable, delimiterOf } from "./reader.js";
import { writeCsv } from "./writer.js";

export const csv: Descriptor<"csv"> = tableFormat({
  name: "csv",
  title: "a table",
  endings: ["csv", "tsv", "tab", "psv"],
  endingEvidence: "loose ending",
  options: [...TABLE_OPTIONS.filter((option) => option !== "sheet"), ...GRAPH_OPTIONS],
  claim,
  table: async (content, wanted, options) =>
    csvTable(content, csvLayoutOf(await content.head(), wanted, delimiterOf(options.delimiter))),
  write: writeCsv,
});

function claim({ lines, options }: Head): Claim | undefined {
  const layout = csvLayoutOf(lines.join("\n"), wantedBy(options), delimiterOf(options.delimiter));
  if (layout?.named && isSurelyHeader(layout)) {
    return { evidence: "header", why: `line ${layout.header.line} names its columns` };
  }
  if (callForTable(options)) return { evidence: "options", why: "the options are those of a table" };
  return layout && filledCount(layout.header) > 1 ? { evidence: "possible", why: "it has columns" } : undefined;
}

/** A graph may well have an edge from `start` to `end`, but not with only titles above it and numbers below. */
function isSurelyHeader({ delimiter, above, header, below }: CsvLayout): boolean {
  const width = filledCount(header);
  const namesEdges = header.cells.some((cell) => /^source$/i.test(String(cell)));
  const overNumbers = below
    .slice(0, 1)
    .every(({ cells }) => cells.filter((cell) => /\d/.test(String(cell))).length > 1);
  // Between spaces, a header of edges is left to the reader of edge lists, which knows their comments.
  return above.every((row) => filledCount(row) < width) && (namesEdges ? delimiter !== " " : overNumbers);
}
