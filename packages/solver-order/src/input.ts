import { type Graph, InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";

const HINT = "Build the graph with graphFromEdges(n, edges) of @sfvs/core.";

/**
 * @returns The number of vertices.
 * @throws InputError unless `graph` is an undirected multigraph.
 */
export function checkGraph(graph: Graph): number {
  if (graph?.offsets?.[0] !== 0 || !(graph.offsets[graph.offsets.length - 1] <= graph.neighbors?.length)) {
    throw new InputError("Expected a graph with offsets and neighbors.", { hint: HINT });
  }
  const { offsets, neighbors } = graph;
  const n = offsets.length - 1;
  // A checksum in which the two directions of an edge cancel.
  let balance = 0;
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) {
      const u = neighbors[at];
      if (!(u >= 0 && u < n)) throw new InputError(`Vertex ${v} has a neighbour ${u} outside [0, ${n}).`);
      balance = (balance + Math.imul(Math.imul(u, v) | 1, u - v)) | 0;
    }
  }
  if (balance !== 0) throw new InputError("An edge is listed at only one of its ends.", { hint: HINT });
  return n;
}

/** @throws InputError unless `order` lists each of 0..n-1 once. */
export function checkedOrder(order: ArrayLike<number>, n: number): Int32Array {
  if (order?.length !== n) throw new InputError(`order must have ${n} entries, not ${order?.length}.`);
  const seen = new Uint8Array(n);
  for (let i = 0; i < n; i++) {
    const v = order[i];
    if (!Number.isInteger(v) || v < 0 || v >= n) {
      throw new InputError(`order[${i}] is ${quote(v)}, not a vertex in [0, ${n}).`);
    }
    if (seen[v]++) throw new InputError(`order lists vertex ${v} twice.`);
  }
  return order instanceof Int32Array ? order : Int32Array.from(order);
}
