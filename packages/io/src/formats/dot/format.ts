import { readLines } from "../../graph/line-reader.js";
import { GRAPH_OPTIONS } from "../../graph/options.js";
import { afterComments } from "../../syntax/preamble.js";
import { type Descriptor, declared } from "../descriptor.js";
import { writeDot } from "./writer.js";

const OPENING = /^(?:strict\s+)?(?:di)?graph\b\s*(?:(?:"[^"]*"|[^\s"{[,;]+)\s*)?(?:\{|\/[/*])/i;

export const dot: Descriptor<"dot"> = {
  name: "dot",
  title: "DOT",
  endings: ["dot", "gv"],
  options: GRAPH_OPTIONS,
  claim: ({ text }) => declared(OPENING.test(afterComments(text)), 'it opens with "graph {" or "digraph {"'),
  read: async ({ text }, options) => readLines(text, new (await import("./reader.js")).DotReader(options)),
  write: writeDot,
};
