import { GRAPH_OPTIONS } from "../../graph/options.js";
import { xmlRootOf } from "../../syntax/preamble.js";
import { type Descriptor, declared } from "../descriptor.js";

export const gexf: Descriptor<"gexf"> = {
  name: "gexf",
  title: "GEXF",
  endings: ["gexf"],
  options: GRAPH_OPTIONS,
  claim: ({ text }) => declared(xmlRootOf(text) === "gexf", "its root element is <gexf>"),
  read: async ({ text }, options) => (await import("./reader.js")).readGexf(text, options),
};
