import type { Steps } from "@sfvs/core/toolkit";
import { type Meter, NONE } from "@sfvs/search";
import { strongComponents } from "./components.js";
import { type ArcList, digraphOf, inChunks } from "./digraph.js";

/** The strong components that have a terminal and more than one vertex. The arcs at a terminal are marked. */
export interface CyclicPart extends ArcList {
  /** By vertex of the input: its number among the `count` in them, or {@link NONE}. */
  readonly numberOf: Int32Array;
  readonly count: number;
  /** By arc: its number among the edges of the input, and that of its component. Loops are left out. */
  readonly edgeOf: Int32Array;
  readonly componentOf: Int32Array;
}

/** It looks only at the vertices `within`, if that is given. O(n + m). */
export function* cyclicPart(
  edges: Int32Array,
  terminal: Uint8Array,
  meter: Meter,
  within?: Uint8Array,
): Steps<CyclicPart> {
  const n = terminal.length;
  const [tails, heads, edgeOf, componentOf] = Array.from({ length: 4 }, () => new Int32Array(edges.length / 2));
  let size = 0;
  yield* inChunks(tails.length, meter, (from, to) => {
    for (let e = from; e < to; e++) {
      tails[size] = edges[2 * e];
      heads[size] = (edges[2 * e + 1] << 1) | terminal[edges[2 * e]] | terminal[edges[2 * e + 1]];
      edgeOf[size] = e;
      if (edges[2 * e] !== edges[2 * e + 1]) size++;
    }
  });
  const listed = (): ArcList => ({ tails: tails.subarray(0, size), heads: heads.subarray(0, size) });
  const whole = yield* digraphOf(new Float64Array(n), listed(), meter);
  const { component, forbidden } = yield* strongComponents(whole, meter, { within });
  const numberOf = new Int32Array(n);
  let count = 0;
  for (let v = 0; v < n; v++) numberOf[v] = component[v] !== NONE && forbidden[component[v]] ? count++ : NONE;
  const all = size;
  size = 0;
  yield* inChunks(all, meter, (from, to) => {
    for (let i = from; i < to; i++) {
      const tail = tails[i];
      if (numberOf[tail] === NONE || component[tail] !== component[heads[i] >> 1]) continue;
      tails[size] = numberOf[tail];
      heads[size] = (numberOf[heads[i] >> 1] << 1) | (heads[i] & 1);
      edgeOf[size] = edgeOf[i];
      componentOf[size++] = component[tail];
    }
  });
  return { ...listed(), numberOf, count, edgeOf: edgeOf.subarray(0, size), componentOf: componentOf.subarray(0, size) };
}
