import ICAL from "ical.js";

type Parts = Pick<ICAL.Time, "year" | "month" | "day" | "hour" | "minute" | "second">;

/** What a clock on the wall shows, as seconds from 1970. */
export function wallSeconds({ year, month, day, hour, minute, second }: Parts): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.setUTCHours(hour, minute, second) / 1000;
}

/** The inverse of {@link wallSeconds}: a time without a zone. */
export function timeAt(wall: number): ICAL.Time {
  return ICAL.Time.fromDateTimeString(isoText(wall));
}

/** As `2026-03-14T09:30:00`. */
export function isoText(seconds: number): string {
  return new Date(1000 * seconds).toISOString().slice(0, 19);
}
