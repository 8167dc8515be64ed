import { InputError, type IntervalModel, type RunOptions, type Solution, type VertexInput } from "@sfvs/core";
import {
  Budget,
  checkedIntervals,
  fixingHeavyVertices,
  infeasibleSolution,
  quote,
  reducedArcs,
  runAsync,
  type Steps,
  solutionOf,
  vertexData,
} from "@sfvs/core/toolkit";
import { intervalSteps } from "@sfvs/solver-interval";
import { lineOf } from "@sfvs/solver-interval/sweep";
import { solveRing } from "./circle.js";
import { fill } from "./estimate/fill.js";
import { solveLine } from "./line.js";
import { loneTerminals } from "./methods/lone-terminals.js";
import { Highs } from "./program/highs.js";
import { kernelOf, widened } from "./rows/kernel.js";
import { ringOf } from "./rows/ring.js";
import { type Answer, answerOf, isProved, type Rows, type TracedRows } from "./rows/rows.js";

export interface CapacityInput extends IntervalModel, VertexInput {
  /** How many kept rows may lie over a point under a kept terminal: a whole number from 1. */
  readonly capacity: number;
  /** Makes the rows arcs of a circle of this length. */
  readonly period?: number;
}

/**
 * The lightest intervals or arcs whose removal leaves no point under a kept terminal with more kept rows than the
 * capacity K. Intervals take near-linear time for K = 1, and O(K n log n) when all are terminals. Other input may take
 * exponential time, and may load an integer programming solver, which is why the call is asynchronous. At a limit it
 * returns a valid set with a lower bound.
 *
 * @throws InputError if the capacity is not a whole number from 1, the period is not positive, a column has the wrong
 * length, an interval ends before it starts, a number is not finite, or a weight is negative.
 */
export async function solveCapacity(input: CapacityInput, options?: RunOptions): Promise<Solution> {
  return runAsync(capacitySteps(input, new Budget(options)));
}

/** {@link solveCapacity} as a computation that can be paused. It may yield promises, so run it with `runAsync`. */
export function* capacitySteps(input: CapacityInput, budget: Budget): Steps<Solution> {
  const { capacity, period } = input;
  if (!Number.isInteger(capacity) || capacity < 1) {
    throw new InputError(`capacity must be a whole number from 1, not ${quote(capacity)}.`);
  }
  if (period === undefined && capacity === 2) return yield* intervalSteps(input, budget);
  const arcs = period === undefined ? undefined : reducedArcs({ ...input, period });
  const spans = arcs ?? checkedIntervals(input);
  const highs = new Highs();
  try {
    return yield* fixingHeavyVertices(vertexData(input, spans.start.length), function* (vertices) {
      const rows = arcs && period ? ringOf(arcs, period, vertices, capacity) : { ...lineOf(spans, vertices), capacity };
      yield;
      // Where no row is fixed or weightless, this sweep costs less than a kernel would.
      const direct = !arcs && capacity === 1 && !rows.weight.includes(0);
      const answer = direct
        ? answerOf(rows, loneTerminals(rows))
        : yield* throughKernel(rows, budget, highs, arcs ? solveRing : solveLine);
      return answer ? solutionFor(rows, answer, vertices.weight) : infeasibleSolution();
    });
  } finally {
    highs.close();
  }
}

/** Lets `method` solve the kernel of the rows. Returns `undefined` if the fixed ones break the rule. */
function* throughKernel(rows: Rows, budget: Budget, highs: Highs, method: typeof solveRing): Steps<Answer | undefined> {
  const kernel = kernelOf(rows);
  if (!kernel) return undefined;
  yield;
  const own = budget.part(1, ({ weight, lowerBound, fraction }) => ({
    ...(weight !== undefined && { weight: weight + kernel.givenUp }),
    ...(fraction !== undefined && { fraction }),
    lowerBound: lowerBound + kernel.givenUp,
  }));
  const inner = kernel.length === 0 ? answerOf(kernel, kernel.fixed) : yield* method(kernel, own, highs);
  const answer = widened(kernel, inner);
  // Rows that weigh nothing go back where they fit.
  if (kernel.possible.includes(0)) yield* fill(rows, answer.kept);
  return answer;
}

/** An answer in the caller's rows and weights. */
function solutionFor({ source }: TracedRows, answer: Answer, weight: Float64Array): Solution {
  const kept = new Uint8Array(source.length);
  for (let v = 0; v < kept.length; v++) kept[source[v]] = answer.kept[v];
  return solutionOf(kept, weight, isProved(answer) ? Infinity : answer.bound);
}
