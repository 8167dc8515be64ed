import type { RunOptions, Solution } from "@sfvs/core";
import { Budget, infeasibleSolution, runAsync, type Steps, solutionOf } from "@sfvs/core/toolkit";
import { Meter, NONE } from "@sfvs/search";
import type { DirectedEdgeInput, DirectedInput } from "./input.js";
import { Phases } from "./phases.js";
import { type Translation, translateEdges, translateVertices } from "./translation.js";

/**
 * Finds the lightest vertices whose removal leaves no directed cycle through a terminal. It takes exponential time at
 * worst. At the time limit, or when aborted, it returns its best set with a lower bound.
 *
 * @throws InputError if an edge names no vertex, a column has the wrong length, or a weight is negative or not finite.
 */
export async function solveDirected(input: DirectedInput, options?: RunOptions): Promise<Solution> {
  return runAsync(directedSteps(input, new Budget(options)));
}

/** As {@link solveDirected}, but it removes edges: `removed` holds their numbers. */
export async function solveDirectedEdges(input: DirectedEdgeInput, options?: RunOptions): Promise<Solution> {
  return runAsync(directedEdgeSteps(input, new Budget(options)));
}

/** {@link solveDirected} in steps of a few milliseconds. */
export function directedSteps(input: DirectedInput, budget: Budget): Steps<Solution> {
  return solveBy((meter) => translateVertices(input, meter), budget);
}

/** {@link solveDirectedEdges} in steps of a few milliseconds. */
export function directedEdgeSteps(input: DirectedEdgeInput, budget: Budget): Steps<Solution> {
  return solveBy((meter) => translateEdges(input, meter), budget);
}

function* solveBy(translate: (meter: Meter) => Steps<Translation | undefined>, budget: Budget): Steps<Solution> {
  const allowed = budget.remaining;
  const meter = new Meter();
  const translation = yield* translate(meter);
  const answer = translation && (yield* new Phases(translation, meter, budget, allowed).run());
  if (translation === undefined || answer === undefined) return infeasibleSolution();
  const { weight, vertexOf } = translation;
  const kept = new Uint8Array(weight.length);
  for (let item = 0; item < kept.length; item++) {
    kept[item] = vertexOf[item] >= 0 ? answer.kept[vertexOf[item]] : Number(vertexOf[item] === NONE);
  }
  return solutionOf(kept, weight, answer.bound);
}
