import { parseNumber } from "./number.js";
import { DAY } from "./time-layout.js";

const UNITS: readonly (readonly [names: RegExp, seconds: number])[] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
];

/** The seconds in a span such as `24h`, `1h30m`, `7 days` or `24:00`; `undefined` for any other text. */
export function parseSpan(text: string): number | undefined {
  const span = text
    .trim()
    .toLowerCase()
    .replace(/^(\d+):([0-5]\d)(?::([0-5]\d))?$/, (_, hours, minutes, seconds = 0) => `${hours}h${minutes}m${seconds}s`);
  let seconds = 0;
  let length = 0;
  for (const [part, count, unit] of span.matchAll(/(\d+(?:\.\d+)?) *([a-z]+) */gy)) {
    seconds += Number(count) * (UNITS.find(([names]) => names.test(unit))?.[1] ?? NaN);
    length += part.length;
  }
  return length > 0 && length === span.length && Number.isFinite(seconds) ? toMicroseconds(seconds) : undefined;
}

/** A finite number, or the seconds in a span, in which case it is `timed`; `undefined` for anything else. */
export function parseAmount(option: string | number): { length: number; timed: boolean } | undefined {
  const plain = typeof option === "number" ? option : parseNumber(String(option));
  const length = plain ?? parseSpan(String(option));
  return length !== undefined && Number.isFinite(length) ? { length, timed: plain === undefined } : undefined;
}

/** Rounds away what floating point adds to sums and differences of times. */
export function toMicroseconds(seconds: number): number {
  return Number.isInteger(seconds) ? seconds : Math.round(seconds * 1e6) / 1e6;
}
