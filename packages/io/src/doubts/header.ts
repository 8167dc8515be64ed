import type { Notice } from "@sfvs/core";
import { isPosition, kindOf } from "../cells/kind.js";
import { counted } from "../messages/wording.js";
import { filledCount } from "../table/header.js";
import type { Cell, Table } from "../table/table.js";

/** Whether a row has two numbers or times, as a title or a header seldom has. */
function hasValues(cells: readonly Cell[]): boolean {
  return cells.slice(0, 50).filter((cell) => isPosition(kindOf([cell]))).length >= 2;
}

/** Data that was not read as such: a header that looks like a row, or rows above the header. */
export function headerDoubts({ columns, above = [] }: Table): Notice[] {
  const { names, line, roles } = columns;
  if (line === undefined) return [];
  const noHeader = [{ options: { noHeader: true }, purpose: "if the table has no header" }];
  if ([...roles.keys()].every((index) => /^\d{1,2}$/.test(names[index]))) {
    return [{ text: `Line ${line} was taken as the header, though it looks like data.`, waysOut: noHeader }];
  }
  const width = filledCount({ cells: names, line });
  const rows = above.filter((row) => filledCount(row) >= width && hasValues(row.cells));
  if (rows.length === 0) return [];
  return [
    {
      text: `Left out ${counted(rows.length, "row")} above the header on line ${line}, the first on line ${rows[0].line}.`,
    },
  ];
}
