import type { Notice, WayOut } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { spanPairs } from "../inspect/guess-places.js";
import { looseName } from "../table/columns.js";
import { kindAt, sampleAt } from "../table/sample.js";
import type { Scale } from "../table/scale.js";
import type { Table } from "../table/table.js";
import type { Reading, ReadOptions } from "../types.js";
import { groupingBy } from "./unused-groups.js";

const DAY_NAME = /^(date|day|days|weekday|dayofweek|dow)$/;
const ZONE_NAME = /^(start)?(tz|tzid|timezone|utcoffset)$/;
/** Dates of something other than the row's own time. */
const OTHER_DATE = /creat|modif|updat|birth|booked|remind|export/i;

/** Clock times beside an unused column of days, so that all days overlap; or dates beside unused clock times. */
export function unusedDates(table: Table, scale: Scale, axis: Reading["axis"], options: ReadOptions): Notice[] {
  if (axis === "date") return unusedTimes(table);
  if (axis === "datetime") return unusedZones(table);
  if (scale.kind !== "clock" || isGroupedByDay(table)) return [];
  const waysOut = dateWaysOut(table);
  const day = waysOut.length > 0 ? String(Object.values(waysOut[0].options)[0]) : unusedDay(table);
  if (day === undefined) return [];
  return [
    {
      text: `Rows meet by their clock times, whatever their ${quote(day)}.`,
      waysOut: waysOut.length > 0 ? waysOut : [groupingBy([...partsOfDate(table), day].join(","), options)],
    },
  ];
}

/** The ways to give clock times the dates that the table has beside them. */
export function dateWaysOut(table: Table): WayOut[] {
  const purpose = "to put each on its date";
  const pair = unusedPair(table, "date");
  if (pair) return [{ options: { startDate: pair[0], endDate: pair[1] }, purpose }];
  const dates = table.columns.unused.filter(
    ({ name, index }) => !OTHER_DATE.test(name) && kindAt(table, index) === "date",
  );
  return dates.slice(0, 2).map(({ name }) => ({ options: { date: name }, purpose }));
}

function unusedPair(table: Table, kind: string): readonly [string, string] | undefined {
  const { columns } = table;
  return spanPairs(table).find(
    (pair) => pair.kind === kind && pair.names.every((name) => !columns.roles.has(columns.indexOf(name))),
  )?.names;
}

function isDay(table: Table, index: number): boolean {
  const name = table.columns.names[index];
  return (
    DAY_NAME.test(looseName(name)) || (["weekday", "date"].includes(kindAt(table, index)) && !OTHER_DATE.test(name))
  );
}

function unusedDay(table: Table): string | undefined {
  return table.columns.unused.find(({ index }) => isDay(table, index))?.name;
}

/** A day's number alone would join the first of March and the first of April. */
function partsOfDate({ columns }: Table): string[] {
  return columns.unused.map(({ name }) => name).filter((name) => /^(year|month)$/.test(looseName(name)));
}

/** Times without an offset, beside a column that puts them in several zones. */
function unusedZones(table: Table): Notice[] {
  const { unused, roles } = table.columns;
  const zones = unused.find(
    ({ name, index }) => ZONE_NAME.test(looseName(name)) && new Set(sampleAt(table, index)).size > 1,
  );
  const haveOffsets = [...roles].some(
    ([index, role]) =>
      role === "start" && sampleAt(table, index).some((cell) => /:\d\d.*(?:[+-]\d|Z|UTC|GMT)/.test(String(cell))),
  );
  if (zones === undefined || haveOffsets) return [];
  return [
    {
      text: `Took all times to be in one zone, whatever their ${quote(zones.name)}. If they are local, write each with its offset, such as +01:00.`,
    },
  ];
}

function isGroupedByDay(table: Table): boolean {
  return [...table.columns.roles].some(([index, role]) => role === "group" && isDay(table, index));
}

function unusedTimes(table: Table): Notice[] {
  const { names, roles } = table.columns;
  const times = unusedPair(table, "clock");
  if (times === undefined) return [];
  const [startDate, endDate] = ["start", "end"].map(
    (wanted) => names[[...roles].find(([, role]) => role === wanted)?.[0] ?? 0],
  );
  return [
    {
      text: `Rows meet by their dates, whatever their ${quote(times[0])}.`,
      waysOut: [{ options: { start: times[0], end: times[1], startDate, endDate }, purpose: "to use both" }],
    },
  ];
}
