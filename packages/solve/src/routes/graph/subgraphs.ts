import { type Graph, graphFromEdges } from "@sfvs/core";
import { inducedSubgraph } from "@sfvs/core/toolkit";
import type { LiveGraph } from "./live-graph.js";

/**
 * The subgraph on `vertices`, renumbered in that order. With `lastIsCut` the edges of the last one are read from their
 * other ends, so that a block costs its own size however many others share its cut vertex.
 * `scratch` has a zero for each vertex, and is left that way.
 */
export function subgraphOf(graph: LiveGraph, vertices: Int32Array, lastIsCut: boolean, scratch: Int32Array): LiveGraph {
  const induced = lastIsCut ? inducedAroundLast : inducedSubgraph;
  const simple = induced(graph.simple, vertices, scratch);
  const full = graph.full === graph.simple ? simple : induced(graph.full, vertices, scratch);
  return { simple, full: full.neighbors.length > simple.neighbors.length ? full : simple };
}

function inducedAroundLast({ offsets, neighbors }: Graph, vertices: Int32Array, scratch: Int32Array): Graph {
  const n = vertices.length;
  let degrees = 0;
  for (let i = 0; i < n; i++) scratch[vertices[i]] = i + 1;
  for (let i = 0; i + 1 < n; i++) degrees += offsets[vertices[i] + 1] - offsets[vertices[i]];
  const edges = new Int32Array(2 * degrees);
  let size = 0;
  for (let i = 0; i + 1 < n; i++) {
    for (let at = offsets[vertices[i]]; at < offsets[vertices[i] + 1]; at++) {
      const j = scratch[neighbors[at]] - 1;
      if (j < i) continue;
      edges[size++] = i;
      edges[size++] = j;
    }
  }
  for (let i = 0; i < n; i++) scratch[vertices[i]] = 0;
  return graphFromEdges(n, edges.subarray(0, size), { multigraph: true });
}
