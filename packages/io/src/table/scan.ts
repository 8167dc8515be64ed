import { InputError, type WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { isTotal } from "../doubts/total-row.js";
import { counted } from "../messages/wording.js";
import { listOf } from "../options.js";
import type { ReadOptions } from "../types.js";
import type { Columns } from "./columns.js";
import type { Row } from "./row.js";
import { type RowFilter, rowFilter } from "./row-tests.js";
import type { Table } from "./table.js";

/** Why a row cannot be read, though the others may be. */
export interface Flaw {
  readonly reason: string;
  readonly hint?: string;
  /** A way to read the row after all. If it is the likelier one, it is offered before that of leaving the row out. */
  readonly wayOut?: WayOut;
  readonly isLikely?: boolean;
}

const SKIP: WayOut = { options: { skipInvalid: true }, purpose: "to leave out such rows" };

/**
 * Passes each row that the options ask for to `take`, with its number among all rows of data, and accounts for the
 * others in the table's summary and notices. Take the columns first.
 *
 * @throws InputError with its line for the first flaw, unless such rows are to be skipped.
 */
export async function scanRows(
  table: Table,
  options: ReadOptions,
  take: (row: Row, number: number) => Flaw | undefined,
): Promise<void> {
  const { columns, how, notices } = table;
  const filters = listOf(options.where).map((text) => rowFilter(text, table, options));
  const filtered = filters.map(({ column }) => column.index);
  const taken = [...columns.roles.keys()];
  let count = 0;
  let passed = 0;
  let skipped = 0;
  let firstSkipped = "";

  await table.scan((row) => {
    count++;
    try {
      let flaw = row.faults && faultIn(row, filtered, columns);
      if (flaw === undefined && !passesAll(row, filters)) return;
      passed++;
      flaw ??= (row.faults && faultIn(row, taken, columns)) ?? take(row, count);
      if (flaw === undefined) return;
      if (!options.skipInvalid) throw errorOf(explained(flaw, row, columns));
      if (skipped++ === 0) firstSkipped = `line ${row.line}: ${explained(flaw, row, columns).reason}`;
    } catch (error) {
      throw error instanceof InputError ? error.at({ line: row.line }) : error;
    }
  });

  if (skipped > 0 && skipped === passed) throw new InputError(`No row can be read. The first is on ${firstSkipped}`);
  const tests = filters.map(({ description }) => description).join(" and ");
  if (filters.length > 0) how.push(["where", `${tests}: ${passed} of ${counted(count, "row")}`]);
  if (passed === 0) notices.push({ text: count === 0 ? "The table has no rows to solve." : `No row passes ${tests}.` });
  if (skipped === 0) return;
  how.push(["skipped", counted(skipped, "invalid row")]);
  notices.push({ text: `Skipped ${counted(skipped, "invalid row")}. The first is on ${firstSkipped}` });
}

function passesAll(row: Row, filters: readonly RowFilter[]): boolean {
  for (let i = 0; i < filters.length; i++) if (!filters[i].passes(row)) return false;
  return true;
}

function faultIn(row: Row, indices: readonly number[], columns: Columns): Flaw | undefined {
  const index = indices.find((each) => row.faults?.has(each));
  if (index === undefined) return undefined;
  return {
    reason: `The cell in ${quote(columns.names[index])} holds ${row.faults?.get(index)}.`,
    hint: "Have a spreadsheet program calculate the workbook, mend any errors, and save it.",
  };
}

/** The flaw, or the better reason that the row is no row of data at all. */
function explained(flaw: Flaw, row: Row, columns: Columns): Flaw {
  const cells = row.kept.cells.map(String);
  const total = cells.find(isTotal);
  if (total !== undefined) return { reason: `This is a total row, ${quote(total)}.`, hint: "Delete it." };
  if (row.width === 1 && /^(```|~~~)/.test(cells[0]))
    return { reason: "This line is a Markdown fence.", hint: "Delete it." };
  const isHeader = columns.line !== undefined && columns.names.every((name, index) => name === (cells[index] ?? ""));
  return isHeader ? { reason: "This row repeats the header.", hint: "Delete it." } : flaw;
}

function errorOf({ reason, hint, wayOut, isLikely }: Flaw): InputError {
  const waysOut = wayOut === undefined ? [SKIP] : isLikely ? [wayOut, SKIP] : [SKIP, wayOut];
  return new InputError(reason, { hint, waysOut });
}

export function emptyCell(name: string): Flaw {
  return { reason: `The cell in ${quote(name)} is empty.` };
}
