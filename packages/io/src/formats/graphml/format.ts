import { GRAPH_OPTIONS } from "../../graph/options.js";
import { xmlRootOf } from "../../syntax/preamble.js";
import { type Descriptor, declared } from "../descriptor.js";
import { writeGraphml } from "./writer.js";

export const graphml: Descriptor<"graphml"> = {
  name: "graphml",
  title: "GraphML",
  endings: ["graphml"],
  options: GRAPH_OPTIONS,
  claim: ({ text }) => declared(xmlRootOf(text) === "graphml", "its root element is <graphml>"),
  read: async ({ text }, options) => (await import("./reader.js")).readGraphml(text, options),
  write: writeGraphml,
};
