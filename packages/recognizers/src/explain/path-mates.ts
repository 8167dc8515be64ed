import type { Graph } from "@sfvs/core";
import { degreeOf, markAround, vertexCount } from "../simple-graph.js";

const NONE = -1;
/** A loose end of this many vertices can be made longer in any model of intervals, arcs or lines. */
const MARGIN = 6;

/**
 * Vertices whose removal has the same effect on membership as that of `v`. O(n + m).
 *
 * They lie with `v` on an induced path whose vertices all have the same other neighbours. Cutting such a path leaves
 * two loose ends, and once those are long enough their lengths do not matter.
 */
export function pathMates(graph: Graph, v: number): number[] {
  const { offsets, neighbors } = graph;
  const marks = new Int32Array(vertexCount(graph));

  /** The one neighbour that `to` has and `from` lacks, if their degrees are equal. */
  const onward = (from: number, to: number): number => {
    if (degreeOf(graph, from) !== degreeOf(graph, to)) return NONE;
    markAround(graph, from, marks, from + 1);
    let found = NONE;
    for (let at = offsets[to]; at < offsets[to + 1]; at++) {
      if (marks[neighbors[at]] === from + 1) continue;
      if (found !== NONE) return NONE;
      found = neighbors[at];
    }
    return found;
  };
  const walk = (first: number): number[] => {
    const path: number[] = [];
    for (let from = v, to = first; to !== v; ) {
      const next = onward(from, to);
      if (next === NONE) break;
      path.push(to);
      [from, to] = [to, next];
    }
    return path;
  };

  const first = neighbors.subarray(offsets[v], offsets[v + 1]).find((u) => onward(v, u) !== NONE);
  if (first === undefined) return [];
  const sides = [walk(first), walk(onward(first, v))];
  return sides.every((side) => side.length >= MARGIN) ? sides.flatMap((side) => side.slice(0, -MARGIN)) : [];
}
