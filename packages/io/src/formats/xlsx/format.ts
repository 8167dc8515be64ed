import { ANY_ROWS_OPTIONS } from "../../options.js";
import { type TableDescriptor, tableFormat } from "../table-format.js";

export const xlsx: TableDescriptor<"xlsx"> = tableFormat({
  name: "xlsx",
  title: "a workbook",
  endings: ["xlsx"],
  // Programs save delimited text under this name, so that a spreadsheet opens it.
  endingEvidence: "none",
  options: ANY_ROWS_OPTIONS.filter((option) => option !== "delimiter"),
  claim: ({ zip }) => (zip ? { evidence: "certain", why: "it is a zip archive" } : undefined),
  table: async (content, wanted, options) => (await import("./table.js")).xlsxTable(content, wanted, options),
});
