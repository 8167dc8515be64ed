import { type CircularArcProblem, InputError, type IntervalProblem, type ModelProblem } from "@sfvs/core";
import type { Reading, ReadOptions } from "../types.js";
import type { Column } from "./columns.js";
import { GroupColumns } from "./groups.js";
import { type NumericColumn, NumericColumns } from "./numeric-columns.js";
import { rowsOf } from "./rows.js";
import type { Scale } from "./scale.js";
import { checkOrder, checkPeriodUnit, lengthsOf, parsePeriod } from "./spans.js";
import type { Table } from "./table.js";
import { readVertexRows } from "./vertex-rows.js";

const AXIS_WORDS = { clock: "clock times", date: "dates", datetime: "dates and times" };

/** Reads intervals, or with a period arcs. */
export async function readSpanTable(table: Table, options: ReadOptions): Promise<Reading> {
  const period = options.period === undefined ? undefined : parsePeriod(options.period);
  const byLength = options.weight === "length";
  const numeric = new NumericColumns(table, options);
  const start = numeric.positions(table.columns.get(options.start ?? "start", "start"));
  const end = numeric.positions(table.columns.get(options.end ?? "end", "end"), start);
  const weight = byLength ? undefined : table.columns.optional(options.weight, "weight");
  const { base, lines, values } = await readPlacedRows(table, options, numeric, { start, end }, weight);

  const { scale } = start;
  const timed = scale.axis !== "number";
  const endpoints = options.endpoints ?? (timed || table.format === "bed" ? "half-open" : "closed");
  const spans = { ...base, start: values[0], end: values[1], endpoints };
  let problem: IntervalProblem | CircularArcProblem;
  if (period === undefined) {
    problem = { kind: "interval", ...spans };
    checkOrder(problem, scale, lines);
  } else {
    checkPeriodUnit(period, scale, spans.start);
    problem = { kind: "circular-arc", ...spans, period: period.length };
    table.how.push(["period", `${String(options.period).trim()}${timed && !period.timed ? " seconds" : ""}`]);
  }
  table.how.push(["endpoints", `${endpoints}: rows that only touch ${endpoints === "closed" ? "" : "do not "}meet`]);
  if (byLength) {
    problem.weight.set(lengthsOf(problem, scale.kind));
    table.how.push(["weight", timed ? "length in seconds" : "length"]);
    if (table.columns.has("length")) {
      table.notices.push('The weight is the length from start to end. For the column "length", pass --weight LENGTH.');
    }
  }
  return { ...readingOf(table, options, problem, lines), axis: scale.axis };
}

/** Reads two rankings. */
export async function readPermutationTable(table: Table, options: ReadOptions): Promise<Reading> {
  const numeric = new NumericColumns(table, options);
  const top = numeric.positions(table.columns.get(options.top ?? "top", "top"));
  const bottom = numeric.positions(table.columns.get(options.bottom ?? "bottom", "bottom"));
  const weight = table.columns.optional(options.weight, "weight");
  const { base, lines, values } = await readPlacedRows(table, options, numeric, { top, bottom }, weight);
  return readingOf(table, options, { kind: "permutation", ...base, top: values[0], bottom: values[1] }, lines);
}

/** The part of reading that the models share. `roles` has the two columns that place a row. */
async function readPlacedRows(
  table: Table,
  options: ReadOptions,
  numeric: NumericColumns,
  roles: Record<string, NumericColumn>,
  weight: Column | undefined,
) {
  const { columns, how, notices } = table;
  const positions = Object.values(roles);
  const id = options.id === "row" && !columns.has("row") ? undefined : columns.optional(options.id, "id");
  const groups = new GroupColumns(table, options.group);
  const layoutLines = how.length;
  const rows = await readVertexRows(table, options, {
    numeric,
    positions,
    weight,
    id,
    visit: (cells) => groups.read(cells),
  });
  const n = rows.ids.length;
  if (options.dateOrder !== undefined && n > 0 && positions.every(({ scale }) => scale.kind !== "date")) {
    throw new InputError(`--date-order does not apply, since ${Object.keys(roles).join(" and ")} hold no dates.`);
  }
  const values = positions.map((column) => column.values(n));
  const placed = Object.entries(roles).map(([role, { name, scale }]): [string, string] => [
    role,
    described(name, scale),
  ]);
  how.splice(layoutLines, 0, ...placed);
  numeric.report();
  if (n === 0) notices.push("The table has no rows to solve.");
  const base = {
    ids: rows.ids,
    weight: rows.weight ?? new Float64Array(n).fill(1),
    terminal: rows.terminal ?? new Uint8Array(n).fill(1),
    fixed: rows.fixed ?? new Uint8Array(n),
    notices,
    ...groups.finish(positions[0].scale.kind === "clock" && options.period === undefined),
  };
  return { base, lines: rows.lines, values };
}

function described(name: string, scale: Scale): string {
  if (scale.axis === "number") return `column ${name}`;
  const what = scale.kind === "weekday" ? "times in a week" : AXIS_WORDS[scale.axis];
  return `column ${name}, ${what}${scale.zoned ? " with zones" : ""}`;
}

function readingOf(table: Table, options: ReadOptions, problem: ModelProblem, lines: Uint32Array): Reading {
  const reading = { problem, format: table.format, how: table.how };
  if (!options.keepRows) return reading;
  return { ...reading, rows: rowsOf(table, { lines, vertexLines: lines, isChosen: (v, flags) => flags[v] === 1 }) };
}
