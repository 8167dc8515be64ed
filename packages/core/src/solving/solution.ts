import { positionsOf } from "../structures/columns.js";
import type { Solution } from "../types/models.js";

/**
 * The solution that removes every vertex whose `kept` flag is 0. Leave out `lowerBound` only when the set is proved
 * optimal; a bound that reaches its weight proves it too.
 */
export function solutionOf(kept: Uint8Array, weights: Float64Array, lowerBound = Infinity): Solution {
  const removed = positionsOf(kept, 0);
  let weight = 0;
  for (let i = 0; i < removed.length; i++) weight += weights[removed[i]];
  const bound = Math.max(0, lowerBound);
  return bound >= weight
    ? { status: "optimal", removed, weight, lowerBound: weight }
    : { status: "feasible", removed, weight, lowerBound: bound };
}

export function infeasibleSolution(): Solution {
  return { status: "infeasible", removed: new Int32Array(0), weight: Infinity, lowerBound: Infinity };
}
