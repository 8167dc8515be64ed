import type { IntervalModel, RunOptions, Solution, VertexInput } from "@sfvs/core";
import {
  Budget,
  checkedIntervals,
  fixingHeavyVertices,
  infeasibleSolution,
  runSync,
  type Steps,
  solutionOf,
  vertexData,
} from "@sfvs/core/toolkit";
import { type Line, markSources, type TracedLine } from "./line/line.js";
import { lineOf } from "./line/rank.js";
import type { Answer } from "./tuned/estimate.js";
import { heaviestSet } from "./tuned/heaviest.js";

/**
 * The lightest set of intervals whose removal leaves no point under a terminal and two more intervals. It never builds
 * the edges. Time is O(n log n) when all are terminals and none is fixed, and otherwise about O(n + m) for m overlaps.
 * Out of time or memory, it returns a feasible set with a lower bound.
 *
 * @throws InputError if a column has the wrong length, an interval ends before it starts, a number is not finite, or a
 * weight is negative.
 */
export function solveInterval(input: IntervalModel & VertexInput, options?: RunOptions): Solution {
  return runSync(intervalSteps(input, new Budget(options)));
}

/** {@link solveInterval} as a computation that can be paused. */
export function intervalSteps(input: IntervalModel & VertexInput, budget: Budget): Steps<Solution> {
  return solveOnLine(input, budget, heaviestSet);
}

type Method = (line: Line, budget: Budget) => Steps<Answer | undefined>;

/** Checks the input, runs `method` on its line, and words the answer in the caller's vertices and weights. */
export function* solveOnLine(input: IntervalModel & VertexInput, budget: Budget, method: Method): Steps<Solution> {
  const intervals = checkedIntervals(input);
  return yield* fixingHeavyVertices(vertexData(input, intervals.start.length), (vertices) =>
    solveLine(lineOf(intervals, vertices), vertices.weight, budget, method),
  );
}

function* solveLine(line: TracedLine, weight: Float64Array, budget: Budget, method: Method): Steps<Solution> {
  const answer = yield* method(line, budget);
  if (!answer) return infeasibleSolution();
  return solutionOf(markSources(line, answer.kept, new Uint8Array(weight.length)), weight, answer.lowerBound);
}
