import { bedTable } from "../formats/bed/reader.js";
import { csvLayoutOf } from "../formats/csv/layout.js";
import { csvTable, delimiterOf } from "../formats/csv/reader.js";
import type { Content } from "../source/content.js";
import type { ReadOptions } from "../types.js";
import type { Wanted } from "./header.js";
import type { Table } from "./table.js";

/** Finds a table's header, preferring a row with the wanted names, and leaves its rows to be scanned. */
export async function openTable(
  content: Content,
  format: Table["format"],
  wanted: Wanted,
  options: ReadOptions,
): Promise<Table> {
  if (format === "xlsx") {
    const { xlsxTable } = await import("../formats/xlsx/table.js");
    return xlsxTable(await content.allBytes(), wanted, options.sheet);
  }
  const head = await content.head();
  if (format === "bed") return bedTable(content, head);
  return csvTable(content, csvLayoutOf(head, wanted, delimiterOf(options.delimiter)));
}
