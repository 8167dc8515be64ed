import { type CircularArcProblem, InputError, type IntervalProblem } from "@sfvs/core";
import { decimalScale, quote, reducedArcs } from "@sfvs/core/toolkit";
import { parseNumber } from "../cells/index.js";
import { parseSpan, toMicroseconds } from "../cells/span.js";
import { DAY } from "../cells/time-layout.js";
import type { Scale } from "./scale.js";

export interface Period {
  readonly length: number;
  /** It was given with a unit of time, and `length` is in seconds. */
  readonly timed: boolean;
}

/** @throws InputError unless `option` is a positive number or span. */
export function parsePeriod(option: string | number): Period {
  const plain = typeof option === "number" ? option : parseNumber(option);
  const length = plain ?? parseSpan(String(option));
  if (length !== undefined && length > 0 && length < Infinity) return { length, timed: plain === undefined };
  throw new InputError(`${quote(option)} is not a period.`, {
    hint: "Pass --period a positive number, or a span such as 24h, 7d or 90min.",
  });
}

/** @throws InputError if the period and the positions seem to be in different units. */
export function checkPeriodUnit(period: Period, scale: Scale, start: Float64Array): void {
  if (scale.kind === undefined) return;
  if (scale.kind === "number") {
    if (!period.timed) return;
    throw new InputError("--period is a span of time, but start and end are plain numbers of no known unit.", {
      hint: "Pass --period a number in their unit, such as 24 for hours, or 2400 for times written as 1730.",
    });
  }
  const { length, timed } = period;
  if (timed || length >= DAY || (scale.kind === "clock" && start.every((value) => value <= length))) return;
  throw new InputError(`With times, --period ${length} would be ${length} seconds.`, {
    hint: "Give it a unit, as in 24h, 7d or 90s.",
  });
}

/** @throws InputError for the first interval that ends before it starts. */
export function checkOrder(problem: IntervalProblem, scale: Scale, lines: Uint32Array): void {
  const { start, end } = problem;
  for (let v = 0; v < start.length; v++) {
    if (end[v] >= start[v]) continue;
    const hints = {
      number: "If the values wrap round, pass --period.",
      clock: "If it runs past midnight, pass --period 24h.",
      weekday: "If it runs into the next week, pass --period 7d.",
      date: undefined,
    };
    throw new InputError(`The row starts at ${scale.show(start[v])} but ends earlier, at ${scale.show(end[v])}.`, {
      line: lines[v],
      hint: hints[scale.kind ?? "number"],
    });
  }
}

/** The length of each interval or arc, exact for short decimals. @throws InputError if one is beyond a double. */
export function lengthsOf(problem: IntervalProblem | CircularArcProblem, kind: Scale["kind"]): Float64Array {
  const period = problem.kind === "circular-arc" ? problem.period : 0;
  const arcs = problem.kind === "circular-arc" ? reducedArcs(problem) : undefined;
  const { start, end } = arcs ?? problem;
  const unit = Math.max(...[start, end, [period]].map((values) => decimalScale(values) ?? NaN)) || 1;
  const digits = (value: number): number => (unit === 1 ? value : Math.round(value * unit));
  return start.map((from, v) => {
    const wrap = end[v] < from ? digits(period) : 0;
    const length = arcs?.whole[v] ? period : (digits(end[v]) - digits(from) + wrap) / unit;
    if (length === Infinity) throw new InputError(`The length from ${from} to ${end[v]} is too large to hold.`);
    return kind === "number" ? length : toMicroseconds(length);
  });
}
