import type { Notice, WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { listOf } from "../options.js";
import { looseName } from "../table/columns.js";
import type { Table } from "../table/table.js";
import type { Reading, ReadOptions } from "../types.js";

/** Names of columns that nearly always ought to be the group. */
const GROUP_NAME = /^(groups?|chr|chrom|chromosome(name)?|chrname|seq(names?|id)|contig(id|name)?|scaffold)$/;

/** An unused column such as `chrom` or `seqnames`, without which rows of different sequences meet. */
export function unusedGroups(table: Table, { problem }: Reading, options: ReadOptions): Notice[] {
  if ("edges" in problem || table.spans?.group !== undefined) return [];
  const column = table.columns.unused.find(({ name }) => GROUP_NAME.test(looseName(name)));
  if (column === undefined || (/^group/i.test(column.name) && problem.groups)) return [];
  return [{ text: `Rows meet whatever their ${quote(column.name)}.`, waysOut: [groupingBy(column.name, options)] }];
}

/** The way to group by one more column. */
export function groupingBy(name: string, { group }: ReadOptions): WayOut {
  return { options: { group: [...listOf(group), name].join(",") }, purpose: "to keep them apart" };
}
