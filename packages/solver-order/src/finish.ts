import { findTerminalCycle, type Graph, type Solution, type Structure, type VertexData } from "@sfvs/core";
import { positionsOf, putBack, solutionOf, sortedOrder } from "@sfvs/core/toolkit";

function structureOf({ offsets, neighbors }: Graph, terminal: Uint8Array, among?: Uint8Array): Structure {
  const edges = new Int32Array(2 * offsets[terminal.length]);
  let size = 0;
  for (let v = 0; v < terminal.length; v++) {
    if (among?.[v] === 0) continue;
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
      if (neighbors[at] < v || among?.[neighbors[at]] === 0) continue;
      edges[size++] = v;
      edges[size++] = neighbors[at];
    }
  }
  return { kind: "graph", terminal, edges: edges.subarray(0, size) };
}

/** Whether the fixed vertices alone close a cycle through a terminal. */
export function isInfeasible(graph: Graph, { terminal, fixed }: VertexData): boolean {
  return fixed.includes(1) && findTerminalCycle(structureOf(graph, terminal, fixed), fixed) !== undefined;
}

/**
 * A minimal solution of a feasible instance, in linear time. It keeps the fixed vertices, then all that fit of those
 * that `wanted` flags, then all that fit of the rest, heaviest first.
 */
export function finish(graph: Graph, data: VertexData, wanted: Uint8Array, lowerBound: number): Solution {
  const first = positionsOf(wanted, 1);
  const candidates = new Int32Array(wanted.length);
  candidates.set(first);
  const byWeight = sortedOrder(data.weight).reverse();
  candidates.set(
    byWeight.filter((v) => !wanted[v]),
    first.length,
  );
  const kept = data.fixed.slice();
  putBack(structureOf(graph, data.terminal), kept, candidates);
  return solutionOf(kept, data.weight, lowerBound);
}
