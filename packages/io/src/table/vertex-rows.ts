import { type Id, InputError } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { firstRepeat } from "../cells/repeats.js";
import { Stretch } from "../cells/stretch.js";
import { counted } from "../messages/wording.js";
import { NumberList } from "../number-list.js";
import type { ReadOptions } from "../types.js";
import type { Column } from "./columns.js";
import { FlagColumn } from "./flag-column.js";
import type { NumericColumn, NumericColumns } from "./numeric-columns.js";
import { type Cell, type RowVisitor, type Table, textAt } from "./table.js";

const TOTAL = /^(grand )?(totals?|sum|average|mean|summe|gesamt|ergebnis|totaal|totale|somme):?$/i;

/** What to read from each row, beside its terminal and fixed flags. */
export interface RowPlan {
  readonly numeric: NumericColumns;
  /** A row is invalid unless these and the weight can be read. */
  readonly positions: readonly NumericColumn[];
  readonly weight: Column | undefined;
  /** Without one, a row's id is its number. */
  readonly id: Column | undefined;
  /** Sees each row that becomes a vertex. */
  readonly visit?: RowVisitor;
}

/** An array is absent where the table has no such column. */
export interface VertexRows {
  readonly ids: Id[];
  /** The line of each vertex. */
  readonly lines: Uint32Array;
  readonly weight?: Float64Array;
  readonly terminal?: Uint8Array;
  readonly fixed?: Uint8Array;
}

/**
 * Reads a table that has a vertex in each row, in linear time, and adds to its summary and notices.
 * @throws InputError for an invalid row, unless such rows are to be skipped, and for an id that occurs twice.
 */
export async function readVertexRows(table: Table, options: ReadOptions, plan: RowPlan): Promise<VertexRows> {
  const { numeric, id, visit } = plan;
  const weight = plan.weight && numeric.numbers(plan.weight);
  const required = weight ? [...plan.positions, weight] : plan.positions;
  const terminal = options.terminals ? undefined : FlagColumn.of(options.terminal, "terminal", table.columns, numeric);
  const fixed = FlagColumn.of(options.fixed, "fixed", table.columns, numeric);
  const ids: Id[] = [];
  const lines = new NumberList(Uint32Array);
  const skipped = { count: 0, first: "" };

  let label: Cell = "";

  await table.scan((cells, line) => {
    const v = ids.length;
    for (let i = 0; i < required.length; i++) {
      if (required[i].read(cells, v, line)) continue;
      if (!options.skipInvalid) {
        throw new InputError(required[i].fault(cells), { hint: "Pass --skip-invalid to leave out such rows." });
      }
      if (skipped.count++ === 0) skipped.first = `line ${line}: ${required[i].fault(cells)}`;
      return;
    }
    checkCount("vertices", v + 1);
    ids.push((id && textAt(cells, id.index)) || v + skipped.count + 1);
    lines.set(v, line);
    label = cells[0];
    terminal?.read(cells, v, line);
    fixed?.read(cells, v, line);
    visit?.(cells, line);
  });

  const n = ids.length;
  if (n === 0 && skipped.count > 0) throw new InputError(`No row can be read. The first is on ${skipped.first}`);
  const rows = {
    ids,
    lines: lines.toArray(n),
    weight: weight?.values(n),
    terminal: terminal?.values(n),
    fixed: fixed?.values(n),
  };
  if (id) checkDistinct(rows, plan.positions.length > 0);
  table.how.push(["id", id ? `column ${id.name}` : "row number"]);
  if (weight) table.how.push(["weight", `column ${weight.name}`]);
  if (terminal) table.how.push(["terminal", terminal.description]);
  if (fixed) table.how.push(["fixed", fixed.description]);
  if (terminal && n > 0 && !rows.terminal?.includes(1)) {
    table.notices.push(`No row is a terminal by ${terminal.description}.`);
  }
  if (TOTAL.test(String(label)))
    table.notices.push(
      `Line ${rows.lines[n - 1]}, ${quote(label)}, was read as a row like any other. If it sums up the rest, delete it.`,
    );
  if (skipped.count > 0) {
    table.how.push(["skipped", counted(skipped.count, "invalid row")]);
    table.notices.push(`Skipped ${counted(skipped.count, "invalid row")}. The first is on ${skipped.first}`);
  }
  return rows;
}

function checkDistinct({ ids, lines }: VertexRows, mayNumber: boolean): void {
  const repeat = firstRepeat(
    Int32Array.from(ids, (id) => Stretch.of(String(id)).hash()),
    (v) => String(ids[v]),
  );
  if (repeat === undefined) return;
  throw new InputError(`The id ${quote(ids[repeat.at])} is already on line ${lines[repeat.earlier]}.`, {
    line: lines[repeat.at],
    hint: `Pass --id a column whose values all differ${mayNumber ? ", or --id row to number the rows" : ""}.`,
  });
}
