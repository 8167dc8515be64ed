import { scaleLinear, scaleUtc } from "d3-scale";
import { clamp } from "./frame.js";
import type { Axis, Range } from "./options.js";
import type { Subject } from "./subject.js";
import { line } from "./svg/markup.js";
import { counted, grouped, SMALL_SIZE, text, textWidth } from "./svg/text.js";

const DAY = 86_400;
/** The seconds of the years 0 to 9999, which have a date of the usual form. */
const DATES = { from: -62_167_219_200, to: 253_402_300_799 };
/** From the first day of 1970. */
const WEEKDAYS = ["Thu", "Fri", "Sat", "Sun", "Mon", "Tue", "Wed"];
const TIME_STEPS = [1, 5, 15, 60, 300, 900, 1800, 3600, 3 * 3600, 6 * 3600, DAY];

const isTime = (axis: Axis, value: number): boolean => axis !== "number" && value >= DATES.from && value <= DATES.to;

/** The first moments of the years 2 and 9999. Databases write a date beyond them for "always" and "for ever". */
const REAL_DATES = { from: -62_104_060_800, to: 253_370_764_800 };

/** Whether `value` stands for no end at all. The axis does not stretch to hold it. */
export function isOpen(value: number, axis: Axis): boolean {
  if (axis === "date" || axis === "datetime") return value < REAL_DATES.from || value >= REAL_DATES.to;
  return Math.abs(value) >= Number.MAX_SAFE_INTEGER;
}

/** A position as people write it: `1250`, `09:30`, `2026-03-01` or `2026-03-01 09:30`. Times are in UTC. */
export function formatValue(value: number, axis: Axis): string {
  if (!isTime(axis, value)) return String(value);
  const [date, time] = new Date(Math.round(value * 1000)).toISOString().split("T");
  const clock = time.replace(/(:00)?\.000Z$|Z$/, "");
  if (axis === "clock") return value === DAY ? "24:00" : clock;
  return axis === "date" && clock === "00:00" ? date : `${date} ${clock}`;
}

export interface Tick {
  readonly value: number;
  readonly label: string;
  /** The date under a time of day, where it changes. */
  readonly under?: string;
}

/** About `count` round values from `from` to `to`. */
function ticksOf(from: number, to: number, count: number, axis: Axis): Tick[] {
  if (!isTime(axis, from) || !isTime(axis, to)) {
    // Four digits may be a year or a time of day, which take no comma.
    const label = Math.max(-from, to) < 10_000 ? String : grouped;
    return scaleLinear([from, to], [0, 1])
      .ticks(count)
      .map((value) => ({ value, label: label(value) }));
  }
  const most = axis === "date" ? clamp((to - from) / DAY, 1, count) : count;
  const values = scaleUtc([1000 * from, 1000 * to], [0, 1])
    .ticks(most)
    .map((date) => date.getTime() / 1000);
  if (axis === "clock") return values.map((value) => ({ value, label: formatValue(value, axis) }));
  const stamps = values.map((value) => formatValue(value, "datetime").split(" "));
  if (stamps.some(([, time]) => time !== "00:00")) {
    return stamps.map(([date, label], i) => ({
      value: values[i],
      label,
      under: date === stamps[i - 1]?.[0] ? undefined : date,
    }));
  }
  const every = (ending: string): boolean => stamps.length > 1 && stamps.every(([date]) => date.endsWith(ending));
  const length = every("-01-01") ? 4 : every("-01") ? 7 : 10;
  return stamps.map(([date], i) => ({ value: values[i], label: date.slice(0, length) }));
}

/** `value` in the first lap. */
export const inLap = (value: number, period: number): number => ((value % period) + period) % period;

/**
 * About `count` round values on a circle, in a range of at most one lap. Times there have no date: they are a time of
 * day, a weekday or a day.
 */
export function circleTicks(period: number, count: number, axis: Axis, [from, to]: Range = [0, period]): Tick[] {
  const first = from - inLap(from, period);
  // Each lap has its own round values. The range starts in one, and may end in the next.
  const inLaps = (ticksIn: (from: number, to: number, count: number) => Tick[]): Tick[] => {
    const all = ticksIn(from - first, to - first, count).map((tick) => ({ ...tick, value: tick.value + first }));
    if (to - first <= period || all.length < 2) return all;
    const step = all[1].value - all[0].value;
    const next = ticksIn(0, to - from, count).map((tick) => ({ ...tick, value: tick.value + first + period }));
    return [
      ...all.filter(({ value }) => value < first + period - step / 2),
      ...next.filter(({ value }) => value <= to),
    ];
  };
  if (axis === "number" || period <= DAY)
    return inLaps((a, b, n) => ticksOf(a, b, n, axis === "number" ? axis : "clock"));
  const weekly = period === 7 * DAY && axis !== "clock";
  const dayName = (day: number): string => (weekly ? WEEKDAYS[day % 7] : `${grouped(day)} d`);
  if (to - from < Math.min(period, 2 * DAY)) {
    return inLaps((a, b, n) =>
      ticksOf(a, b, n, "clock").map(({ value }, i) => ({
        value,
        label: formatValue(value % DAY, "clock"),
        under: i === 0 || value % DAY === 0 ? dayName(Math.floor(value / DAY)) : undefined,
      })),
    );
  }
  return inLaps((a, b, n) =>
    ticksOf(a / DAY, b / DAY, Math.min(n, (b - a) / DAY), "number").map(({ value }) => ({
      value: value * DAY,
      label: dayName(value),
    })),
  );
}

/** A length of the axis as people write it: `250`, `30 min` or `2 days`. */
export function formatLength(length: number, axis: Axis): string {
  if (axis === "number") return grouped(length);
  if (length % DAY === 0) return counted(length / DAY, "day");
  if (length % 3600 === 0) return `${length / 3600} h`;
  return length % 60 === 0 ? `${length / 60} min` : `${length} s`;
}

/** A round distance of at least `least`, to which an editor can snap. */
export function stepOf(least: number, axis: Axis): number {
  if (axis === "date" || (axis !== "number" && least > DAY)) return Math.ceil(least / DAY) * DAY;
  if (axis !== "number") return TIME_STEPS.find((step) => step >= least) ?? DAY;
  const power = Math.floor(Math.log10(least));
  return [1, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((step) => step >= least) ?? least;
}

/** Maps the values `from`..`to` onto the pixels `left`..`right`. */
export interface Scale {
  readonly from: number;
  readonly to: number;
  readonly left: number;
  readonly right: number;
}

/** The share of the axis that is added at an end, so that what is open shows to outlast the rest. */
const OPEN_SHARE = 0.05;

/** From the least to the greatest value of the columns that is not open, pushed apart if they are equal. */
export function extentOf(axis: Axis, ...columns: ArrayLike<number>[]): Range {
  let [from, to, before, after] = [Infinity, -Infinity, 0, 0];
  for (const values of columns) {
    for (let i = 0; i < values.length; i++) {
      if (!isOpen(values[i], axis)) {
        from = Math.min(from, values[i]);
        to = Math.max(to, values[i]);
      } else if (values[i] < 0) before = OPEN_SHARE;
      else after = OPEN_SHARE;
    }
  }
  if (from < to) return [from - before * (to - from), to + after * (to - from)];
  const unit = { number: 5, clock: 3600, datetime: 3600, date: 2 * DAY }[axis];
  if (from > to) return [0, 2 * unit];
  const reach = Math.max(unit, Math.abs(from) * 1e-9);
  return [from - reach, to + reach];
}

/** A round distance of a few pixels. */
export function stepAlong({ from, to, left, right }: Scale, axis: Axis): number {
  return stepOf(Math.max(Number.MIN_VALUE, (3 * (to - from)) / (right - left)), axis);
}

export function pixelOf({ from, to, left, right }: Scale, value: number): number {
  // The distance between two finite numbers may itself overflow.
  const shrink = Number.isFinite(to - from) ? 1 : 0.5;
  return left + (right - left) * ((value * shrink - from * shrink) / (to * shrink - from * shrink));
}

function fittingTicks({ problem, axis }: Subject, scale: Scale): Tick[] {
  for (let count = Math.ceil((scale.right - scale.left) / 64); ; count--) {
    const ticks =
      "period" in problem
        ? circleTicks(problem.period, count, axis, [scale.from, scale.to])
        : ticksOf(scale.from, scale.to, count, axis);
    const room = (i: number): number => pixelOf(scale, ticks[i].value) - pixelOf(scale, ticks[i - 1].value);
    if (count <= 1 || ticks.every(({ label }, i) => i === 0 || room(i) > textWidth(label, SMALL_SIZE) + 14))
      return ticks;
  }
}

/** An axis at the height `y`, with grid lines through each of `bands`. It belongs behind the marks. */
export function drawAxis(
  subject: Subject,
  scale: Scale,
  y: number,
  bands: readonly { top: number; bottom: number }[],
): { body: string; bottom: number } {
  const { colors, width } = subject;
  const ticks = fittingTicks(subject, scale);
  let body = line(scale.left, y, scale.right, y, { stroke: colors.rule });
  const caption = (content: string, x: number, baseline: number): string => {
    const half = textWidth(content, SMALL_SIZE) / 2 + 2;
    return text(content, clamp(x, half, width - half), baseline, {
      fill: colors.muted,
      "font-size": SMALL_SIZE,
      "text-anchor": "middle",
    });
  };
  for (const [i, { value, label, under }] of ticks.entries()) {
    const x = pixelOf(scale, value);
    for (const { top, bottom } of bands) body += line(x, top, x, bottom, { stroke: colors.grid });
    body += line(x, y, x, y + 4, { stroke: colors.rule }) + caption(label, x, y + 16);
    const crowded = ticks[i + 1]?.under && pixelOf(scale, ticks[i + 1].value) - x < 80;
    if (under && !crowded) body += caption(under, x, y + 29);
  }
  return { body, bottom: y + (ticks.some(({ under }) => under) ? 33 : 20) };
}
