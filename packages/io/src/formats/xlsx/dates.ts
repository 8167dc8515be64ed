import { clockText, dateText } from "../../cells/time.js";
import { DAY } from "../../cells/time-layout.js";

/** What a number format makes of a number. `elapsed` counts hours past 24. */
export type Display = "number" | "date" | "clock" | "elapsed";

const DAYS_TO_1970 = { from1900: 25_569, from1904: 24_107 };
/** The number of 31 December 9999, past which spreadsheets show no date. */
const LAST_DAY = 2_958_465;
/** Spreadsheets count a 29 February 1900 that never was, as day 60. */
const FIRST_TRUE_DAY = 61;

/** For a format that every workbook has, by its number. */
export function builtInDisplay(id: number): Display {
  const within = (low: number, high: number): boolean => id >= low && id <= high;
  if (id === 46) return "elapsed";
  if (within(18, 21) || within(32, 33) || within(45, 47)) return "clock";
  return within(14, 22) || within(27, 36) || within(50, 58) ? "date" : "number";
}

/** For a format code such as `dd/mm/yyyy` or `[h]:mm`. */
export function displayOf(code: string): Display {
  if (/\[(h+|m+|s+)\]/i.test(code)) return "elapsed";
  const letters = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General|AM\/PM/gi, "");
  if (/[dy]/i.test(letters)) return "date";
  return /[hs]/i.test(letters) ? "clock" : /m/i.test(letters) ? "date" : "number";
}

/** A count of days as the date or time that the sheet shows, to the millisecond. */
export function timeText(days: number, display: Display, from1904: boolean): string {
  if (days < 0 || days > LAST_DAY + 1) return `${days} days`;
  // A sum of times may pass midnight; a date that is shown without its day is far larger.
  if (display === "elapsed" || days < (display === "clock" ? FIRST_TRUE_DAY : 1)) return clockText(days * DAY);
  const epoch = from1904 ? DAYS_TO_1970.from1904 : DAYS_TO_1970.from1900 - Number(days < FIRST_TRUE_DAY);
  return dateText((days - epoch) * DAY);
}
