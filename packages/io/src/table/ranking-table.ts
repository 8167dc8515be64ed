import { DAY } from "../cells/time-layout.js";
import { backwardLines } from "../doubts/backward-lines.js";
import { oppositeRankings } from "../doubts/opposite-rankings.js";
import type { Reading, ReadOptions } from "../types.js";
import { NumericColumns } from "./numeric-columns.js";
import { checkPeriodUnit, describePeriod, parsePeriod } from "./period.js";
import { readingOf, readPlacedRows } from "./placed-rows.js";
import { areLists, readRankingLists } from "./ranking-lists.js";
import type { Table } from "./table.js";

/** Reads two rankings, or with a period lines between two circles. */
export async function readRankingTable(table: Table, options: ReadOptions): Promise<Reading> {
  const { columns, how } = table;
  const period = options.period === undefined ? undefined : parsePeriod(options.period);
  const pair = [columns.take(options.top ?? "top", "top"), columns.take(options.bottom ?? "bottom", "bottom")] as const;
  if (areLists(table, pair)) return readRankingLists(table, options, pair);
  const numeric = new NumericColumns(table, options);
  const tops = numeric.positions(pair[0]);
  // Two rankings may be in any two units, but two circles have one period.
  const bottoms = numeric.positions(pair[1], period && tops);
  const weight = columns.takeIfAny(options.weight, "weight");
  const layoutLines = how.length;
  const placed = await readPlacedRows(table, options, { numeric, fields: [tops, bottoms], weight });
  how.splice(layoutLines, 0, ["top", tops.description], ["bottom", bottoms.description]);
  const [top, bottom] = [tops, bottoms].map((column) => column.values(placed.lines.length));
  const lines = { ...placed.base, top, bottom };
  const { scale } = tops;
  const axis = scale.kind === bottoms.scale.kind && scale.axis !== "number" ? { axis: scale.axis } : {};
  if (period === undefined) {
    const problem = { kind: "permutation", ...lines } as const;
    table.notices.push(...oppositeRankings(problem));
    return { ...readingOf(table, options, problem, placed), ...axis };
  }
  checkPeriodUnit(period, scale, top);
  how.push(describePeriod(period, scale));
  const lap = scale.kind === "clock" ? DAY : scale.kind === "weekday" ? 7 * DAY : 0;
  for (let v = 0; lap > 0 && v < top.length; v++)
    if (bottom[v] < top[v]) bottom[v] += lap * Math.ceil((top[v] - bottom[v]) / lap);
  if (scale.kind === "number") table.notices.push(...backwardLines(top, bottom, period.length));
  if (lap > 0)
    how.push(["order", `a bottom before its top is ${lap === DAY ? "on the next day" : "in the next week"}`]);
  return {
    ...readingOf(table, options, { kind: "circular-permutation", ...lines, period: period.length }, placed),
    ...axis,
  };
}
