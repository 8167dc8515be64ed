import { type CircularArcProblem, InputError, type IntervalProblem } from "@sfvs/core";
import { decimalScale, reducedArcs } from "@sfvs/core/toolkit";
import { toMicroseconds } from "../cells/span.js";
import type { Scale } from "./scale.js";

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
