import { InputError } from "@sfvs/core";
import { bedClaim } from "./formats/bed/reader.js";
import { type CsvLayout, csvLayoutOf } from "./formats/csv/layout.js";
import { delimiterOf } from "./formats/csv/reader.js";
import { sniffGraphFormat } from "./graph/index.js";
import { callForTable } from "./options.js";
import type { Content } from "./source/content.js";
import { filledCount, wantedBy } from "./table/header.js";
import { type BatchFormat, FORMATS, type Format, type ReadOptions } from "./types.js";

const BED_NAME = /\.bed\d*(\.b?gz)?$/i;
const CSV_NAME = /\.(csv|tsv|tab|psv)(\.b?gz)?$/i;

export function isBatchFormat(format: Format | undefined): format is BatchFormat {
  return format === "jsonl" || format === "graph6" || format === "sparse6";
}

/**
 * The format of an input: by the option, else by its name, else by its content. It waits for no more of a batch than
 * its first two lines.
 *
 * @throws InputError if the format cannot be told.
 */
export async function detectFormat(content: Content, options: ReadOptions): Promise<Format> {
  const { format, name = "" } = options;
  if (format !== undefined && content.zip !== (format === "xlsx")) {
    throw new InputError(
      `The input is ${content.zip ? "a zip archive, such as .xlsx is," : "text,"} and not ${format}.`,
      {
        hint: "Leave out --format.",
      },
    );
  }
  if (content.zip) return "xlsx";
  if (format !== undefined) return format;
  if (BED_NAME.test(name)) return "bed";
  const byName = sniffGraphFormat("", name);
  if (isBatchFormat(byName)) return byName;
  const opening = await content.head(hasTwoLines);
  const head = isBatchFormat(sniffGraphFormat(opening, name)) ? opening : await content.head();
  const graph = sniffGraphFormat(head, name);
  if (graph === "json" && (await opensWithLongJsonLine(content, head))) return "jsonl";
  if (graph === "json" || graph === "jsonl" || (graph !== undefined && byName !== undefined && byName !== "edges"))
    return graph;
  if (/^\s{0,1000}$/.test(head) && graph === undefined) throw new InputError("The input is empty.");
  return formatOfContent(head, graph, options);
}

function hasTwoLines(text: string): boolean {
  return /^[^\r\n]+[\r\n]\s*\S[^\r\n]*[\r\n]/.test(text.trimStart());
}

/** Looks past the head, when the first line of a JSON text is longer than that, for a second object. */
async function opensWithLongJsonLine(content: Content, head: string): Promise<boolean> {
  if (/[\r\n]/.test(head.trim()) || !head.trimStart().startsWith("{")) return false;
  // Only the last mark of the line and the first after it matter.
  let seam = head;
  for (;;) {
    const end = seam.search(/[\r\n]/);
    const next = end < 0 ? "" : seam.slice(end).trimStart();
    const last = (end < 0 ? seam : seam.slice(0, end)).trimEnd().slice(-1);
    if (next !== "") return last === "}" && next.startsWith("{");
    const piece = await content.peekInDocument();
    if (piece === undefined) return false;
    seam = `${last}${end < 0 ? "" : "\n"}${piece}`;
  }
}

/** Decides between a table, BED and what the graph readers make of the text. */
function formatOfContent(head: string, graph: Format | undefined, options: ReadOptions): Format {
  const namedAsEdges = sniffGraphFormat("", options.name) === "edges";
  const bed = options.delimiter === undefined && !namedAsEdges ? bedClaim(head) : undefined;
  if (bed === "declared") return "bed";
  const layout = csvLayoutOf(head, wantedBy(options), delimiterOf(options.delimiter));
  if (layout?.named && (graph === undefined || isSurelyHeader(layout))) return "csv";
  if (bed === "named") return "bed";
  if (CSV_NAME.test(options.name ?? "")) return "csv";
  if (bed === "shaped") return "bed";
  const weak = graph === undefined || graph === "edges" || graph === "metis";
  if (weak && callForTable(options)) return "csv";
  if (graph !== undefined) return graph;
  if (layout !== undefined && filledCount(layout.header) > 1) return "csv";
  throw new InputError("The format of the input cannot be told.", {
    hint: `Pass --format with one of ${FORMATS.join(", ")}.`,
  });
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
