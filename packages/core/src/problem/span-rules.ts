// The options that change the rule for intervals and arcs.
import { InputError, quote } from "../errors/errors.js";
import { commonScale, scaled } from "../structures/decimal.js";
import type { CircularArcProblem, IntervalProblem, Problem } from "../types/problem.js";
import type { Capacity } from "../types/result.js";
import { isFields } from "./vertex-list.js";

function checkSpans(problem: Problem, option: string): asserts problem is IntervalProblem | CircularArcProblem {
  if ("start" in problem) return;
  const has = "edges" in problem ? "a list of edges" : "tops and bottoms";
  throw new InputError(`A ${option} applies to rows with a start and an end, and this instance has ${has}.`, {
    waysOut: [{ options: { [option]: false }, purpose: "to break its cycles" }],
  });
}

/**
 * The problem with each row `gap` longer at its end. Short decimals add exactly.
 * @throws InputError unless the rows are intervals or arcs, and `gap` is a finite number that is not negative.
 */
export function withGap<P extends Problem>(problem: P, gap: number | undefined): P {
  if (gap === undefined) return problem;
  checkSpans(problem, "gap");
  if (!Number.isFinite(gap) || gap < 0) {
    throw new InputError(`The gap must be a finite number that is not negative, not ${quote(gap)}.`);
  }
  if (gap === 0) return problem;
  const spans = Float64Array.of(gap, "period" in problem ? problem.period : 0);
  const scale = commonScale(problem.start, problem.end, spans);
  const [extra, period] = scaled(spans, scale);
  const start = scaled(problem.start, scale);
  // An arc that wraps is unrolled first, or its longer end could pass its start and seem short.
  const laps = (from: number, to: number): number => (to < from ? Math.ceil((from - to) / period) * period : 0);
  const end = scaled(problem.end, scale).map((at, v) =>
    Math.min(Number.MAX_VALUE, (at + laps(start[v], at) + extra) / scale),
  );
  return { ...problem, end };
}

/**
 * The capacity of each group, or of the one that a problem without groups has.
 * @throws InputError unless the rows are intervals or arcs, and each group has a whole number from 1.
 */
export function capacitiesOf(problem: Problem, capacity: Capacity): number[] {
  checkSpans(problem, "capacity");
  const checked = (value: unknown, whose: string): number => {
    if (Number.isInteger(value) && (value as number) >= 1) return value as number;
    throw new InputError(`The capacity${whose} must be a whole number from 1, not ${quote(value)}.`);
  };
  const names = problem.groups?.names ?? [""];
  if (!isFields(capacity)) return new Array<number>(names.length).fill(checked(capacity, ""));
  return names.map((name) => {
    if (Object.hasOwn(capacity, name)) return checked(capacity[name], ` of the group ${quote(name)}`);
    if (problem.groups) throw new InputError(`The group ${quote(name)} has no capacity.`);
    throw new InputError("The rows have no groups, so the capacity must be one number.");
  });
}
