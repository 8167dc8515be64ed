import { InputError, quote } from "../errors/errors.js";
import { checkCount } from "../errors/limits.js";
import type { Graph } from "../types/models.js";

/**
 * Builds a graph on the vertices 0..n-1 in O(n + m). Edge `e` joins `edges[2 * e]` and `edges[2 * e + 1]`.
 * The graph is simple: loops and repeats are dropped. With `multigraph` they stay, a loop as two entries.
 *
 * @throws InputError if an end is not a vertex.
 */
export function graphFromEdges(n: number, edges: ArrayLike<number>, options: { multigraph?: boolean } = {}): Graph {
  if (!Number.isInteger(n) || n < 0) throw new InputError(`Expected a number of vertices, not ${quote(n)}.`);
  checkCount("vertices", n);
  if (edges.length % 2 !== 0) throw new InputError(`Edges take two ends each, but there are ${edges.length} ends.`);
  const offsets = new Int32Array(n + 1);
  for (let i = 0; i < edges.length; i++) {
    const v = edges[i];
    if ((v | 0) !== v || v < 0 || v >= n) throw new InputError(`Expected a vertex in [0, ${n}), not ${quote(v)}.`);
    offsets[v]++;
  }
  for (let v = 0; v < n; v++) offsets[v + 1] += offsets[v];
  const neighbors = new Int32Array(edges.length);
  for (let i = edges.length - 1; i >= 0; i--) neighbors[--offsets[edges[i]]] = edges[i ^ 1];
  return options.multigraph ? { offsets, neighbors } : simplifyInPlace(offsets, neighbors);
}

function simplifyInPlace(offsets: Int32Array, neighbors: Int32Array): Graph {
  const n = offsets.length - 1;
  const seenFrom = new Int32Array(n).fill(-1);
  let write = 0;
  for (let v = 0, read = 0; v < n; v++) {
    seenFrom[v] = v;
    for (const stop = offsets[v + 1]; read < stop; read++) {
      const u = neighbors[read];
      if (seenFrom[u] === v) continue;
      seenFrom[u] = v;
      neighbors[write++] = u;
    }
    offsets[v + 1] = write;
  }
  return { offsets, neighbors: write === neighbors.length ? neighbors : neighbors.subarray(0, write) };
}

/**
 * The subgraph induced by the distinct `vertices`, renumbered from 0 in that order, in time linear in their degrees.
 * To take many small subgraphs, pass the same `scratch`: a zero for each vertex of `graph`, and left that way.
 */
export function inducedSubgraph(
  graph: Graph,
  vertices: ArrayLike<number>,
  scratch: Int32Array = new Int32Array(graph.offsets.length - 1),
): Graph {
  const { offsets, neighbors } = graph;
  const n = vertices.length;
  let degrees = 0;
  for (let i = 0; i < n; i++) {
    scratch[vertices[i]] = i + 1;
    degrees += offsets[vertices[i] + 1] - offsets[vertices[i]];
  }
  const ownOffsets = new Int32Array(n + 1);
  const ownNeighbors = new Int32Array(degrees);
  let write = 0;
  for (let i = 0; i < n; i++) {
    for (let at = offsets[vertices[i]], stop = offsets[vertices[i] + 1]; at < stop; at++) {
      const number = scratch[neighbors[at]];
      if (number !== 0) ownNeighbors[write++] = number - 1;
    }
    ownOffsets[i + 1] = write;
  }
  for (let i = 0; i < n; i++) scratch[vertices[i]] = 0;
  return { offsets: ownOffsets, neighbors: write === degrees ? ownNeighbors : ownNeighbors.slice(0, write) };
}
