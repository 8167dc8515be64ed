import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { numberText } from "../messages/wording.js";
import type { Reading, ReadOptions } from "../types.js";
import { parseNumber } from "./number.js";
import { Readings } from "./readings.js";
import { Stretch } from "./stretch.js";
import { clockText, dateText, TimeReader } from "./time.js";
import type { TimeLayout } from "./time-layout.js";

/** A time that a user typed, in seconds. */
export interface TypedTime {
  readonly value: number;
  readonly layout: TimeLayout;
}

/** `undefined` if `text` is no time. @throws InputError if it can be read with the day first or the month first. */
export function parseTime(text: string, dateOrder?: ReadOptions["dateOrder"]): TypedTime | undefined {
  const readings = new Readings();
  const layout = new TimeReader().read(Stretch.of(text.trim()), readings);
  if (layout === undefined) return undefined;
  const { first, second } = readings;
  if (Number.isNaN(first) || Number.isNaN(second)) return { layout, value: Number.isNaN(first) ? second : first };
  if (first === second || dateOrder !== undefined) return { layout, value: dateOrder === "mdy" ? second : first };
  throw new InputError(`${quote(text)} can be read with the day first or with the month first.`, {
    hint: "Write it with the year first, as in 2026-03-14.",
  });
}

/**
 * A number, clock time or date as a place on the axis of a reading. A plain number is taken to be in the axis's units.
 * @throws InputError if it is not one, or not of the axis's kind.
 */
export function parsePosition(
  text: string,
  axis: Reading["axis"] = "number",
  options: Pick<ReadOptions, "dateOrder"> = {},
): number {
  const dated = axis === "date" || axis === "datetime";
  const number = parseNumber(text);
  // On an axis of dates, 2026 is no count of seconds.
  if (number !== undefined && !(dated && /^\d{4}$/.test(text.trim()))) return number;
  const time = axis === "number" ? undefined : parseTime(text, options.dateOrder);
  if (time !== undefined && (time.layout.kind === "date") === dated) return time.value;
  const example = dated ? "a date such as 2026-03-14 or 2026-03-14T09:30" : "a clock time such as 9:30";
  throw new InputError(`${quote(text)} is not ${axis === "number" ? "a number" : example}.`);
}

/** A place on the axis of a reading, as text that {@link parsePosition} reads back. Times are to the millisecond. */
export function formatPosition(value: number, axis: Reading["axis"] = "number"): string {
  if (axis === "number" || !(Math.abs(value) < LATEST)) return numberText(value);
  return axis === "clock" ? clockText(value) : dateText(value);
}

/** The seconds from 1970 to the year 10000. */
const LATEST = 253_402_300_800;
