import type { Notice, WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { listOf } from "../options.js";
import { looseName } from "../table/columns.js";
import { sampleAt } from "../table/sample.js";
import type { Table } from "../table/table.js";
import type { Reading, ReadOptions } from "../types.js";

/** Names of columns that nearly always ought to be the group. */
const GROUP_NAME =
  /^(groups?|chr|chrom|chromosome.*|chrname|genoname|rname|s?seq(names?|id)|contig(id|name)?|scaffold)$/;

/** An unused column such as `chrom` or `seqnames`, without which rows of different sequences meet. */
export function unusedGroups(table: Table, { problem }: Reading, options: ReadOptions): Notice[] {
  if ("edges" in problem || table.spans?.group !== undefined) return [];
  const holdsChromosomes = (index: number): boolean =>
    new Set(sampleAt(table, index)).size > 1 &&
    sampleAt(table, index).every((cell) => /^chr[\dXYM]/.test(String(cell)));
  const column = table.columns.unused.find(
    ({ name, index }) => GROUP_NAME.test(looseName(name)) || ("start" in problem && holdsChromosomes(index)),
  );
  if (column === undefined || (/^group/i.test(column.name) && problem.groups)) return [];
  return [{ text: `Rows meet whatever their ${quote(column.name)}.`, waysOut: [groupingBy(column.name, options)] }];
}

/** The way to group by one more column. */
export function groupingBy(name: string, { group }: ReadOptions): WayOut {
  return { options: { group: [...listOf(group), name].join(",") }, purpose: "to keep them apart" };
}
