import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import ICAL from "ical.js";
import { DAY } from "../../cells/time-layout.js";
import { type Calendar, withBlock } from "./blocks.js";
import { timeAt, wallSeconds } from "./wall-time.js";

/** Turns what a clock on the wall shows into UTC, both as seconds from 1970. */
export type Zone = (wall: number) => number;

export const UTC: Zone = (wall) => wall;

/** The time zones of a calendar: those that it defines, and else those that the platform knows by their IANA names. */
export class Zones {
  readonly #known = new Map<string, Zone>([["UTC", UTC]]);

  constructor(calendar: Calendar) {
    for (const block of calendar.blocks.filter(({ name }) => name === "VTIMEZONE")) {
      withBlock(calendar, block, (component) => {
        const name = String(component.getFirstPropertyValue("tzid"));
        if (component.getAllSubcomponents().length > 0) this.#known.set(name, zoneOf(definedOffsets(component)));
      });
    }
  }

  find(name: string): Zone | undefined {
    // Some programs put a path of their own before the name: /mozilla.org/20070129_1/Europe/Berlin.
    const steps = name.split("/");
    for (let from = 0; from < steps.length && !this.#known.has(name); from++) {
      const offsetAt = platformOffsets(steps.slice(from).join("/"));
      if (offsetAt) this.#known.set(name, zoneOf(offsetAt));
    }
    return this.#known.get(name);
  }

  /** @throws InputError if there is no such zone. */
  get(name: string): Zone {
    const zone = this.#known.get(name) ?? this.find(name);
    if (zone) return zone;
    throw new InputError(
      `The time zone ${quote(name)} is neither defined in the calendar nor a known name such as Europe/Paris.`,
      {
        hint: "Export the calendar with its time zones.",
      },
    );
  }
}

/** The offset from UTC at an instant, both in seconds. */
type Offsets = (instant: number) => number;

/** By RFC 5545, a time that comes twice is the first, and one that is skipped has the offset from before. */
function zoneOf(offsetAt: Offsets): Zone {
  const atMidnight = new Map<number, number>();
  const onDay = (day: number): number => {
    if (!atMidnight.has(day)) atMidnight.set(day, offsetAt(day * DAY));
    return atMidnight.get(day) as number;
  };
  return (wall) => {
    const day = Math.floor(wall / DAY);
    const [before, after] = [onDay(day - 1), onDay(day + 2)];
    const isAfter = before !== after && offsetAt(wall - before) !== before && offsetAt(wall - after) === after;
    return wall - (isAfter ? after : before);
  };
}

function platformOffsets(timeZone: string): Offsets | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    return undefined;
  }
  return (instant) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(1000 * instant)) ?? [];
    return (sign === "+" ? 1 : -1) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)) + 0;
  };
}

/** Only yearly rules are taken, as all zones have: ical.js would search for ever for a day that another never has. */
function definedOffsets(component: ICAL.Component): Offsets {
  const parts = component.getAllSubcomponents();
  for (const part of parts) {
    const rule = part.getFirstPropertyValue("rrule") as ICAL.Recur | null;
    if (rule && rule.freq !== "YEARLY") throw new InputError("The time zone changes by a rule that is not yearly.");
  }
  const zone = new ICAL.Timezone(component);
  const startOf = (part: ICAL.Component): number => wallSeconds(part.getFirstPropertyValue("dtstart") as ICAL.Time);
  const earliest = parts.reduce((one, other) => (startOf(other) < startOf(one) ? other : one));
  const first = (earliest.getFirstPropertyValue("tzoffsetfrom") as ICAL.UtcOffset).toSeconds();
  let covered = -Infinity;
  let changes: { instant: number; offset: number }[] = [];
  return (instant) => {
    if (instant >= covered) {
      // Asking for an offset makes the zone list its changes, in UTC, up to that year. Its own answer is 0 before the
      // first of them, and does not follow the RFC near one.
      covered = instant + YEARS_AHEAD;
      zone.utcOffset(timeAt(covered));
      changes = zone.changes.map((change) => ({ instant: wallSeconds(change), offset: change.utcOffset }));
    }
    return changes.findLast((change) => change.instant <= instant)?.offset ?? first;
  };
}

/** Each listing starts again from the zone's first year, so it goes far enough to be needed seldom. */
const YEARS_AHEAD = 50 * 365 * DAY;
