import { readLines } from "../../graph/line-reader.js";
import { BARE_OPTIONS } from "../../graph/options.js";
import type { Claim, Descriptor, Head } from "../descriptor.js";
import { blankSeparatedRows } from "../edges/format.js";

export const adjlist: Descriptor<"adjlist"> = {
  name: "adjlist",
  title: "an adjacency list",
  endings: ["adjlist"],
  options: BARE_OPTIONS,
  claim,
  read: async ({ text }, options) => readLines(text, new (await import("./reader.js")).AdjacencyListReader(options)),
};

/** Any words in lines are a legal adjacency list, so it takes more: each vertex has a line, and only one. */
function claim(head: Head): Claim | undefined {
  const rows = blankSeparatedRows(head).map(([first, ...rest]) => [first?.replace(/:$/, ""), ...rest]);
  const heads = new Set(rows.map(([id]) => id));
  const neighbours = rows.flatMap((row) => row.slice(1));
  if (heads.size < rows.length || rows.every((row) => row.length === rows[0].length)) return undefined;
  const why = "each line lists a vertex and then others";
  // NetworkX opens the file with the command, the time and the name of the graph.
  if (/^# GMT /.test(head.lines[1] ?? "")) return { evidence: "pattern", why };
  return 2 * neighbours.filter((id) => heads.has(id)).length > neighbours.length
    ? { evidence: "hint", why }
    : undefined;
}
