import { edgesOf, type Graph, graphFromEdges, type Problem } from "@sfvs/core";
import type { Run } from "../../dispatch/run.js";

/** The edges that can still lie on a cycle through a terminal. */
export interface LiveGraph {
  readonly simple: Graph;
  /** With its parallel edges. It is `simple` itself when none of them touches a terminal. */
  readonly full: Graph;
}

/** Takes out the terminals with a loop, and builds the graph of the vertices that are left. */
export function liveGraph(problem: Problem, run: Run): LiveGraph {
  const { terminal } = problem;
  const n = terminal.length;
  let edges = edgesOf(problem);
  let loops = false;
  for (let i = 0; i < edges.length; i += 2) {
    if (edges[i] !== edges[i + 1]) continue;
    loops = true;
    if (terminal[edges[i]]) run.takeOut(edges[i]);
  }
  if (loops || run.kept.includes(0))
    edges = edgesWhere(edges, (u, v) => u !== v && run.kept[u] === 1 && run.kept[v] === 1);
  const simple = graphFromEdges(n, edges);
  if (simple.neighbors.length === edges.length) return { simple, full: simple };
  // Parallel edges between plain vertices change nothing, so one of each is enough.
  const plain = graphFromEdges(
    n,
    edgesWhere(edges, (u, v) => !terminal[u] && !terminal[v]),
  );
  const rest = edgesWhere(edges, (u, v) => terminal[u] === 1 || terminal[v] === 1);
  if (plain.neighbors.length + rest.length === simple.neighbors.length) return { simple, full: simple };
  return { simple, full: graphFromEdges(n, joined(plain, rest), { multigraph: true }) };
}

export function edgesWhere(edges: Int32Array, wanted: (u: number, v: number) => boolean): Int32Array {
  const chosen = new Int32Array(edges.length);
  let size = 0;
  for (let i = 0; i < edges.length; i += 2) {
    if (!wanted(edges[i], edges[i + 1])) continue;
    chosen[size++] = edges[i];
    chosen[size++] = edges[i + 1];
  }
  return chosen.subarray(0, size);
}

/** The edges of `graph`, after those in `more`. */
function joined({ offsets, neighbors }: Graph, more: Int32Array): Int32Array {
  const edges = new Int32Array(more.length + neighbors.length);
  edges.set(more);
  for (let v = 0, size = more.length; v + 1 < offsets.length; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (neighbors[at] < v) continue;
      edges[size++] = v;
      edges[size++] = neighbors[at];
    }
  }
  return edges;
}
