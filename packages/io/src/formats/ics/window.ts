import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { parseTime } from "../../cells/position.js";
import { DAY } from "../../cells/time-layout.js";
import type { Event } from "./events.js";
import { recurs, type Window } from "./occurrences.js";
import { isoText } from "./wall-time.js";
import type { Zone } from "./zones.js";

/** The window that is proposed reaches this far to each side of the start of the latest event. */
const PROPOSED_REACH = 366 * DAY;

/**
 * The time that the option `between` names, or else all time. A bound without a zone is in `home`.
 * @throws InputError if it is not two dates in order, or is absent though an event recurs.
 */
export function windowOf(between: string | undefined, events: readonly Event[], home: Zone): Window {
  if (between === undefined) {
    const series = events.find((event) => recurs(event) && !event.idle);
    if (series === undefined) return { from: -Infinity, to: Infinity };
    throw new InputError(`The event ${quote(series.cells.get("summary") ?? series.uid)} recurs.`, {
      line: series.block.first,
      waysOut: [
        { options: { between: proposed(events) }, purpose: "or other dates, to read the occurrences in that time" },
      ],
    });
  }
  const bounds = String(between)
    .split(",")
    .map((text) => parseTime(text));
  const [from, to] = bounds.map((time) =>
    time?.layout.kind !== "date" ? NaN : time.layout.zone ? time.value : home(time.value),
  );
  if (bounds.length === 2 && from < to) return { from, to };
  throw new InputError(`${quote(between)} is not a date, a comma and a later date.`, {
    waysOut: [{ options: { between: proposed(events) }, purpose: "or the like" }],
  });
}

function proposed(events: readonly Event[]): string {
  const starts = Float64Array.from(events, ({ start }) => start.wall).sort();
  const latest = starts.at(-1) ?? 0;
  const bounds = [Math.max((starts[0] ?? 0) - DAY, latest - PROPOSED_REACH), latest + PROPOSED_REACH];
  return bounds.map((seconds) => `${isoText(seconds).slice(0, 7)}-01`).join(",");
}
