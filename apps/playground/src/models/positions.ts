import type { Id, Problem } from "@sfvs/core";
import { positionColumns as columnsByName, isModelProblem } from "@sfvs/core/toolkit";
import type { PositionField } from "./model.js";

/** Sheds the noise of binary fractions, so that three steps of 0.1 make 0.3. */
export const tidy = (value: number): number => Number(value.toPrecision(15));

export const snapped = (value: number, step: number): number => tidy(Math.round(value / step) * step);

export const periodOf = (problem: Problem): number | undefined => ("period" in problem ? problem.period : undefined);

/** On a circle, `value` within the first lap. */
export function wrapped(problem: Problem, value: number): number {
  const period = periodOf(problem);
  return tidy(period === undefined ? value : value - Math.floor(value / period) * period);
}

/** The columns that place the vertices, by name. */
export function positionColumns(problem: Problem): [PositionField, Float64Array][] {
  return isModelProblem(problem) ? (Object.entries(columnsByName(problem)) as [PositionField, Float64Array][]) : [];
}

export function groupNames(problem: Problem): readonly Id[] {
  return (isModelProblem(problem) && problem.groups?.names) || [];
}

export function groupOf(problem: Problem, v: number): Id | undefined {
  return isModelProblem(problem) ? problem.groups?.names[problem.groups.of[v]] : undefined;
}

/** The median of `to - from`, if there is one. */
export function typicalLength(from: Float64Array, to: Float64Array): number | undefined {
  return to.map((value, v) => value - from[v]).sort()[to.length >> 1];
}
