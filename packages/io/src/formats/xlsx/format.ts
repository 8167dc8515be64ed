import { GRAPH_OPTIONS } from "../../graph/options.js";
import { TABLE_OPTIONS } from "../../options.js";
import type { Descriptor } from "../descriptor.js";
import { tableFormat } from "../table-format.js";

export const xlsx: Descriptor<"xlsx"> = tableFormat({
  name: "xlsx",
  title: "a workbook",
  endings: ["xlsx"],
  // Programs save delimited text under this name, so that a spreadsheet opens it.
  endingEvidence: "none",
  options: [...TABLE_OPTIONS.filter((option) => option !== "delimiter"), ...GRAPH_OPTIONS],
  claim: ({ zip }) => (zip ? { evidence: "certain", why: "it is a zip archive" } : undefined),
  table: async (content, wanted, options) =>
    (await import("./table.js")).xlsxTable(await content.allBytes(), wanted, options.sheet),
});
