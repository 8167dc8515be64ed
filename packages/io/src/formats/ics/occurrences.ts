import { DAY } from "../../cells/time-layout.js";
import { atBlock } from "./blocks.js";
import type { Event, Moment, Period } from "./events.js";
import { Unfolder } from "./recurrence.js";
import { isoText } from "./wall-time.js";
import type { Zone } from "./zones.js";

/** From one instant up to another, as seconds from 1970 in UTC. */
export interface Window {
  readonly from: number;
  readonly to: number;
}

/** One time at which an event takes place. */
export interface Occurrence extends Window {
  readonly event: Event;
  readonly id: string;
  /** Its start as the file would have it, if it is one of a series and has no block of its own. */
  readonly unfolded?: Moment;
}

export function recurs({ rules, dates, replaces }: Event): boolean {
  return replaces === undefined && rules.length + dates.length > 0;
}

/** Finds when events take place. */
export class Schedule {
  readonly #zoneOf: (moment: Moment) => Zone;
  readonly #unfolder = new Unfolder();
  /** By UID, the starts of the occurrences that other events replace. */
  readonly #replaced = new Map<string, Moment[]>();

  constructor(events: readonly Event[], zoneOf: (moment: Moment) => Zone) {
    this.#zoneOf = zoneOf;
    for (const { uid, replaces } of events) {
      if (replaces) this.#replaced.get(uid)?.push(replaces) ?? this.#replaced.set(uid, [replaces]);
    }
  }

  /** Those that meet the window, by their start. @throws InputError with the event's line. */
  occurrencesOf(event: Event, window: Window): Occurrence[] {
    return atBlock(event.block, () => {
      const { uid, replaces } = event;
      const all = recurs(event)
        ? this.#series(event, window)
        : [{ event, id: replaces ? this.#idOf(uid, replaces) : uid, ...this.#windowOf(event) }];
      const found: Occurrence[] = [];
      for (const each of all)
        if (each.from < window.to && (each.to > window.from || each.from >= window.from)) found.push(each);
      return found.sort((a, b) => a.from - b.from);
    });
  }

  *#series(event: Event, window: Window): Generator<Occurrence> {
    const { uid, start } = event;
    const own = this.#windowOf(event);
    // With an end, each occurrence lasts exactly as long as the first.
    const length = "wall" in event.end ? { days: 0, seconds: own.to - own.from } : event.end;
    const left = [...event.exceptions, ...(this.#replaced.get(uid) ?? [])];
    const inSeries = (moment: Moment): Moment =>
      moment.zone === undefined && !start.isDate ? { ...moment, zone: start.zone } : moment;
    const dayOf = ({ wall }: Moment): number => Math.floor(wall / DAY);
    const leftDays = new Set(left.filter(({ isDate }) => isDate || start.isDate).map(dayOf));
    const taken = new Set(left.filter(({ isDate }) => !isDate).map((moment) => this.#instantOf(inSeries(moment))));
    // No zone is as much as a day from UTC.
    const earliest = window.from - (own.to - own.from) - 2 * DAY;
    const zone = this.#zoneOf(start);
    const unfolder = this.#unfolder;
    function* periods(): Generator<Period> {
      yield { start, end: length };
      for (const date of event.dates) yield { start: inSeries(date.start), end: date.end ?? length };
      for (const rule of event.rules) {
        for (const wall of unfolder.startsOf(rule, start.wall, window.to + DAY, zone)) {
          if (wall >= earliest) yield { start: { ...start, wall }, end: length };
        }
      }
    }
    for (const period of periods()) {
      const span = this.#windowOf(period);
      if (taken.has(span.from) || leftDays.has(dayOf(period.start))) continue;
      taken.add(span.from);
      yield { event, id: this.#idOf(uid, period.start), unfolded: period.start, ...span };
    }
  }

  #instantOf(moment: Moment): number {
    return this.#zoneOf(moment)(moment.wall);
  }

  #windowOf({ start, end }: Period): Window {
    const to =
      "wall" in end
        ? this.#instantOf(end)
        : this.#instantOf({ ...start, wall: start.wall + DAY * end.days }) + end.seconds;
    return { from: this.#instantOf(start), to };
  }

  #idOf(uid: string, start: Moment): string {
    if (uid === "") return uid;
    if (start.zone !== undefined) return `${uid}/${isoText(this.#instantOf(start))}Z`;
    return `${uid}/${isoText(start.wall).slice(0, start.isDate ? 10 : undefined)}`;
  }
}
