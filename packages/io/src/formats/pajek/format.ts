import { readLines } from "../../graph/line-reader.js";
import { GRAPH_OPTIONS } from "../../graph/options.js";
import { afterComments } from "../../syntax/preamble.js";
import { type Descriptor, declared } from "../descriptor.js";

const OPENING = /^\*(?:vertices|network|partition|vector)\b/i;

export const pajek: Descriptor<"pajek"> = {
  name: "pajek",
  title: "Pajek",
  endings: ["net", "pajek", "paj"],
  options: GRAPH_OPTIONS,
  claim: ({ text }) => declared(OPENING.test(afterComments(text)), 'it opens with a section such as "*Vertices"'),
  read: async ({ text }, options) => readLines(text, new (await import("./reader.js")).PajekReader(options)),
};
