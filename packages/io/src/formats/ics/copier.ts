import ICAL from "ical.js";
import { DAY } from "../../cells/time-layout.js";
import type { Columns } from "../../table/columns.js";
import type { Choice, RowCopier } from "../../table/table.js";
import { checkNewName, encoded } from "../../table/text-copier.js";
import { type Calendar, linesOf } from "./blocks.js";
import type { Moment } from "./events.js";
import type { Occurrence } from "./occurrences.js";
import { isoText } from "./wall-time.js";

/** The properties that say when a series takes place. */
const OF_SERIES = /^(DTSTART|DTEND|DURATION|RRULE|RDATE|EXDATE)[;:]/i;

/**
 * Gives back a calendar with its properties, its time zones and the chosen events. An occurrence of a series comes as an
 * event of its own with a RECURRENCE-ID, as a CalDAV server expands it. A row's key is its position.
 */
export function calendarCopier(
  calendar: Calendar,
  rows: readonly Occurrence[],
  columns: Columns,
  encoding: string,
): RowCopier {
  function* parts({ has, column }: Choice): Generator<string> {
    if (encoding.startsWith("utf-16")) yield "\ufeff";
    let written = 0;
    let key = 0;
    for (const block of calendar.blocks) {
      if (block.name === "VTIMEZONE") continue;
      yield joined(calendar.lines.slice(written, block.first - 1));
      written = block.last;
      for (; rows[key]?.event.block === block; key++) {
        if (!has(key)) continue;
        const [begin, ...rest] = eventLines(calendar, rows[key]);
        const added = column && property(propertyName(column.name), {}, "text", String(column.cellOf(key)));
        yield joined(added ? [begin, added, ...rest] : [begin, ...rest]);
      }
    }
    yield joined(calendar.lines.slice(written));
  }
  return {
    textOf: (key) => eventLines(calendar, rows[key]).join("\r\n"),
    select(choice) {
      if (choice.column) checkNewName(choice.column.name, undefined);
      if (choice.column) checkNewName(propertyName(choice.column.name), columns);
      return encoded(parts(choice), encoding);
    },
  };
}

/** RFC 5545 has no other line end. */
function joined(lines: readonly string[]): string {
  return lines.map((line) => `${line}\r\n`).join("");
}

function propertyName(column: string): string {
  return `x-${column
    .normalize("NFD")
    .replace(/^x-|\p{M}/giu, "")
    .replace(/[^a-z\d]+/gi, "-")
    .toLowerCase()}`;
}

/** A property as ical.js writes it: escaped and folded. */
function property(name: string, parameters: object, type: string, value: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a calendar cannot hold them.
  const text = value.replace(/\r\n?/g, "\n").replace(/[\0-\x08\v-\x1f\x7f]/g, " ");
  return ICAL.stringify.property([name, parameters, type, text], ICAL.design.icalendar, false);
}

function timeProperty(name: string, { wall, zone, isDate }: Moment): string {
  if (isDate) return property(name, {}, "date", isoText(wall).slice(0, 10));
  return property(
    name,
    zone === undefined || zone === "UTC" ? {} : { tzid: zone },
    "date-time",
    isoText(wall) + (zone === "UTC" ? "Z" : ""),
  );
}

function eventLines(calendar: Calendar, { event, unfolded, from, to }: Occurrence): string[] {
  const lines = linesOf(calendar, event.block);
  if (unfolded === undefined) return lines;
  let depth = 0;
  let isDropped = false;
  const [begin, ...rest] = lines.filter((line) => {
    // An alarm within the event has a DURATION of its own, and a line that begins with a blank goes on from the last.
    depth += Number(/^BEGIN:/i.test(line)) - Number(/^END:/i.test(line));
    if (!/^[ \t]/.test(line)) isDropped = depth === 1 && OF_SERIES.test(line);
    return !isDropped;
  });
  const end =
    unfolded.zone === undefined
      ? { ...unfolded, wall: unfolded.wall + (unfolded.isDate ? DAY * Math.round((to - from) / DAY) : to - from) }
      : { wall: to, zone: "UTC", isDate: false };
  return [
    begin,
    timeProperty("recurrence-id", unfolded),
    timeProperty("dtstart", unfolded),
    timeProperty("dtend", end),
    ...rest,
  ];
}
