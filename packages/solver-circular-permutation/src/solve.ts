import {
  type CircularPermutationModel,
  findTerminalCycle,
  type RunOptions,
  type Solution,
  type VertexInput,
} from "@sfvs/core";
import {
  Budget,
  gatherVertices,
  infeasibleSolution,
  runSync,
  type Steps,
  solutionOf,
  vertexData,
} from "@sfvs/core/toolkit";
import { permutationSteps } from "@sfvs/solver-permutation";
import { raceSteps } from "./race.js";
import { bottomOf, hasDoubleCrossing, openingOf, type Ring, rankLines, structureOf } from "./ring.js";
import { sweepSteps } from "./sweep.js";

/**
 * The lightest set of lines between two circles whose removal leaves no cycle through a terminal. Polynomial unless
 * two lines cross twice, and linear while each line crosses a bounded number of its nearest. Out of time or memory,
 * it returns a feasible set with a lower bound.
 *
 * @throws InputError if a column has the wrong length, the period is not positive, a number is not finite, or a weight
 * is negative.
 */
export function solveCircularPermutation(
  input: CircularPermutationModel & VertexInput,
  options?: RunOptions,
): Solution {
  return runSync(circularPermutationSteps(input, new Budget(options)));
}

/** {@link solveCircularPermutation} as a computation that can be paused. */
export function* circularPermutationSteps(
  input: CircularPermutationModel & VertexInput,
  budget: Budget,
): Steps<Solution> {
  const { bottom, order } = rankLines(input);
  const data = vertexData(input, order.length);
  const kept = new Uint8Array(order.length).fill(1);
  if (!data.terminal.includes(1)) return solutionOf(kept, data.weight);
  const { status, removed, lowerBound } = yield* ringSteps({ bottom, ...gatherVertices(data, order) }, budget);
  if (status === "infeasible") return infeasibleSolution();
  for (const line of removed) kept[order[line]] = 0;
  return solutionOf(kept, data.weight, status === "optimal" ? Infinity : lowerBound);
}

function* ringSteps(ring: Ring, budget: Budget): Steps<Solution> {
  const opening = openingOf(ring.bottom);
  if (opening !== undefined) {
    const top = ring.bottom.map((_, v) => (v < opening ? v + ring.bottom.length : v));
    return yield* permutationSteps({ ...ring, top, bottom: top.map((copy) => bottomOf(ring.bottom, copy)) }, budget);
  }
  if (ring.fixed.includes(1) && findTerminalCycle(structureOf(ring), ring.fixed)) return infeasibleSolution();
  return yield* hasDoubleCrossing(ring.bottom) ? sweepSteps(ring, budget) : raceSteps(ring, budget);
}
