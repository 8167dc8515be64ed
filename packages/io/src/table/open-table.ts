import { descriptorOf } from "../formats/index.js";
import type { Content } from "../source/content.js";
import type { ReadOptions } from "../types.js";
import type { Wanted } from "./header.js";
import type { Table } from "./table.js";

/** Finds a table's header, preferring a row with the wanted names, and leaves its rows to be scanned. */
export function openTable(
  content: Content,
  format: Table["format"],
  wanted: Wanted,
  options: ReadOptions,
): Promise<Table> {
  return descriptorOf(format).table?.(content, wanted, options) as Promise<Table>;
}
