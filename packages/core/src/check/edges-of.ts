import { LimitError } from "../errors/errors.js";
import { LIMITS } from "../errors/limits.js";
import { modelOf } from "../models.js";
import type { Structure } from "./structure.js";

/**
 * The edges of a problem, as two vertex numbers each: those listed, or those that its model implies, in
 * O((n + m) log n). Do not write to the result.
 *
 * @throws LimitError as soon as there are more than `limit`.
 */
export function edgesOf(structure: Structure, limit: number = LIMITS.edges): Int32Array {
  const refuse = (): never => {
    throw new LimitError(`The graph has more edges than the limit of ${limit}.`);
  };
  if ("edges" in structure) return structure.edges.length > 2 * limit ? refuse() : structure.edges;
  const n = structure.terminal.length;
  const adjacency = modelOf(structure.kind).adjacency(structure, new Uint8Array(n).fill(1));
  let edges = new Int32Array(64);
  let size = 0;
  for (let v = 0; v < n; v++) {
    adjacency.some(v, (u) => {
      if (size >= 2 * limit) refuse();
      if (size === edges.length) {
        const longer = new Int32Array(Math.min(2 * size, 2 * Math.ceil(limit)));
        longer.set(edges);
        edges = longer;
      }
      edges[size++] = u;
      edges[size++] = v;
      return false;
    });
    adjacency.show(v);
  }
  return edges.subarray(0, size);
}
