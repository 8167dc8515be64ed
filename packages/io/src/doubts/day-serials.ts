import type { IntervalProblem, Notice } from "@sfvs/core";
import type { Table } from "../table/table.js";
import type { Reading, ReadOptions } from "../types.js";

/** The days from 1990 to 2060, as spreadsheets number them. */
const SERIALS = { least: 32_874, most: 58_441 };
const DATE_NAME = /date|day|time|check|arriv|depart/i;

/** Dates that lost their format in a spreadsheet. As plain numbers they are closed, so back-to-back rows would meet. */
export function daySerials(
  { columns }: Table,
  { start, end }: IntervalProblem,
  axis: Reading["axis"],
  options: ReadOptions,
): Notice[] {
  const isSerial = (value: number): boolean => value >= SERIALS.least && value <= SERIALS.most;
  if (axis !== "number" || options.endpoints !== undefined || start.length === 0) return [];
  if (!start.every(isSerial) || !end.every(isSerial)) return [];
  const isNamed = [...columns.roles].some(([index, role]) => role === "start" && DATE_NAME.test(columns.names[index]));
  if (!isNamed && start.every(Number.isInteger)) return [];
  return [
    {
      text: `Positions such as ${start[0]} look like a spreadsheet's dates, but were read as plain numbers.`,
      waysOut: [
        { options: { endpoints: "half-open" }, purpose: "so that rows which only touch do not meet, as with dates" },
      ],
    },
  ];
}
