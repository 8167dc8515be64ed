import type { IntervalModel, RunOptions, Solution, VertexInput } from "@sfvs/core";
import { Budget, runSync, type Steps } from "@sfvs/core/toolkit";
import { heaviestStretches } from "./multiway/stretches.js";
import { solveOnLine } from "./solve.js";

/**
 * The lightest set of intervals whose removal leaves no chain of overlaps between two terminals. A terminal may be in
 * it unless it is `fixed`. It takes O(n log n) time at any depth, and always finishes, whatever the limits.
 *
 * @throws InputError as `solveInterval` does.
 */
export function solveIntervalCut(input: IntervalModel & VertexInput, options?: RunOptions): Solution {
  return runSync(intervalCutSteps(input, new Budget(options)));
}

/** {@link solveIntervalCut} as a computation that can be paused. */
export function intervalCutSteps(input: IntervalModel & VertexInput, budget: Budget): Steps<Solution> {
  return solveOnLine(input, budget, heaviestStretches);
}
