import { readLines } from "../../graph/line-reader.js";
import { GRAPH_OPTIONS } from "../../graph/options.js";
import { afterComments } from "../../syntax/preamble.js";
import { type Descriptor, declared } from "../descriptor.js";

const OPENING = /^(?:(?:Creator|Version|comment)\s+(?:"[^"]*"|[\d.]+)\s+){0,9}graph\s*\[/i;

export const gml: Descriptor<"gml"> = {
  name: "gml",
  title: "GML",
  endings: ["gml"],
  options: GRAPH_OPTIONS,
  claim: ({ text }) => declared(OPENING.test(afterComments(text)), 'it opens with "graph ["'),
  read: async ({ text }, options) => readLines(text, new (await import("./reader.js")).GmlReader(options)),
};
