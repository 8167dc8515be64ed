import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import ICAL from "ical.js";
import { DAY } from "../../cells/time-layout.js";
import type { Block } from "./blocks.js";
import { isoText } from "./wall-time.js";

/** A time as the file has it. */
export interface Moment {
  /** What a clock on the wall shows, as seconds from 1970. */
  readonly wall: number;
  /** Absent for a whole day, and for a time that is the same in every zone. */
  readonly zone: string | undefined;
  readonly isDate: boolean;
}

/** Days are those of the calendar, of which one may have 23 hours. Seconds are exact. */
export interface Length {
  readonly days: number;
  readonly seconds: number;
}

export interface Period {
  readonly start: Moment;
  readonly end: Moment | Length;
}

export interface Event extends Period {
  readonly block: Block;
  readonly uid: string;
  /** It is cancelled, or does not take up its time. */
  readonly idle: "cancelled" | "transparent" | undefined;
  readonly rules: readonly ICAL.Recur[];
  /** Further occurrences, with an end where they have their own. */
  readonly dates: readonly { readonly start: Moment; readonly end?: Period["end"] }[];
  readonly exceptions: readonly Moment[];
  /** The start of the occurrence of a series that it replaces. */
  readonly replaces: Moment | undefined;
  /** The properties that become columns, by their names in lower case. */
  readonly cells: ReadonlyMap<string, string>;
}

/** The standard properties that become columns, beside all that begin with `X-`. */
const COLUMNS = "summary location categories resources status class priority organizer attendee description".split(" ");
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:T::|T(\d\d:\d\d):(\d\d)(Z)?)?$/;

/** @throws InputError if it has no start, or recurs in a way that is not read. */
export function eventOf(component: ICAL.Component, block: Block): Event {
  const text = (name: string): string => String(component.getFirstPropertyValue(name) ?? "").trim();
  const moments = (name: string): Moment[] => valuesOf(component, name).map(([value, zone]) => momentOf(value, zone));
  const [start] = moments("dtstart");
  if (start === undefined) throw new InputError("The event has no DTSTART.");
  if (component.hasProperty("exrule") || component.getFirstProperty("recurrence-id")?.getParameter("range")) {
    throw new InputError("The event has an EXRULE, or changes a whole range of a series, and neither is read.", {
      hint: "Import the file into a calendar program and export it again.",
    });
  }
  const given = component.hasProperty("duration")
    ? lengthOf(text("duration"))
    : { days: Number(start.isDate), seconds: 0 };
  const end = moments("dtend")[0] ?? given;
  return {
    block,
    uid: text("uid"),
    start,
    // Many programs end an event of one whole day on that same day.
    end: "wall" in end && start.isDate && end.isDate ? { days: (end.wall - start.wall) / DAY || 1, seconds: 0 } : end,
    idle: /^cancell?ed$/i.test(text("status"))
      ? "cancelled"
      : /^transparent$/i.test(text("transp"))
        ? "transparent"
        : undefined,
    rules: component.getAllProperties("rrule").map((property) => property.getFirstValue() as ICAL.Recur),
    dates: valuesOf(component, "rdate").map(([value, zone]) => {
      const [from, to] = [value].flat() as string[];
      return {
        start: momentOf(from, zone),
        end: to === undefined ? undefined : to.includes("P") ? lengthOf(to) : momentOf(to, zone),
      };
    }),
    exceptions: moments("exdate"),
    replaces: moments("recurrence-id")[0],
    cells: cellsOf(component),
  };
}

/** As jCal has them, with their zones. The objects that ical.js makes of them take a 31 February for a day in March. */
function valuesOf(component: ICAL.Component, name: string): [value: unknown, zone: string | undefined][] {
  return component.getAllProperties(name).flatMap((property) => {
    const zone = property.getParameter("tzid") as string | undefined;
    return (property.toJSON() as unknown[]).slice(3).map((value): [unknown, string | undefined] => [value, zone]);
  });
}

function momentOf(value: unknown, zone: string | undefined): Moment {
  const [, date, clock, second = "00", utc] = MOMENT.exec(String(value)) ?? [];
  const minute = Date.parse(`${date}T${clock ?? "00:00"}Z`) / 1000;
  if (Number.isNaN(minute) || (clock !== "24:00" && !isoText(minute).startsWith(date)) || Number(second) > 60) {
    throw new InputError(
      `The event has ${quote(String(value).replace(/T?:*$/, ""))}, which is not a valid date or time.`,
    );
  }
  return { wall: minute + Number(second), zone: utc ? "UTC" : clock && zone, isDate: clock === undefined };
}

function lengthOf(text: string): Length {
  const { weeks, days, hours, minutes, seconds, isNegative } = ICAL.Duration.fromString(text);
  const sign = isNegative ? -1 : 1;
  return { days: sign * (7 * weeks + days), seconds: sign * (3600 * hours + 60 * minutes + seconds) };
}

function cellsOf(component: ICAL.Component): Map<string, string> {
  const cells = new Map<string, string>();
  for (const property of component.getAllProperties()) {
    const { name } = property;
    if (!COLUMNS.includes(name) && !(name.startsWith("x-") && name !== "x-alt-desc")) continue;
    const values = (property.toJSON() as unknown[]).slice(3).map((value) =>
      String(value)
        .replace(/^mailto:/i, "")
        .trim(),
    );
    cells.set(name, [cells.get(name) ?? [], values].flat().join(","));
  }
  return cells;
}
