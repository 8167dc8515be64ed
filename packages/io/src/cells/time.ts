import type { Readings } from "./readings.js";
import type { Stretch } from "./stretch.js";
import { DAY, type Field, layoutOf, type TimeLayout } from "./time-layout.js";

const ZERO = 48;
const LONGEST = 100;
const MOST_LAYOUTS = 20_000;
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_TO_1970 = 719_162;
/** As in POSIX, two-digit years run from 1969 to 2068. */
export const FIRST_SHORT_YEAR = 1969;

interface Shape {
  /** The characters of a cell, with zeros for its digits. */
  readonly template: Uint16Array;
  readonly layout: TimeLayout | undefined;
}

/**
 * Reads times, by no locale and no time zone. A column has few shapes, so the patterns run once for each shape, and
 * the other cells only have their digits picked out.
 */
export class TimeReader {
  readonly #shapes = new Map<number, Shape>();
  /** The last shape of each length, which is nearly always the next one too. */
  readonly #recent = new Array<Shape | undefined>(LONGEST + 1).fill(undefined);

  /**
   * Reads a trimmed cell, first with the day before the month and second the other way round: as seconds from 1970,
   * from Monday, or from midnight.
   *
   * @returns Its layout, or `undefined` if it is no valid time either way.
   */
  read(cell: Stretch, into: Readings): TimeLayout | undefined {
    const layout = cell.length > LONGEST ? undefined : this.#layoutOf(cell);
    if (layout === undefined) return undefined;
    const places = layout.fraction.to - layout.fraction.from;
    const time = secondsOf(cell, layout);
    const fraction = places === 0 ? 0 : digitsAt(cell, layout.fraction) / 10 ** places;
    if (layout.kind !== "date") {
      const seconds = DAY * digitsAt(cell, layout.day) + time + fraction;
      return into.set(seconds, seconds) ? layout : undefined;
    }
    const written = digitsAt(cell, layout.year);
    const year = layout.shortYear ? FIRST_SHORT_YEAR + ((written + 2000 - FIRST_SHORT_YEAR) % 100) : written;
    const month = layout.namedMonth || digitsAt(cell, layout.month);
    const day = layout.day.to === 0 ? 1 : digitsAt(cell, layout.day);
    const days = layout.byWeek
      ? daysByWeek(year, month, day)
      : layout.byDay
        ? daysByDay(year, day)
        : daysFrom1970(year, month, day);
    const first = DAY * days + time + fraction;
    const second = layout.eitherOrder ? DAY * daysFrom1970(year, day, month) + time + fraction : first;
    return into.set(first, second) ? layout : undefined;
  }

  #layoutOf(cell: Stretch): TimeLayout | undefined {
    let shape = this.#recent[cell.length];
    if (shape === undefined || !hasShape(cell, shape)) {
      shape = this.#shapeOf(cell);
      this.#recent[cell.length] = shape;
    }
    return shape.layout;
  }

  #shapeOf(cell: Stretch): Shape {
    const { codes, from, to } = cell;
    let hash = 0;
    for (let at = from; at < to; at++) hash = (Math.imul(hash, 131) + shapeOf(codes[at])) & 0x3fffffff;
    const known = this.#shapes.get(hash);
    if (known !== undefined && hasShape(cell, known)) return known;
    if (this.#shapes.size === MOST_LAYOUTS) this.#shapes.clear();
    const shape = { template: codes.slice(from, to).map(shapeOf), layout: layoutOf(cell.copy) };
    this.#shapes.set(hash, shape);
    return shape;
  }
}

function shapeOf(code: number): number {
  return (code - ZERO) >>> 0 <= 9 ? ZERO : code;
}

function hasShape({ codes, from, to }: Stretch, { template }: Shape): boolean {
  if (to - from !== template.length) return false;
  for (let at = 0, zero = ZERO; at < template.length; at++) {
    const wanted = template[at];
    if ((codes[from + at] - wanted) >>> 0 > (wanted === zero ? 9 : 0)) return false;
  }
  return true;
}

function digitsAt({ codes, from }: Stretch, field: Field): number {
  let value = 0;
  for (let at = from + field.from, end = from + field.to; at < end; at++) value = (10 * value + codes[at] - ZERO) | 0;
  return value;
}

/** The whole seconds that all but the date add up to, or NaN. */
function secondsOf(cell: Stretch, layout: TimeLayout): number {
  let hour = digitsAt(cell, layout.hour);
  const minute = digitsAt(cell, layout.minute);
  const second = digitsAt(cell, layout.second);
  const zoneHour = digitsAt(cell, layout.zoneHour);
  const zoneMinute = digitsAt(cell, layout.zoneMinute);
  if (minute > 59 || second > 60 || zoneHour > 14 || zoneMinute > 59) return NaN;
  if (layout.half !== undefined) {
    if (hour > 12) return NaN;
    hour = (hour % 12) + (layout.half === "pm" ? 12 : 0);
  }
  // Timetables count on past midnight, but not for days when they give the date.
  if (hour >= 48 && layout.kind !== "clock") return NaN;
  return 3600 * hour + 60 * minute + second + layout.shift - layout.zoneSign * (3600 * zoneHour + 60 * zoneMinute);
}

/** By the Gregorian calendar, or NaN if there is no such day. */
function daysFrom1970(year: number, month: number, day: number): number {
  if (month < 1 || month > 12 || day < 1) return NaN;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (day > DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (month === 2 ? leap : 0)) return NaN;
  const past = year - 1;
  const centuries = Math.floor(past / 100);
  const beforeYear = 365 * past + (past >> 2) - centuries + (centuries >> 2);
  return beforeYear + DAYS_BEFORE[month - 1] + (month > 2 ? leap : 0) + day - 1 - DAYS_TO_1970;
}

function daysByDay(year: number, day: number): number {
  const days = daysFrom1970(year, 1, 1) + day - 1;
  return day >= 1 && days < daysFrom1970(year + 1, 1, 1) ? days : NaN;
}

/** By ISO 8601, in which a week belongs to the year of its Thursday; NaN if there is no such day. */
function daysByWeek(year: number, week: number, weekday: number): number {
  const newYear = daysFrom1970(year, 1, 1);
  // 1970 began on a Thursday.
  const thursday = 7 * (Math.ceil(newYear / 7) + week - 1);
  if (week < 1 || weekday < 1 || weekday > 7 || thursday >= daysFrom1970(year + 1, 1, 1)) return NaN;
  return thursday + weekday - 4;
}

/** Seconds as `9:30` or `25:00:15.5`. */
export function clockText(seconds: number): string {
  const size = Math.round(1000 * Math.abs(seconds));
  const rest = new Date(size % 3_600_000).toISOString().slice(13, 23);
  return `${seconds < 0 ? "-" : ""}${Math.floor(size / 3_600_000)}${rest.replace(/(:00)?\.000$/, "")}`;
}

/** Seconds from 1970 as `2026-03-01` or `2026-03-01 09:30`. */
export function dateText(seconds: number): string {
  const iso = new Date(Math.round(1000 * seconds)).toISOString();
  return iso.replace("T", " ").replace(/(( 00:00)?:00)?\.000Z$|Z$/, "");
}
