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
import { Highs } from "./program/highs.js";
import { kernelOf, widened } from "./rows/kernel.js";
import { ringOf } from "./rows/ring.js";
import { answerOf, isProved, type TracedRows } from "./rows/rows.js";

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
    return yield* fixingHeavyVertices(vertexData(input, spans.start.length), (vertices) => {
      const rows = arcs && period ? ringOf(arcs, period, vertices, capacity) : { ...lineOf(spans, vertices), capacity };
      return solveRows(rows, vertices.weight, budget, (kernel, own) =>
        (arcs ? solveRing : solveLine)(kernel, own, highs),
      );
    });
  } finally {
    highs.close();
  }
}

/** Lets `method` solve the kernel, and words the answer in the caller's rows and weights. */
function* solveRows(
  rows: TracedRows,
  weights: Float64Array,
  budget: Budget,
  method: typeof solveLine,
): Steps<Solution> {
  yield;
  const kernel = kernelOf(rows);
  if (!kernel) return infeasibleSolution();
  yield;
  const own = budget.part(1, ({ weight, lowerBound, fraction }) => ({
    ...(weight !== undefined && { weight: weight + kernel.givenUp }),
    ...(fraction !== undefined && { fraction }),
    lowerBound: lowerBound + kernel.givenUp,
  }));
  const inner = kernel.length === 0 ? answerOf(kernel, kernel.fixed) : yield* method(kernel, own);
  const { kept, bound } = widened(kernel, inner);
  if (kernel.possible.includes(0)) yield* fill(rows, kept);
  const flags = new Uint8Array(kept.length);
  for (let v = 0; v < kept.length; v++) flags[rows.source[v]] = kept[v];
  return solutionOf(flags, weights, isProved(inner) ? Infinity : bound);
}
