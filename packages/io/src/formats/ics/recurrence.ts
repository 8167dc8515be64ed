// RFC 5545, 3.3.10. ical.js parses the rules, but its iterator misplaces some that calendars do write, such as the last
// of the days 28 to 31 and a yearly 29 February, and never returns from one that no day fits.
import { InputError, LimitError } from "@sfvs/core";
import type ICAL from "ical.js";
import { DAY } from "../../cells/time-layout.js";
import { wallSeconds } from "./wall-time.js";
import type { Zone } from "./zones.js";

/** The days and times that are tried in one calendar: some seconds of work. */
const MOST_STEPS = 20_000_000;
const WEEKDAYS = ["SU", "MO", "TU", "WE", "TH", "FR", "SA"];
const SECONDS: Partial<Record<string, number>> = {
  SECONDLY: 1,
  MINUTELY: 60,
  HOURLY: 3600,
  DAILY: DAY,
  WEEKLY: 7 * DAY,
};
const MONTHS: Partial<Record<string, number>> = { MONTHLY: 1, YEARLY: 12 };
const CLOCK = [
  { part: "BYHOUR", unit: 3600, count: 24 },
  { part: "BYMINUTE", unit: 60, count: 60 },
  { part: "BYSECOND", unit: 1, count: 60 },
] as const;

/** Unfolds the rules of a calendar's events on the wall clock, within one limit on the work for them all. */
export class Unfolder {
  #steps = 0;

  /**
   * The starts that a rule gives after `start`, up to `last`. The start itself counts as the first, whatever the rule.
   * @throws LimitError if that takes too many steps.
   */
  *startsOf(rule: ICAL.Recur, start: number, last: number, zone: Zone): Generator<number> {
    const { until, parts } = rule;
    const bound = until ? wallSeconds(until) + (until.isDate ? DAY - 1 : 0) : Infinity;
    const isInUtc = until?.zone?.tzid === "UTC" && !until.isDate;
    const fits = dayTest(rule, start);
    let left = (rule.count ?? Infinity) - 1;
    for (const [from, to] of periodsOf(rule, start)) {
      if (left <= 0 || !(from <= Math.min(last, bound + DAY))) return;
      const times = timesOf(rule, start, from);
      const all: number[] = [];
      for (let day = Math.floor(from / DAY); day * DAY < to; day++) {
        if (fits(day)) for (const time of times) all.push(day * DAY + time);
        this.#steps += 1 + times.length;
        if (this.#steps > MOST_STEPS)
          throw new LimitError(`Unfolding the recurring events is over the limit of ${MOST_STEPS} steps.`);
      }
      for (const wall of all.filter((each, at) => each > start && counts(parts.BYSETPOS, at, all.length))) {
        if (left-- <= 0 || wall > last || (isInUtc ? zone(wall) : wall) > bound) return;
        yield wall;
      }
    }
  }
}

/** Whether a list, which counts from 1 or back from -1, has the place `at` from 0 among `length`. None has every place. */
function counts(list: readonly number[] | undefined, at: number, length: number): boolean {
  return list === undefined || list.includes(at + 1) || list.includes(at - length);
}

/** Days from 1970. The month counts from 0, and may run over. */
function firstOfMonth(year: number, month: number): number {
  return wallSeconds({ year, month: month + 1, day: 1, hour: 0, minute: 0, second: 0 }) / DAY;
}

function firstOfWeek(day: number, { wkst }: ICAL.Recur): number {
  // 1970 began on a Thursday, and ical.js counts from 1 for Sunday.
  return day - ((((day + 5 - wkst) % 7) + 7) % 7);
}

/** The years, months, weeks or smaller units that the rule picks from, without end. */
function* periodsOf(rule: ICAL.Recur, start: number): Generator<[from: number, to: number]> {
  const [seconds, months] = [SECONDS[rule.freq], MONTHS[rule.freq]];
  if (seconds !== undefined) {
    const first =
      seconds > DAY ? DAY * firstOfWeek(Math.floor(start / DAY), rule) : seconds * Math.floor(start / seconds);
    for (let from = first; ; from += seconds * rule.interval) yield [from, from + seconds];
  }
  if (months === undefined) throw new InputError("The event has a rule without a FREQ.");
  const date = new Date(1000 * start);
  const year = date.getUTCFullYear();
  for (let month = months === 1 ? date.getUTCMonth() : 0; ; month += months * rule.interval) {
    yield [DAY * firstOfMonth(year, month), DAY * firstOfMonth(year, month + months)];
  }
}

/** The times of day, in rising order, within the period that begins at `from`. */
function timesOf({ freq, parts }: ICAL.Recur, start: number, from: number): number[] {
  let times = [0];
  for (const { part, unit, count } of CLOCK) {
    const valueAt = (wall: number): number => ((Math.floor(wall / unit) % count) + count) % count;
    const listed = parts[part];
    const isFixed = unit >= (SECONDS[freq] ?? DAY);
    const values = isFixed
      ? [valueAt(from)].filter((value) => listed?.includes(value) ?? true)
      : (listed ?? [valueAt(start)]);
    const rising = [...new Set(values)].sort((a, b) => a - b);
    times = times.flatMap((time) => rising.map((value) => time + unit * value));
  }
  return times;
}

/** Whether the rule picks a day. What it leaves unsaid is taken from the start. */
function dayTest(rule: ICAL.Recur, start: number): (day: number) => boolean {
  const { freq, parts } = rule;
  const first = new Date(1000 * start);
  const isUnsaid = !(parts.BYDAY || parts.BYMONTHDAY || parts.BYYEARDAY);
  const byWeek = freq === "WEEKLY" || parts.BYWEEKNO !== undefined;
  const months = parts.BYMONTH ?? (isUnsaid && !byWeek && freq === "YEARLY" ? [first.getUTCMonth() + 1] : undefined);
  const monthDays = isUnsaid && !byWeek && freq in MONTHS ? [first.getUTCDate()] : parts.BYMONTHDAY;
  const weekdays = (isUnsaid && byWeek ? [WEEKDAYS[first.getUTCDay()]] : parts.BYDAY)?.map((text) => ({
    weekday: WEEKDAYS.indexOf(text.slice(-2)),
    nth: freq in MONTHS ? Number(text.slice(0, -2)) : 0,
  }));
  const countsInMonth = freq === "MONTHLY" || parts.BYMONTH !== undefined;
  return (day) => {
    const date = new Date(1000 * DAY * day);
    const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
    const named = weekdays?.filter(({ weekday }) => weekday === date.getUTCDay());
    if (months?.includes(month + 1) === false || named?.length === 0) return false;
    const ofMonth: Range = [firstOfMonth(year, month), firstOfMonth(year, month + 1)];
    const ofYear: Range = [firstOfMonth(year, 0), firstOfMonth(year, 12)];
    return (
      counts(monthDays, day - ofMonth[0], ofMonth[1] - ofMonth[0]) &&
      counts(parts.BYYEARDAY, day - ofYear[0], ofYear[1] - ofYear[0]) &&
      (named?.some(({ nth }) => nth === 0 || isNth([nth], day, countsInMonth ? ofMonth : ofYear)) ?? true) &&
      (parts.BYWEEKNO === undefined || isInWeeks(parts.BYWEEKNO, day, rule))
    );
  };
}

/** From one day up to another. */
type Range = readonly [from: number, to: number];

/** Whether a day is, among those of its weekday in a range, at one of these places. */
function isNth(places: readonly number[], day: number, [from, to]: Range): boolean {
  const before = Math.floor((day - from) / 7);
  return counts(places, before, before + Math.ceil((to - day) / 7));
}

/** A week belongs to the year of its fourth day. */
function isInWeeks(weeks: readonly number[], day: number, rule: ICAL.Recur): boolean {
  const fourth = firstOfWeek(day, rule) + 3;
  const year = new Date(1000 * DAY * fourth).getUTCFullYear();
  return isNth(weeks, fourth, [firstOfMonth(year, 0), firstOfMonth(year, 12)]);
}
