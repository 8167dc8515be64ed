import { type CircularArcProblem, InputError, type IntervalProblem, type WayOut } from "@sfvs/core";
import { daySerials } from "../doubts/day-serials.js";
import { emptySpans } from "../doubts/empty-spans.js";
import { packedTimes } from "../doubts/packed-times.js";
import { dateWaysOut, unusedDates } from "../doubts/unused-dates.js";
import type { Reading, ReadOptions } from "../types.js";
import { CapacityColumn } from "./capacity-column.js";
import { NumericColumns } from "./numeric-columns.js";
import { checkPeriodUnit, describePeriod, parsePeriod } from "./period.js";
import { readingOf, readPlacedRows } from "./placed-rows.js";
import { capacityColumnOf, ruleOf } from "./rule.js";
import type { Scale } from "./scale.js";
import { SpanColumns, type Spans } from "./span-columns.js";
import { lengthsOf } from "./spans.js";
import type { Table } from "./table.js";

/** Reads intervals, or with a period arcs. */
export async function readSpanTable(table: Table, options: ReadOptions): Promise<Reading> {
  const { columns, how, notices } = table;
  const period = options.period === undefined ? undefined : parsePeriod(options.period);
  const numeric = new NumericColumns(table, options);
  const ends = new SpanColumns(table, options, numeric);
  const byLength = options.weight === "length";
  const weight = byLength ? undefined : columns.takeIfAny(options.weight, "weight");
  const capacityName = capacityColumnOf(options);
  const capacities =
    capacityName === undefined
      ? undefined
      : new CapacityColumn(numeric.numbers(columns.take(capacityName, "capacity")));
  const layoutLines = how.length;
  const fields = capacities ? [ends, capacities.field] : [ends];
  const placed = await readPlacedRows(table, options, { numeric, fields, weight });
  how.splice(layoutLines, 0, ...ends.how);

  const { scale, axis } = ends;
  const endpoints = options.endpoints ?? table.spans?.endpoints ?? (axis === "number" ? "closed" : "half-open");
  const spans = { ...placed.base, ...ends.spans(placed.lines, how), endpoints };
  let problem: IntervalProblem | CircularArcProblem;
  if (period === undefined) {
    problem = { kind: "interval", ...spans };
    checkOrder(problem, scale, placed.lines, table, options);
    notices.push(
      ...unusedDates(table, scale, axis, options),
      ...emptySpans(problem, axis, options),
      ...daySerials(table, problem, axis, options),
      ...packedTimes(problem, axis, options),
    );
  } else {
    checkPeriodUnit(period, scale, spans.start);
    problem = { kind: "circular-arc", ...spans, period: period.length };
    how.push(describePeriod(period, scale));
  }
  how.push(["endpoints", `${endpoints}: rows that only touch ${endpoints === "closed" ? "" : "do not "}meet`]);
  if (byLength) weighByLength(problem, scale, table);
  const asked = ruleOf(options, scale.kind && axis, capacities?.values(placed, how));
  notices.push(...asked.notices);
  return { ...readingOf(table, options, problem, placed), axis, ...(asked.rule && { rule: asked.rule }) };
}

function weighByLength(problem: IntervalProblem | CircularArcProblem, scale: Scale, table: Table): void {
  const bothEnds = table.spans?.countsBothEnds;
  const lengths = lengthsOf(problem, scale.kind);
  problem.weight.set(bothEnds ? lengths.map((length) => length + 1) : lengths);
  table.how.push([
    "weight",
    bothEnds ? "length, counting both ends" : scale.axis === "number" ? "length" : "length in seconds",
  ]);
  if (!table.columns.has("length")) return;
  table.notices.push({
    text: "The weight is the length from start to end.",
    waysOut: [{ options: { weight: "LENGTH" }, purpose: 'for the column "length"' }],
  });
}

const SWAP: WayOut = { options: { swapEnds: true }, purpose: "to exchange the two" };

/** So many rows are not all times of day by chance. */
const FEWEST_TIMES = 10;

function periodFor({ start, end }: Spans): WayOut {
  const isTime = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= 2400 && value % 100 < 60;
  const areTimes =
    start.length >= FEWEST_TIMES && start.every(isTime) && end.every(isTime) && start.some((value) => value > 1000);
  if (areTimes) return { options: { period: 2400 }, purpose: "if these are times of day, written as 1730" };
  return { options: { period: null }, purpose: "if the values wrap round" };
}

/** @throws InputError for the first interval that ends before it starts. */
function checkOrder({ start, end }: Spans, scale: Scale, lines: Uint32Array, table: Table, options: ReadOptions): void {
  for (let v = 0; v < start.length; v++) {
    if (end[v] >= start[v]) continue;
    const waysOut: Record<NonNullable<Scale["kind"]>, WayOut[]> = {
      number: [periodFor({ start, end }), SWAP],
      clock: [...dateWaysOut(table), { options: { period: "24h" }, purpose: "if the rows come round every day" }],
      weekday: [{ options: { period: "7d" }, purpose: "if it runs into the next week" }],
      date: [SWAP],
    };
    throw new InputError(`The row starts at ${scale.show(start[v])} but ends earlier, at ${scale.show(end[v])}.`, {
      line: lines[v],
      // Nothing lasts for ever on a circle.
      waysOut: waysOut[scale.kind ?? "number"].filter((wayOut) => !(options.openEnds && "period" in wayOut.options)),
    });
  }
}
