import { BARE_OPTIONS } from "../../graph/options.js";
import { listFormat } from "../../graph/sniff-list.js";
import { dataLines } from "../../syntax/preamble.js";
import type { Descriptor } from "../descriptor.js";
import { writeEdgeList } from "./writer.js";

export const edges: Descriptor<"edges"> = {
  name: "edges",
  title: "an edge list",
  endings: ["edges", "edgelist", "edge", "el", "ncol"],
  options: BARE_OPTIONS,
  endingEvidence: "shape",
  claim: ({ lines, ending }) =>
    (listFormat(dataLines(lines)) ?? (ending === "graph" && "edges")) === "edges"
      ? { evidence: "shape", why: "its lines are pairs of ids" }
      : undefined,
  read: async ({ text }, options) => (await import("../../graph/metis-or-edges.js")).readList("edges", text, options),
  write: writeEdgeList,
};
