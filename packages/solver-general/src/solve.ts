import type { RunOptions, Solution } from "@sfvs/core";
import { Budget, infeasibleSolution, runAsync, type Steps, solutionOf, vertexData } from "@sfvs/core/toolkit";
import { Incumbent, Meter, scaleDown, searchWithin } from "@sfvs/search";
import { type GeneralInput, networkOf } from "./network.js";
import { quickAnswer } from "./quick-answer.js";
import { solveTiny, TINY } from "./search/tiny.js";
import { strategyOf } from "./strategy.js";

/**
 * Finds a lightest set whose removal leaves no cycle through a terminal, on any multigraph. It takes exponential time
 * at worst. At the time limit, or when aborted, it returns its best set with a lower bound.
 *
 * @throws InputError if a column has the wrong length, or a weight is negative or not finite.
 */
export async function solveGeneral(input: GeneralInput, options?: RunOptions): Promise<Solution> {
  return runAsync(generalSteps(input, new Budget(options)));
}

/** {@link solveGeneral} in steps of a few milliseconds. */
export function* generalSteps(input: GeneralInput, budget: Budget): Steps<Solution> {
  const data = vertexData(input, input.graph.offsets.length - 1);
  const meter = new Meter();
  const network = yield* networkOf(input.graph, data, meter);
  const unit = scaleDown(network);
  if (network.weight.length <= TINY) {
    const kept = solveTiny(network, Infinity);
    return kept === undefined ? infeasibleSolution() : solutionOf(kept, data.weight);
  }
  const best = new Incumbent(network);
  yield* quickAnswer(best, meter);
  if (best.weight === Infinity) return infeasibleSolution();
  if (!best.proved) yield* searchWithin(best, strategyOf(meter), { meter, budget, unit });
  return solutionOf(best.kept, data.weight, best.proved ? Infinity : best.bound * unit);
}
