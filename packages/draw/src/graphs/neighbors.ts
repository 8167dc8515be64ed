import type { Graph } from "@sfvs/core";

export function neighborsOf({ offsets, neighbors }: Graph, v: number): Int32Array {
  return neighbors.subarray(offsets[v], offsets[v + 1]);
}
