import type { Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE } from "@sfvs/search";
import { type ArcList, type Digraph, digraphOf, IN, isMiddle, OUT, overVertices } from "../digraph.js";

/** A digraph with an arc in place of each middle. Where edges are removed, a search of it reads far less memory. */
export interface Skeleton extends ArcList {
  /** It has no rivals and no weights, and may have loops. Its last vertex is a spare one, without arcs. */
  readonly graph: Digraph;
  /** By entry of `graph.arcs`: the number of the arc. And the reverse: two entries for each arc, that of its tail first. */
  readonly arcAt: Int32Array;
  readonly entries: Int32Array;
  /** By arc: its middle, or else its head, as a vertex of the source. */
  readonly via: Int32Array;
  /** By vertex of the source: its number in `graph`, or for a middle `~` that of its arc. */
  readonly numberOf: Int32Array;
}

/** O(n + m). */
export function* skeletonOf(source: Digraph, meter: Meter): Steps<Skeleton> {
  const { offsets, arcs } = source;
  const numberOf = new Int32Array(source.weight.length);
  let count = 0;
  yield* overVertices(source, meter, (from, to) => {
    for (let v = from; v < to; v++) numberOf[v] = isMiddle(source, v) ? NONE : count++;
  });
  const [tails, heads, via] = Array.from({ length: 3 }, () => new Int32Array(arcs.length >> 1));
  let size = 0;
  yield* overVertices(source, meter, (from, to) => {
    for (let v = from; v < to; v++) {
      const isArc = numberOf[v] === NONE;
      for (let at = offsets[3 * v + OUT]; at < offsets[3 * v + OUT + 1]; at++) {
        const head = arcs[at] >> 1;
        if (numberOf[head] < 0) continue;
        const back = isArc ? arcs[offsets[3 * v + IN]] : v << 1;
        if (isArc) numberOf[v] = ~size;
        tails[size] = numberOf[back >> 1];
        heads[size] = (numberOf[head] << 1) | ((arcs[at] | back) & 1);
        via[size++] = isArc ? v : head;
      }
    }
  });
  const list = { tails: tails.subarray(0, size), heads: heads.subarray(0, size) };
  const arcAt = new Int32Array(2 * size);
  const graph = yield* digraphOf(new Float64Array(count + 1), list, meter, arcAt);
  const entries = new Int32Array(2 * size);
  yield* overVertices(graph, meter, (from, to) => {
    for (let v = from; v < to; v++) {
      for (let at = graph.offsets[3 * v], ins = graph.offsets[3 * v + IN]; at < graph.offsets[3 * v + 3]; at++) {
        entries[2 * arcAt[at] + Number(at >= ins)] = at;
      }
    }
  });
  return { ...list, graph, arcAt, entries, via, numberOf };
}
