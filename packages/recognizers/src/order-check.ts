import type { Graph } from "@sfvs/core";
import { scratchArray } from "./scratch.js";

const FULL = -1;
const wordScratch = scratchArray();
const maskScratch = scratchArray();
const endScratch = scratchArray();
const denseScratch = scratchArray();
const fullScratch = scratchArray();

/**
 * The positions of each vertex and its neighbours, 32 to a word, without the empty words. The row of `v` runs from
 * `offsets[v] + v` up to `end[v]`, by rising `word`.
 */
interface Rows {
  readonly word: Int32Array;
  readonly mask: Int32Array;
  readonly end: Int32Array;
}

/**
 * True when every vertex between the ends of an edge is adjacent to one of them. The end with the longer row is spread
 * out, and each word that it does not fill must be completed by the other, so an edge costs the shorter row.
 */
export function isCocomparabilityOrder(graph: Graph, order: Int32Array, position: Int32Array): boolean {
  const { offsets, neighbors } = graph;
  const { word, mask, end } = rowsOf(graph, order);
  const dense = denseScratch((order.length >> 5) + 1);
  /** At each word of the row that is spread out, the number of full ones before it. */
  const fullBefore = fullScratch(dense.length);
  for (let v = 0; v < order.length; v++) {
    const first = offsets[v] + v;
    for (let at = first, full = 0; at < end[v]; at++) {
      dense[word[at]] = mask[at];
      fullBefore[word[at]] = full;
      full += +(mask[at] === FULL);
    }
    for (let edge = offsets[v], stop = offsets[v + 1]; edge < stop; edge++) {
      const u = neighbors[edge];
      if ((end[u] - offsets[u] - u - (end[v] - first) || u - v) > 0) continue;
      const from = Math.min(position[u], position[v]);
      const to = Math.max(position[u], position[v]);
      const low = from >> 5;
      const high = to >> 5;
      let open = high - low + 1 - (fullBefore[high] + +(dense[high] === FULL) - fullBefore[low]);
      for (let at = offsets[u] + u; at < end[u] && word[at] <= high; at++) {
        const w = word[at];
        if (w < low || dense[w] === FULL) continue;
        const beyond = (w === low ? ~(FULL << from) : 0) | (w === high ? FULL << to : 0);
        if ((dense[w] | mask[at] | beyond) === FULL) open--;
      }
      if (open > 0) return false;
    }
    for (let at = first; at < end[v]; at++) dense[word[at]] = 0;
  }
  return true;
}

function rowsOf({ offsets, neighbors }: Graph, order: Int32Array): Rows {
  const n = order.length;
  const word = wordScratch(offsets[n] + n);
  const mask = maskScratch(offsets[n] + n);
  const end = endScratch(n);
  for (let v = 0; v < n; v++) end[v] = offsets[v] + v;
  const add = (v: number, place: number): void => {
    if (end[v] === offsets[v] + v || word[end[v] - 1] !== place >> 5) word[end[v]++] = place >> 5;
    mask[end[v] - 1] |= 1 << place;
  };
  for (let place = 0; place < n; place++) {
    const v = order[place];
    add(v, place);
    for (let at = offsets[v], stop = offsets[v + 1]; at < stop; at++) add(neighbors[at], place);
  }
  return { word, mask, end };
}
