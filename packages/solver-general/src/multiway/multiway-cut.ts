import type { RunOptions, Solution } from "@sfvs/core";
import { Budget, infeasibleSolution, runAsync, type Steps, solutionOf, vertexData } from "@sfvs/core/toolkit";
import { Incumbent, Meter, scaleDown, searchWithin } from "@sfvs/search";
import type { GeneralInput } from "../network.js";
import { fence } from "./fence.js";
import { labelledOf } from "./labelled.js";
import { cutStrategyOf } from "./strategy.js";

/**
 * Finds a lightest set whose removal leaves no path between two terminals. A terminal may be in it unless it is
 * `fixed`. Two terminals take one maximum flow; more are NP-hard, and limits apply as in `solveGeneral`.
 *
 * @throws InputError if a column has the wrong length, or a weight is negative or not finite.
 */
export async function solveMultiwayCut(input: GeneralInput, options?: RunOptions): Promise<Solution> {
  return runAsync(multiwayCutSteps(input, new Budget(options)));
}

/** {@link solveMultiwayCut} in steps of a few milliseconds. */
export function* multiwayCutSteps(input: GeneralInput, budget: Budget): Steps<Solution> {
  const data = vertexData(input, input.graph.offsets.length - 1);
  const meter = new Meter();
  const network = yield* labelledOf(input.graph, data, meter);
  const unit = scaleDown(network);
  const best = new Incumbent(network);
  yield* fence(best, meter);
  if (best.weight === Infinity) return infeasibleSolution();
  if (!best.proved) yield* searchWithin(best, cutStrategyOf(best, meter), { meter, budget, unit });
  return solutionOf(best.kept, data.weight, best.proved ? Infinity : best.bound * unit);
}
