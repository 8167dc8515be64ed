import type { Notice } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { parseFlag } from "../cells/flag.js";
import { AS_DIRECTED } from "../graph/direction.js";
import { looseName } from "../table/columns.js";
import { sampleAt } from "../table/sample.js";
import type { Table } from "../table/table.js";
import type { Reading, ReadOptions } from "../types.js";

/** What R, pandas, databases and spreadsheets write for no value. */
const NO_VALUE = /^(?:NA|NaN|nan|NULL|null|None|\\N|#N\/A|<NA>)$/;
/** What a spreadsheet makes of a long number. */
const ROUNDED = /^\d[.,]\d{1,5}E\+\d\d$/;

/** In the first rows of a table of edges: ends that are no single id, and a column that gives direction. */
export function edgeCells(table: Table, { problem }: Reading, options: ReadOptions): Notice[] {
  if (!("edges" in problem)) return [];
  const ends = [...table.columns.roles].filter(([, role]) => role === "source" || role === "target");
  const ids = new Set(ends.flatMap(([index]) => sampleAt(table, index)).map(String));
  const isList = (id: string): boolean => /[,;|]/.test(id) && id.split(/\s*[,;|]\s*/).every((part) => ids.has(part));
  const doubts: [(id: string) => boolean, string][] = [
    [(id) => NO_VALUE.test(id), "If it stands for none, delete those rows."],
    [(id) => ROUNDED.test(id), "If a spreadsheet has rounded it, several ids may have become one."],
    [isList, "If it lists several, give each a row."],
  ];
  const notices = doubts.flatMap(([isOdd, advice]): Notice | [] => {
    const id = [...ids].find(isOdd);
    const isRead = id !== undefined && Array.prototype.includes.call(problem.ids, id);
    return isRead ? { text: `Took ${quote(id)} as the id of one vertex. ${advice}` } : [];
  });
  const direction = table.columns.unused.find(
    ({ name, index }) =>
      /^(is)?directed$/.test(looseName(name)) && sampleAt(table, index).some((cell) => parseFlag(String(cell))),
  );
  if (direction && problem.kind === "graph" && !options.undirected)
    notices.push({ text: `Ignored the column ${quote(direction.name)}.`, waysOut: [AS_DIRECTED] });
  return notices;
}
