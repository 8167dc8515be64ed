import { BARE_OPTIONS } from "../../graph/options.js";
import { listFormat } from "../../graph/sniff-list.js";
import { dataLines } from "../../syntax/preamble.js";
import type { Descriptor } from "../descriptor.js";

export const metis: Descriptor<"metis"> = {
  name: "metis",
  title: "METIS",
  endings: ["metis", "chaco"],
  options: BARE_OPTIONS,
  claim: ({ lines, named }) =>
    listFormat(dataLines(lines)) === "metis" && named === undefined
      ? { evidence: "shape", why: "it has two counts above lists of numbers" }
      : undefined,
  read: async ({ text }, options) => (await import("../../graph/metis-or-edges.js")).readList("metis", text, options),
};
