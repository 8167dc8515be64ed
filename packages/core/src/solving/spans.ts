import { InputError, quote } from "../errors/errors.js";
import { finiteColumn } from "../structures/columns.js";
import { commonScale } from "../structures/decimal.js";
import type { Endpoints } from "../types/instance.js";
import type { CircularArcModel, IntervalModel } from "../types/models.js";

export interface Intervals {
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly endpoints: Endpoints;
}

/** Arcs with both ends in [0, period). Where `whole` is 1 the arc is the whole circle, whatever its ends. */
export interface ReducedArcs extends Intervals {
  readonly whole: Uint8Array;
}

/** @throws InputError unless `endpoints` is one of its two values, or absent. */
function endpointsOf(endpoints: unknown = "closed"): Endpoints {
  if (endpoints === "closed" || endpoints === "half-open") return endpoints;
  throw new InputError(`endpoints must be "closed" or "half-open", not ${quote(endpoints)}.`);
}

/** @throws InputError unless `period` is a positive number. */
function periodOf(period: unknown): number {
  if (typeof period === "number" && period > 0 && period < Infinity) return period;
  throw new InputError(`period must be a positive number, not ${quote(period)}.`);
}

function spanColumns(model: IntervalModel): Intervals {
  const n = model.start.length;
  return {
    start: finiteColumn("start", model.start, n),
    end: finiteColumn("end", model.end, n),
    endpoints: endpointsOf(model.endpoints),
  };
}

/**
 * The model in typed arrays, which it may share with `model`.
 * @throws InputError if an end is not finite, or comes before its start.
 */
export function checkedIntervals(model: IntervalModel): Intervals {
  const intervals = spanColumns(model);
  const { start, end } = intervals;
  for (let v = 0; v < start.length; v++) {
    if (end[v] < start[v]) throw new InputError(`Interval ${v} ends at ${end[v]}, before its start at ${start[v]}.`);
  }
  return intervals;
}

/**
 * Takes the ends modulo the period. Short decimals are reduced exactly, so 25.1 and 1.1 are one point of 24.
 * @throws InputError if an end is not finite or the period is not positive.
 */
export function reducedArcs(model: CircularArcModel): ReducedArcs {
  const given = spanColumns(model);
  const scale = commonScale(given.start, given.end, [periodOf(model.period)]);
  const digits = (value: number): number => (scale === 1 ? value : Math.round(value * scale));
  const period = digits(model.period);
  const reduce = (value: number): number => {
    if (value >= 0 && value < model.period) return value;
    const rest = digits(value) % period;
    return (rest < 0 ? (rest + period) % period : rest + 0) / scale;
  };
  const n = given.start.length;
  const arcs = { ...given, start: new Float64Array(n), end: new Float64Array(n), whole: new Uint8Array(n) };
  for (let v = 0; v < n; v++) {
    arcs.start[v] = reduce(given.start[v]);
    arcs.end[v] = reduce(given.end[v]);
    if (digits(given.end[v]) - digits(given.start[v]) >= period) arcs.whole[v] = 1;
  }
  return arcs;
}
