import type { Range } from "../models/model.js";

/** Zooming stops before the digits of the axis run out. */
const NARROWEST = 1e-9;

/** The whole axis. A range on a circle may pass its end. */
export interface Bounds {
  readonly extent: Range;
  readonly circular: boolean;
}

/** The range of this length from `from`, moved into the bounds; `undefined` if it would show everything. */
export function fitted({ extent: [least, most], circular }: Bounds, from: number, length: number): Range | undefined {
  const whole = most - least;
  if (length >= whole * (1 - NARROWEST)) return undefined;
  const shown = Math.max(length, NARROWEST * Math.max(whole, Math.abs(least), Math.abs(most)));
  const start = circular ? from - Math.floor(from / whole) * whole : Math.max(least, Math.min(most - shown, from));
  return [start, start + shown];
}

/** `factor` times closer. What lies at the share `at` of the range comes to lie at the share `to`. */
export function zoomed(bounds: Bounds, [from, end]: Range, factor: number, at = 0.5, to = at): Range | undefined {
  const length = (end - from) / factor;
  return fitted(bounds, from + at * (end - from) - to * length, length);
}
