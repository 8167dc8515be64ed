import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { parseAmount } from "../cells/span.js";
import { DAY } from "../cells/time-layout.js";
import type { Scale } from "./scale.js";

export interface Period {
  readonly text: string;
  readonly length: number;
  /** It was given with a unit of time, and `length` is in seconds. */
  readonly timed: boolean;
}

/** @throws InputError unless `option` is a positive number or span. */
export function parsePeriod(option: string | number): Period {
  const amount = parseAmount(option);
  if (amount !== undefined && amount.length > 0) return { ...amount, text: String(option).trim() };
  throw new InputError(`${quote(option)} is not a period.`, {
    waysOut: [{ options: { period: null }, purpose: "with a positive number, or a span such as 24h, 7d or 90min" }],
  });
}

/** @throws InputError if the period and the positions seem to be in different units. */
export function checkPeriodUnit({ length, timed }: Period, scale: Scale, positions: Float64Array): void {
  if (scale.kind === undefined) return;
  if (scale.kind === "number") {
    if (!timed) return;
    const purpose = "with a number in their unit, such as 24 for hours, or 2400 for times written as 1730";
    throw new InputError("The period is a span of time, but the positions are plain numbers of no known unit.", {
      waysOut: [{ options: { period: null }, purpose }],
    });
  }
  if (timed || length >= DAY || (scale.kind === "clock" && positions.every((value) => value <= length))) return;
  const units = { h: "for hours", d: "for days", s: "for seconds" };
  throw new InputError(`With times, a period of ${length} would be ${length} seconds.`, {
    waysOut: Object.entries(units).map(([unit, purpose]) => ({ options: { period: `${length}${unit}` }, purpose })),
  });
}

export function describePeriod({ text, timed }: Period, scale: Scale): [label: string, value: string] {
  return ["period", `${text}${scale.axis !== "number" && !timed ? " seconds" : ""}`];
}
