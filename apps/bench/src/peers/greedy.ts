import type { Problem } from "@sfvs/core";
import type { Answer } from "../task.js";

/**
 * The feedback arc set of Eades, Lin and Smyth (1993), with weights and ties as in dagre, which does not export it.
 * Sinks and sources go for nothing. Then goes the vertex whose edges out most outweigh its edges in, and those are cut.
 * For a directed graph of terminals, with nothing fixed. O(m + n²) at worst.
 */
export function greedyArcSet(problem: Problem): Answer {
  if (problem.kind !== "directed") throw new Error("The greedy method takes a directed graph.");
  const began = performance.now();
  const { edges, edgeWeight, terminal } = problem;
  const vertices = [...terminal.keys()];
  // By side: 0 for the edges that leave a vertex, and 1 for those that enter it.
  const edgesAt = [0, 1].map(() => vertices.map((): number[] => []));
  const load = [0, 1].map(() => new Float64Array(vertices.length));
  const removed: number[] = [];
  for (const [e, weight] of edgeWeight.entries()) {
    if (edges[2 * e] === edges[2 * e + 1]) removed.push(e);
    else {
      for (const side of [0, 1]) {
        edgesAt[side][edges[2 * e + side]].push(e);
        load[side][edges[2 * e + side]] += weight;
      }
    }
  }
  // A set keeps its order, so a tie goes to the vertex that has waited longest.
  const [sinks, sources, others] = [0, 1, 2].map(() => new Set<number>());
  const setOf = (v: number): Set<number> => (load[0][v] === 0 ? sinks : load[1][v] === 0 ? sources : others);
  const takeOut = (v: number): void => {
    setOf(v).delete(v);
    for (const side of [1, 0]) {
      for (const e of edgesAt[side][v]) {
        const other = edges[2 * e + 1 - side];
        if (!setOf(other).delete(other)) continue;
        if (side === 1 && load[0][v] > 0) removed.push(e);
        load[1 - side][other] -= edgeWeight[e];
        setOf(other).add(other);
      }
    }
  };
  const surplus = (v: number): number => load[0][v] - load[1][v];
  for (const v of vertices) setOf(v).add(v);
  while (sinks.size + sources.size + others.size > 0) {
    for (const v of sinks) takeOut(v);
    for (const v of sources) takeOut(v);
    if (others.size > 0) takeOut([...others].reduce((best, v) => (surplus(v) > surplus(best) ? v : best)));
  }
  const weight = removed.reduce((total, e) => total + edgeWeight[e], 0);
  return { weight, lowerBound: 0, removed, seconds: (performance.now() - began) / 1000 };
}
