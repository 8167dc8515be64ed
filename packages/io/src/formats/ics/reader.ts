import type { Notice } from "@sfvs/core";
import { checkCount, quote } from "@sfvs/core/toolkit";
import { counted } from "../../messages/wording.js";
import type { Content } from "../../source/content.js";
import { Columns } from "../../table/columns.js";
import { HEAD_ROWS } from "../../table/header.js";
import { Row } from "../../table/row.js";
import { type HeadRow, type How, ROWS_AT_A_TIME, type Table } from "../../table/table.js";
import type { ReadOptions } from "../../types.js";
import { atBlock, type Calendar, calendarIn, withBlock } from "./blocks.js";
import { calendarCopier } from "./copier.js";
import { type Event, eventOf } from "./events.js";
import { type Occurrence, Schedule } from "./occurrences.js";
import { isoText } from "./wall-time.js";
import { windowOf } from "./window.js";
import { UTC, Zones } from "./zones.js";

const FIXED = ["id", "start", "end", "uid", "summary", "location"];
const LISTS = ["categories", "resources", "attendee"];
const MOST_COLUMNS = 200;

/** An iCalendar file (RFC 5545) as a table, with a row for each time that an event takes place. */
export async function calendarTable(content: Content, options: ReadOptions): Promise<Table> {
  content.keepNothing();
  const calendar = await calendarIn(content);
  const events: Event[] = [];
  for (const block of calendar.blocks.filter(({ name }) => name === "VEVENT")) {
    await content.pace();
    events.push(withBlock(calendar, block, (component) => eventOf(component, block)));
  }
  const zones = new Zones(calendar);
  const isZoned = events.some(({ start }) => start.zone !== undefined);
  const homeName = isZoned ? homeZone(calendar, events, zones) : undefined;
  const home = homeName === undefined ? UTC : zones.get(homeName);
  const window = windowOf(options.between, events, home);
  const schedule = new Schedule(events, ({ zone }) => (zone === undefined ? home : zones.get(zone)));
  const rows: Occurrence[] = [];
  const left = { cancelled: 0, transparent: 0, outside: 0 };
  for (const event of events) {
    await content.pace();
    const occurrences = event.idle ? [] : schedule.occurrencesOf(event, window);
    if (occurrences.length === 0) left[event.idle ?? "outside"]++;
    for (const each of occurrences) checkCount("vertices", rows.push(each));
  }

  const names = [...new Set([...FIXED, ...events.flatMap(({ cells }) => [...cells.keys()])])].slice(0, MOST_COLUMNS);
  const columns = new Columns(names, {
    aliases: [names.map((name) => name.replace(/^x-/, ""))],
    isList: (index) => LISTS.includes(names[index]),
  });
  const areDays = !isZoned && events.every(({ start }) => start.isDate);
  const timeText = (seconds: number): string =>
    areDays ? isoText(seconds).slice(0, 10) : isoText(seconds) + (isZoned ? "Z" : "");
  const rowOf = ({ event, id, from, to }: Occurrence): HeadRow => ({
    cells: atBlock(event.block, () => [
      id,
      timeText(from),
      timeText(to),
      event.uid,
      ...names.slice(4).map((name) => event.cells.get(name) ?? ""),
    ]),
    line: event.block.first,
  });
  const how: How =
    options.between === undefined
      ? []
      : [["between", `${timeText(window.from)} and ${timeText(window.to)}, without that end`]];
  const hasUnzoned = rows.some(({ event }) => event.start.zone === undefined);
  if (homeName !== undefined && hasUnzoned)
    how.push(["time zone", `${homeName}, for whole days and for times without one`]);
  return {
    format: "ics",
    columns,
    sample: rows.slice(0, HEAD_ROWS).map(rowOf),
    spans: { endpoints: "half-open" },
    prefersPoint: true,
    how,
    notices: leftOut(calendar, left),
    async scan(visit) {
      const row = new Row();
      for (const [key, occurrence] of rows.entries()) {
        if (key % ROWS_AT_A_TIME === 0) await content.pace();
        row.set(rowOf(occurrence)).key = key;
        visit(row);
      }
    },
    copier: () => calendarCopier(calendar, rows, columns, content.encoding),
  };
}

/** The zone in which whole days and times without a zone lie: the calendar's own, or else that of most of its events. */
function homeZone({ zoneName }: Calendar, events: readonly Event[], zones: Zones): string {
  if (zoneName !== undefined && zones.find(zoneName)) return zoneName;
  const counts = new Map<string, number>();
  for (const {
    start: { zone },
  } of events)
    if (zone && zone !== "UTC") counts.set(zone, (counts.get(zone) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).find(([zone]) => zones.find(zone))?.[0] ?? "UTC";
}

function leftOut({ blocks }: Calendar, { cancelled, transparent, outside }: Record<string, number>): Notice[] {
  const others = blocks.filter(({ name }) => name !== "VEVENT" && name !== "VTIMEZONE");
  const parts = [
    cancelled > 0 && counted(cancelled, "cancelled event"),
    transparent > 0 && `${counted(transparent, "transparent event")} (shown as free)`,
    outside > 0 && `${counted(outside, "event")} outside the time that was asked for`,
    others.length > 0 &&
      `${counted(others.length, "entry", "entries")} of another kind, such as ${quote(others[0].name)}`,
  ].filter(Boolean);
  return parts.length === 0 ? [] : [{ text: `Left out ${parts.join(", ")}.` }];
}
