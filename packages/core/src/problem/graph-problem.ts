import { bucketsOf } from "../structures/sort.js";
import type { Id } from "../types/instance.js";
import type { VertexData } from "../types/models.js";
import type { GraphProblem } from "../types/problem.js";

export interface ListedGraph extends VertexData {
  readonly ids: ArrayLike<Id>;
  /** Two vertex numbers per edge, with any loops and repeats. */
  readonly edges: Int32Array;
  readonly multigraph: boolean;
  readonly notices?: readonly string[];
}

/** The problem of a graph as it was listed. Unless it is a multigraph, repeats are merged and a notice counts them. */
export function graphProblem(listed: ListedGraph): GraphProblem {
  const { ids, weight, terminal, fixed, multigraph } = listed;
  const edges = multigraph ? listed.edges : withoutRepeats(ids.length, listed.edges);
  const merged = (listed.edges.length - edges.length) / 2;
  const notices = [...(listed.notices ?? [])];
  if (merged > 0) notices.push(`Merged ${merged} repeated ${merged === 1 ? "edge" : "edges"}.`);
  return { kind: "graph", ids, weight, terminal, fixed, edges, multigraph, notices };
}

/** The first listing of each edge, in order. O(n + m). */
export function withoutRepeats(n: number, edges: Int32Array): Int32Array {
  const m = edges.length / 2;
  const lowerEnd = new Int32Array(m);
  for (let e = 0; e < m; e++) lowerEnd[e] = Math.min(edges[2 * e], edges[2 * e + 1]);
  const { offsets, items } = bucketsOf(lowerEnd, n);
  const seenFrom = new Int32Array(n).fill(-1);
  const repeat = new Uint8Array(m);
  let repeats = 0;
  for (let v = 0; v < n; v++) {
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      const e = items[at];
      const other = edges[2 * e] + edges[2 * e + 1] - v;
      if (seenFrom[other] === v) {
        repeat[e] = 1;
        repeats++;
      }
      seenFrom[other] = v;
    }
  }
  if (repeats === 0) return edges;
  const distinct = new Int32Array(2 * (m - repeats));
  for (let i = 0, write = 0; i < edges.length; i++) if (!repeat[i >> 1]) distinct[write++] = edges[i];
  return distinct;
}
