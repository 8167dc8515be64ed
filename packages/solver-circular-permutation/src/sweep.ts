import { edgesOf, graphFromEdges, LIMITS, LimitError, type Solution } from "@sfvs/core";
import { type Budget, identity, type Steps } from "@sfvs/core/toolkit";
import { orderSteps } from "@sfvs/solver-order";
import { type Ring, structureOf } from "./ring.js";
import { Search } from "./search.js";

/** For the list of edges, the graph, and the plan of the sweep. */
const BYTES_PER_EDGE = 24;

/**
 * Sweeps a feasible ring round the top circle. If its edges would pass the memory limit, or time is up, it gives a
 * greedy set instead.
 */
export function* sweepSteps(ring: Ring, budget: Budget): Steps<Solution> {
  const n = ring.bottom.length;
  const edges = budget.expired ? undefined : edgesUpTo(ring, budget.memoryLimit / BYTES_PER_EDGE);
  if (!edges) {
    const search = new Search(ring, budget);
    search.fillUp();
    return search.solution;
  }
  yield;
  const start = narrowestPlace(ring.bottom, edges);
  const order = identity(n).map((i) => (start + i) % n);
  return yield* orderSteps({ ...ring, graph: graphFromEdges(n, edges), order }, budget);
}

function edgesUpTo(ring: Ring, limit: number): Int32Array | undefined {
  try {
    return edgesOf(structureOf(ring), Math.min(limit, LIMITS.edges));
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The line before which the fewest edges pass, each from the top of the line that overtakes to that of the other. */
function narrowestPlace(bottom: Float64Array, edges: Int32Array): number {
  // The edges that wrap round pass everywhere but between their ends, and a constant does not move the minimum.
  const change = new Int32Array(bottom.length + 1);
  for (let i = 0; i < edges.length; i += 2) {
    const low = Math.min(edges[i], edges[i + 1]);
    const high = Math.max(edges[i], edges[i + 1]);
    const sign = bottom[low] > bottom[high] ? 1 : -1;
    change[low + 1] += sign;
    change[high + 1] -= sign;
  }
  let best = 0;
  for (let v = 1; v < bottom.length; v++) {
    change[v] += change[v - 1];
    if (change[v] < change[best]) best = v;
  }
  return best;
}
